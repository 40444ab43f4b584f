<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chalut.api.estimators">
    <estimator id="mle" name="Maximum likelihood"
        summary="The best-fitting values, or the posterior mode, with standard errors from the Hessian."
        class="org.chalut.estimator.standard.internal.MaximumLikelihood"/>
    <estimator id="nuts" name="No-U-turn sampler"
        summary="Draws of the posterior by Hamiltonian Monte Carlo, for models that have a gradient."
        class="org.chalut.estimator.standard.internal.Nuts"/>
    <estimator id="metropolis" name="Adaptive Metropolis"
        summary="Draws of the posterior by a random walk, for small models with no gradient."
        class="org.chalut.estimator.standard.internal.Metropolis"/>
  </extension>
</plugin>
