package org.chalut.estimator.standard.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Schema;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Tape;
import org.chalut.numerics.support.QuasiNewton;

/** Maximum likelihood with the random effects integrated out by Laplace's approximation (Skaug and Fournier 2006). */
public final class Laplace implements Estimator<Laplace.Settings> {
    /** A step for differences of a gradient that is itself made of differences. */
    static final double STEP = 1e-3;

    private static final String ID = "laplace";
    private static final int MOST_EFFECTS = 1500;
    private static final int MOST_RESTARTS = 3;

    /** The settings of {@link Laplace}. */
    public record Settings(
            @Setting(name = "maxit", label = "Most iterations", byDefault = "500", min = 1, meaning = "Most iterations")
            int maxit,

            @Setting(
                    name = "tol",
                    label = "Tolerance",
                    byDefault = "0.01",
                    above = 0,
                    meaning = "Converged when the step left to the top is at most so many standard errors")
            double tol,

            @Setting(name = "", meaning = "Likelihood") MarginalSettings marginal) {}

    /** A top of the approximation, and the mode of the random effects there. */
    record Top(Peak peak, LaplaceFunction.Mode mode) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Set<Capability> needs() {
        return Set.of(Capability.GRADIENT, Capability.RANDOM_EFFECTS);
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        check(Marginal.of(problem, ID, settings.marginal(), findings), findings);
    }

    static void check(Marginal marginal, Findings findings) {
        Requirements.gradient(marginal.problem(), findings);
        Requirements.randomEffects(marginal.parameters(), findings);
        if (marginal.effects().length > MOST_EFFECTS) {
            findings.error(
                    Requirements.CHOICE,
                    marginal.effects().length + " random effects are too many for a dense Hessian.",
                    "Use nuts.");
        }
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        Marginal marginal = Marginal.of(problem, ID, settings.marginal(), findings);
        Top top = climb(marginal, settings.maxit(), settings.tol(), context);
        return marginal.kind(
                        "Estimates by Laplace's approximation",
                        settings.tol(),
                        "Raise laplace.maxit, hold some parameters, or use nuts.")
                .of(problem, top.peak(), top.mode().hidden(), context, findings);
    }

    /** Starts from the joint maximum with the process spreads held, which is cheap, and else from the model's own start. */
    static Top climb(Marginal marginal, int maxit, double tolerance, RunContext context) {
        Supplier<Tape> joint = () -> marginal.problem().tape(marginal.joint());
        for (Supplier<FreeScale> start :
                List.<Supplier<FreeScale>>of(() -> jointStart(marginal, context), marginal::scale)) {
            FreeScale scale = start.get();
            LaplaceFunction function = new LaplaceFunction(
                    joint,
                    scale,
                    LaplaceFunction.guess(scale, marginal.effects()),
                    true,
                    context.threads(),
                    context::stopIfCancelled);
            QuasiNewton.Point at = QuasiNewton.Point.of(function, scale.start());
            if (!Double.isFinite(at.value())) {
                continue;
            }
            double[][] information = throughTheMode(joint, scale, function.last(), context);
            for (int restart = 1; ; restart++) {
                context.progress((double) restart / (MOST_RESTARTS + 1));
                double[][] axes = Matrices.axes(information, 1);
                double[] lengths = QuasiNewton.maximiseWhitened(
                                Matrices.inTermsOf(function, at.at(), axes), axes.length, tolerance / 20, maxit)
                        .at();
                at = QuasiNewton.Point.of(function, Matrices.along(at.at(), axes, lengths));
                LaplaceFunction.Mode mode = function.last();
                information = Curvature.differences(
                        () -> new LaplaceFunction(joint, scale, mode, false, 1, context::stopIfCancelled),
                        context.threads(),
                        at.at(),
                        i -> STEP);
                Peak peak = Peak.of(marginal.scale(), at.at(), at.value(), at.gradient(), information);
                if (peak.distance() <= tolerance || restart == Math.min(MOST_RESTARTS, maxit)) {
                    return new Top(peak, mode);
                }
            }
        }
        throw new Refusal(
                Place.WHOLE,
                "The random effects have no single most likely value at the starting point, so Laplace's approximation does not exist.",
                "Use nuts, or hold the process variances.");
    }

    private static FreeScale jointStart(Marginal marginal, RunContext context) {
        List<Parameter> held = ErrorsInVariables.withSpreadsHeld(marginal.problem(), marginal.parameters());
        MaximumLikelihood.Settings rough =
                Schema.of(MaximumLikelihood.Settings.class).parse("tol=0.1", "priors=" + marginal.priors());
        double[] starts = held.stream().mapToDouble(Parameter::start).toArray();
        double[] top = new Climb(marginal.problem(), rough, context::stopIfCancelled)
                .inPhases(held, starts, context.threads())
                .values();
        // A parameter that has run to a bound would have no slope to bring it back.
        FreeScale scale = marginal.scale(top);
        double[] point = scale.start();
        double[] home = marginal.scale().start();
        IntStream.range(0, point.length)
                .filter(i -> scale.isBounded(i) && Math.abs(point[i] - home[i]) > 6)
                .forEach(i -> top[scale.position(i)] = starts[scale.position(i)]);
        return marginal.scale(top);
    }

    /** Minus the Hessian of the joint density as the random effects follow their mode. It lacks only the determinant's part. */
    private static double[][] throughTheMode(
            Supplier<Tape> joint, FreeScale scale, LaplaceFunction.Mode mode, RunContext context) {
        return Curvature.differences(
                () -> Importance.following(
                        joint.get(), scale, mode, mode.hidden().centre()),
                context.threads(),
                mode.point());
    }
}
