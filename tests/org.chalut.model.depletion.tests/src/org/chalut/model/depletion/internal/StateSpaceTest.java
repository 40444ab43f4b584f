package org.chalut.model.depletion.internal;

import static org.chalut.testing.Platform.at;
import static org.chalut.testing.Platform.row;
import static org.chalut.testing.Platform.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
import org.chalut.testing.Expect;
import org.chalut.testing.OctopusCases;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The state-space model against JAGS, against its own definition, and on seasons simulated from a known truth. */
class StateSpaceTest {
    private static final String[] QUICK = {"nuts.draws=300", "nuts.warm-up=300", "nuts.ess=0", "nuts.chains=2"};

    private static String[] quick(String... more) {
        return Stream.concat(Stream.of(QUICK), Stream.of(more)).toArray(String[]::new);
    }

    private static Inputs season(long seed, String... truth) {
        return new DepletionSimulator()
                .simulate(Schema.of(DepletionSimulator.Truth.class).parse(truth), new RandomStreams(seed))
                .inputs();
    }

    /** So many simulated seasons from 2001 on, each with two indices and a second recruitment. */
    private static Inputs seasons(int count, String harvest) {
        List<Inputs> each = IntStream.range(0, count)
                .mapToObj(seed -> season(seed, "alpha=0.3", "q=1e-7,1e-6", "steps=9", "harvest=" + harvest))
                .toList();
        List<Axis> axes = List.of(Axis.range("season", 2001, 2000 + count), Axis.range("step", 1, 9));
        BiFunction<Role, Integer, Dataset> joined = (role, which) -> Dataset.of(
                role,
                axes,
                each.stream()
                        .flatMapToDouble(inputs -> Arrays.stream(inputs.datasets(role.id())
                                .get(which)
                                .table()
                                .columns()
                                .getFirst()
                                .toArray()))
                        .toArray());
        return Inputs.byRole(List.of(
                joined.apply(Roles.STEP_CATCH, 0),
                joined.apply(Roles.STEP_INDEX, 0),
                joined.apply(Roles.STEP_INDEX, 1).qualified("2")));
    }

    /** Each mean has a Monte Carlo error of its sd over the root of its effective sample size. Four of those are allowed. */
    @Test
    void particleMetropolisAgreesWithNuts() {
        Inputs season = season(5, "alpha=0.3");
        Result nuts = Platform.run("depletion", season, "octopus=true", "nuts.acceptance=0.9");
        Result particles = Platform.run(
                "depletion",
                season,
                "octopus=true",
                "estimator=particle-metropolis",
                "particle-metropolis.particles=100");
        assertEquals("true", particles.table("convergence").column("converged").text(0));
        for (String name : List.of("logN1", "logq", "alphaR", "CV", "logNend")) {
            ToDoubleFunction<Result> variance = fit -> Math.pow(Platform.row(fit, "parameters", name, "sd"), 2)
                    / Platform.row(fit, "parameters", name, "ess");
            assertEquals(
                    Platform.row(nuts, "parameters", name, "mean"),
                    Platform.row(particles, "parameters", name, "mean"),
                    4 * Math.sqrt(variance.applyAsDouble(nuts) + variance.applyAsDouble(particles)),
                    name);
        }
    }

    /** The steps and the density are two statements of one model, so the filter and Laplace must find one likelihood. */
    @ParameterizedTest
    @ValueSource(strings = {"3", "hierarchical", "random-walk"})
    void theStepsGiveTheLikelihoodOfTheDensity(String model) {
        Function<String, Result> fit = estimator -> {
            List<String> settings =
                    new ArrayList<>(List.of("model=" + model, "m=0.1", "cv-ratio=0.3", "estimator=" + estimator));
            if (!model.equals("3")) {
                settings.addAll(List.of(estimator + ".fix.1.parameter=logqSd", estimator + ".fix.1.value=0.1"));
            }
            return Platform.run("depletion", seasons(3, "0.5"), settings.toArray(String[]::new));
        };
        Result laplace = fit.apply("laplace");
        Result filter = fit.apply("particle");
        assertEquals(
                laplace.table("convergence").column("log-likelihood").number(0),
                filter.table("convergence").column("log-likelihood").number(0),
                0.4);
        assertEquals(
                Platform.row(laplace, "parameters", "logNend[2]", "estimate"),
                Platform.row(filter, "parameters", "logNend[2]", "estimate"),
                0.5 * Platform.row(laplace, "parameters", "logNend[2]", "se"));
    }

