<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="length-spatial" name="Length-structured spatial model"
        summary="Biomass by zone and season, recruitment, growth and movement, from landings, lengths and surveys."
        class="org.chalut.model.length.internal.LengthSpatial"/>
    <model id="length-forward" name="Length-structured run"
        summary="The length-structured spatial model at given values of its parameters, with no fit."
        class="org.chalut.model.length.internal.LengthForward"/>
  </extension>
</plugin>
