package org.chalut.ui.internal.dataset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.StoredTables;

/** Gives tables other years, ages or labels. */
final class Shapes {
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,7})(?:\\s*(?:-|–|\\.\\.)\\s*(-?\\d{1,7}))?");

    private Shapes() {}

    /** The keys of an axis as the user types them: "1980-2023", "1-7+", or a list with semicolons. */
    static String write(Axis axis) {
        return axis.isRange() && axis.size() > 1
                ? axis.label(0) + "-" + axis.label(axis.size() - 1)
                : IntStream.range(0, axis.size()).mapToObj(axis::label).collect(Collectors.joining("; "));
    }

    /**
     * The reverse of {@link #write}, for an axis with the name, unit and kind of another.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    static Axis read(Axis like, String typed) {
        String text = typed.strip();
        if (text.equals(write(like))) {
            return like;
        } else if (!like.isNumeric()) {
            return Axis.labels(
                    like.name(),
                    Arrays.stream(text.split(";"))
                            .map(String::strip)
                            .filter(label -> !label.isEmpty())
                            .toList());
        }
        boolean plus = text.endsWith("+");
        double[] keys = Arrays.stream(
                        text.substring(0, text.length() - (plus ? 1 : 0)).split(";"))
                .flatMapToDouble(part -> keys(like, part.strip()))
                .toArray();
        return Axis.numbers(like.name(), like.unit(), keys).withPlusGroup(plus);
    }

    private static DoubleStream keys(Axis like, String part) {
        Matcher range = RANGE.matcher(part);
        if (range.matches()
                && range.group(2) != null
                && Integer.parseInt(range.group(1)) <= Integer.parseInt(range.group(2))) {
            return IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                    .asDoubleStream();
        }
        return DoubleStream.of(Numbers.parse(part)
                .orElseThrow(() -> new IllegalArgumentException(Texts.get("dataset.giveTheKeys", like.name()))));
    }

    /**
     * The number of cells on some axes.
     *
     * @throws IllegalArgumentException if a project could not hold so many
     */
    static int cells(List<Axis> axes) {
        double cells = axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
        if (cells > StoredTables.MAX_CELLS) {
            throw new IllegalArgumentException(Texts.get("dataset.aDatasetHolds", StoredTables.MAX_CELLS));
        }
        return (int) cells;
    }

    /** A table on new axes of the same names. Values stay with their keys, and new cells are missing. */
    static Table reshape(Table table, List<Axis> axes) {
        int[] origins = {0};
        for (int i = 0; i < axes.size(); i++) {
            Axis old = table.axes().get(i);
            int[] positions = IntStream.range(0, axes.get(i).size())
                    .mapToObj(axes.get(i)::key)
                    .mapToInt(old::positionOf)
                    .toArray();
            // A lone label that changes is a renaming, as of a survey.
            if (!old.isNumeric() && old.size() == 1 && positions.length == 1) {
                positions[0] = 0;
            }
            origins = Arrays.stream(origins)
                    .flatMap(origin -> Arrays.stream(positions)
                            .map(position -> origin < 0 || position < 0 ? -1 : origin * old.size() + position))
                    .toArray();
        }
        int[] cells = origins;
        return Table.of(
                axes,
                table.columns().stream()
                        .map(column -> pick(column, cells).titled(column.title()))
                        .toList());
    }

    private static Column pick(Column column, int[] cells) {
        return column.isNumeric()
                ? Column.of(
                        column.name(),
                        column.unit(),
                        Arrays.stream(cells)
                                .mapToDouble(cell -> cell < 0 ? Double.NaN : column.number(cell))
                                .toArray())
                : Column.ofText(
                        column.name(),
                        Arrays.stream(cells)
                                .mapToObj(cell -> cell < 0 ? "" : column.text(cell))
                                .toList());
    }

    /** The number of values that are not missing. */
    static long values(Table table) {
        return table.columns().stream()
                .mapToLong(column -> IntStream.range(0, column.size())
                        .filter(cell -> !column.isMissing(cell))
                        .count())
                .sum();
    }

    /** Why the axes that a dialog's fields describe cannot be those of a dataset, if they cannot. */
    static Optional<String> objectionTo(Supplier<List<Axis>> axes) {
        try {
            cells(axes.get());
            return Optional.empty();
        } catch (IllegalArgumentException unfit) {
            return Optional.of(unfit.getMessage());
        }
    }
}
