package org.chalut.estimator.standard.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.support.Parallel;
import org.chalut.numerics.support.QuasiNewton;

/** Maximum likelihood, or the posterior mode, by quasi-Newton steps in phases and from several starts. */
public final class MaximumLikelihood implements Estimator<MaximumLikelihood.Settings> {
    static final String ID = "mle";

    private static final int MOST_REDRAWS = 20;

    /** The settings of {@link MaximumLikelihood}. */
    public record Settings(
            @Setting(
                    name = "priors",
                    byDefault = "false",
                    meaning = "Count the priors too, which gives the posterior mode. Their bounds always hold")
            boolean priors,

            @Setting(
                    name = "starts",
                    byDefault = "5",
                    min = 1,
                    max = 10_000,
                    meaning = "Starting points: the model's own, then others around it")
            int starts,

            @Setting(name = "maxit", byDefault = "5000", min = 1, meaning = "Most iterations in each phase")
            int maxit,

            @Setting(
                    name = "tol",
                    byDefault = "1e-4",
                    above = 0,
                    meaning = "Converged when the step left to the top is at most so many standard errors")
            double tol,

            @Setting(name = "fix", meaning = "Parameters to hold")
            List<Fix> fixes,

            @Setting(
                    name = "identifiability",
                    byDefault = "false",
                    meaning =
                            "Add the spectrum and rank of the Hessian, the rank of the Jacobian, and the correlations")
            boolean identifiability,

            @Setting(name = "profile", meaning = "Parameters whose profile likelihood is wanted")
            List<Profile> profiles) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        List<Parameter> parameters = Fix.apply(settings.fixes(), problem, ID, findings);
        Requirements.gradient(problem, findings);
        Profile.check(settings.profiles(), parameters, findings);
        if (parameters.stream().anyMatch(parameter -> parameter.kind() == Parameter.Kind.LATENT)) {
            findings.warning(
                    Requirements.CHOICE,
                    "The model's hidden states are maximised over, not integrated out. Its variances and standard errors come out too low, and AIC does not apply.",
                    "Use nuts for results to rely on.");
        }
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        List<Parameter> parameters = Fix.apply(settings.fixes(), problem, ID, findings);
        FreeScale scale = FreeScale.of(parameters);
        Optimum[] found = new Optimum[settings.starts()];
        // Threads that the starts leave idle go to the columns of the Hessian.
        int spare = Math.max(1, context.threads() / found.length);
        Parallel.forEach(found.length, context.threads(), start -> {
            Climb climb = new Climb(problem, settings, () -> context.progress((double) start / found.length));
            found[start] = climb.inPhases(parameters, scale.values(start(scale, climb, start, context)), spare);
        });
        List<Optimum> optima = Stream.of(found)
                .filter(optimum -> Double.isFinite(optimum.value()))
                .sorted(Comparator.comparingDouble(optimum -> -optimum.value()))
                .toList();
        if (optima.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "The likelihood is zero or undefined at every starting point.",
                    "Check the data, and any held parameter.");
        }
        LikelihoodFit fit = new LikelihoodFit(problem, optima, settings, context, findings);
        if (settings.identifiability()) {
            fit.also(new Identifiability(problem, optima.getFirst(), context, findings)::addTo);
        }
        for (int i = 0; i < settings.profiles().size(); i++) {
            int number = i + 1;
            ProfileLikelihood profile = new ProfileLikelihood(
                    settings.profiles().get(i),
                    new Climb(problem, settings, context::stopIfCancelled),
                    parameters,
                    optima.getFirst(),
                    context.threads(),
                    findings);
            fit.also(result -> profile.addTo(result, number));
        }
        return fit;
    }

    /** The model's own start first; then random ones, drawn nearer to it until the objective is finite there. */
    private static double[] start(FreeScale scale, Climb climb, int number, RunContext context) {
        double[] point = scale.start();
        for (int attempt = 0; number > 0 && attempt < MOST_REDRAWS; attempt++) {
            point = scale.start(new RandomStreams(context.seed()).of("start", number, attempt), Math.pow(0.8, attempt));
            if (Double.isFinite(QuasiNewton.Point.of(
                            scale.onScale(climb.problem().tape(climb.objective()), false), point)
                    .value())) {
                break;
            }
        }
        return point;
    }
}
