<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.models">
    <model id="strategy-advice" group="advice" name="Advice by a strategy"
        summary="What a management strategy decides for the coming year, from an assessment by age."
        class="org.chalut.study.management.internal.AgeAdvice"/>
    <model id="strategy-advice-length" group="advice" name="Advice by a strategy, by length"
        summary="What a management strategy decides for the coming year, from a length-structured assessment."
        class="org.chalut.study.management.internal.LengthAdvice"/>
    <model id="strategy-advice-biomass" name="Advice by a strategy, from biomass" group="advice"
        summary="What a management strategy decides for the coming year or the rest of a season, from a production or depletion fit."
        class="org.chalut.study.management.internal.StatusAdvice"/>
  </extension>
  <extension point="org.chalut.api.studies">
    <study id="closed-loop" group="simulation" name="Closed loop"
        summary="Tries management strategies on a simulated stock that is assessed anew each year or season."
        class="org.chalut.study.management.internal.YearlyLoop"/>
    <study id="closed-loop-length" group="simulation" name="Closed loop, by length and zone"
        summary="Tries strategies and technical measures on a simulated length-structured stock, month by month."
        class="org.chalut.study.management.internal.LengthLoop"/>
  </extension>
</plugin>
