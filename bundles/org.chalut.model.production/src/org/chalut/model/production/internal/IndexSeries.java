package org.chalut.model.production.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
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
import org.chalut.api.table.Dataset;
import org.chalut.api.table.FleetTable;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * The indices of abundance, from the first of these that a stock has: the biomass of fleets, each over its effort; the
 * total catch over one effort; indices in weight; indices in numbers.
 */
final class IndexSeries {
    static final List<Input> INPUTS = Stream.of(
                    Roles.FLEET_BIOMASS, Roles.FLEET_EFFORT, LengthRoles.WEIGHT_INDEX, LengthRoles.NUMBER_INDEX)
            .map(role -> Input.dataset(role).optional().many())
            .toList();

    private static final Place EFFORT = Place.input(Roles.FLEET_EFFORT.id());

    private final Inputs inputs;
    private final Span years;
    private final boolean yearsChosen;
    private final Findings findings;

    /**
     * A reader for some years.
     *
     * @param yearsChosen whether the user chose them, and so knows that others are left out
     */
    IndexSeries(Inputs inputs, Span years, boolean yearsChosen, Findings findings) {
        this.inputs = inputs;
        this.years = years;
        this.yearsChosen = yearsChosen;
        this.findings = findings;
    }

    List<Fishery.Index> read(double[] catches) {
        Map<String, Fishery.Index> amounts = byFleet(Roles.FLEET_BIOMASS);
        Map<String, Fishery.Index> efforts = byFleet(Roles.FLEET_EFFORT);
        if (amounts.isEmpty() && efforts.size() == 1) {
            efforts.forEach((fleet, effort) ->
                    amounts.put(fleet, new Fishery.Index(effort.name(), Roles.FLEET_EFFORT, catches)));
            findings.note(
                    EFFORT,
                    "The index is the total catch over the effort.",
                    "Check that the effort is that of the whole fishery.");
        }
        efforts.keySet().stream()
                .filter(fleet -> !amounts.containsKey(fleet))
                .forEach(fleet -> findings.note(
                        EFFORT,
                        "The effort of " + efforts.get(fleet).name() + " is not used.",
                        "An effort divides only the biomass of the fleet of the same name."));
        List<Fishery.Index> indices = new ArrayList<>();
        amounts.forEach((fleet, amount) -> indices.add(
                index(amount, Optional.ofNullable(efforts.get(fleet)).map(Fishery.Index::values))));
        for (Role role : List.of(LengthRoles.WEIGHT_INDEX, LengthRoles.NUMBER_INDEX)) {
            if (!indices.isEmpty()) {
                Unused.datasets(inputs.datasets(role.id()), "the stock has another index of biomass", findings);
            } else {
                byFleet(role).forEach((fleet, amount) -> indices.add(index(amount, Optional.empty())));
                if (role.equals(LengthRoles.NUMBER_INDEX) && !indices.isEmpty()) {
                    findings.warning(
                            Place.input(role.id()),
                            "The indices are in numbers, and are taken as indices of biomass.",
                            "That holds only if the mean weight of the fish has been steady.");
                }
            }
        }
        if (indices.isEmpty()) {
            throw new Refusal(
                    Fishery.INDEX,
                    "There is no index of abundance, and no single effort to divide the catch by.",
                    "Give a column cpue, or the effort of the whole fishery.");
        }
        return indices;
    }

    private Fishery.Index index(Fishery.Index series, Optional<double[]> effort) {
        String fleet = series.name();
        double[] amount = series.values();
        double[] values = IntStream.range(0, amount.length)
                .mapToDouble(t -> effort.isEmpty() ? amount[t] : amount[t] / effort.get()[t])
                .toArray();
        yearsWhere(t -> values[t] <= 0 || Double.isInfinite(values[t]))
                .ifPresent(wrong -> findings.error(
                        Fishery.INDEX,
                        "The index " + fleet + " or its effort is not above zero in " + wrong + ".",
                        "Correct it, or leave it missing."));
        yearsWhere(t -> Double.isNaN(values[t])
                        && effort.isPresent()
                        && !(Double.isNaN(amount[t]) && Double.isNaN(effort.get()[t])))
                .ifPresent(lacking -> findings.note(
                        EFFORT, fleet + " is left out in " + lacking + ", as it lacks a catch or an effort.", ""));
        return new Fishery.Index(fleet, series.role(), values);
    }

