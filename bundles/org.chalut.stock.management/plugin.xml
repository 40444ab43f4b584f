<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.stocks">
    <stock id="cod-strategies" name="North Sea cod strategies (simulated)"
        summary="Status quo mixed with Fmax, tried in closed loop on the constructed North Sea cod."
        class="org.chalut.stock.management.internal.CodStrategies"/>
    <stock id="hake-nurseries" name="Hake nursery closures (simulated)"
        summary="Closures of two nurseries, tried on the synthetic hake stock."
        class="org.chalut.stock.management.internal.HakeNurseries"/>
    <stock id="production-strategies" name="Strategies on catch and CPUE (simulated)"
        summary="The MSY rule and a constant catch, tried in closed loop on a production model."
        class="org.chalut.stock.management.internal.ProductionStrategies"/>
  </extension>
</plugin>