    /** JAGS 4.3.1, at the tolerances of the reference data. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void matchesTheReferencePosterior(int model) {
        Path folder = Reference.path("depletion");
        Result result = run(
                "depletion",
                OctopusCases.datasets(folder, model),
                Stream.concat(OctopusCases.settings(model).stream(), Stream.of("nuts.draws=4000", "nuts.stored=16000"))
                        .toArray(String[]::new));
        assertEquals(
                "true",
                result.table("convergence").column("converged").text(0),
                result.findings().toString());
        for (Row expected : Row.read(folder.resolve("sim-octopus-model" + model + "/posterior.csv"))) {
            String name = expected.text("parameter");
            boolean longTail = model < 3 && name.matches("(N1|R|N)(\\[.*)?");
            double sd = longTail ? (expected.number("q97.5") - expected.number("q2.5")) / 4 : expected.number("sd");
            for (String column :
                    List.of("mean", "q2.5", "q25", "q50", "q75", "q97.5").subList(longTail ? 1 : 0, 6)) {
                double error = Math.hypot(
                        expected.number(column.equals("mean") ? "mcse" : "mcse_" + column),
                        ownError(result, name, column));
                assertEquals(
                        expected.number(column),
                        row(result, "parameters", name, column),
                        4 * error + 0.05 * sd,
                        column + " of " + name);
            }
        }
    }

    /** The Monte Carlo error of a mean, or of a quantile as half the range that the error of its share spans. */
    private static double ownError(Result result, String name, String column) {
        if (column.equals("mean")) {
            return row(result, "parameters", name, "sd") / Math.sqrt(row(result, "parameters", name, "ess"));
        }
        double share = Double.parseDouble(column.substring(1)) / 100;
        double error = Math.sqrt(share
                * (1 - share)
                / row(result, "parameters", name, Math.abs(share - 0.5) > 0.4 ? "ess-tail" : "ess"));
        double[] draws = result.table("draws")
                .slice("parameter", name)
                .column(Column.VALUE)
                .toArray();
        Arrays.sort(draws);
        return (draws[(int) ((share + error) * draws.length)] - draws[(int) ((share - error) * draws.length)]) / 2;
    }

    @Test
    void modelThreeUnderTheThesisPriorsWarnsOfItsSecondMode() {
        List<Dataset> data = OctopusCases.datasets(Reference.path("depletion"), 3);
        Expect.finding(
                run("depletion", data, quick("priors=robert2008", "model=3")).findings(),
                "warning",
                "second mode",
                "n1-cv=1");
        assertTrue(run("depletion", data, quick("model=3")).findings().stream()
                .noneMatch(finding -> finding.cause().contains("second mode")));
    }

    /** The worked values of the specification. */
    @Test
    void theScheduleAndThePriorsAreThoseOfTheThesis() {
        Season season = Seasons.read(
                        season(1), Schema.of(Seasons.Selection.class).parse(), new Findings())
                .getFirst();
        Schedule octopus = Schedule.of(
                season, 0, 1, Inputs.NONE, Schema.of(Schedule.Settings.class).parse("octopus=true"), new Findings());
        assertArrayEquals(
                new double[] {0.050062, 0.300003, 0.490400},
                new double[] {octopus.m()[0], octopus.m()[9], octopus.m()[11]},
                5e-6);
        Expect.relative(8.65562e7, octopus.next(5, 1e8, 2e7, 3e7), 1e-6, "m6");
        Schedule october = Schedule.of(
                season,
                0,
                1,
                Inputs.NONE,
                Schema.of(Schedule.Settings.class).parse("octopus=true", "first-months=10"),
                new Findings());
        assertEquals(List.of(octopus.m()[9], 0.4), List.of(october.m()[10], october.share()[6]));
        Priors priors = new Priors(
                Schema.of(DepletionSettings.class).parse("priors=robert2008"), List.of(season), new Findings());
        assertArrayEquals(
                new double[] {23.035801, 4.615121, -2.302584, 13.815512, -13.815511, 2.220338},
                new double[] {
                    priors.n1Mean,
                    priors.n1Variance,
                    priors.qMean[0],
                    priors.qVariance,
                    priors.logVarianceLower,
                    priors.logVarianceUpper
                },
                2e-6);
    }

