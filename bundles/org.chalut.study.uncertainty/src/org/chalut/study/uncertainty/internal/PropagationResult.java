package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Replicate;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.study.Tally;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The statements and tables of a propagation. The method that was added last gives the headline figures. */
final class PropagationResult {
    private static final int MOST_ROWS_PRINTED = 12;
    private static final double FAR_APART = 1.5;

    private final Outputs outputs;
    private final double percent;
    private final Findings findings;
    private final double[] base;
    private final Tally tally;
    private final SortedMap<Propagation.Way, List<Spread>> spreads = new TreeMap<>();
    private final SortedMap<Propagation.Way, List<Replicate>> replicates = new TreeMap<>();
    private final Result.Builder result = Result.builder();

    /** The level of the intervals is in percent. */
    PropagationResult(Outputs outputs, double percent, Findings findings) {
        this.outputs = outputs;
        this.percent = percent;
        this.findings = findings;
        base = outputs.base();
        tally = new Tally(findings);
    }

    private List<Spread> each(BiFunction<Integer, OptionalDouble, Spread> spread) {
        return outputs.all().stream()
                .flatMap(output -> IntStream.range(0, output.size())
                        .mapToObj(cell -> spread.apply(outputs.offset(output) + cell, output.limit())))
                .toList();
    }

    void addDelta(double[][] variances, List<Replicate> slopes) {
        spreads.put(
                Propagation.Way.DELTA,
                each((i, limit) -> Spread.normal(
                        base[i],
                        Stream.of(variances).mapToDouble(source -> source[i]).sum(),
                        percent / 100,
                        limit)));
        tally.add(Propagation.Way.DELTA.title(), slopes);
    }

    void addReplicates(Propagation.Way way, List<Replicate> runs) {
        spreads.put(way, each((i, limit) -> Spread.of(runs, i, percent / 100, limit)));
        replicates.put(way, runs);
        tally.add(way.title(), runs);
    }

    /**
     * Warns if draws from the covariance of a fit scatter far more, or less, than its slopes say. The likelihood is then
     * far from normal, and neither method can be trusted.
     */
    void warnIfNotNormal() {
        List<Spread> linear = spreads.get(Propagation.Way.DELTA);
        List<Spread> drawn = spreads.get(Propagation.Way.MONTE_CARLO);
        for (Output output : linear == null || drawn == null ? List.<Output>of() : outputs.all()) {
            int cell = Math.max(0, output.chiefCell());
            Spread one = linear.get(outputs.offset(output) + cell);
            Spread other = drawn.get(outputs.offset(output) + cell);
            if (one.cv() > 1
                    && Math.abs(other.sd() - one.sd()) > 3 * other.sdError()
                    && Math.abs(Math.log(other.sd() / one.sd())) > Math.log(FAR_APART)) {
                findings.warning(
                        Place.WHOLE,
                        output.title(cell) + " has a standard deviation of " + Numbers.rounded(one.sd(), 2)
                                + " by the delta method, and of " + Numbers.rounded(other.sd(), 2)
                                + " by Monte Carlo. The covariance of the fit may describe its error poorly, and then both are wrong.",
                        "Fit the model with a sampler, such as nuts, whose draws need no normal approximation.");
                return;
            }
        }
    }

    private List<Spread> headline() {
        return spreads.get(spreads.lastKey());
    }

    Result build(List<String> sources) {
        Spread focus = headline().get(outputs.focus());
        if (Double.isNaN(focus.sd())) {
            findings.warning(
                    Place.WHOLE,
                    "Too few runs gave " + outputs.focusTitle() + " for it to have an interval.",
                    "See the table runs.");
        } else if (focus.sd() == 0) {
            findings.warning(
                    Place.setting("focus"),
                    "No source moves " + outputs.focusTitle()
                            + ", so its interval says nothing. It may be a figure that you gave.",
                    "Choose a figure that is estimated.");
        }
        addStatements(focus, sources);
        addAdviceTables();
        List<String> ways =
                spreads.keySet().stream().map(Propagation.Way::title).toList();
        result.table(
                Section.SUMMARY,
                "comparison",
                outputs.focusTitle() + " by each method",
                table(List.of(Axis.labels("method", ways)), outputs.focusOutput(), outputs.focus(), 1));
        addMeanCvs(ways);
        tally.addTo(result);
        for (Output output : outputs.all()) {
            result.table(
                    Section.SUPPORT,
                    outputs.name(output),
                    output.title(),
                    table(
                            Grids.withLabels(output.axes(), "method", ways, false),
                            output,
                            outputs.offset(output),
                            output.size()));
        }
        addDraws();
        new PropagationCharts(outputs, percent, spreads, replicates).addTo(result);
        return result.findings(findings.list()).build();
    }

