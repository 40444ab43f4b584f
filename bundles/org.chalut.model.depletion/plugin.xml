<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="depletion" group="assessment" name="State-space depletion"
        summary="Recruitment of a short-lived stock, from the fall of an index as known catches are taken."
        class="org.chalut.model.depletion.internal.Depletion"/>
    <model id="leslie" group="assessment" name="Leslie depletion"
        summary="The size of a closed stock, from a line of its index on the catch so far."
        class="org.chalut.model.depletion.internal.Leslie"/>
    <model id="delury" group="assessment" name="DeLury depletion"
        summary="The size of a closed stock, from a line of its log index on the effort so far."
        class="org.chalut.model.depletion.internal.DeLury"/>
    <model id="depletion-regression" group="assessment" name="Depletion regression with known M"
        summary="The size of a stock that dies at a known rate, from the fall of its index."
        class="org.chalut.model.depletion.internal.KnownMortality"/>
    <model id="depletion-data" group="data" name="Trips to depletion data"
        summary="Monthly catches in numbers and an index, cut into seasons, from the trips of a reference fleet."
        class="org.chalut.model.depletion.internal.TripData"/>
    <model id="recruitment-environment" group="assessment" name="Recruitment and the environment"
        summary="Correlations and regressions of the recruitments of a depletion fit on an environmental index."
        class="org.chalut.model.depletion.internal.Environment"/>
    <model id="in-season" group="advice" name="In-season advice"
        summary="The chance that too few survive each proposed catch, from a depletion fit of the season so far."
        class="org.chalut.model.depletion.internal.InSeason"/>
  </extension>
  <extension point="org.chalut.api.stocks">
    <stock id="simulated-octopus" name="Octopus (simulated)"
        summary="A simulated short-lived stock: from trips to recruitment, the environment and in-season advice."
        class="org.chalut.model.depletion.internal.SimulatedOctopus"/>
  </extension>
</plugin>
