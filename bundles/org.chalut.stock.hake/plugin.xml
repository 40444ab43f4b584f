<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.stocks">
    <stock id="synthetic-hake" name="Hake-like stock (simulated)"
        summary="A simulated stock with 4 zones, 18 fleets and 3 surveys, for the length-structured spatial model."
        class="org.chalut.stock.hake.internal.SyntheticHake"/>
  </extension>
</plugin>
