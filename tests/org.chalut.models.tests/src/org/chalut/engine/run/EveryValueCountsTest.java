package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.result.Result;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Method;
import org.chalut.testing.Depth;
import org.chalut.testing.Platform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The rule that every value counts or is named, for every installed model that reads data. A run on changed data may be
 * refused. Otherwise:
 *
 * <ul>
 *   <li>another value changes the result, or a finding says that this very cell, key or column is not used;
 *   <li>each value counts at its own keys: the result stays when rows are shuffled, when the axes change places, when an
 *       empty year or age moves all values along, and when a column is added;
 *   <li>new data that a finding calls unused leave the result as it was;
 *   <li>a blank is not taken for a zero, unless a finding names that cell.
 * </ul>
 *
 * <p>The size of a change is checked by the tests of each model, against its source.
 */
class EveryValueCountsTest {
    private static final int RANDOM_CELLS = Depth.LONG ? 8 : 1;
    private static final Pattern NOT_USED = Pattern.compile("not used|left out|leaves out|no part|skipped|can be used");

    /** A finding that covers whatever else a dataset may come to hold. */
    private static final Pattern WHOLLY = Pattern.compile(
            "(It is|datasets .* are) not used|other values are not|this effort is not|values outside|no part|(Only|before) .* used"
                    + "|effort of fleet .* is not");

    private static final Pattern RANGE = Pattern.compile("(-?\\d+(?:\\.\\d+)?)(?:(?:-| to )(\\d+(?:\\.\\d+)?))?");

