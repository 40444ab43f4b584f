package org.example.template;

import java.util.Arrays;
import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Study;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/** Reruns any analysis with one dataset multiplied by some factors, and follows one figure of its result. */
public final class ScaledData implements Study<ScaledData.Settings> {
    /** A setting with no default must be given. */
    public record Settings(
            @Setting(name = "dataset", meaning = "Name of the dataset to scale")
            String dataset,

            @Setting(name = "factors", byDefault = "0.8,1,1.2", above = 0, meaning = "Its multipliers")
            List<Double> factors,

            @Setting(name = "table", meaning = "A table of the result")
            String table,

            @Setting(name = "column", meaning = "The column whose last value is followed")
            String column) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        find(chain, settings.dataset());
        if (settings.factors().isEmpty()) {
            findings.error(Place.setting("factors"), "There is none.", "Give at least one.");
        }
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Dataset dataset = find(chain, settings.dataset());
        double[] factors = settings.factors().stream()
                .mapToDouble(Double::doubleValue)
                .distinct()
                .sorted()
                .toArray();
        // A bad table or column is refused once, here, rather than in every rerun.
        figure(chain.links().getLast().result(), settings);
        // The platform spreads replicates over threads or a cluster, and resumes them after an interruption.
        List<Replicate> reruns = context.replicates(factors.length, number -> {
            try {
                Result result = chain.withDatasets(List.of(scaled(dataset, factors[number])))
                        .run(context.inner(context.seed()));
                return new Replicate(
                        new double[] {figure(result, settings)},
                        result.findings().stream().map(Finding::cause).toList());
            } catch (Refusal refusal) {
                return new Replicate(new double[] {Double.NaN}, List.of(refusal.getMessage()));
            }
        });
        Findings findings = new Findings();
        for (int i = 0; i < factors.length; i++) {
            for (String event : reruns.get(i).events()) {
                findings.warning(Place.WHOLE, "At the factor " + factors[i] + ": " + event, "");
            }
        }
        Column figures = Column.of(
                "value",
                "",
                reruns.stream().mapToDouble(rerun -> rerun.values()[0]).toArray());
        Table table = Table.of(List.of(Axis.numbers("factor", "", factors)), figures);
        return Result.builder()
                .table(Section.SUMMARY, "scaled", settings.column() + " by factor", table)
                .findings(findings.list())
                .build();
    }

    private static Dataset find(Chain chain, String name) {
        List<String> names = chain.datasets().stream().map(Dataset::name).toList();
        if (!names.contains(name)) {
            throw new Refusal(
                    Place.setting("dataset"),
                    "The analysis does not read it.",
                    "Choose among: " + String.join(", ", names) + ".");
        }
        return chain.datasets().get(names.indexOf(name));
    }

    private static double figure(Result result, Settings settings) {
        Column column = result.findTable(settings.table())
                .flatMap(table -> table.findColumn(settings.column()))
                .filter(Column::isNumeric)
                .orElseThrow(() -> new Refusal(
                        Place.setting("column"),
                        "The result has no such table and column of numbers.",
                        "See its tables."));
        return column.number(column.size() - 1);
    }

    static Dataset scaled(Dataset dataset, double factor) {
        List<Column> columns = dataset.table().columns().stream()
                .map(column -> column.isNumeric()
                        ? column.withValues(Arrays.stream(column.toArray())
                                .map(value -> value * factor)
                                .toArray())
                        : column)
                .toList();
        return new Dataset(
                dataset.name(), dataset.role(), Table.of(dataset.table().axes(), columns));
    }
}
