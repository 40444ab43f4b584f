package org.chalut.api.assessment;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;

/**
 * The catch and biology of a stock on one grid of years and ages. Arrays run year by year, with ages fastest, and hold
 * NaN for what is unknown. They are shared, not copied: nobody writes to them.
 *
 * @param values an array for each quantity. Of those left out, the landed fraction is 1, the weight of the landings is
 *     that of the catch, spawning is on 1 January, and the others are unknown
 * @see AgeInputs
 */
public record AgeData(Span years, Span ages, PlusGroup plusGroup, Map<AtAge, double[]> values) {
    public AgeData {
        Objects.requireNonNull(plusGroup);
        Grid grid = new Grid(years, ages);
        Map<AtAge, double[]> all = new EnumMap<>(AtAge.class);
        for (AtAge quantity : AtAge.values()) {
            double[] given = values.get(quantity);
            if (given != null && given.length != grid.cells()) {
                throw new IllegalArgumentException(quantity.title() + " has " + given.length + " values for years "
                        + years + " and ages " + ages + ".");
            }
            all.put(
                    quantity,
                    given != null
                            ? given
                            : switch (quantity) {
                                case LANDED_FRACTION -> grid.filled(1);
                                case F_BEFORE_SPAWNING, M_BEFORE_SPAWNING -> grid.filled(0);
                                case LANDINGS_WEIGHT -> all.get(AtAge.CATCH_WEIGHT);
                                default -> grid.filled(Double.NaN);
                            });
        }
        values = all;
    }

    /** The values of a quantity in all cells. */
    public double[] get(AtAge quantity) {
        return values.get(quantity);
    }

    public int cells() {
        return years.size() * ages.size();
    }

    /** The position in the arrays of a real year and age. */
    public int cell(int year, int age) {
        return (year - years.first()) * ages.size() + age - ages.first();
    }

    public int yearOf(int cell) {
        return years.first() + cell / ages.size();
    }

    public int ageOf(int cell) {
        return ages.first() + cell % ages.size();
    }

    /** The oldest age that is no plus group. */
    public int lastTrueAge() {
        return plusGroup.exists() ? ages.last() - 1 : ages.last();
    }

    public Axis yearAxis() {
        return Axis.range(Axis.YEAR, years.first(), years.last());
    }

    public Axis ageAxis() {
        return Axis.range(Axis.AGE, ages.first(), ages.last()).withPlusGroup(plusGroup.exists());
    }

    /**
     * The values of a dataset in all cells, such as an index at age; NaN where it has none. A dataset that lacks the axis year or age holds for all of them.
     *
     * @return empty, with an error among the findings, if it is not one column of numbers by year and age
     */
    public Optional<double[]> read(Dataset dataset, Findings findings) {
        return Grid.isUsable(dataset, findings)
                ? Optional.of(new Grid(years, ages).read(dataset.table()))
                : Optional.empty();
    }

    /**
     * A copy whose last age holds the older ones too. Catches are summed. Every other quantity, natural mortality too, is averaged over the fish that
     * it describes: the landed fish for landings weights, the discarded for discard weights, and all those caught for the rest. Where there is no such
     * fish, the plus group keeps the value of its youngest age.
     */
    public AgeData foldedAt(int lastAge) {
        if (!ages.contains(lastAge)) {
            throw new IllegalArgumentException("Age " + lastAge + " is not within " + ages + ".");
        }
        return new AgeData(
                years,
                new Span(ages.first(), lastAge),
                plusGroup,
                Folding.fold(values, new Grid(years, ages), lastAge));
    }

    /** The year and age of a cell in a dataset, for a finding. */
    public Place place(String dataset, int cell) {
        return Grid.place(dataset, yearOf(cell), ageOf(cell));
    }

    /** The sum of numbers caught times their weight, in tonnes. */
    public double catchWeight(int year) {
        double[] catches = get(AtAge.CATCH);
        double[] weight = get(AtAge.CATCH_WEIGHT);
        return sum(year, cell -> times(catches[cell], weight[cell]));
    }

    /** The landed part of the catch, in tonnes. */
    public double landings(int year) {
        return partOfCatch(year, true);
    }

    /** The discarded part of the catch, in tonnes. */
    public double discards(int year) {
        return partOfCatch(year, false);
    }

    private double partOfCatch(int year, boolean landed) {
        double[] catches = get(AtAge.CATCH);
        double[] share = get(AtAge.LANDED_FRACTION);
        double[] weight = get(landed ? AtAge.LANDINGS_WEIGHT : AtAge.DISCARD_WEIGHT);
        return sum(year, cell -> times(times(catches[cell], landed ? share[cell] : 1 - share[cell]), weight[cell]));
    }

    double sum(int year, IntToDoubleFunction ofCell) {
        double sum = 0;
        for (int cell = cell(year, ages.first()); cell <= cell(year, ages.last()); cell++) {
            sum += ofCell.applyAsDouble(cell);
        }
        return sum;
    }

    /** A number of fish times a weight or a share. No fish make no tonnes, even where their weight is unknown. */
    public static double times(double amount, double factor) {
        return amount == 0 ? 0 : amount * factor;
    }

    /** The spawning biomass of some fish: N × maturity × weight × exp(-(pf F + pm M)). */
    public static double spawners(double n, double maturity, double weight, double mortalityBeforeSpawning) {
        double atNewYear = Double.isNaN(maturity) && n > 0 ? Double.NaN : times(times(n, maturity), weight);
        return mortalityBeforeSpawning == 0 ? atNewYear : times(atNewYear, Math.exp(-mortalityBeforeSpawning));
    }
}
