package org.chalut.model.production.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * Catches in consecutive years, and the indices of those years.
 *
 * @param unit that of the catch, and so of the biomass
 */
record Fishery(Axis years, double[] catches, String unit, List<Index> indices) {
    static final List<Input> INPUTS = List.of(
            Input.dataset(Roles.CATCH),
            Input.dataset(Roles.FLEET_BIOMASS).optional().many(),
            Input.dataset(Roles.FLEET_EFFORT).optional().many());
    static final Place INDEX = Place.input(Roles.FLEET_BIOMASS.id());

    private static final Place CATCH = Place.input(Roles.CATCH.id());
    private static final Place EFFORT = Place.input(Roles.FLEET_EFFORT.id());

    /** An index of abundance, with NaN in the years that it lacks. */
    record Index(String name, double[] values) {
        int[] seen() {
            return IntStream.range(0, values.length)
                    .filter(t -> !Double.isNaN(values[t]))
                    .toArray();
        }

        double[] logs() {
            return Arrays.stream(seen()).mapToDouble(t -> Math.log(values[t])).toArray();
        }
    }

    int length() {
        return catches.length;
    }

    double largestCatch() {
        return Arrays.stream(catches).max().orElseThrow();
    }

    static Fishery read(Inputs inputs, Optional<Span> chosen, Findings findings) {
        Table table = inputs.dataset(Roles.CATCH).orElseThrow().table();
        if (table.axes().size() != 1 || !hasYears(table)) {
            throw new Refusal(CATCH, "The catch is not by year alone.", "Give one total for each year.");
        }
        Span all = new Span(table.axis(Axis.YEAR).first(), table.axis(Axis.YEAR).last());
        Span span = chosen.orElse(all);
        if (!all.contains(span)) {
            throw new Refusal(
                    Place.setting("years"), "The catches cover only " + all + ".", "Choose years among those.");
        }
        Axis years = Axis.range(Axis.YEAR, span.first(), span.last());
        double[] catches = aligned(table, years);
        for (int t = 0; t < catches.length; t++) {
            if (!(catches[t] >= 0)) {
                findings.error(
                        CATCH,
                        "The catch of " + years.key(t) + " is missing or negative.",
                        "Give it, as 0 if there was none, or choose other years.");
            }
        }
        if (Arrays.stream(catches).allMatch(value -> value == 0)) {
            findings.error(CATCH, "There is no catch, so nothing gives the stock a scale.", "Choose other years.");
        }
        findings.refuseIfErrors();
        List<Index> indices = indices(inputs, years, catches, findings);
        findings.refuseIfErrors();
        return new Fishery(years, catches, table.columns().getFirst().unit(), indices);
    }

    private static List<Index> indices(Inputs inputs, Axis years, double[] catches, Findings findings) {
        Map<String, double[]> amounts = byFleet(inputs, Roles.FLEET_BIOMASS, years);
        Map<String, double[]> efforts = byFleet(inputs, Roles.FLEET_EFFORT, years);
        if (amounts.isEmpty()) {
            if (efforts.size() != 1) {
                throw new Refusal(
                        INDEX,
                        "There is no index of abundance, and no single effort to divide the catch by.",
                        "Give a column cpue, or the effort of the whole fishery.");
            }
            amounts.put(efforts.keySet().iterator().next(), catches);
            findings.note(
                    EFFORT,
                    "The index is the total catch over the effort.",
                    "Check that the effort is that of the whole fishery.");
        }
        efforts.keySet().stream()
                .filter(fleet -> !amounts.containsKey(fleet))
                .forEach(fleet -> findings.note(
                        EFFORT,
                        "The effort of " + fleet + " is not used.",
                        "An effort divides only the biomass of the fleet of the same name."));
        List<Index> indices = new ArrayList<>();
        amounts.forEach((fleet, amount) -> {
            double[] effort = efforts.get(fleet);
            Index index = new Index(
                    fleet,
                    IntStream.range(0, amount.length)
                            .mapToDouble(t -> effort == null ? amount[t] : amount[t] / effort[t])
                            .toArray());
            for (int t : index.seen()) {
                if (index.values[t] <= 0 || Double.isInfinite(index.values[t])) {
                    findings.error(
                            INDEX,
                            "The index " + fleet + " or its effort is not above zero in " + years.key(t) + ".",
                            "Correct it, or leave it missing.");
                }
            }
            indices.add(index);
        });
        return indices;
    }

    private static Map<String, double[]> byFleet(Inputs inputs, Role role, Axis years) {
        Map<String, double[]> found = new LinkedHashMap<>();
        for (Dataset dataset : inputs.datasets(role.id())) {
            Table table = dataset.table();
            Optional<Axis> fleets = table.findAxis(Axis.FLEET);
            if (!hasYears(table) || table.axes().size() != (fleets.isPresent() ? 2 : 1)) {
                throw new Refusal(
                        Place.input(role.id()),
                        dataset.name() + " is not by fleet and year.",
                        "Give one value for each year, or leave it out of this input.");
            }
            for (int i = 0; i < fleets.map(Axis::size).orElse(1); i++) {
                String fleet = fleets.isPresent()
                        ? fleets.get().key(i)
                        : dataset.name()
                                .replaceFirst("^" + role.id() + "(/|$)", "fleet ")
                                .strip();
                if (found.put(fleet, aligned(fleets.isPresent() ? table.slice(Axis.FLEET, fleet) : table, years))
                        != null) {
                    throw new Refusal(
                            Place.input(role.id()),
                            "Two series belong to " + fleet + ".",
                            "Rename one, or leave it out of this input.");
                }
            }
        }
        return found;
    }

    private static boolean hasYears(Table table) {
        return table.findAxis(Axis.YEAR).filter(Axis::isNumeric).isPresent();
    }

    private static double[] aligned(Table table, Axis years) {
        return IntStream.rangeClosed(years.first(), years.last())
                .map(year -> table.axis(Axis.YEAR).positionOf(year))
                .mapToDouble(cell ->
                        cell < 0 ? Double.NaN : table.columns().getFirst().number(cell))
                .toArray();
    }
}