    /** In any coordinates, the log density is the automatic one plus the log Jacobian, up to one constant. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "model=1",
                "model=2 cv-ratio=0.5",
                "model=3 q-prior=log-uniform",
                "model=3 seasons=2002",
                "model=hierarchical n1-prior=catch-based",
                "model=random-walk floor=0.2"
            })
    void theHandWrittenPosteriorIsTheAutomaticOne(String settings) {
        Problem problem = new Depletion()
                .define(
                        seasons(3, "0.25"),
                        Schema.of(DepletionSettings.class).parse((settings + " octopus=true").split(" ")),
                        new Findings());
        Tape automatic = problem.tape(problem.logLikelihood().plus(problem.logPrior()));
        assertFalse(problem.handWritten().isEmpty());
        for (HandWrittenPosterior posterior : problem.handWritten()) {
            double[] constants = new double[4];
            for (int trial = 0; trial < constants.length; trial++) {
                double[] point = posterior.start(new RandomStreams(trial).of("start"));
                double[] gradient = new double[point.length];
                double[] values = problem.parameters().stream()
                        .mapToDouble(Parameter::start)
                        .toArray();
                double[] byValue = new double[values.length];
                double value = posterior.density().valueAt(point, gradient);
                posterior.toParameters(point, values);
                automatic.evaluate(values);
                constants[trial] = value - automatic.value(0) - logJacobian(posterior, point, values.length);
                assertEquals(constants[0], constants[trial], 1e-5);
                automatic.gradient(0, byValue);
                for (int i = 0; i < point.length; i++) {
                    double[] slopes = slopes(posterior, point, i, values.length);
                    double expected = IntStream.range(0, values.length)
                                    .mapToDouble(j -> byValue[j] * slopes[j])
                                    .sum()
                            + (logJacobian(posterior, moved(point, i, 1e-3), values.length)
                                            - logJacobian(posterior, moved(point, i, -1e-3), values.length))
                                    / 2e-3;
                    assertEquals(expected, gradient[i], 1e-4 * (1 + Math.abs(expected)), "coordinate " + i);
                }
            }
        }
    }

    private static double[] moved(double[] point, int coordinate, double step) {
        double[] moved = point.clone();
        moved[coordinate] += step;
        return moved;
    }

    private static double[] slopes(HandWrittenPosterior posterior, double[] point, int coordinate, int count) {
        double[] above = new double[count];
        double[] below = new double[count];
        posterior.toParameters(moved(point, coordinate, 1e-4), above);
        posterior.toParameters(moved(point, coordinate, -1e-4), below);
        return IntStream.range(0, count)
                .mapToDouble(j -> (above[j] - below[j]) / 2e-4)
                .toArray();
    }

    /** The volume that the map gives a unit cube, by Gram-Schmidt on its numerical derivatives. */
    private static double logJacobian(HandWrittenPosterior posterior, double[] point, int count) {
        List<double[]> basis = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            double[] edge = slopes(posterior, point, i, count);
            for (double[] unit : basis) {
                double along = 0;
                for (int j = 0; j < count; j++) {
                    along += edge[j] * unit[j];
                }
                for (int j = 0; j < count; j++) {
                    edge[j] -= along * unit[j];
                }
            }
            double length =
                    Math.sqrt(Arrays.stream(edge).map(part -> part * part).sum());
            basis.add(Arrays.stream(edge).map(part -> part / length).toArray());
            sum += Math.log(length);
        }
        return sum;
    }

    @Test
    void everyEstimatorFindsASeasonWithLittleNoise() {
        Inputs data = season(1, "cv=0.02");
        for (String estimator :
                List.of("estimator=nuts", "nuts.hand-written=false", "estimator=metropolis", "estimator=mle")) {
            Result result = run("depletion", data, "octopus=true", "pulse=0", estimator);
            Expect.relative(1e8, at(result, "seasons", "N1", 1), 0.05, estimator);
            Expect.relative(1e-7, at(result, "seasons", "q", 1), 0.05, estimator);
        }
    }

    @Test
    void aClosedStepKeepsItsDeathsAndNeedsNoIndex() {
        Inputs open = season(1, "cv=0.02", "harvest=0.3,0.3,0.3,0,0,0.3,0.3,0.3", "steps=8", "m=0.2");
        double[] catches = open.dataset(Roles.STEP_CATCH)
                .orElseThrow()
                .table()
                .columns()
                .getFirst()
                .toArray();
        Table index = open.datasets(Roles.STEP_INDEX.id()).getFirst().table();
        double[] effort = IntStream.range(0, 8)
                .mapToDouble(t -> catches[t] / index.at(t + 1))
                .toArray();
        Result result = run(
                "depletion",
                List.of(
                        Dataset.of(Roles.STEP_CATCH, index.axes(), catches),
                        Dataset.of(Roles.STEP_EFFORT, index.axes(), effort)),
                quick("m=0.2"));
        Expect.relative(1e8, at(result, "seasons", "N1", 1), 0.06, "N1");
        Expect.relative(
                Math.exp(-0.2),
                at(result, "abundance", "N", 1, 5) / at(result, "abundance", "N", 1, 4),
                0.04,
                "survival");
    }

    @Test
    void theDefaultPriorsFollowTheUnitsOfTheData() {
        Result millions = run("depletion", season(1), "octopus=true", "pulse=0");
        Result hundreds = run("depletion", season(1, "n1=500", "q=40"), "octopus=true", "pulse=0");
        Expect.relative(
                at(millions, "seasons", "N1", 1) / 1e8,
                at(hundreds, "seasons", "N1", 1) / 500,
                0.01,
                "N1 over its truth");
        assertEquals(
                List.of(),
                hundreds.findings().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .toList());
        assertTrue(hundreds.table("priors")
                .slice("parameter", "logN1")
                .column("prior")
                .text(0)
                .startsWith("Normal"));
    }

    @Test
    void weakOrAbsentDepletionAndUnconvergedChainsAreSaidSo() {
        Expect.finding(
                run("depletion", season(1, "harvest=0.05"), "octopus=true", "pulse=0")
                        .findings(),
                "warning",
                "priors decide");
        Expect.finding(
                run("depletion", season(1, "harvest=0.001", "m=0"), "m=0").findings(),
                "warning",
                "no usable depletion");
        Result tooShort = run("depletion", season(1), "m=0.1", "nuts.draws=100", "nuts.max-draws=100", "nuts.ess=5000");
        assertTrue(tooShort.statements().getFirst().text().startsWith("Not converged"));
        assertTrue(tooShort.findings().getFirst().cause().contains("not converged"));
    }

    @Test
    void badDataAndSettingsAreRefusedWithTheirPlace() {
        List<Axis> steps = List.of(Axis.range("step", 1, 4));
        Dataset catches = Dataset.of(Roles.STEP_CATCH, steps, 9, 8, 7, 6);
        Dataset index = Dataset.of(Roles.STEP_INDEX, steps, 4, 3, 2, 1);
        Expect.refusal(
                () -> run("depletion", List.of(catches, Dataset.of(Roles.STEP_INDEX, steps, 4, 3, 0, 1)), "m=0"),
                "zero at step 3");
        Expect.refusal(
                () -> run("depletion", List.of(index, Dataset.of(Roles.STEP_CATCH, steps, 9, Double.NaN, 7, 6)), "m=0"),
                "step-catch, step 2",
                "closed");
        Expect.refusal(() -> run("depletion", List.of(catches, index)), "setting m", "no natural mortality");
        Expect.refusal(
                () -> run("depletion", List.of(catches, index), "m=0", "mle.starts=2"), "another estimator than nuts");
        Expect.refusal(
                () -> run("depletion", List.of(catches, index), "m=0", "estimator=gibbs"),
                "no estimator \"gibbs\"",
                "metropolis");
    }

    @Test
    void everySettingCanChangeAResult() {
        String base = "nuts.draws=100 nuts.warm-up=100 nuts.ess=0 nuts.chains=2 octopus=true ";
        Stream<String> changes = Stream.of(
                "model=2",
                "model=3",
                "model=random-walk",
                "cv-ratio=2",
                "floor=0.3",
                "seasons=2002",
                "steps=6",
                "m=0.1",
                "recruit-m=0.5",
                "pulse=0,0.5,0.5",
                "m=0.1 octopus=false",
                "first-months=10,11,12",
                "priors=robert2008",
                "n1-prior=catch-based",
                "n1-mode=1e7",
                "n1-cv=0.5",
                "model=2 h-a=3",
                "model=2 h-b=5",
                "q-prior=log-uniform",
                "q-mode=1e-9",
                "q-cv=5",
                "logq-min=-17",
                "logq-max=-12",
                "model=hierarchical q-spread=0.1",
                "cv-min=0.15",
                "cv-max=0.5",
                "alpha-max=3",
                "chart-seasons=2002");
        Platform.assertEverySettingCounts(
                "depletion",
                seasons(3, "0.25"),
                changes.map(change -> base + change).toArray(String[]::new));
    }
}
