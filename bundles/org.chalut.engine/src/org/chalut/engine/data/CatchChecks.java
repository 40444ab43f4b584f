package org.chalut.engine.data;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/** Checks the tables at age of a stock against its catch: their ranges, their weights and the sums of products. */
final class CatchChecks {
    static final Set<Role> WEIGHTS =
            Set.of(Roles.CATCH_WEIGHTS, Roles.LANDINGS_WEIGHTS, Roles.DISCARD_WEIGHTS, Roles.STOCK_WEIGHTS);

    private static final List<Role> ALIGNED_ON_THE_CATCH = List.of(
            Roles.CATCH,
            Roles.CATCH_WEIGHTS,
            Roles.LANDINGS,
            Roles.LANDINGS_NUMBERS,
            Roles.LANDINGS_WEIGHTS,
            Roles.DISCARDS,
            Roles.DISCARD_NUMBERS,
            Roles.DISCARD_WEIGHTS,
            Roles.LANDED_FRACTION,
            Roles.STOCK_WEIGHTS,
            Roles.NATURAL_MORTALITY,
            Roles.MATURITY,
            Roles.F_BEFORE_SPAWNING,
            Roles.M_BEFORE_SPAWNING);
    private static final double LARGEST_CATCH_TONNES = 15e6;
    private static final double USUAL_SOP_ERROR = 0.1;
    private static final double ROUNDING_OF_NUMBERS = 0.02;
    private static final double FACTOR_OF_A_UNIT_ERROR = 30;

    private final Collection<Dataset> datasets;
    private final Findings findings;

    CatchChecks(Collection<Dataset> datasets, Findings findings) {
        this.datasets = datasets;
        this.findings = findings;
    }

    void run() {
        numbers(Roles.CATCH_NUMBERS).or(() -> numbers(Roles.LANDINGS_NUMBERS)).ifPresent(catches -> {
            for (Role role : ALIGNED_ON_THE_CATCH) {
                all(role).forEach(dataset -> checkRanges(dataset, catches));
            }
            all(Roles.STOCK_WEIGHTS).forEach(weights -> checkZeroWeights(catches, weights));
        });
        boolean allLanded = Stream.of(Roles.CATCH, Roles.LANDINGS_NUMBERS, Roles.DISCARD_NUMBERS, Roles.LANDED_FRACTION)
                .allMatch(role -> all(role).isEmpty());
        checkTrio(Roles.CATCH_NUMBERS, Roles.CATCH_WEIGHTS, allLanded ? Roles.LANDINGS : Roles.CATCH);
        checkTrio(Roles.LANDINGS_NUMBERS, Roles.LANDINGS_WEIGHTS, Roles.LANDINGS);
        checkTrio(Roles.DISCARD_NUMBERS, Roles.DISCARD_WEIGHTS, Roles.DISCARDS);
        checkParts();
        only(Roles.CATCH_WEIGHTS)
                .or(() -> only(Roles.LANDINGS_WEIGHTS))
                .ifPresent(caught -> all(Roles.STOCK_WEIGHTS).forEach(inStock -> checkSameUnit(inStock, caught)));
    }

    /** The datasets of a role that are plain numbers by year, age, both or neither. */
    private List<Dataset> all(Role role) {
        return datasets.stream()
                .filter(dataset -> dataset.role().equals(role))
                .filter(dataset -> dataset.table().columns().size() == 1
                        && dataset.table().columns().getFirst().isNumeric())
                .filter(dataset -> dataset.table().axes().stream()
                        .allMatch(axis ->
                                axis.isNumeric() && List.of(Axis.YEAR, Axis.AGE).contains(axis.name())))
                .toList();
    }

