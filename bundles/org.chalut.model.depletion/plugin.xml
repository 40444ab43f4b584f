<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="depletion" name="State-space depletion"
        summary="Recruitment of a short-lived stock, from the fall of an index as known catches are taken."
        class="org.chalut.model.depletion.internal.Depletion"/>
    <model id="leslie" name="Leslie depletion"
        summary="The size of a closed stock, from a line of its index on the catch so far."
        class="org.chalut.model.depletion.internal.Leslie"/>
    <model id="delury" name="DeLury depletion"
        summary="The size of a closed stock, from a line of its log index on the effort so far."
        class="org.chalut.model.depletion.internal.DeLury"/>
    <model id="depletion-regression" name="Depletion regression with known M"
        summary="The size of a stock that dies at a known rate, from the fall of its index."
        class="org.chalut.model.depletion.internal.KnownMortality"/>
  </extension>
</plugin>
