<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.studies">
    <study id="simulate-refit" group="simulation" name="Simulate and refit"
        summary="Bias, mean squared error and interval coverage of an analysis on data simulated from a known truth."
        class="org.chalut.study.simulation.internal.SimulateAndRefit"/>
    <study id="scenario-grid" group="uncertainty" name="Scenario grid"
        summary="An analysis under every combination of some settings, side by side."
        class="org.chalut.study.simulation.internal.ScenarioGrid"/>
  </extension>
</plugin>
