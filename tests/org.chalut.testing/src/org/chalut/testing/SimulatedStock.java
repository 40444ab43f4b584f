package org.chalut.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * A simulated stock with a known truth, projected forwards by the catch equation with none of the product's code. Its
 * last age is a dynamic plus group that shares the F of the age below, and selectivity is flat from the fourth age.
 */
public final class SimulatedStock {
    /** The first year. */
    public static final int FIRST_YEAR = 1990;

    private final Axis years;
    private final Axis ages;
    private final double[][] numbers;
    private final double[][] f;
    private final List<Dataset> datasets = new ArrayList<>();

    /**
     * Simulates a stock. The numbers do not depend on the first age.
     *
     * @param noise the log standard deviation of the indices
     */
    public SimulatedStock(int yearCount, int firstAge, int ageCount, int fleets, double noise) {
        years = Axis.range(Axis.YEAR, FIRST_YEAR, FIRST_YEAR + yearCount - 1);
        ages = Axis.range(Axis.AGE, firstAge, firstAge + ageCount - 1);
        numbers = new double[yearCount + 1][ageCount];
        f = new double[yearCount][ageCount];
        Random random = new Random(2024);
        Arrays.setAll(numbers[0], age -> 10_000 * Math.exp(-0.5 * age));
        for (int year = 0; year < yearCount; year++) {
            double level = 0.45 + 0.2 * Math.sin(year / 3.0);
            numbers[year + 1][0] = 10_000 * Math.exp(0.4 * random.nextGaussian());
            for (int age = 0; age < ageCount; age++) {
                f[year][age] = level * Math.min(1, (age + 1) / 4.0);
                numbers[year + 1][Math.min(age + 1, ageCount - 1)] +=
                        numbers[year][age] * Math.exp(-f[year][age] - m(age));
            }
        }
        add(
                Roles.CATCH_NUMBERS,
                (year, age) -> numbers[year][age] * f[year][age] * -Math.expm1(-z(year, age)) / z(year, age));
        add(Roles.CATCH_WEIGHTS, (year, age) -> (0.3 + 0.2 * age) * (1 + 0.05 * Math.cos(year)));
        add(Roles.STOCK_WEIGHTS, (year, age) -> (0.2 + 0.2 * age) * (1 + 0.05 * Math.sin(year)));
        add(Roles.NATURAL_MORTALITY, (year, age) -> m(age));
        add(Roles.MATURITY, (year, age) -> Math.min(1, age / 3.0));
        add(Roles.F_BEFORE_SPAWNING, (year, age) -> 0.2);
        add(Roles.M_BEFORE_SPAWNING, (year, age) -> 0.25);
        for (int fleet = 1; fleet <= fleets; fleet++) {
            addSurvey("S" + fleet, 0.25 * (fleet % 3), noise, random);
        }
    }

    /** Twenty years, ages 1 to 8+ and two surveys, S1 and S2. */
    public static SimulatedStock typical(double noise) {
        return new SimulatedStock(20, 1, 8, 2, noise);
    }

    private interface AtCell {
        double at(int year, int age);
    }

    private static double m(int age) {
        return age == 0 ? 0.35 : 0.2;
    }

    private double z(int year, int age) {
        return f[year][age] + m(age);
    }

    private double[] grid(int ageCount, AtCell value) {
        return IntStream.range(0, years.size() * ageCount)
                .mapToDouble(cell -> value.at(cell / ageCount, cell % ageCount))
                .toArray();
    }

    private void add(Role role, AtCell value) {
        datasets.add(Dataset.of(role, List.of(years, ages), grid(ages.size(), value)));
    }

    /** A survey of half a year, with a catchability of 0.01 at every true age. */
    private void addSurvey(String name, double start, double noise, Random random) {
        Axis fleet = Axis.labels(Axis.FLEET, List.of(name));
        double[] caught = grid(
                ages.size() - 1,
                (year, age) -> 0.01
                        * (2 + year % 3)
                        * numbers[year][age]
                        * (Math.exp(-start * z(year, age)) - Math.exp(-(start + 0.5) * z(year, age)))
                        / (0.5 * z(year, age))
                        * Math.exp(noise * random.nextGaussian()));
        Table timing = Table.of(List.of(fleet), Column.of("start", "", start), Column.of("end", "", start + 0.5));
        datasets.add(Dataset.of(
                        Roles.FLEET_CATCH,
                        List.of(fleet, years, Axis.range(Axis.AGE, ages.first(), ages.last() - 1)),
                        caught)
                .qualified(name));
        datasets.add(Dataset.of(Roles.FLEET_EFFORT, List.of(fleet, years), grid(1, (year, age) -> 2 + year % 3))
                .qualified(name));
        datasets.add(new Dataset(Roles.FLEET_TIMING.id(), Roles.FLEET_TIMING, timing).qualified(name));
    }

    public List<Dataset> datasets() {
        return List.copyOf(datasets);
    }

    /** The table of the first dataset with a role. */
    public Table table(Role role) {
        return datasets.stream()
                .filter(dataset -> dataset.role().equals(role))
                .findFirst()
                .orElseThrow()
                .table();
    }

    /** The datasets without those of some roles. */
    public List<Dataset> without(Role... roles) {
        return datasets.stream()
                .filter(dataset -> !List.of(roles).contains(dataset.role()))
                .toList();
    }

    /** The datasets with others added, or put in the place of those of their names. */
    public List<Dataset> with(Dataset... others) {
        Set<String> names = Stream.of(others).map(Dataset::name).collect(Collectors.toSet());
        return Stream.concat(datasets.stream().filter(dataset -> !names.contains(dataset.name())), Stream.of(others))
                .toList();
    }

    /** A dataset of a role, made from each value of another role's. */
    public Dataset derived(Role role, Role from, DoubleUnaryOperator change) {
        return Dataset.of(
                role,
                table(from).axes(),
                Arrays.stream(table(from).columns().getFirst().toArray())
                        .map(change)
                        .toArray());
    }

    /** The dataset of a role with one cell changed. */
    public Dataset changed(Role role, int year, int age, double value) {
        double[] values = table(role).columns().getFirst().toArray();
        values[table(role).cell(years.positionOf(year), ages.positionOf(age))] = value;
        return Dataset.of(role, table(role).axes(), values);
    }

    /** The true numbers on 1 January, up to the year after the last. */
    public double trueN(int year, int age) {
        return numbers[year - FIRST_YEAR][age - ages.first()];
    }

    public double trueF(int year, int age) {
        return f[year - FIRST_YEAR][age - ages.first()];
    }

    /** The true F of every cell, as the terminal F of a VPA. */
    public Dataset trueTerminalF() {
        return Dataset.of(Roles.TERMINAL_F, List.of(years, ages), grid(ages.size(), (year, age) -> f[year][age]));
    }
}
