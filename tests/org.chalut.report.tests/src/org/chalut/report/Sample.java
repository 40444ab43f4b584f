package org.chalut.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.chart.Series.Mark;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Model;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.engine.project.AnalysisSpec;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.NotConverged;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.ResultStore;
import org.chalut.engine.store.StoredResult;

/** A stock with simulated results from two invented methods, which between them use every part of a result. */
final class Sample {
    static final String HOSTILE = "=1+1 <script>alert(\"x\")</script> '); &amp;";
    static final String LETTERS = "Łódź σ ≤ 0.3 été";

    /** The settings of both methods. */
    public record Settings(
            @Setting(name = "level", meaning = "A level that changes nothing", byDefault = "1")
            int level) {}

    private record Invented(List<Input> inputs, Set<String> produces, Result result) implements DirectModel<Settings> {
        @Override
        public Class<Settings> settings() {
            return Settings.class;
        }

        @Override
        public Result run(Inputs given, Settings settings, RunContext context) {
            return result;
        }
    }

    private static final Contribution<Model<?>> FIT = method("fit", new Invented(List.of(), Set.of("fit"), fit()));
    private static final Contribution<Model<?>> QUOTA =
            method("quota", new Invented(List.of(Input.result("fit", "fit", "The fit")), Set.of(), quota()));

    private final ResultStore store;

    /** Runs both analyses. */
    Sample(Path folder) {
        store = new ResultStore(folder.resolve("results"));
        new Runner(plan("1", List.of(FIT, QUOTA)), 1, RunListener.NONE).run(List.of("quota"), false, store);
    }

    List<StockState> fresh() {
        return List.of(StockState.of(plan("1", List.of(FIT, QUOTA)), store));
    }

    /** The stock once its fit, but not the quota that was built on it, is stored as not converged. */
    List<StockState> notConverged() {
        StoredResult fit = store.read("stock", "fit").orElseThrow();
        store.write("stock", "fit", new StoredResult(NotConverged.marked(fit.result(), List.of()), fit.provenance()));
        return fresh();
    }

    List<StockState> withChangedSetting() {
        return List.of(StockState.of(plan("2", List.of(FIT, QUOTA)), store));
    }

    List<StockState> withoutPlugIn(String id) {
        return List.of(StockState.of(plan("1", List.of(id.equals("fit") ? QUOTA : FIT)), store));
    }

    private static Plan plan(String level, List<Contribution<Model<?>>> models) {
        List<AnalysisSpec> analyses = List.of(
                new AnalysisSpec("fit", "The fit", "fit", 1, List.of(), Map.of()),
                new AnalysisSpec("quota", "The quota", "quota", 1, List.of(new Assignment("level", level)), Map.of()));
        return Plan.of(
                new StockSnapshot("stock", HOSTILE, LETTERS, Map.of(), analyses),
                new Registry(List.of(), models, List.of()));
    }

    private static Contribution<Model<?>> method(String id, Model<?> model) {
        return new Contribution<>(id, "Invented " + id, "", "sample", "1.0.0", () -> model);
    }

    private static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static Result fit() {
        Random random = new Random(1);
        double[] years = values(70, i -> 1950 + i);
        double[] wave = values(70, i -> 30_000 + 12_000 * Math.sin(i / 7.0));
        Scale year = Scale.of("Year", "");
        Result.Builder result = Result.builder()
                .statement(Section.SUMMARY, "The stock is middling.")
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "catch",
                                HOSTILE,
                                year,
                                Scale.of("Catch", "t").fromZero(),
                                List.of(
                                        Series.of(Mark.BARS, "Landings", years, wave),
                                        Series.of(
                                                Mark.BARS,
                                                LETTERS,
                                                years,
                                                values(70, i -> 4000 * random.nextDouble())))))
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "ssb",
                                "Biomass",
                                year,
                                Scale.of("Spawning biomass", "t").fromZero().showing("ssb"),
                                List.of(
                                        Series.of(
                                                Mark.BAND,
                                                "95% interval",
                                                years,
                                                values(70, i -> wave[i] * 0.8),
                                                values(70, i -> wave[i] * 1.2)),
                                        Series.of(Mark.LINE, "Estimate", years, wave))))
                .chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                "residuals",
                                "Residuals",
                                year,
                                Scale.of("Age", ""),
                                List.of(Series.of(
                                        Mark.BUBBLES,
                                        "",
                                        values(240, i -> 1990 + i / 8),
                                        values(240, i -> i % 8),
                                        values(240, i -> random.nextGaussian())))))
                .chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                "tiles",
                                "Tiles",
                                Scale.of("Zone", "").withCategories(List.of("North", "Middle", "South")),
                                Scale.of("Age", ""),
                                List.of(Series.of(
                                        Mark.TILES,
                                        "",
                                        values(24, i -> i / 8),
                                        values(24, i -> i % 8),
                                        values(24, i -> random.nextDouble())))))
                .chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                "curves",
                                "Catch curves",
                                Scale.of("Age", "").showing("age"),
                                Scale.of("Numbers", "thousands").logarithmic(),
                                IntStream.range(0, 9)
                                        .mapToObj(n -> Series.of(
                                                n == 0 ? Mark.POINTS : Mark.LINE,
                                                "Cohort " + (2000 + n),
                                                values(8, i -> i),
                                                values(8, i -> 5000 * Math.exp(-i * (0.3 + 0.1 * n)))))
                                        .toList()))
                .table(
                        Section.DETAIL,
                        "at-age",
                        "Numbers at age",
                        Table.of(
                                List.of(
                                        Axis.range(Axis.YEAR, 1950, 2019),
                                        Axis.range(Axis.AGE, 0, 24).withPlusGroup(true)),
                                Column.of("N", "thousands", values(70 * 25, i -> 100_000.25 + i))))
                .table(Section.SUPPORT, "kept", "Kept for others", Table.of(List.of(), Column.of("hidden", "", 42)));
        Findings findings = new Findings();
        findings.warning(Place.WHOLE, "The fit did not converge.", "Allow more iterations.");
        return result.findings(findings.list()).build();
    }

    private static Result quota() {
        return Result.builder()
                .statement(Section.ADVICE, "Catch no more than 1234 t.")
                .table(
                        Section.ADVICE,
                        "options",
                        "Catch options",
                        Table.of(
                                List.of(Axis.labels("option", List.of("Status quo", HOSTILE))),
                                Column.of("catch", "t", 1234.56789, Double.NaN),
                                Column.ofText("remark", List.of(LETTERS, "=1+1"))))
                .referenceLine(new ReferenceLine("ssb", "Blim", 20_000))
                .referenceLine(new ReferenceLine("ssb", "Bpa", 20_500))
                .referenceLine(new ReferenceLine("ssb", "B0", 900_000))
                .referenceLine(new ReferenceLine("age", "Maturity", 3))
                .referenceLine(new ReferenceLine("age", "Full selection", 3.2))
                .build();
    }
}
