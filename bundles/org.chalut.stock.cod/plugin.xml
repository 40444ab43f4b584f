<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.stocks">
    <stock id="celtic-sea-cod" name="Celtic Sea cod"
        summary="Real catches of 1971-87: a VPA, reference points and catch options."
        class="org.chalut.stock.cod.internal.CelticSeaCod"/>
    <stock id="north-sea-cod" name="North Sea cod (constructed)"
        summary="A constructed stock of 1978-87 with nine tuning fleets and a known truth."
        class="org.chalut.stock.cod.internal.NorthSeaCod"/>
  </extension>
</plugin>
