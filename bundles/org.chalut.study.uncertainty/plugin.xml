<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.studies">
    <study id="sensitivity" group="uncertainty" name="Sensitivity"
        summary="Elasticities of the outputs to every input, and which inputs matter most."
        class="org.chalut.study.uncertainty.internal.Sensitivity"/>
    <study id="propagation" group="uncertainty" name="Propagation of error"
        summary="Intervals and risks from the uncertainty of the inputs, by the delta method, Monte Carlo and the bootstrap."
        class="org.chalut.study.uncertainty.internal.Propagation"/>
    <study id="uncertainty-budget" group="uncertainty" name="Uncertainty budget"
        summary="The share of each input in the variance of an output, by the delta method and by Sobol indices."
        class="org.chalut.study.uncertainty.internal.Budget"/>
    <study id="biased-input" group="uncertainty" name="Biased input"
        summary="What the outputs would be if one input, such as M, were wrong."
        class="org.chalut.study.uncertainty.internal.BiasedInput"/>
    <study id="retrospective" group="diagnostics" name="Retrospective analysis"
        summary="The analysis with its last years taken away one by one, and Mohn's rho."
        class="org.chalut.study.uncertainty.internal.Retrospective"/>
    <study id="leave-one-out" group="diagnostics" name="Leave one fleet out"
        summary="The analysis without each fleet or index in turn."
        class="org.chalut.study.uncertainty.internal.LeaveOneOut"/>
    <study id="forecast-record" group="diagnostics" name="Forecast record"
        summary="The forecasts that the chain would have made in past years, against what happened."
        class="org.chalut.study.uncertainty.internal.ForecastRecord"/>
    <study id="runs-test" group="diagnostics" name="Runs test of the residuals"
        summary="Whether the residuals of each index come in runs of one sign, and which lie beyond three sigma."
        class="org.chalut.study.uncertainty.internal.RunsOfResiduals"/>
    <study id="hindcast" group="diagnostics" name="Hindcast skill"
        summary="Whether the model predicts the last years of each index better than the last observation does (MASE)."
        class="org.chalut.study.uncertainty.internal.Hindcast"/>
  </extension>
</plugin>
