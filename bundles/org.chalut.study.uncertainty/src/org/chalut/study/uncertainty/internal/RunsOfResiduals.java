package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Study;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** Tests whether the residuals of each index come in {@linkplain Runs runs} of one sign. It reruns nothing. */
public final class RunsOfResiduals implements Study<RunsOfResiduals.Settings> {
    /** The settings of {@link RunsOfResiduals}. */
    public record Settings(
            @Setting(
                    name = "significance",
                    label = "Significance level",
                    byDefault = "0.05",
                    above = 0,
                    below = 1,
                    meaning = "An index fails if its p-value is below this")
            double significance,

            @Setting(
                    name = "two-sided",
                    label = "Two-sided test",
                    byDefault = "false",
                    meaning = "Fail an index for too many runs too, and not only for too few")
            boolean twoSided) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        if (Indices.of(chain).all().stream()
                .allMatch(
                        index -> Double.isNaN(Runs.of(index.residuals(), false).p()))) {
            findings.error(
                    Place.input("analysis"),
                    "No index has " + Runs.FEWEST + " residuals, so none can be tested.",
                    "Give longer series.");
        }
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Indices indices = Indices.of(chain);
        List<FittedIndex> all = indices.all();
        int size = all.size();
        List<Runs> tests = all.stream()
                .map(index -> Runs.of(index.residuals(), settings.twoSided()))
                .toList();
        IntPredicate tested = i -> !Double.isNaN(tests.get(i).p());
        IntPredicate fails = i -> tests.get(i).p() < settings.significance();
        long count = IntStream.range(0, size).filter(tested).count();
        long failures = IntStream.range(0, size).filter(fails).count();
        List<String> verdicts = IntStream.range(0, size)
                .mapToObj(i -> fails.test(i) ? "failed" : tested.test(i) ? "passed" : "too short")
                .toList();
        Findings findings = new Findings();
        if (failures > 0) {
            findings.warning(
                    Place.WHOLE,
                    "The residuals are not random in: " + indices.named(fails) + ".",
                    "Look for a change in catchability, or for indices that contradict each other. The intervals of the fit may be too narrow.");
        }
        if (count < size) {
            findings.note(
                    Place.WHOLE,
                    "These have fewer than " + Runs.FEWEST + " residuals, and are not tested: "
                            + indices.named(tested.negate()) + ".",
                    "");
        }
        Result.Builder result = Result.builder()
                .statement(
                        Section.SUMMARY,
                        "The residuals pass the runs test for " + (count - failures) + " of " + count
                                + (count == 1 ? " index" : " indices") + " of \""
                                + indices.link().name() + "\"."
                                + (failures == 0
                                        ? ""
                                        : " They fail it for: " + indices.named(fails) + ". By chance alone, "
                                                + Numbers.rounded(100 * settings.significance(), 3)
                                                + " % of indices fail."))
                .table(Section.SUMMARY, "runs-test", "Runs test of the residuals", table(indices, tests, verdicts));
        IntStream.range(0, size)
                .filter(tested)
                .forEach(i -> result.chart(
                        fails.test(i) ? Section.DIAGNOSTICS : indices.chartSection(),
                        chart(all.get(i), tests.get(i), verdicts.get(i))));
        return result.findings(findings.list()).build();
    }

    private static Chart chart(FittedIndex index, Runs test, String verdict) {
        double[] all = index.residuals();
        int[] known = IntStream.range(0, all.length)
                .filter(i -> Double.isFinite(all[i]))
                .toArray();
        double[] times = IntStream.of(known).mapToDouble(i -> index.times()[i]).toArray();
        double[] residuals = IntStream.of(known).mapToDouble(i -> all[i]).toArray();
        double limit = test.limit();
        List<Series> series = new ArrayList<>(List.of(
                Series.of(
                        Series.Mark.BAND,
                        "Three sigma",
                        new double[] {times[0], times[times.length - 1]},
                        new double[] {-limit, -limit},
                        new double[] {limit, limit}),
                Series.of(Series.Mark.BARS, "Residual", times, residuals)));
        double[] beyond = Arrays.stream(residuals)
                .map(value -> Math.abs(value) > limit ? value : Double.NaN)
                .toArray();
        if (Arrays.stream(beyond).anyMatch(Double::isFinite)) {
            series.add(Series.of(Series.Mark.POINTS, "Beyond three sigma", times, beyond));
        }
        return new Chart(
                "residuals/" + index.name(),
                index.name() + ": runs test " + verdict + " (p = " + Numbers.rounded(test.p(), 2) + ")",
                Indices.timeScale(index),
                Scale.of(index.isAdditive() ? "Observed less fitted" : "Log of observed over fitted", "")
                        .fromZero(),
                series);
    }

    private static Table table(Indices indices, List<Runs> tests, List<String> verdicts) {
        int size = tests.size();
        return Table.of(
                List.of(indices.axis()),
                Grids.column(
                        "residuals", "Residuals", "", size, i -> tests.get(i).count()),
                Grids.column("runs", "Runs", "", size, i -> tests.get(i).runs()),
                Grids.column(
                        "expected", "Runs expected", "", size, i -> tests.get(i).expected()),
                Grids.column("p", "p-value", "", size, i -> tests.get(i).p()),
                Grids.column("limit", "Three sigma", "", size, i -> tests.get(i).limit()),
                Grids.column(
                        "outliers",
                        "Beyond it",
                        "",
                        size,
                        i -> Double.isFinite(tests.get(i).limit())
                                ? Arrays.stream(indices.all().get(i).residuals())
                                        .filter(residual -> Math.abs(residual)
                                                > tests.get(i).limit())
                                        .count()
                                : Double.NaN),
                Column.ofText("verdict", verdicts).titled("Verdict"));
    }
}
