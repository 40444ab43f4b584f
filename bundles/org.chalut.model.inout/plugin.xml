<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="in-out" group="assessment" name="In/Out"
        summary="The long-term yield of one area whose catch comes partly from a local stock, and an estimate of that share."
        class="org.chalut.model.inout.internal.InOut"/>
  </extension>
  <extension point="org.chalut.api.stocks">
    <stock id="simulated-local" name="Simulated local area"
        summary="Simulated: an area whose catch is 60 % local, with its In/Out analysis. It brings simulated-outside with it."
        class="org.chalut.model.inout.internal.SimulatedPair$Inside"/>
    <stock id="simulated-outside" name="Simulated outside area"
        summary="Simulated: the rest of the range of the wide stock that simulated-local fishes too."
        class="org.chalut.model.inout.internal.SimulatedPair$Outside"/>
  </extension>
</plugin>
