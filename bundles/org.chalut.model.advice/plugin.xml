<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="per-recruit" group="advice" name="Per-recruit reference points"
        summary="Yield and spawning biomass per recruit, with Fmax, F0.1, F%SPR and the MSY points."
        class="org.chalut.model.advice.internal.PerRecruit"/>
    <model id="forecast" group="advice" name="Short-term forecast"
        summary="The catch-option table: next year's catch and stock under each way of fishing."
        class="org.chalut.model.advice.internal.Forecast"/>
  </extension>
</plugin>
