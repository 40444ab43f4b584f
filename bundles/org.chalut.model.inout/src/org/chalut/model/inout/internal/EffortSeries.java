package org.chalut.model.inout.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.FleetTable;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/**
 * The catch of area A in tonnes and its theoretical effort, which is that catch over a reference fleet's CPUE.
 *
 * @param effort by year, where it is known
 */
record EffortSeries(String fleet, SortedMap<Integer, Double> tonnes, SortedMap<Integer, Double> effort) {
    private static final double SUMS_AGREE = 0.1;

    /**
     * The series up to the last assessed year; empty if area A has no index to take it from.
     *
     * @throws Refusal if the reference fleet is unknown, or one of several must be chosen
     */
    static Optional<EffortSeries> read(Aligned data, Optional<String> wanted, Findings findings) {
        Area area = data.inside().area();
        Map<String, Dataset> biomass = byFleet(area, Roles.FLEET_BIOMASS);
        Map<String, Dataset> atAge = byFleet(area, Roles.FLEET_CATCH);
        String known = "The fleets of area A are: "
                + String.join(
                        ", ",
                        Stream.concat(biomass.keySet().stream(), atAge.keySet().stream())
                                .distinct()
                                .toList())
                + ".";
        List<Dataset> totals = Stream.of(Roles.CATCH, Roles.LANDINGS)
                .flatMap(role -> area.dataset(role).stream())
                .toList();
        if (wanted.isEmpty() && biomass.isEmpty()) {
            Unused.datasets(totals, "β is not estimated", findings);
            findings.note(
                    Place.setting("reference-fleet"),
                    "β is not estimated, for want of a reference fleet.",
                    atAge.isEmpty() ? "Import a CPUE by year for area A." : "Name one. " + known);
            return Optional.empty();
        }
        String fleet =
                wanted.orElse(biomass.size() == 1 ? biomass.keySet().iterator().next() : "");
        if (!biomass.containsKey(fleet) && !atAge.containsKey(fleet)) {
            throw new Refusal(
                    Place.setting("reference-fleet"),
                    wanted.map(name -> "There is no fleet \"" + name + "\".")
                            .orElse("Several fleets could be the reference."),
                    known);
        }
        Optional<Dataset> hours =
                Optional.ofNullable(byFleet(area, Roles.FLEET_EFFORT).get(fleet));
        SortedMap<Integer, Double> tonnes = tonnes(data, findings);
        SortedMap<Integer, Double> effort = new TreeMap<>();
        tonnes.forEach((year, caught) -> {
            double amount = biomass.containsKey(fleet)
                    ? Area.at(biomass.get(fleet), year, 0)
                    : weighed(atAge.get(fleet), area, year);
            double cpue =
                    amount / hours.map(dataset -> Area.at(dataset, year, 0)).orElse(1.0);
            if (cpue > 0 && caught > 0 && Double.isFinite(cpue)) {
                effort.put(year, caught / cpue);
            }
        });
        double[] gaps = tonnes.keySet().stream()
                .filter(year -> !effort.containsKey(year))
                .mapToDouble(year -> year)
                .toArray();
        if (gaps.length > 0) {
            findings.note(
                    Place.setting("reference-fleet"),
                    "The catch or the CPUE of " + fleet + " is missing or zero in " + Numbers.ranges(gaps)
                            + ". The estimate of β leaves out every year whose mean effort needs one of them.",
                    "");
        }
        Role total = area.readsLandings() ? Roles.LANDINGS : Roles.CATCH;
        Map<Boolean, List<Dataset>> read = Stream.concat(totals.stream(), biomass.values().stream())
                .collect(Collectors.partitioningBy(
                        dataset -> dataset.role().equals(total) || dataset == biomass.get(fleet)));
        Unused.datasets(read.get(false), "β is estimated from the " + total + " and the fleet " + fleet, findings);
        Unused.outside(read.get(true), Axis.YEAR, new Span(tonnes.firstKey(), tonnes.lastKey()), findings);
        return Optional.of(new EffortSeries(fleet, tonnes, effort));
    }

    private static Map<String, Dataset> byFleet(Area area, Role role) {
        Map<String, Dataset> found = new LinkedHashMap<>();
        for (FleetTable one : area.inputs().byFleet(role)) {
            found.put(
                    one.fleet().isEmpty() ? "fleet" : one.fleet(),
                    new Dataset(one.origin().name(), role, one.table()));
        }
        return found;
    }

    /** Numbers at age times the catch weights of area A. */
    private static double weighed(Dataset numbers, Area area, int year) {
        Axis ages = numbers.table()
                .findAxis(Axis.AGE)
                .orElseThrow(() -> new Refusal(
                        Place.dataset(numbers.name()), "It has no ages.", "Give it the role fleet-biomass."));
        return IntStream.rangeClosed(ages.first(), ages.last())
                .mapToDouble(age -> AgeData.times(
                        Area.at(numbers, year, age),
                        area.weights()
                                .map(weights -> Area.at(weights, year, age))
                                .orElse(Double.NaN)))
                .sum();
    }

    /** The stock's own total, or else the sum of products. Earlier years than those assessed serve the averaging. */
    private static SortedMap<Integer, Double> tonnes(Aligned data, Findings findings) {
        Area area = data.inside().area();
        Optional<Dataset> total = area.dataset(area.readsLandings() ? Roles.LANDINGS : Roles.CATCH);
        SortedMap<Integer, Double> tonnes = new TreeMap<>();
        for (int i = area.span(Axis.YEAR).first(); i <= data.years().last(); i++) {
            int year = i;
            tonnes.put(
                    year,
                    total.map(dataset -> Area.at(dataset, year, 0))
                            .orElseGet(() -> weighed(area.numbers(), area, year)));
        }
        double ratio = IntStream.rangeClosed(data.years().first(), data.years().last())
                .mapToDouble(year -> weighed(area.numbers(), area, year) / tonnes.get(year))
                .filter(Double::isFinite)
                .average()
                .orElse(1);
        if (Math.abs(ratio - 1) > SUMS_AGREE) {
            findings.warning(
                    Place.dataset(total.orElseThrow().name()),
                    "Numbers times weights are " + Numbers.rounded(ratio, 3) + " times this total, which biases β.",
                    "Check the units, and that both count the same fish.");
        }
        return tonnes;
    }

    /** Effort averaged over k years with weights k, k − 1, …, 1 (Fox 1975); NaN if one of them is unknown. */
    double averaged(int year, int k) {
        return IntStream.range(0, k)
                        .mapToDouble(back -> (k - back) * effort.getOrDefault(year - back, Double.NaN))
                        .sum()
                / (k * (k + 1) / 2.0);
    }
}
