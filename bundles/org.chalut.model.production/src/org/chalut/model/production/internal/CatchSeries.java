package org.chalut.model.production.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * The total catch of each year, from whichever data a stock has: its catch; failing that, its landings plus discards;
 * failing that, those by fleet and season, as a Stock Synthesis file gives them.
 */
final class CatchSeries {
    static final List<Input> INPUTS = List.of(
            Input.dataset(Roles.CATCH).optional(),
            Input.dataset(Roles.LANDINGS).optional(),
            Input.dataset(Roles.DISCARDS).optional(),
            Input.dataset(LengthRoles.LANDINGS).optional().many(),
            Input.dataset(LengthRoles.DISCARDS).optional().many());

    private final Findings findings;
    private final List<Dataset> leading;
    private final List<Dataset> discards = new ArrayList<>();

    /**
     * Chooses the datasets, and names those that it passes over.
     *
     * @throws Refusal if there is no catch by year
     */
    CatchSeries(Inputs inputs, Findings findings) {
        this.findings = findings;
        leading = Stream.of(Roles.CATCH, Roles.LANDINGS, LengthRoles.LANDINGS)
                .map(role -> inputs.datasets(role.id()))
                .filter(datasets -> !datasets.isEmpty())
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Place.input(Roles.CATCH.id()),
                        "There is no catch by year.",
                        "Import a dataset with the role catch or landings."));
        Role role = leading.getFirst().role();
        if (!role.equals(Roles.CATCH)) {
            List<Dataset> yearly = inputs.datasets(Roles.DISCARDS.id());
            discards.addAll(yearly.isEmpty() ? inputs.datasets(LengthRoles.DISCARDS.id()) : yearly);
            findings.note(
                    Place.input(role.id()),
                    discards.isEmpty()
                            ? "The stock has no discards, so its landings are its catch."
                            : "The catch is landings plus discards.",
                    "");
        }
        List<Dataset> others = new ArrayList<>(INPUTS.stream()
                .flatMap(input -> inputs.datasets(input.name()).stream())
                .toList());
        others.removeAll(used());
        Unused.datasets(others, "the catch comes from " + role.id(), findings);
        for (Dataset dataset : used()) {
            Table table = dataset.table();
            if (table.findAxis(Axis.YEAR).filter(Axis::isNumeric).isEmpty()
                    || table.findAxis(Axis.AGE).isPresent()
                    || table.columns().size() > 1
                    || !table.columns().getFirst().isNumeric()) {
                findings.error(
                        Place.dataset(dataset.name()),
                        "It is not one column of weights by year.",
                        "Give one total for each year.");
            }
        }
        findings.refuseIfErrors();
        if (leading.size() > 1
                || used().stream()
                        .anyMatch(one ->
                                one.table().size() > one.table().axis(Axis.YEAR).size())) {
            findings.note(Place.input(role.id()), "The fleets, zones and seasons of each year are added up.", "");
        }
        findings.note(
                Place.input(role.id()),
                "Biomass and MSY are in " + unit() + ", which is also assumed of a catch whose file states no unit.",
                "If such a catch is in another unit, state that in its header, as in \"catch (1000 t)\".");
    }

    private List<Dataset> used() {
        return Stream.concat(leading.stream(), discards.stream()).toList();
    }

    String unit() {
        return leading.getFirst().table().columns().getFirst().unit();
    }

    /** The chosen years, or else those from the first catch that is known to the last. */
    Span years(Optional<Span> chosen) {
        IntSummaryStatistics known = leading.stream()
                .flatMap(dataset -> byYear(dataset).entrySet().stream())
                .mapToInt(Map.Entry::getKey)
                .summaryStatistics();
        if (known.getCount() == 0) {
            throw new Refusal(Place.dataset(leading.getFirst().name()), "It has no value.", "Give the catches.");
        }
        Span all = new Span(known.getMin(), known.getMax());
        if (!all.contains(chosen.orElse(all))) {
            throw new Refusal(
                    Place.setting("years"), "The catches cover only " + all + ".", "Choose years among those.");
        }
        return chosen.orElse(all);
    }

    /** The catch of each year. That of a fleet or season must be known in all of them, but discards may have gaps. */
    double[] totals(Span years) {
        Unused.outside(used(), Axis.YEAR, years, findings);
        double[] totals = new double[years.size()];
        for (Dataset dataset : used()) {

            Map<Integer, DoubleSummaryStatistics> values = byYear(dataset);
            long parts = values.values().stream()
                    .mapToLong(DoubleSummaryStatistics::getCount)
                    .max()
                    .orElse(1);
            DoubleStream.Builder gaps = DoubleStream.builder();
            for (int t = 0; t < totals.length; t++) {
                DoubleSummaryStatistics year = values.getOrDefault(years.first() + t, new DoubleSummaryStatistics());
                totals[t] += year.getSum();
                if (year.getCount() < parts || year.getMin() < 0) {
                    gaps.add(years.first() + t);
                }
            }
            reportGaps(dataset, gaps.build().toArray());
        }
        if (!findings.hasErrors() && Arrays.stream(totals).allMatch(value -> value == 0)) {
            findings.error(
                    Place.dataset(leading.getFirst().name()),
                    "There is no catch, so nothing gives the stock a scale.",
                    "Choose other years.");
        }
        return totals;
    }

    private void reportGaps(Dataset dataset, double[] years) {
        if (years.length > 0 && leading.contains(dataset)) {
            findings.error(
                    Place.dataset(dataset.name()),
                    "The catch of " + Numbers.ranges(years) + " is missing or negative.",
                    "Give it, as 0 if there was none, or choose other years.");
        } else if (years.length > 0) {
            findings.warning(
                    Place.dataset(dataset.name()),
                    "Discards are missing in all or part of " + Numbers.ranges(years) + ", and count as 0 there.",
                    "Estimate them for every year, or leave them out of this input.");
        }
    }

    /** The known values of each year that has any. */
    private static Map<Integer, DoubleSummaryStatistics> byYear(Dataset dataset) {
        Table table = dataset.table();
        Axis years = table.axis(Axis.YEAR);
        int position = table.axes().indexOf(years);
        Column column = table.columns().getFirst();
        return IntStream.range(0, table.size())
                .filter(cell -> !column.isMissing(cell))
                .boxed()
                .collect(Collectors.groupingBy(
                        cell -> (int) years.number(table.positions(cell)[position]),
                        Collectors.summarizingDouble(column::number)));
    }
}
