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
    <estimator id="laplace" name="Laplace approximation"
        summary="Maximum likelihood with the random effects integrated out around their mode."
        class="org.chalut.estimator.standard.internal.Laplace"/>
    <estimator id="importance" name="Importance sampling"
        summary="Corrects Laplace's approximation by weighted draws around its mode."
        class="org.chalut.estimator.standard.internal.Importance"/>
    <estimator id="errors-in-variables" name="Errors in variables"
        summary="A penalised fit that maximises over the random effects too, with the process variances held."
        class="org.chalut.estimator.standard.internal.ErrorsInVariables"/>
    <estimator id="particle" name="Particle filter"
        summary="Maximum likelihood by the bootstrap particle filter, with no derivative."
        class="org.chalut.estimator.standard.internal.ParticleLikelihood"/>
    <estimator id="particle-metropolis" name="Particle Metropolis"
        summary="The posterior, by a random walk on a particle filter's likelihood."
        class="org.chalut.estimator.standard.internal.ParticleMetropolis"/>
    <estimator id="monte-carlo" name="Direct Monte Carlo"
        summary="Maximum likelihood from paths drawn with no regard to the data. For short series only."
        class="org.chalut.estimator.standard.internal.DirectMonteCarlo"/>
    <estimator id="em" name="Monte Carlo EM"
        summary="Maximum likelihood by repeated fits to a particle filter's paths."
        class="org.chalut.estimator.standard.internal.MonteCarloEm"/>
    <estimator id="kernel" name="Kernel likelihood"
        summary="Maximum likelihood from a smoothed posterior sample, for a few parameters."
        class="org.chalut.estimator.standard.internal.KernelLikelihood"/>
    <estimator id="genetic-gibbs" name="Genetic Gibbs (approximate)"
        summary="An APPROXIMATE posterior, from the points that a genetic algorithm has tried."
        class="org.chalut.estimator.standard.internal.GeneticGibbs"/>
  </extension>
</plugin>