    static Stream<String> models() {
        return Platform.registry().methods().stream()
                .filter(method ->
                        method.inputs().stream().anyMatch(input -> input.role().isPresent()))
                .map(Method::id);
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyValueCountsOrIsNamed(String id) {
        List<String> faults = new ArrayList<>();
        Random random = new Random(id.hashCode());
        FullCases.of(Platform.registry().method(id).orElseThrow()).forEach((input, given) -> {
            ModelCase base = given.unfitted();
            Result before = base.run(1);
            List<Dataset> datasets = base.inputs().datasets(input.name());
            Dataset dataset = datasets.get(random.nextInt(datasets.size()));
            for (Change change : Change.all(dataset, RANDOM_CELLS, random)) {
                fault(base, before, input, dataset, change)
                        .ifPresent(fault -> faults.add(id + ", " + input.name() + ", " + change.name() + ": " + fault));
            }
        });
        assertEquals("", String.join("\n", faults));
    }

    private static Optional<String> fault(ModelCase base, Result before, Input input, Dataset dataset, Change change) {
        ModelCase changed = base.changing(input.name(), dataset, change.table());
        Result after;
        try {
            after = changed.run(1);
        } catch (Refusal refusal) {
            // A refusal with a cause is an exception that the model did not expect.
            return Optional.of(refusal.getMessage())
                    .filter(message -> refusal.getCause() != null || change.kind() == Change.Kind.ORDER);
        }
        List<Finding> about = after.findings().stream()
                .filter(finding -> pointsAt(finding, input, dataset))
                .toList();
        // A value that was not used is no longer named once it is blank.
        boolean named = Stream.concat(
                        about.stream(),
                        before.findings().stream()
                                .filter(finding ->
                                        change.kind() == Change.Kind.BLANK && pointsAt(finding, input, dataset)))
                .filter(finding -> NOT_USED.matcher(finding.cause()).find())
                .anyMatch(finding -> covers(finding, change)
                        || WHOLLY.matcher(finding.cause()).find()
                        || change.kind() == Change.Kind.NEW_KEY
                                && !before.findings().contains(finding));
        boolean same = tables(before).equals(tables(after));
        if (change.kind() == Change.Kind.ORDER) {
            return Optional.of("the order changes the result")
                    .filter(fault -> !same && !staysAlike(before, after, changed));
        } else if (change.kind() == Change.Kind.LAYOUT) {
            return Optional.of("the layout changes the result")
                    .filter(fault -> !same && !keepsEachFigure(before, after) && !staysAlike(before, after, changed));
        } else if (same && !named) {
            return Optional.of("ignored in silence: " + about);
        }
        return switch (change.kind()) {
            case NEW_COLUMN ->
                Optional.of("an unknown column changes the result").filter(fault -> !same);
            case NEW_KEY ->
                Optional.of("data that are called unused change the result: " + about)
                        .filter(fault -> !same
                                && about.stream()
                                        .anyMatch(finding ->
                                                finding.code().equals(Finding.NOT_USED) && covers(finding, change)));
            default ->
                change.twin()
                        .filter(zero -> !named
                                && after.findings().stream()
                                        .noneMatch(finding ->
                                                !before.findings().contains(finding) && covers(finding, change)))
                        .filter(zero -> givesTheSame(base.changing(input.name(), dataset, zero), after))
                        .map(zero -> "taken for a zero in silence: " + about);
        };
    }

    /** Whether a case gives the numbers of a result, with no finding that says why. */
    private static boolean givesTheSame(ModelCase other, Result result) {
        try {
            Result own = other.run(1);
            return tables(own).equals(tables(result)) && result.findings().containsAll(own.findings());
        } catch (Refusal refusal) {
            return false;
        }
    }

    /** Whether each figure of a result stands at the same keys in another, which may have more keys. */
    private static boolean keepsEachFigure(Result before, Result after) {
        Map<List<String>, Double> now = figures(after);
        return figures(before).entrySet().stream()
                .allMatch(figure -> alike(
                        new double[] {figure.getValue()},
                        new double[] {now.getOrDefault(figure.getKey(), Double.NaN)}));
    }

    private static Map<List<String>, Double> figures(Result result) {
        Map<List<String>, Double> figures = new HashMap<>();
        List<Table> tables = tables(result);
        for (int number = 0; number < tables.size(); number++) {
            Table table = tables.get(number);
            for (int cell = 0; cell < table.size(); cell++) {
                int[] positions = table.positions(cell);
                String keys = IntStream.range(0, positions.length)
                        .mapToObj(i -> table.axes().get(i).key(positions[i]))
                        .toList()
                        .toString();
                for (Column column : table.columns()) {
                    if (column.isNumeric() && !column.isMissing(cell)) {
                        figures.put(List.of(Integer.toString(number), column.name(), keys), column.number(cell));
                    }
                }
            }
        }
        return figures;
    }

    /** The order of rows may change which of them a bootstrap draws, as another seed does. */
    private static boolean staysAlike(Result before, Result after, ModelCase changed) {
        List<double[]> old = sortedColumns(before);
        List<double[]> now = sortedColumns(after);
        if (old.size() != now.size()) {
            return false;
        }
        int[] moved = IntStream.range(0, now.size())
                .filter(i -> !alike(old.get(i), now.get(i)))
                .toArray();
        List<double[]> reseeded = moved.length == 0 ? now : sortedColumns(changed.run(2));
        return IntStream.of(moved).noneMatch(i -> alike(reseeded.get(i), now.get(i)));
    }

    /** Whether a finding names a key of a change, in its place or its sentence, alone or within a range. */
    private static boolean covers(Finding finding, Change change) {
        if (finding.place() instanceof Place.InDataset place && !place.keys().isEmpty()) {
            return place.keys().entrySet().stream()
                    .allMatch(key -> change.keys()
                            .getOrDefault(key.getKey(), key.getValue())
                            .equals(key.getValue()));
        }
        if (finding.cause().matches(".*\\d and \\d+ more are not used.*")) {
            // A long list of keys is cut short.
            return true;
        }
        // What follows says which keys are used.
        String unused = finding.cause().replaceFirst(", only .*", "");
        return change.keys().values().stream()
                .filter(key -> !key.isEmpty() && !key.equals(Column.VALUE))
                .anyMatch(key -> Numbers.parse(key).isEmpty()
                        ? unused.contains(key)
                        : RANGE.matcher(unused).results().anyMatch(range -> holds(range, Double.parseDouble(key))));
    }

    private static boolean holds(MatchResult range, double key) {
        return key >= Double.parseDouble(range.group(1))
                && key <= Double.parseDouble(range.group(range.group(2) == null ? 1 : 2));
    }

    private static boolean pointsAt(Finding finding, Input input, Dataset dataset) {
        return finding.place().equals(Place.input(input.name()))
                || finding.place() instanceof Place.InDataset place
                        && place.dataset().equals(dataset.name())
                || finding.place().equals(Place.WHOLE)
                        && Stream.of(dataset.name().replaceFirst(".*:", ""), dataset.role() + "/…")
                                .anyMatch(finding.cause()::contains);
    }

    private static List<Table> tables(Result result) {
        return result.findTable(AtStart.TABLE)
                .map(List::of)
                .orElseGet(() ->
                        result.tables().stream().map(Result.NamedTable::table).toList());
    }

    private static boolean alike(double[] one, double[] other) {
        return one.length == other.length
                && IntStream.range(0, one.length)
                        .allMatch(i -> Math.abs(one[i] - other[i]) <= 1e-6 * (1e-3 + Math.abs(one[i])));
    }

    private static List<double[]> sortedColumns(Result result) {
        return tables(result).stream()
                .flatMap(table -> table.columns().stream())
                .filter(Column::isNumeric)
                .map(column -> Arrays.stream(column.toArray())
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray())
                .toList();
    }
}