    private void addStatements(Spread focus, List<String> sources) {
        Propagation.Way way = spreads.lastKey();
        int runs = replicates.getOrDefault(way, List.of()).size();
        result.statement(
                Section.ADVICE,
                outputs.focusTitle() + " is " + outputs.focusAmount(base[outputs.focus()])
                        + (Double.isNaN(focus.sd())
                                ? ", and its uncertainty could NOT be worked out."
                                : ", with a CV of " + Numbers.rounded(focus.cv(), 2) + " % and a "
                                        + Numbers.exact(percent) + " % "
                                        + (runs == 0 ? "band" : "interval") + " of " + Numbers.rounded(focus.low(), 3)
                                        + " to "
                                        + outputs.focusAmount(focus.high()) + " (" + way.title()
                                        + (runs == 0
                                                ? ""
                                                : ", " + Numbers.exact(focus.count()) + " of " + runs + " replicates")
                                        + ")."));
        for (Output output : outputs.all()) {
            int cell = output == outputs.focusOutput()
                    ? outputs.focus() - outputs.offset(output)
                    : Math.max(0, output.chiefCell());
            double below = headline().get(outputs.offset(output) + cell).below();
            if (!Double.isNaN(below)) {
                result.statement(
                        Section.ADVICE,
                        "The chance that " + output.title(cell) + " is below "
                                + (Numbers.exact(output.limit().orElseThrow()) + " " + output.unit()).strip() + " is "
                                + (below == 0 && runs > 0
                                        ? "under " + Numbers.rounded(300.0 / runs, 1)
                                        : Numbers.rounded(100 * below, 2))
                                + " %.");
            }
        }
        result.statement(
                Section.ADVICE,
                "This covers the uncertainty of " + String.join(", ", sources)
                        + ". Other inputs, and the models themselves, are taken as right.");
    }

    /** A row for each cell and method. */
    private Table table(List<Axis> axes, Output output, int offset, int cells) {
        List<List<Spread>> ways = List.copyOf(spreads.values());
        int rows = cells * ways.size();
        IntFunction<Spread> at = row -> ways.get(row % ways.size()).get(offset + row / ways.size());
        IntToDoubleFunction stored = row -> base[offset + row / ways.size()];
        String unit = output.unit();
        List<Column> columns = new ArrayList<>(List.of(
                Grids.column("base", "Undisturbed", unit, rows, stored),
                Grids.column("mean", "Mean", unit, rows, row -> at.apply(row).mean()),
                Grids.column("sd", "Sd", unit, rows, row -> at.apply(row).sd()),
                Grids.column("cv", "CV", "%", rows, row -> at.apply(row).cv()),
                Grids.column(
                        "bias",
                        "Bias",
                        "%",
                        rows,
                        row -> Double.isNaN(at.apply(row).count())
                                ? Double.NaN
                                : 100 * (at.apply(row).mean() / stored.applyAsDouble(row) - 1)),
                Grids.column(
                        "low", tail(false), unit, rows, row -> at.apply(row).low()),
                Grids.column(
                        "median", "Median", unit, rows, row -> at.apply(row).median()),
                Grids.column(
                        "high", tail(true), unit, rows, row -> at.apply(row).high()),
                Grids.column(
                        "cv-error",
                        "Error of the CV",
                        "%",
                        rows,
                        row -> 100
                                * at.apply(row).sdError()
                                / Math.abs(at.apply(row).mean())),
                Grids.column(
                        "bias-error",
                        "Error of the bias",
                        "%",
                        rows,
                        row -> 100 * at.apply(row).meanError() / Math.abs(stored.applyAsDouble(row))),
                Grids.column(
                        "low-error",
                        "Error of " + tail(false),
                        unit,
                        rows,
                        row -> at.apply(row).lowError()),
                Grids.column(
                        "high-error",
                        "Error of " + tail(true),
                        unit,
                        rows,
                        row -> at.apply(row).highError()),
                Grids.column(
                        "replicates",
                        "Replicates",
                        "",
                        rows,
                        row -> at.apply(row).count())));
        if (output.limit().isPresent()) {
            columns.add(Grids.column(
                    "below",
                    "Chance below the limit",
                    "%",
                    rows,
                    row -> 100 * at.apply(row).below()));
            columns.add(Grids.column(
                    "below-error",
                    "Error of that chance",
                    "%",
                    rows,
                    row -> 100 * at.apply(row).belowError()));
        }
        return Table.of(axes, columns);
    }

