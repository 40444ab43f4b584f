<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="production" group="assessment" name="Surplus production"
        summary="Biomass, MSY and projections, from yearly catches and indices of abundance."
        class="org.chalut.model.production.internal.Production"/>
    <model id="equilibrium-production" group="assessment" name="Equilibrium production"
        summary="MSY and its effort, from a regression of CPUE on effort."
        class="org.chalut.model.production.internal.Equilibrium"/>
  </extension>
  <extension point="org.chalut.api.stocks">
    <stock id="simulated-production" name="Catch and CPUE (simulated)"
        summary="A simulated stock with catches and two indices, for the surplus production models."
        class="org.chalut.model.production.internal.ExampleStock"/>
  </extension>
</plugin>
