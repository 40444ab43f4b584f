<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="depletion" name="State-space depletion"
        summary="Recruitment of a short-lived stock, from the fall of an index as known catches are taken."
        class="org.chalut.model.depletion.internal.Depletion"/>
  </extension>
</plugin>