    private Optional<Dataset> only(Role role) {
        List<Dataset> found = all(role);
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    private Optional<Dataset> numbers(Role role) {
        return only(role)
                .filter(dataset ->
                        dataset.table().axes().stream().map(Axis::name).toList().equals(List.of(Axis.YEAR, Axis.AGE)));
    }

    /** The cell of a dataset that holds for a cell of a numbers table, or -1. */
    private static int cellFor(Dataset dataset, Dataset numbers, int numbersCell) {
        Axis years = numbers.table().axes().getFirst();
        Axis ages = numbers.table().axes().getLast();
        int cell = 0;
        for (Axis axis : dataset.table().axes()) {
            int position = axis.positionOf(
                    axis.name().equals(Axis.YEAR)
                            ? years.number(numbersCell / ages.size())
                            : ages.number(numbersCell % ages.size()));
            if (position < 0) {
                return -1;
            }
            cell = cell * axis.size() + position;
        }
        return cell;
    }

    private static double valueFor(Dataset dataset, Dataset numbers, int numbersCell) {
        int cell = cellFor(dataset, numbers, numbersCell);
        return cell < 0 ? Double.NaN : value(dataset, cell);
    }

    private static double value(Dataset dataset, int cell) {
        return dataset.table().columns().getFirst().number(cell);
    }

    private void checkRanges(Dataset dataset, Dataset catches) {
        for (Axis axis : dataset.table().axes()) {
            Axis wanted = catches.table().axis(axis.name());
            String both = "It has " + axis + ", but " + catches.name() + " has " + wanted + ".";
            Place place = Place.dataset(dataset.name());
            if (axis.first() > wanted.first() || axis.last() < wanted.last()) {
                findings.warning(
                        place,
                        both,
                        "Complete it, or limit the " + axis.name() + "s of each analysis to those that both cover.");
            } else if (axis.name().equals(Axis.AGE) && axis.last() > wanted.last()) {
                findings.warning(
                        place,
                        both + " Its value at age " + wanted.last() + " will stand for the whole plus group.",
                        "Give both the same last age.");
            } else if (axis.first() < wanted.first() || axis.last() > wanted.last()) {
                findings.note(place, both + " Assessments use the range of the catch.", "");
            }
        }
    }

    private void checkZeroWeights(Dataset numbers, Dataset weights) {
        int count = 0;
        int first = -1;
        for (int cell = 0; cell < numbers.table().size(); cell++) {
            if (value(numbers, cell) > 0 && valueFor(weights, numbers, cell) == 0 && count++ == 0) {
                first = cellFor(weights, numbers, cell);
            }
        }
        if (count > 0) {
            findings.warning(
                    Place.cell(weights, first),
                    "The weight is zero at an age that " + numbers.name() + " shows to be fished"
                            + (count > 1 ? ", here and in " + (count - 1) + " more cells." : "."),
                    "Give those fish a weight, or they count for nothing in tonnes.");
        }
    }

    private void checkTrio(Role numbersRole, Role weightsRole, Role totalRole) {
        numbers(numbersRole)
                .ifPresent(numbers -> only(weightsRole).ifPresent(weights -> {
                    checkZeroWeights(numbers, weights);
                    checkTonnage(numbers, weights);
                    only(totalRole).ifPresent(totals -> checkSumOfProducts(numbers, weights, totals));
                }));
    }

    /** A year's numbers times their weights. */
    private static double sumOfProducts(Dataset numbers, Dataset weights, int year) {
        int ages = numbers.table().axes().getLast().size();
        double sum = 0;
        for (int cell = year * ages; cell < (year + 1) * ages; cell++) {
            sum += value(numbers, cell) == 0 ? 0 : value(numbers, cell) * valueFor(weights, numbers, cell);
        }
        return sum;
    }

    /** Numbers in units with totals in kg agree with each other, and only their size gives them away. */
    private void checkTonnage(Dataset numbers, Dataset weights) {
        Axis years = numbers.table().axes().getFirst();
        IntStream.range(0, years.size())
                .filter(year -> sumOfProducts(numbers, weights, year) > LARGEST_CATCH_TONNES)
                .findFirst()
                .ifPresent(year -> findings.warning(
                        new Place.InDataset(numbers.name(), Map.of(Axis.YEAR, years.key(year))),
                        "With its weights this makes " + Numbers.rounded(sumOfProducts(numbers, weights, year), 3)
                                + " t, which is implausibly high: this is likely a unit error.",
                        "Give numbers in thousands and weights in kg."));
    }

    private void checkSumOfProducts(Dataset numbers, Dataset weights, Dataset totals) {
        Axis years = numbers.table().axes().getFirst();
        int ages = numbers.table().axes().getLast().size();
        SortedMap<Double, Integer> yearByRatio = new TreeMap<>();
        int compared = 0;
        int far = 0;
        for (int year = 0; year < years.size(); year++) {
            double ratio = sumOfProducts(numbers, weights, year) / valueFor(totals, numbers, year * ages);
            if (Double.isFinite(ratio)) {
                yearByRatio.put(ratio, year);
                compared++;
                far += Math.abs(ratio - 1) > USUAL_SOP_ERROR ? 1 : 0;
            }
        }
        if (compared == 0) {
            return;
        }
        double lowest = yearByRatio.firstKey();
        double highest = yearByRatio.lastKey();
        String range = "The sum of products (" + numbers.name() + " × " + weights.name() + ") is "
                + Numbers.rounded(lowest, 3) + " to " + Numbers.rounded(highest, 3) + " times this total";
        if (far == 0) {
            findings.note(Place.dataset(totals.name()), range + ".", "");
            return;
        }
        double worst = highest * lowest > 1 ? highest : lowest;
        boolean unitError = lowest > FACTOR_OF_A_UNIT_ERROR || highest < 1 / FACTOR_OF_A_UNIT_ERROR;
        findings.warning(
                Place.cell(totals, cellFor(totals, numbers, yearByRatio.get(worst) * ages)),
                range + ", and is more than 10 % off in " + far + " of " + compared + " years, most of all in this one."
                        + (unitError ? " This is likely a unit error." : ""),
                "Check that numbers are in thousands, weights in kg and totals in tonnes. Assessments use numbers and weights.");
    }

    private void checkParts() {
        Optional<Dataset> whole = numbers(Roles.CATCH_NUMBERS);
        Optional<Dataset> landed = numbers(Roles.LANDINGS_NUMBERS);
        Optional<Dataset> discarded = numbers(Roles.DISCARD_NUMBERS);
        if (whole.isEmpty()) {
            return;
        }
        if (landed.isEmpty()) {
            discarded.ifPresent(part -> checkWithin(part, whole.get()));
            return;
        }
        for (int cell = 0; cell < whole.get().table().size(); cell++) {
            double caught = value(whole.get(), cell);
            double landings = valueFor(landed.get(), whole.get(), cell);
            double parts =
                    landings + (discarded.isPresent() ? valueFor(discarded.get(), whole.get(), cell) : Double.NaN);
            double slack = ROUNDING_OF_NUMBERS * Math.max(caught, 1);
            if (Math.abs(parts - caught) > slack || landings > caught + slack) {
                findings.warning(
                        Place.cell(whole.get(), cell),
                        "The catch is " + Numbers.rounded(caught, 6) + ", but "
                                + (Double.isNaN(parts) ? "landings alone are " : "landings and discards add up to ")
                                + Numbers.rounded(Double.isNaN(parts) ? landings : parts, 6)
                                + ". This is the first such cell.",
                        "Check that the files belong together. Assessments use the catch.");
                return;
            }
        }
    }

    private void checkWithin(Dataset discards, Dataset whole) {
        IntStream.range(0, discards.table().size())
                .filter(cell -> value(discards, cell) > (1 + ROUNDING_OF_NUMBERS) * valueFor(whole, discards, cell))
                .findFirst()
                .ifPresent(cell -> findings.warning(
                        Place.cell(discards, cell),
                        "More fish are discarded than " + whole.name()
                                + " says were caught. This is the first such cell.",
                        "If " + whole.name() + " holds only landings, give it the role landings-numbers."));
    }

    private void checkSameUnit(Dataset inStock, Dataset caught) {
        double ratio = meanPositive(inStock) / meanPositive(caught);
        if (ratio > FACTOR_OF_A_UNIT_ERROR || ratio < 1 / FACTOR_OF_A_UNIT_ERROR) {
            findings.warning(
                    Place.dataset(inStock.name()),
                    "On average it is " + Numbers.rounded(ratio, 2) + " times " + caught.name()
                            + ": this is likely a unit error.",
                    "Give both in kg.");
        }
    }

    private static double meanPositive(Dataset dataset) {
        return Arrays.stream(dataset.table().columns().getFirst().toArray())
                .filter(value -> value > 0)
                .average()
                .orElse(Double.NaN);
    }
}
