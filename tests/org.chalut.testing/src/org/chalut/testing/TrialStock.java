package org.chalut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.KeyRenaming;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.project.UncertainPart;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.Outcome;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.store.StoredResult;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.Stock;

/** A stock in a project of its own, built up and run as a user would. */
public final class TrialStock {
    private final Registry registry = Platform.registry();
    private final Stock stock;

    private TrialStock(Stock stock) {
        this.stock = stock;
    }

    /** A copy of a ready stock. */
    public static TrialStock ready(String id) {
        Registry registry = Platform.registry();
        return new TrialStock(
                Edits.addStock(Edits.newProject("Trial"), registry.stock(id).orElseThrow(), registry));
    }

    /** A stock of some datasets. */
    public static TrialStock of(List<Dataset> datasets) {
        return new TrialStock(Edits.addStock(Edits.newProject("Trial"), "Trial")).with(datasets);
    }

    private static List<Assignment> parse(String... settings) {
        return Stream.of(settings).map(Assignment::parse).toList();
    }

    /** Adds datasets, or replaces those of their names. */
    public TrialStock with(List<Dataset> datasets) {
        datasets.forEach(dataset -> Edits.putDataset(stock, dataset, ""));
        return this;
    }

    /** Adds another stock to the project. */
    public TrialStock beside(String name, List<Dataset> datasets) {
        new TrialStock(Edits.addStock((Project) stock.eContainer(), name)).with(datasets);
        return this;
    }

    /** Adds an analysis, named after its method. */
    public TrialStock add(String method, String... settings) {
        return set(Edits.addAnalysis(stock, method, method, registry).getName(), settings);
    }

    /** Gives the analysis that was added last another name. */
    public TrialStock renameLast(String name) {
        Edits.rename(stock.getAnalyses().getLast(), name);
        return this;
    }

    /** Chooses the estimator of an analysis, and drops the settings of any other. */
    public TrialStock chooseEstimator(String analysis, String id) {
        analysis(analysis)
                .getSettings()
                .removeIf(setting -> registry.estimators().stream().anyMatch(one -> one.owns(setting.getName())));
        return set(analysis, "estimator=" + id);
    }

    /** Changes settings of an analysis. */
    public TrialStock set(String analysis, String... settings) {
        parse(settings).forEach(setting -> Edits.set(analysis(analysis), setting.name(), setting.value()));
        return this;
    }

    /** Chooses the source of an input. */
    public TrialStock bind(String analysis, String input, String source) {
        Edits.bind(analysis(analysis), input, Edits.idsOf(stock, List.of(source)));
        return this;
    }

    /** Gives an uncertainty to a source, or to each dataset of a role. */
    public TrialStock uncertain(String source, String... settings) {
        List<UncertainPart> ofRole = UncertainPart.of(stock, registry).stream()
                .filter(part -> part.name().startsWith(source + "/"))
                .toList();
        (ofRole.isEmpty() ? List.of(UncertainPart.named(stock, source, registry)) : ofRole)
                .forEach(part -> part.set(parse(settings)));
        return this;
    }

    /** Renames a zone or a fleet, and gives the warnings. */
    public List<Finding> rename(String axis, String from, String to) {
        return new KeyRenaming(stock, axis, registry).rename(from, to);
    }

    private Analysis analysis(String name) {
        return Edits.find(stock.getAnalyses(), name, "analysis");
    }

    /** The plan of the stock as it is now. */
    public Plan plan() {
        return Plan.of(StockSnapshot.of(stock, registry), registry);
    }

    /** Runs an analysis and all that it needs. The first failure is thrown. */
    public StoredResult stored(String analysis, int threads) {
        List<Outcome> outcomes = new Runner(plan(), threads, RunListener.NONE)
                .runInMemory(List.of(analysis(analysis).getId()));
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Failed failed) {
                throw failed.refusal();
            }
        }
        return ((Outcome.Ran) outcomes.getLast()).stored();
    }

    public Result run(String analysis) {
        return stored(analysis, 2).result();
    }

    /** Adds an analysis and runs it. */
    public Result study(String method, String... settings) {
        add(method, settings);
        return run(stock.getAnalyses().getLast().getName());
    }

    /** The value of a table at some keys, one for each axis in order. */
    public static double value(Result result, String table, String column, String... keys) {
        Table found = result.table(table);
        for (String key : keys) {
            found = found.slice(found.axes().getFirst().name(), key);
        }
        assertEquals(1, found.size(), "cells left of " + table);
        return found.column(column).number(0);
    }

    /** The datasets of a CSV text, as the importers read it. */
    public static List<Dataset> csv(Path folder, String name, String text) {
        try {
            return Platform.datasets(Files.writeString(folder.resolve(name + ".csv"), text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
