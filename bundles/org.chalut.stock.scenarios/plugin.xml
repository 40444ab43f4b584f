<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.stocks">
    <stock id="depletion-scenarios" name="Depletion scenarios (simulated)"
        summary="One simulated season, and the 23 simulate-and-refit scenarios of Robert (2008)."
        class="org.chalut.stock.scenarios.internal.DepletionScenarios"/>
    <stock id="closed-season" name="A closed stock (simulated)"
        summary="Simulated catch and effort of ten weeks, for the regressions of Leslie and DeLury."
        class="org.chalut.stock.scenarios.internal.ClosedSeason"/>
  </extension>
</plugin>