    private Optional<String> yearsWhere(IntPredicate position) {
        double[] found = IntStream.range(0, years.size())
                .filter(position)
                .mapToDouble(t -> years.first() + t)
                .toArray();
        return found.length == 0 ? Optional.empty() : Optional.of(Numbers.ranges(found));
    }

    /** The series of a role, by fleet and season. */
    private Map<String, Fishery.Index> byFleet(Role role) {
        Map<String, Fishery.Index> found = new LinkedHashMap<>();
        for (Dataset dataset : inputs.datasets(role.id())) {
            Table table = dataset.table();
            if (table.findAxis(Axis.YEAR).filter(Axis::isNumeric).isEmpty()
                    || table.columns().size() > 1
                    || !table.axes().stream()
                            .map(Axis::name)
                            .allMatch(Set.of(Axis.FLEET, Axis.YEAR, LengthRoles.SEASON)::contains)) {
                throw new Refusal(
                        Place.input(role.id()),
                        dataset.name() + " is not one column by fleet and year.",
                        "Give one value for each year, or leave it out of this input.");
            }
            nameOtherYears(dataset);
            for (FleetTable fleet : dataset.byFleet()) {
                bySeason(fleet.table()).forEach((season, values) -> {
                    if (found.put(fleet.fleet() + season, new Fishery.Index(title(fleet) + season, role, values))
                            != null) {
                        throw new Refusal(
                                Place.input(role.id()),
                                "Two series belong to " + title(fleet) + season + ".",
                                "Rename one, or leave it out of this input.");
                    }
                });
            }
        }
        return found;
    }

    /** The name of a series in tables and sentences. */
    private static String title(FleetTable fleet) {
        Dataset origin = fleet.origin();
        boolean ofFleet =
                origin.role().equals(Roles.FLEET_BIOMASS) || origin.role().equals(Roles.FLEET_EFFORT);
        if (origin.table().findAxis(Axis.FLEET).isPresent() || fleet.fleet().equals(origin.name())) {
            return fleet.fleet();
        }
        return ofFleet ? ("fleet " + fleet.fleet()).strip() : fleet.fleet().isEmpty() ? "index" : fleet.fleet();
    }

    /** A fleet that is seen in several seasons gives an index for each, as its catchability may differ between them. The keys end their names. */
    private Map<String, double[]> bySeason(Table table) {
        Optional<Axis> seasons = table.findAxis(LengthRoles.SEASON);
        if (seasons.isEmpty()) {
            return Map.of("", aligned(table));
        }
        Map<String, double[]> series = new LinkedHashMap<>();
        for (int i = 0; i < seasons.get().size(); i++) {
            double[] values =
                    aligned(table.slice(LengthRoles.SEASON, seasons.get().key(i)));
            if (!Arrays.stream(values).allMatch(Double::isNaN)) {
                series.put(", season " + seasons.get().key(i), values);
            }
        }
        findings.note(
                Fishery.INDEX,
                "Each index is compared with the biomass at the start of its year, whatever its season.",
                "");
        return series.size() == 1 ? Map.of("", series.values().iterator().next()) : series;
    }

    private void nameOtherYears(Dataset dataset) {
        Optional<String> earlier = Unused.keys(dataset.table(), Axis.YEAR, year -> year >= years.first());
        if (earlier.isPresent() && !yearsChosen) {
            findings.warning(
                    Place.dataset(dataset.name()),
                    "Its values for " + earlier.get() + " are left out, as the catches start only in " + years.first()
                            + ". The stock may have been fished before then.",
                    "Give the earlier catches. Failing that, in the dynamic model, set initial-depletion to the biomass"
                            + " of " + years.first() + " over K.");
        }
        if (yearsChosen
                || Unused.keys(dataset.table(), Axis.YEAR, year -> year <= years.last())
                        .isPresent()) {
            Unused.outside(List.of(dataset), Axis.YEAR, years, findings);
        }
    }

    private double[] aligned(Table table) {
        return IntStream.rangeClosed(years.first(), years.last())
                .map(year -> table.axis(Axis.YEAR).positionOf(year))
                .mapToDouble(cell ->
                        cell < 0 ? Double.NaN : table.columns().getFirst().number(cell))
                .toArray();
    }
}
