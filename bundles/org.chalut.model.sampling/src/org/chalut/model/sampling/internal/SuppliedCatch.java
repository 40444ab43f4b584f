package org.chalut.model.sampling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Resampler;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * The catch numbers that an estimate from samples hands to a cohort model. Years with no samples come from the stock's
 * own dataset, and take the mean relative covariance of the sampled years (Pelletier 1991, chapter 4).
 */
final class SuppliedCatch {
    static final Input HISTORY =
            Input.dataset(Roles.CATCH_NUMBERS).optional().meaning("The catch at age of years with no samples");

    private static final double THOUSAND = 1000;

    private final Ages ages;
    private final SortedMap<Integer, Year> sampled;
    private final Optional<Dataset> history;
    private final Axis years;

    /**
     * The estimate of one year, in fish.
     *
     * @param bootstrap redraws the numbers
     */
    record Year(double[] numbers, double[] covariance, Function<RandomGenerator, double[]> bootstrap) {}

    SuppliedCatch(Ages ages, SortedMap<Integer, Year> sampled, Optional<Dataset> history) {
        this.ages = ages;
        this.sampled = sampled;
        this.history = history;
        Optional<Axis> past = history.map(dataset -> dataset.table().axis(Axis.YEAR));
        years = Axis.range(
                Axis.YEAR,
                Math.min(sampled.firstKey(), past.map(Axis::first).orElse(Integer.MAX_VALUE)),
                Math.max(sampled.lastKey(), past.map(Axis::last).orElse(Integer.MIN_VALUE)));
    }

    /** The ages of a dataset of catch numbers, which must be by year and age. */
    static Axis agesOf(Dataset history) {
        List<Axis> axes = history.table().axes();
        if (!axes.stream().map(Axis::name).toList().equals(List.of(Axis.YEAR, Axis.AGE))
                || !axes.getFirst().isNumeric()
                || !axes.getLast().isRange()
                || history.table().columns().size() > 1) {
            throw new Refusal(
                    Place.dataset(history.name()),
                    "It must be one column by year and age, but it is " + history.table() + ".",
                    "Import it again, or leave it out of this analysis.");
        }
        return axes.getLast();
    }

    /** In thousands. */
    private double[] numbers(int year) {
        if (sampled.containsKey(year)) {
            return Vectors.times(1 / THOUSAND, sampled.get(year).numbers());
        }
        Optional<Table> past = history.map(Dataset::table)
                .filter(table -> table.axis(Axis.YEAR).positionOf(year) >= 0);
        return Arrays.stream(ages.numbers())
                .map(age -> past.map(table -> table.at(year, age)).orElse(Double.NaN))
                .toArray();
    }

    /** The mean over sampled years of V_ab / (C_a C_b). A year counts as zero at an age that it has no fish of. */
    private double[] relative() {
        int size = ages.size();
        double[] mean = new double[size * size];
        for (Year year : sampled.values()) {
            for (int cell = 0; cell < mean.length; cell++) {
                double product = year.numbers()[cell / size] * year.numbers()[cell % size];
                mean[cell] += product > 0 ? year.covariance()[cell] / product / sampled.size() : 0;
            }
        }
        return mean;
    }

    private double[] covariance(int year, double[] relative) {
        if (sampled.containsKey(year)) {
            return Vectors.times(1 / (THOUSAND * THOUSAND), sampled.get(year).covariance());
        }
        double[] numbers = numbers(year);
        return IntStream.range(0, relative.length)
                .mapToDouble(cell -> relative[cell] * numbers[cell / numbers.length] * numbers[cell % numbers.length])
                .toArray();
    }

    private double[] byYear(IntFunction<double[]> ofYear) {
        return Vectors.concat(IntStream.rangeClosed(years.first(), years.last()).mapToObj(ofYear));
    }

    /** Adds the tables catch-numbers and catch-numbers-covariance. */
    void addTo(Result.Builder result, Findings findings) {
        String role = Roles.CATCH_NUMBERS.id();
        double[] relative = relative();
        result.table(
                Section.DETAIL,
                role,
                "Catch numbers",
                Table.of(
                        List.of(years, ages.axis()),
                        Column.of(Column.VALUE, "thousands", byYear(this::numbers))
                                .titled("Catch numbers")));
        result.table(
                Section.SUPPORT,
                role + "-covariance",
                "Covariance of the catch numbers",
                Table.of(
                        List.of(years, ages.axis(), ages.with()),
                        Column.of(Column.VALUE, "thousands²", byYear(year -> covariance(year, relative)))));
        history.ifPresent(past -> describeJoin(past, findings));
    }

    private void describeJoin(Dataset past, Findings findings) {
        Place place = Place.dataset(past.name());
        findings.note(
                place,
                (years.size() - sampled.size())
                        + " years with no samples are taken from it, with the mean relative covariance of the "
                        + sampled.size() + " sampled years. Its own values for "
                        + Numbers.ranges(sampled.keySet().stream()
                                .mapToDouble(year -> year)
                                .toArray()) + " are not used.",
                "");
        Axis own = past.table().axis(Axis.YEAR);
        sampled.keySet().forEach(year -> {
            int nearest = Math.clamp(year, own.first(), own.last());
            double before = own.positionOf(nearest) < 0
                    ? Double.NaN
                    : Vectors.sum(past.table()
                            .slice(Axis.YEAR, Integer.toString(nearest))
                            .columns()
                            .getFirst()
                            .toArray());
            double ratio = Vectors.sum(numbers(year)) / before;
            if (ratio < 1 / 3.0 || ratio > 3) {
                findings.warning(
                        place,
                        "The samples give " + Numbers.rounded(ratio, 2) + " times as many fish in " + year
                                + " as it has in " + nearest + ".",
                        "If they cover only a part of the catch, give the factor in a column raising.");
            }
        });
    }

    /** A year with no samples errs in proportion as a redraw of some sampled year does. No value is below zero. */
    Resampler resampler() {
        List<Year> all = List.copyOf(sampled.values());
        return random -> byYear(year -> {
            Year model = sampled.containsKey(year) ? sampled.get(year) : all.get(random.nextInt(all.size()));
            double[] drawn = model.bootstrap().apply(random);
            double[] numbers = numbers(year);
            Arrays.setAll(
                    numbers,
                    age -> numbers[age]
                            * (model.numbers()[age] > 0 ? Math.max(0, drawn[age]) / model.numbers()[age] : 1));
            return numbers;
        });
    }
}
