package org.chalut.study.management.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.testing.Platform;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;

/** A ready stock with one more analysis, run through the engine. */
final class Case {
    private final Registry registry;
    private final Stock stock;
    private final Analysis analysis;

    Case(String stockId, String base, String method, String... settings) {
        this(Platform.registry(), Platform.registry().stock(stockId).orElseThrow(), base, method, settings);
    }

    /** A closed loop on some data, with one analysis named "Fit". */
    Case(Registry registry, List<Dataset> datasets, AnalysisPlan fit) {
        this(
                registry,
                new Contribution<>("own", "Own", "", "", "", () -> new Own("", datasets, List.of(fit))),
                "Fit",
                "closed-loop");
    }

    private record Own(String description, List<Dataset> datasets, List<AnalysisPlan> analyses)
            implements StockSource {}

    private Case(Registry registry, Contribution<StockSource> ready, String base, String method, String... settings) {
        this.registry = registry;
        stock = Edits.addStock(Edits.newProject("p"), ready, registry);
        Analysis source = Edits.find(stock.getAnalyses(), base, "analysis");
        stock.getAnalyses().retainAll(List.of(source));
        analysis = Edits.addAnalysis(stock, method, "Case", registry);
        with(settings);
    }

    /** The thesis's loop on North Sea cod: a moving window of ten years, and the weights of 1987. */
    static Case cod(String... settings) {
        return new Case(
                        "north-sea-cod",
                        "Tuned VPA",
                        "closed-loop",
                        "truth.biology-years=1",
                        "assessment.biology-years=1",
                        "assessment.window=10")
                .with(settings);
    }

    /** One run with exact data, and recruitment held at its mean. */
    static Case exactCod(String... settings) {
        return cod("runs=1", "observation.level=exact", "truth.recruits=427997", "truth.recruit-sd=0")
                .with(settings);
    }

    Case with(String... settings) {
        Stream.of(settings)
                .map(Assignment::parse)
                .forEach(setting -> Edits.set(analysis, setting.name(), setting.value()));
        return this;
    }

    /** Lets the fit that it is built on make one start, and no diagnosis. */
    Case quickBase() {
        Edits.set(stock.getAnalyses().getFirst(), "mle.starts", "1");
        Edits.set(stock.getAnalyses().getFirst(), "mle.identifiability", "false");
        return this;
    }

    /** Sets strategies that are named as they are written. */
    Case trying(String... rows) {
        IntStream.range(0, rows.length).forEach(i -> with("strategy." + (i + 1) + ".rules=" + rows[i]));
        return this;
    }

    Plan plan() {
        return Plan.of(StockSnapshot.of(stock, registry), registry);
    }

    List<String> ids() {
        return List.of(analysis.getId());
    }

    Result run() {
        return resultOf(
                new Runner(plan(), 2, RunListener.NONE).runInMemory(ids()).getLast());
    }

    /** The result of the analysis that it is built on. */
    Result base() {
        return resultOf(new Runner(plan(), 1, RunListener.NONE)
                .runInMemory(List.of(stock.getAnalyses().getFirst().getId()))
                .getLast());
    }

    static Result resultOf(Outcome outcome) {
        if (outcome instanceof Outcome.Failed failed) {
            throw failed.refusal();
        }
        return ((Outcome.Ran) outcome).stored().result();
    }

    /** A column at some keys of the first axes of a table. */
    static Column column(Result result, String table, String column, String... keys) {
        Table part = result.table(table);
        for (String key : keys) {
            part = part.slice(part.axes().getFirst().name(), key);
        }
        return part.column(column);
    }

    /** A quantity in the first run of a strategy, from year 0, where there are no scenarios. */
    static double[] course(Result result, String strategy, String quantity) {
        return column(result, "runs", quantity, "As set", strategy, "1").toArray();
    }

    /** A value of a table by scenario and strategy, likewise. */
    static double value(Result result, String table, String strategy, String column) {
        return column(result, table, column, "As set", strategy).number(0);
    }
}
