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
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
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
            List<Fix> fixes) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        List<Parameter> parameters = Fix.apply(settings.fixes(), problem, ID, findings);
        Requirements.gradient(problem, findings);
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
        Expr objective = settings.priors() ? problem.logLikelihood().plus(problem.logPrior()) : problem.logLikelihood();
        Optimum[] found = new Optimum[settings.starts()];
        Parallel.forEach(found.length, context.threads(), start -> {
            Tape tape = problem.tape(objective);
            double[] values = scale.values(start(scale, tape, start, context));
            for (int phase : parameters.stream()
                    .mapToInt(Parameter::phase)
                    .distinct()
                    .sorted()
                    .toArray()) {
                FreeScale freed = new FreeScale(parameters, values, parameter -> parameter.phase() <= phase);
                Differentiable function = freed.onScale(tape, false);
                Differentiable cancellable = (point, gradient) -> {
                    context.progress((double) start / found.length);
                    return function.valueAt(point, gradient);
                };
                QuasiNewton.Point top =
                        QuasiNewton.maximise(cancellable, freed.start(), settings.tol() / 100, settings.maxit());
                values = freed.values(top.at());
                found[start] = new Optimum(function, top, freed);
            }
            found[start] = found[start].polished(settings.maxit());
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
        return new LikelihoodFit(problem, optima, settings, findings);
    }

    /** The model's own start first; then random ones, drawn nearer to it until the objective is finite there. */
    private static double[] start(FreeScale scale, Tape tape, int number, RunContext context) {
        double[] point = scale.start();
        for (int attempt = 0; number > 0 && attempt < MOST_REDRAWS; attempt++) {
            point = scale.start(new RandomStreams(context.seed()).of("start", number, attempt), Math.pow(0.8, attempt));
            if (Double.isFinite(
                    QuasiNewton.Point.of(scale.onScale(tape, false), point).value())) {
                break;
            }
        }
        return point;
    }
}
