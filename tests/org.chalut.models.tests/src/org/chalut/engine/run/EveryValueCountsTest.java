package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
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
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Method;
import org.chalut.testing.Depth;
import org.chalut.testing.Platform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The rule that every value counts or is named, for every installed model that reads data. After a change to a dataset,
 * the result must change, or a finding must say that those data are not used, or the run must be refused. After a mere
 * change of order, it must stay.
 */
class EveryValueCountsTest {
    private static final int RANDOM_CELLS = Depth.LONG ? 8 : 1;
    private static final Pattern NOT_USED = Pattern.compile("not used|left out|leaves out|no part|skipped|can be used");

    /** A finding that covers whatever else a dataset may come to hold. */
    private static final Pattern WHOLLY = Pattern.compile(
            "(It is|datasets .* are) not used|other values are not|this effort is not|values outside|no part|(Only|before) .* used");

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
                fault(base.changing(input.name(), dataset, change.table()), before, input, dataset, change)
                        .ifPresent(fault -> faults.add(input.name() + ", " + change.name() + ": " + fault));
            }
        });
        assertEquals("", String.join("\n", faults));
    }

    private static Optional<String> fault(
            ModelCase changed, Result before, Input input, Dataset dataset, Change change) {
        Result after;
        try {
            after = changed.run(1);
        } catch (Refusal refusal) {
            // A refusal with a cause is an exception that the model did not expect.
            return refusal.getCause() != null || change.reorders()
                    ? Optional.of(refusal.getMessage())
                    : Optional.empty();
        }
        if (change.reorders()) {
            // The order of rows may change which of them a bootstrap draws, as another seed does.
            List<double[]> reseeded = sortedColumns(changed.run(2));
            List<double[]> old = sortedColumns(before);
            List<double[]> now = sortedColumns(after);
            return old.size() == now.size()
                            && IntStream.range(0, now.size())
                                    .allMatch(i -> alike(old.get(i), now.get(i)) || !alike(reseeded.get(i), now.get(i)))
                    ? Optional.empty()
                    : Optional.of("the order changes the result");
        }
        boolean named = after.findings().stream()
                .filter(finding -> pointsAt(finding, input, dataset)
                        && NOT_USED.matcher(finding.cause()).find())
                .anyMatch(finding -> !change.adds()
                        || !before.findings().contains(finding)
                        || WHOLLY.matcher(finding.cause()).find());
        return named || !tables(before).equals(tables(after)) ? Optional.empty() : Optional.of("ignored in silence");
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
