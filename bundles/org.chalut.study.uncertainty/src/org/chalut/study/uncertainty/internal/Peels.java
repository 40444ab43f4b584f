package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.References;
import org.chalut.api.setting.Span;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/**
 * Takes the last keys of an axis off the data of a chain, as if the analysis were made earlier.
 *
 * @param last the last key that the analysis covers. Data that reach further keep their lead
 */
record Peels(Chain chain, String axis, int last) {
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*");

    /** The axis to peel: the given one, else the year, else the first numeric one of the data. */
    static String axisOf(Chain chain, Optional<String> given) {
        String wanted = given.orElse(Axis.YEAR);
        if (lastOfData(chain, wanted).isPresent()) {
            return wanted;
        }
        return chain.datasets().stream()
                .flatMap(dataset -> dataset.table().axes().stream())
                .filter(axis -> given.isEmpty()
                        && axis.isRange()
                        && axis.size() > 1
                        && !axis.name().equals("row"))
                .map(Axis::name)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Place.setting("axis"),
                        "No dataset of the chain goes by " + wanted + ".",
                        "Name the axis of time."));
    }

    static OptionalInt lastOfData(Chain chain, String axis) {
        return chain.datasets().stream()
                .flatMapToInt(dataset -> lastWithValue(dataset.table(), axis).stream())
                .max();
    }

    /** The last key of a table that holds a value. Empty rows at its end give it no lead over the others. */
    static OptionalInt lastWithValue(Table table, String axis) {
        DoubleStream keys = table.findAxis(axis).filter(Axis::isNumeric).isEmpty()
                ? keys(table, axis)
                : IntStream.range(0, table.size())
                        .filter(cell -> table.columns().stream().anyMatch(column -> !column.isMissing(cell)))
                        .mapToDouble(cell -> Grids.key(table, cell, axis));
        return keys.filter(Double::isFinite).mapToInt(key -> (int) key).max();
    }

    /** The keys of an axis of a table; for a list, the values of the column of that name. */
    private static DoubleStream keys(Table table, String axis) {
        return table.findAxis(axis)
                .filter(Axis::isNumeric)
                .map(Grids::keys)
                .or(() -> table.findColumn(axis)
                        .filter(column -> column.isNumeric() && table.axes().size() == 1)
                        .map(Column::toArray))
                .or(() -> yearsOfDates(table).filter(years -> axis.equals(Axis.YEAR)))
                .map(Arrays::stream)
                .orElseGet(DoubleStream::empty);
    }

    /** The year in which each record of a list of dated events, such as trips, ended. */
    private static Optional<double[]> yearsOfDates(Table table) {
        return table.columns().reversed().stream()
                .filter(column -> !column.isNumeric() && table.axes().size() == 1)
                .filter(column -> IntStream.range(0, column.size())
                        .allMatch(row -> ISO_DATE.matcher(column.text(row)).matches()))
                .findFirst()
                .map(dates -> IntStream.range(0, dates.size())
                        .mapToDouble(row -> Integer.parseInt(dates.text(row).substring(0, 4)))
                        .toArray());
    }

    /** A case for each peel, named after its last key. */
    Map<String, Supplier<Chain>> cases(int count) {
        Map<String, Supplier<Chain>> cases = new LinkedHashMap<>();
        IntStream.rangeClosed(1, count)
                .forEach(peel -> cases.put(
                        "To " + (axis.equals(Axis.YEAR) ? "" : axis + " ") + (last - peel), () -> peeled(peel)));
        return cases;
    }

    /** Refuses a chain that cannot be run with even one key less. A later peel that fails is only counted. */
    void check() {
        peeled(1).check().stream().findFirst().ifPresent(error -> {
            String where = error.place().toString();
            throw new Refusal(
                    Place.WHOLE,
                    "The analysis cannot be made without its last " + axis + ". "
                            + (where.isEmpty() ? "" : "In " + where + ": ") + error.cause(),
                    error.remedy());
        });
    }

    private Chain peeled(int peel) {
        Chain changed = chain;
        for (Dataset dataset : chain.datasets()) {
            Table table = dataset.table();
            double[] keys = keys(table, axis).toArray();
            if (keys.length > 0) {
                double end = Math.max(last, lastWithValue(table, axis).orElse(last)) - peel;
                Optional<Table> kept = Grids.keep(
                        table, table.findAxis(axis).orElse(table.axes().getFirst()), i -> !(keys[i] > end));
                changed = kept.isPresent()
                        ? changed.withDatasets(List.of(new Dataset(dataset.name(), dataset.role(), kept.get())))
                        : changed.without(dataset.name());
            }
        }
        // Keys that are no years, such as steps, say nothing of a span of years.
        for (Link link : axis.equals(Axis.YEAR) || axis.equals("season") || References.isYear(last)
                ? chain.links()
                : List.<Link>of()) {
            List<Assignment> clipped = link.references().withYears(link.settings(), span -> clip(span, peel));
            changed = clipped.equals(link.settings()) ? changed : changed.withSettings(link.name(), clipped);
        }
        return changed;
    }

    /** A setting that is a range of years ends no later than the data do. */
    private Span clip(Span years, int peel) {
        int allowed = Math.max(last, years.last()) - peel;
        return years.last() > allowed && years.first() <= allowed ? new Span(years.first(), allowed) : years;
    }
}
