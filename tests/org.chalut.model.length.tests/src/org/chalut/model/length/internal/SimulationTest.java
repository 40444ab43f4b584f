package org.chalut.model.length.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.statistics.LikelihoodFit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that are simulated from the length model, and its indices. */
class SimulationTest {
    /**
     * Around the stock that they were drawn from, standardised residuals have a mean square of 1, less a little for the
     * floor on the variance of a share. So a value that is written to the wrong cell, or drawn by the wrong law, shows.
     */
    @ParameterizedTest
    @ValueSource(strings = {"landings-error=0", "landings-error=0.1"})
    void simulatedDataScatterAroundTheirTruthAsTheirLawsSay(String landings) {
        List<Axis> years = List.of(Axis.range(Axis.YEAR, 1999, 2005));
        List<Dataset> data = Hake.with(
                Hake.changed(Hake.DATA, "season-effort", (keys, old) -> keys.startsWith("UP09") ? Double.NaN : old),
                Dataset.of(LengthRoles.DISCARDS, years, 300, 0, 500, 200, 100, 400, 300)
                        .qualified("UP09FR"));
        String[] settings = Hake.settings("Fit", landings, "variances=explicit", "compositions=multinomial");
        Problem problem = Hake.problem(data, settings);
        double[] truth =
                problem.parameters().stream().mapToDouble(Parameter::start).toArray();
        Inputs simulated = problem.simulator().orElseThrow().simulate(truth, new RandomStreams(1));
        Problem again = Hake.problem(
                LengthRoles.ALL.stream()
                        .flatMap(role -> simulated.datasets(role.id()).stream())
                        .toList(),
                settings);
        assertEquals(problem.observations(), again.observations());
        Table fits = at(again, truth).table("fits");
        Map<String, DoubleSummaryStatistics> squares = IntStream.range(0, fits.size())
                .filter(row -> !fits.column("residual").isMissing(row))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> fits.column("component").text(row).split("/")[0],
                        Collectors.summarizingDouble(
                                row -> Math.pow(fits.column("residual").number(row), 2))));
        assertEquals(landings.endsWith("0") ? 4 : 5, squares.size(), squares.toString());
        squares.forEach((kind, square) -> assertEquals(
                kind.equals("landed-lengths") ? 0.75 : 1,
                square.getAverage(),
                kind.equals("landed-lengths") ? 0.25 : 5 * Math.sqrt(2.0 / square.getCount()),
                kind));
    }

    /** The fitted index of a year that is left out is that of the same stock with the year in. */
    @Test
    void aSurveyIsPredictedWhereItIsMissing() {
        Problem all = Hake.problem(Hake.DATA, Hake.settings("Fit"));
        Problem fewer = Hake.problem(
                Hake.changed(Hake.DATA, "survey-catch", (keys, old) -> keys.contains("2005") ? Double.NaN : old),
                Hake.settings("Fit"));
        double[] values =
                all.parameters().stream().mapToDouble(Parameter::start).toArray();
        Result whole = at(all, values);
        FittedIndex index = FittedIndex.of(whole).getLast();
        FittedIndex shorter = FittedIndex.of(at(fewer, values)).stream()
                .filter(one -> one.name().equals(index.name()))
                .findFirst()
                .orElseThrow();
        int last = index.times().length - 1;
        assertTrue(index.observed()[last] > 0 && Double.isNaN(shorter.observed()[last]));
        assertArrayEquals(index.fitted(), shorter.fitted(), 1e-9 * index.fitted()[0]);
        // Its residual is that of the sums over the lengths in the table of fits.
        Table fits = whole.table("fits");
        ToDoubleFunction<String> sum = column -> IntStream.range(0, fits.size())
                .filter(row -> fits.column("year").number(row) == 2005
                        && index.name()
                                .equals(fits.column("component").text(row).replace("survey-catch/", "") + ", "
                                        + fits.column("zone").text(row) + ", season "
                                        + fits.column("season").text(row)))
                .mapToDouble(fits.column(column)::number)
                .sum();
        assertEquals(
                Math.log(sum.applyAsDouble("observed") / sum.applyAsDouble("predicted")),
                index.residuals()[last],
                1e-9);
    }

    private static Result at(Problem problem, double[] values) {
        Result.Builder result = Result.builder();
        problem.description().add(LikelihoodFit.at(problem, values).build(RunContext.QUIET), result, new Findings());
        return result.build();
    }
}
