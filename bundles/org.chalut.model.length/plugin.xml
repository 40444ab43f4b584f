<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="length-spatial" group="assessment" name="Length-structured spatial model"
        summary="Biomass by zone and season, recruitment, growth and movement, from landings, lengths and surveys."
        class="org.chalut.model.length.internal.LengthSpatial"/>
    <model id="length-forward" group="simulation" name="Length-structured run"
        summary="The length-structured spatial model at given values of its parameters, with no fit."
        class="org.chalut.model.length.internal.LengthForward"/>
    <model id="cohort-growth" group="data" name="Growth of a cohort"
        summary="K and the variance of growth, from the length frequencies of one cohort."
        class="org.chalut.model.length.internal.CohortGrowth"/>
  </extension>
  <extension point="org.chalut.api.stocks">
    <stock id="growth-discretisation" name="Growth experiment (simulated)"
        summary="A factorial experiment of 648 fits, on how to cut growth into steps and classes."
        class="org.chalut.model.length.internal.DiscretisationExample"/>
  </extension>
</plugin>
