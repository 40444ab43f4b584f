package org.chalut.api.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;

/**
 * An index of abundance as it was observed, and as a model fits it. A model that {@linkplain #addTo adds} its indices to
 * its result gets the runs test of their residuals, and hindcasts too if it says where they are {@linkplain #observedIn
 * observed}. Immutable.
 */
public final class FittedIndex {
    private static final String TABLE = "fitted-indices";

    private final String fleet;
    private final OptionalInt age;
    private final double[] times;
    private final double[] observed;
    private final double[] fitted;
    private final boolean logarithmic;
    private final String role;
    private final String column;

    private FittedIndex(
            String fleet,
            OptionalInt age,
            double[] times,
            double[] observed,
            double[] fitted,
            boolean logarithmic,
            String role,
            String column) {
        this.fleet = Objects.requireNonNull(fleet);
        this.age = age;
        this.times = times;
        this.observed = observed;
        this.fitted = fitted;
        this.logarithmic = logarithmic;
        this.role = role;
        this.column = column;
    }

    /**
     * An index with errors that multiply it.
     *
     * @param fleet the fleet or survey. With the age, it must tell the index from the others of the result
     * @param times increasing. A year may have a fraction, for the season
     * @param observed NaN where there is no observation
     * @param fitted in the unit of the observations; also where there is none, if the model can predict it. Else NaN
     */
    public static FittedIndex of(String fleet, double[] times, double[] observed, double[] fitted) {
        boolean usable = observed.length == times.length && fitted.length == times.length;
        for (int i = 0; i < times.length; i++) {
            usable &= times[i] > (i == 0 ? Double.NEGATIVE_INFINITY : times[i - 1]);
        }
        if (!usable) {
            throw new IllegalArgumentException(
                    "The index " + fleet + " needs increasing times, and two values for each.");
        }
        return new FittedIndex(
                fleet, OptionalInt.empty(), times.clone(), finite(observed), finite(fitted), true, "", "");
    }

    private static double[] finite(double[] values) {
        double[] copy = new double[values.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = Double.isFinite(values[i]) ? values[i] : Double.NaN;
        }
        return copy;
    }

    /** A copy that is the index of one age. */
    public FittedIndex atAge(int years) {
        return new FittedIndex(fleet, OptionalInt.of(years), times, observed, fitted, logarithmic, role, column);
    }

    /** A copy whose errors add to it, so that its residuals are differences and not log ratios. */
    public FittedIndex additive() {
        return new FittedIndex(fleet, age, times, observed, fitted, false, role, column);
    }

    /**
     * A copy that says which datasets hold the observations. A hindcast empties their last years, and keeps all other
     * data. The model must then still give a fitted value for those years.
     *
     * @param datasets their role, after which their input must be named
     * @param values the column, or the empty string for all those of numbers
     */
    public FittedIndex observedIn(Role datasets, String values) {
        return new FittedIndex(fleet, age, times, observed, fitted, logarithmic, datasets.id(), values);
    }

    public String fleet() {
        return fleet;
    }

    public OptionalInt age() {
        return age;
    }

    /** Such as "IBTS" or "IBTS, age 2". */
    public String name() {
        return fleet + (age.isPresent() ? ", age " + age.getAsInt() : "");
    }

    public double[] times() {
        return times.clone();
    }

    public double[] observed() {
        return observed.clone();
    }

    public double[] fitted() {
        return fitted.clone();
    }

    /** A value of the index on the scale of its errors: its log, unless they are additive. NaN if it has no log. */
    public double scaled(double value) {
        return !logarithmic ? value : value > 0 ? Math.log(value) : Double.NaN;
    }

    public boolean isAdditive() {
        return !logarithmic;
    }

    /** The observed less the fitted values, on the scale of the errors; NaN where one is missing. */
    public double[] residuals() {
        return IntStream.range(0, times.length)
                .mapToDouble(i -> scaled(observed[i]) - scaled(fitted[i]))
                .toArray();
    }

    /** Whether a column of a dataset holds its observations. Never true unless the model has said where they are. */
    public boolean isObservedIn(Dataset dataset, Column values) {
        return dataset.role().id().equals(role)
                && values.isNumeric()
                && (column.isEmpty() || column.equals(values.name()));
    }

    /** Adds all the indices of a model to its result, as one table that is left out of printed pages. */
    public static void addTo(Result.Builder result, List<FittedIndex> indices) {
        int rows = indices.stream().mapToInt(index -> index.times.length).sum();
        if (rows == 0) {
            return;
        }
        double[][] numbers = new double[4][rows];
        String[][] words = new String[4][rows];
        int from = 0;
        for (FittedIndex index : indices) {

            int count = index.times.length;
            Arrays.fill(numbers[0], from, from + count, index.age.isPresent() ? index.age.getAsInt() : Double.NaN);
            System.arraycopy(index.times, 0, numbers[1], from, count);
            System.arraycopy(index.observed, 0, numbers[2], from, count);
            System.arraycopy(index.fitted, 0, numbers[3], from, count);
            Arrays.fill(words[0], from, from + count, index.fleet);
            Arrays.fill(words[1], from, from + count, index.logarithmic ? "log" : "linear");
            Arrays.fill(words[2], from, from + count, index.role);
            Arrays.fill(words[3], from, from + count, index.column);
            from += count;
        }
        result.table(
                Section.SUPPORT,
                TABLE,
                "Indices, observed and fitted",
                Table.of(
                        List.of(Axis.range("row", 1, rows)),
                        Column.ofText(Axis.FLEET, List.of(words[0])),
                        Column.of(Axis.AGE, "", numbers[0]),
                        Column.of("time", "", numbers[1]),
                        Column.of("observed", "", numbers[2]),
                        Column.of("fitted", "", numbers[3]),
                        Column.ofText("scale", List.of(words[1])),
                        Column.ofText("role", List.of(words[2])),
                        Column.ofText("column", List.of(words[3]))));
    }

    /** The indices of a result; none if its model gave none. */
    public static List<FittedIndex> of(Result result) {
        return result.findTable(TABLE).map(FittedIndex::read).orElse(List.of());
    }

    private static List<FittedIndex> read(Table table) {
        Column fleets = table.column(Axis.FLEET);
        Column ages = table.column(Axis.AGE);
        Map<List<String>, List<Integer>> byIndex = IntStream.range(0, table.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> List.of(fleets.text(row), ages.text(row)), LinkedHashMap::new, Collectors.toList()));
        return byIndex.values().stream()
                .map(rows -> {
                    int first = rows.getFirst();
                    Function<String, double[]> numbers = name -> rows.stream()
                            .mapToDouble(table.column(name)::number)
                            .toArray();
                    return new FittedIndex(
                            fleets.text(first),
                            ages.isMissing(first) ? OptionalInt.empty() : OptionalInt.of((int) ages.number(first)),
                            numbers.apply("time"),
                            numbers.apply("observed"),
                            numbers.apply("fitted"),
                            table.column("scale").text(first).equals("log"),
                            table.column("role").text(first),
                            table.column("column").text(first));
                })
                .toList();
    }
}
