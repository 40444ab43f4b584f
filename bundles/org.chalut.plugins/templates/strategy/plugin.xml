<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.strategies">
    <!-- Projects store the id, so it must never change. -->
    <strategy id="@ID@" name="Follow the biomass" class="org.example.template.FollowBiomass"
        summary="A share of the biomass above a reserve."/>
  </extension>
</plugin>
