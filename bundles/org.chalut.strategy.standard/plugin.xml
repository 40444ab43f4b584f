<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.strategies">
    <strategy id="mixed" name="Status quo mixed with a target"
        summary="A TAC between those of status quo and of Fmax or F0.1."
        class="org.chalut.strategy.standard.internal.Mixed"/>
    <strategy id="constant-catch" name="Constant catch"
        summary="The same TAC every year."
        class="org.chalut.strategy.standard.internal.ConstantCatch"/>
    <strategy id="constant-f" name="Constant F"
        summary="The TAC that a mean F is forecast to take."
        class="org.chalut.strategy.standard.internal.ConstantF"/>
    <strategy id="constant-effort" name="Constant effort"
        summary="A limit on effort, with or without a TAC."
        class="org.chalut.strategy.standard.internal.ConstantEffort"/>
    <strategy id="constant-escapement" name="Constant escapement"
        summary="The TAC that leaves a given biomass for the next year."
        class="org.chalut.strategy.standard.internal.ConstantEscapement"/>
    <strategy id="proportional-escapement" name="Proportional escapement"
        summary="The TAC that leaves a share of the animals that would survive with no fishing."
        class="org.chalut.strategy.standard.internal.ProportionalEscapement"/>
    <strategy id="msy-rule" name="MSY rule"
        summary="Fishes at the Fmsy of a production model, and less when the biomass is low."
        class="org.chalut.strategy.standard.internal.MsyRule"/>
    <strategy id="harvest-rate" name="Constant harvest rate"
        summary="A fixed share of the estimated biomass."
        class="org.chalut.strategy.standard.internal.HarvestRate"/>
    <strategy id="threshold" name="Threshold"
        summary="Closes the fishery below a biomass."
        class="org.chalut.strategy.standard.internal.Threshold"/>
    <strategy id="hockey-stick" name="ICES advice rule"
        summary="A target F, reduced in proportion below a trigger biomass."
        class="org.chalut.strategy.standard.internal.HockeyStick"/>
    <strategy id="recovery-plan" name="Hake recovery plan"
        summary="Limits on F, on the fall of the stock and on the change of the TAC."
        class="org.chalut.strategy.standard.internal.RecoveryPlan"/>
    <strategy id="change-limit" name="Limit on yearly change"
        summary="Keeps the TAC near that of the year before."
        class="org.chalut.strategy.standard.internal.ChangeLimit"/>
    <strategy id="closure" name="Closure"
        summary="Closes zones or months, with effort lost or moved."
        class="org.chalut.strategy.standard.internal.AreaClosure"/>
    <strategy id="gear-ban" name="Gear ban"
        summary="Stops some fleets."
        class="org.chalut.strategy.standard.internal.GearBan"/>
    <strategy id="mesh-size" name="Mesh size"
        summary="Replaces the selectivity of some fleets, in some zones."
        class="org.chalut.strategy.standard.internal.MeshSize"/>
    <strategy id="landing-size" name="Minimum landing size"
        summary="Changes what is kept of the catch."
        class="org.chalut.strategy.standard.internal.LandingSize"/>
  </extension>
</plugin>
