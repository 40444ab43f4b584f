<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.studies">
    <study id="factorial" group="uncertainty" name="Factorial experiment"
        summary="Which settings matter: main effects, interactions and a regression tree, over every combination."
        class="org.chalut.study.experiment.internal.Factorial"/>
    <study id="compare-fits" group="diagnostics" name="Comparison of fits"
        summary="Likelihood ratio, AIC and BIC between a fit and its alternatives."
        class="org.chalut.study.experiment.internal.Comparison"/>
  </extension>
</plugin>