    private String tail(boolean upper) {
        return Numbers.rounded(50 + (upper ? percent : -percent) / 2, 6) + " %";
    }

    /** Each table of advice that holds outputs, with their intervals and risks beside them. */
    private void addAdviceTables() {
        Map<String, List<Output>> byTable = outputs.all().stream()
                .filter(output -> output.isWhole()
                        && (output.origin().section() == Section.ADVICE
                                || output.curve().isEmpty() && output.size() <= MOST_ROWS_PRINTED))
                .collect(Collectors.groupingBy(
                        output -> output.link() + ":" + output.origin().name(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<String> taken = new HashSet<>(List.of("comparison", "mean-cv", "runs", "draws"));
        outputs.all().forEach(output -> taken.add(outputs.name(output)));
        byTable.values().forEach(held -> {
            Result.NamedTable origin = held.getFirst().origin();
            List<Column> columns = new ArrayList<>();
            for (Column column : origin.table().columns()) {
                columns.add(column);
                held.stream()
                        .filter(output -> output.column().equals(column.name()))
                        .findFirst()
                        .ifPresent(output -> addIntervals(output, columns));
            }
            result.table(
                    Section.ADVICE,
                    Grids.slug(origin.name(), taken),
                    origin.title() + ", with " + Numbers.exact(percent) + " % intervals",
                    Table.of(origin.table().axes(), columns));
        });
    }

    private void addIntervals(Output output, List<Column> columns) {
        IntFunction<Spread> at = cell -> headline().get(outputs.offset(output) + cell);
        String name = output.column();
        columns.add(Grids.column(
                name + "-interval-low",
                "from",
                output.unit(),
                output.size(),
                cell -> at.apply(cell).low()));
        columns.add(Grids.column(
                name + "-interval-high",
                "to",
                output.unit(),
                output.size(),
                cell -> at.apply(cell).high()));
        output.limit()
                .ifPresent(limit -> columns.add(Grids.column(
                        name + "-below",
                        "Chance below " + Numbers.exact(limit),
                        "%",
                        output.size(),
                        cell -> 100 * at.apply(cell).below())));
    }

    private void addMeanCvs(List<String> ways) {
        List<List<Spread>> all = List.copyOf(spreads.values());
        Function<Boolean, IntToDoubleFunction> mean = lastOnly -> row -> {
            Output output = outputs.all().get(row / ways.size());
            boolean dated =
                    !output.axes().isEmpty() && output.axes().getFirst().name().equals(Axis.YEAR);
            int from = !lastOnly
                    ? 0
                    : dated
                            ? output.size()
                                    - output.size() / output.axes().getFirst().size()
                            : output.size();
            return IntStream.range(from, output.size())
                    .mapToDouble(cell -> all.get(row % ways.size())
                            .get(outputs.offset(output) + cell)
                            .cv())
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN);
        };
        int rows = outputs.all().size() * ways.size();
        result.table(
                Section.DETAIL,
                "mean-cv",
                "Mean CV of each output",
                Table.of(
                        List.of(
                                Axis.labels(
                                        "output",
                                        outputs.all().stream()
                                                .map(outputs::name)
                                                .toList()),
                                Axis.labels("method", ways)),
                        Grids.column("cv", "Over all its cells", "%", rows, mean.apply(false)),
                        Grids.column("cv-last-year", "In its last year", "%", rows, mean.apply(true))));
    }

    private void addDraws() {
        if (replicates.isEmpty()) {
            return;
        }
        int count = replicates.get(replicates.firstKey()).size();
        List<Column> columns = replicates.entrySet().stream()
                .map(entry -> Grids.column(
                        Grids.slug(entry.getKey().name(), new HashSet<>()),
                        entry.getKey().title(),
                        outputs.focusOutput().unit(),
                        count,
                        number -> entry.getValue().get(number).values()[outputs.focus()]))
                .toList();
        result.table(
                Section.SUPPORT,
                "draws",
                outputs.focusTitle() + " in each replicate",
                Table.of(List.of(Axis.range("replicate", 1, count)), columns));
    }
}
