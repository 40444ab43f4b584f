package org.chalut.estimator.standard.internal;

import java.util.List;
import java.util.function.Supplier;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Differentiable;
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
                    label = "Use the priors",
                    byDefault = "false",
                    meaning = "Count the priors too, which gives the posterior mode. Their bounds always hold")
            boolean priors,

            @Setting(
                    name = "starts",
                    label = "Starting points",
                    byDefault = "5",
                    min = 1,
                    max = 10_000,
                    meaning = "Starting points: the model's own, then others around it")
            int starts,

            @Setting(
                    name = "maxit",
                    label = "Most iterations",
                    byDefault = "5000",
                    min = 1,
                    meaning = "Most iterations in each phase")
            int maxit,

            @Setting(
                    name = "tol",
                    label = "Tolerance",
                    byDefault = "1e-4",
                    above = 0,
                    meaning = "Converged when the step left to the top is at most so many standard errors")
            double tol,

            @Setting(
                    name = "optimiser",
                    byDefault = "quasi-newton",
                    meaning = "How each start is climbed. The last three need no gradient")
            Optimiser optimiser,

            @Setting(
                    name = "finish",
                    label = "Finish by quasi-Newton",
                    byDefault = "true",
                    meaning = "Take another optimiser's end as a start for quasi-Newton steps")
            boolean finish,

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
        if (Hidden.positions(check(problem, settings, ID, findings)).length > 0) {
            findings.warning(
                    Requirements.CHOICE,
                    "The model's hidden states are maximised over, not integrated out. Its variances and standard errors come out too low, and AIC does not apply.",
                    "Use laplace or nuts for results to rely on.");
        }
    }

    /** Checks the settings of an estimator that has these, and gives the parameters with the user's held. */
    static List<Parameter> check(Problem problem, Settings settings, String estimator, Findings findings) {
        List<Parameter> parameters = Fix.apply(settings.fixes(), problem, estimator, findings);
        if (settings.optimiser().needsGradient()
                || settings.identifiability()
                || !settings.profiles().isEmpty()) {
            Requirements.gradient(problem, findings);
        }
        Profile.check(settings.profiles(), parameters, findings);
        return parameters;
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        return fit(problem, Fix.apply(settings.fixes(), problem, ID, findings), settings, ID, context, findings);
    }

    static Fit fit(
            Problem problem,
            List<Parameter> parameters,
            Settings settings,
            String estimator,
            RunContext context,
            Findings findings) {
        FreeScale scale = FreeScale.of(parameters);
        Optimum[] found = new Optimum[settings.starts()];
        // Threads that the starts leave idle go to the columns of the Hessian.
        int spare = Math.max(1, context.threads() / found.length);
        Parallel.forEach(found.length, context.threads(), start -> {
            Climb climb = new Climb(problem, settings, () -> context.progress((double) start / found.length));
            double[] from = start(scale, climb, start, context);
            found[start] = settings.optimiser() == Optimiser.QUASI_NEWTON
                    ? climb.inPhases(parameters, scale.values(from), spare)
                    : search(climb, scale, from, spare, new RandomStreams(context.seed()).within("search", start));
        });
        Optima optima = new Optima(problem, List.of(found), settings.priors());
        Fit fit = new PeakFit(
                        settings.priors() ? "Posterior mode" : "Maximum likelihood estimates",
                        settings.priors(),
                        !settings.priors() && Hidden.positions(parameters).length == 0,
                        settings.tol(),
                        "Raise " + estimator
                                + ".maxit, try more starts, hold some parameters, or count the priors. With "
                                + estimator + ".identifiability=true, those that the data do not determine are named.")
                .of(problem, Peak.of(optima.best()), Hidden.none(scale.dimension()), context, findings);
        optima.report(estimator, findings);
        fit = fit.adding(optima::addTo);
        if (settings.identifiability()) {
            fit = fit.adding(new Identifiability(problem, optima.best(), context, findings)::addTo);
        }
        for (int i = 0; i < settings.profiles().size(); i++) {
            int number = i + 1;
            ProfileLikelihood profile = new ProfileLikelihood(
                    settings.profiles().get(i),
                    new Climb(problem, settings, context::stopIfCancelled),
                    parameters,
                    optima.best(),
                    context.threads(),
                    findings);
            fit = fit.adding(result -> profile.addTo(result, number));
        }
        return fit;
    }

    /** Another optimiser's search, and then the usual climb from its end, unless it is to stand alone. */
    private static Optimum search(Climb climb, FreeScale scale, double[] from, int threads, RandomStreams random) {
        Settings settings = climb.settings();
        Supplier<Differentiable> functions = () -> function(scale, climb);
        Differentiable function = functions.get();
        double[] end = settings.optimiser().search(function, scale, from, settings.maxit(), settings.tol(), random);
        if (!settings.finish()) {
            return new Optimum(functions, threads, QuasiNewton.Point.of(function, end), scale);
        }
        return new Optimum(
                        functions,
                        threads,
                        QuasiNewton.maximise(function, end, settings.tol() / 100, settings.maxit()),
                        scale)
                .polished(settings.maxit(), settings.tol());
    }

    /** The objective for one thread, with differences for a gradient if the model has none. */
    private static Differentiable function(FreeScale scale, Climb climb) {
        Tape tape = climb.problem().tape(climb.objective());
        Differentiable own = scale.onScale(tape, false);
        Differentiable function =
                tape.isDifferentiable() ? own : Searches.withDifferences(point -> own.valueAt(point, new double[0]));
        return (point, gradient) -> {
            climb.heartbeat().run();
            return function.valueAt(point, gradient);
        };
    }

    /** The model's own start first; then random ones, drawn nearer to it until the objective is finite there. */
    private static double[] start(FreeScale scale, Climb climb, int number, RunContext context) {
        double[] point = scale.start();
        for (int attempt = 0; number > 0 && attempt < MOST_REDRAWS; attempt++) {
            point = scale.start(new RandomStreams(context.seed()).of("start", number, attempt), Math.pow(0.8, attempt));
            if (Double.isFinite(
                    QuasiNewton.Point.of(function(scale, climb), point).value())) {
                break;
            }
        }
        return point;
    }
}
