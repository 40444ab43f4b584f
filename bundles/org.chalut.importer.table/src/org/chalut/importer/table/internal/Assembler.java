package org.chalut.importer.table.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** Puts fields into the cells of a table, and reports repeated and absent rows. */
final class Assembler {
    /**
     * The fields that make one column of a table.
     *
     * @param columns one, those of a wide table, or several to add up
     * @param texts the text of a row; empty for a column of numbers
     */
    record Part(String name, String header, int[] rows, List<Integer> columns, Optional<IntFunction<String>> texts) {}

    /** What the rows of a table may do without a finding. */
    enum Leeway {
        NONE,
        /** Leave cells out. */
        SPARSE,
        /** Repeat each other exactly, as the effort of a year does at each age. */
        REPEATS
    }

    /** A table whose columns have no unit yet, with the line of each cell. */
    record Assembled(Table table, int[] lines) {}

    private final Sheet sheet;
    private final NumberReader reader;
    private final Budget budget;

    Assembler(Sheet sheet, NumberReader reader, Budget budget) {
        this.sheet = sheet;
        this.reader = reader;
        this.budget = budget;
    }

    /**
     * Makes a table, unless its keys are all wrong.
     *
     * @param axes in the table's order
     * @param across the one among them whose keys are headers
     */
    Optional<Assembled> assemble(List<Keys> axes, Optional<Keys> across, List<Part> parts, Leeway leeway) {
        int[] rows = parts.stream()
                .map(Part::rows)
                .distinct()
                .flatMapToInt(Arrays::stream)
                .toArray();
        int[] wide = IntStream.range(0, parts.getFirst().columns().size()).toArray();
        List<Keys.Placed> placed = axes.stream()
                .flatMap(keys -> keys.place(across.orElse(null) == keys ? wide : rows).stream())
                .toList();
        if (placed.size() < axes.size()) {
            return Optional.empty();
        }
        double cells = placed.stream().mapToDouble(one -> one.axis().size()).reduce(1, (a, b) -> a * b);
        budget.spend(cells * parts.size());
        Filling filling = new Filling(placed, across.map(axes::indexOf).orElse(-1), wide.length, (int) cells, leeway);
        List<Column> columns = parts.stream().map(filling::fill).toList();
        Table table = Table.of(placed.stream().map(Keys.Placed::axis).toList(), columns);
        if (leeway == Leeway.NONE) {
            reportAbsent(table, filling.lines);
        }
        return Optional.of(new Assembled(table, filling.lines));
    }

    /** A year with no row at all has been reported as a gap. */
    private void reportAbsent(Table table, int[] lines) {
        // Seasons differ in length, and the methods that read them refuse a gap within one.
        boolean bySeasonAndStep = table.axes().size() == 2
                && table.axes().getFirst().name().equals("season")
                && List.of("step", "day", "week", "month")
                        .contains(table.axes().getLast().name());
        if (bySeasonAndStep || Arrays.stream(lines).noneMatch(line -> line == 0)) {
            return;
        }
        int year = table.findAxis(Axis.YEAR).map(table.axes()::indexOf).orElse(-1);
        IntUnaryOperator yearOf = cell -> year < 0 ? 0 : table.positions(cell)[year];
        Set<Integer> present = IntStream.range(0, lines.length)
                .filter(cell -> lines[cell] > 0)
                .map(yearOf)
                .boxed()
                .collect(Collectors.toSet());
        int[] absent = IntStream.range(0, lines.length)
                .filter(cell -> lines[cell] == 0 && present.contains(yearOf.applyAsInt(cell)))
                .toArray();
        if (absent.length > 0) {
            int[] positions = table.positions(absent[0]);
            sheet.warning(
                    -1,
                    "No row gives " + describe(table.axes(), i -> positions[i])
                            + (absent.length > 1 ? ", nor " + (absent.length - 1) + " other cells" : "")
                            + ". What is absent is read as missing, not as zero.",
                    "Add the rows, with 0 or NA.");
        }
    }

    private static String describe(List<Axis> axes, IntUnaryOperator position) {
        return IntStream.range(0, axes.size())
                .filter(i -> position.applyAsInt(i) >= 0)
                .mapToObj(i -> axes.get(i).name() + " " + label(axes.get(i), position.applyAsInt(i)))
                .collect(Collectors.joining(", "));
    }

    private static String label(Axis axis, int position) {
        return axis.isNumeric() ? axis.label(position) : Sheet.quoted(axis.label(position));
    }

    private final class Filling {
        private final List<Keys.Placed> placed;
        private final int across;
        private final Leeway leeway;
        private final List<String> wideHeaders;
        private int[] lines;

        Filling(List<Keys.Placed> placed, int across, int width, int size, Leeway leeway) {
            this.placed = placed;
            this.across = across;
            this.leeway = leeway;
            lines = new int[size];
            wideHeaders = IntStream.range(0, across < 0 ? 0 : width)
                    .mapToObj(item -> describe(
                            placed.stream().map(Keys.Placed::axis).toList(),
                            i -> i == across ? placed.get(i).positionOf().applyAsInt(item) : -1))
                    .toList();
        }

        Column fill(Part part) {
            lines = new int[lines.length];
            boolean isText = part.texts().isPresent();
            double[] values = new double[isText ? 0 : lines.length];
            String[] texts = new String[isText ? lines.length : 0];
            Arrays.fill(values, Double.NaN);
            Arrays.fill(texts, "");
            Map<String, String> shared = new HashMap<>();
            for (int row : part.rows()) {
                for (int i = 0; i < (across < 0 ? 1 : part.columns().size()); i++) {
                    double value = isText
                            ? Double.NaN
                            : across < 0
                                    ? sum(part, row)
                                    : reader.read(row, part.columns().get(i), wideHeaders.get(i));
                    int cell = cell(row, i);
                    if (cell >= 0 && (lines[cell] == 0 || leeway == Leeway.REPEATS && Double.isNaN(values[cell]))) {
                        lines[cell] = sheet.line(row);
                        if (isText) {
                            texts[cell] =
                                    shared.computeIfAbsent(part.texts().get().apply(row), text -> text);
                        } else {
                            values[cell] = value;
                        }
                    } else if (cell >= 0
                            && (leeway != Leeway.REPEATS || !Double.isNaN(value) && value != values[cell])) {
                        reportRepeat(part, row, lines[cell]);
                    }
                }
            }
            return isText ? Column.ofText(part.name(), Arrays.asList(texts)) : Column.of(part.name(), "", values);
        }

        /** Missing only if all its columns are. A negative code such as -99 is kept, to fail the bounds of the role. */
        private double sum(Part part, int row) {
            double sum = Double.NaN;
            for (int column : part.columns()) {
                double value = reader.read(row, column, part.header());
                if (Double.isNaN(sum) || value < 0) {
                    sum = value;
                } else if (sum >= 0 && value >= 0) {
                    sum = BigDecimal.valueOf(sum).add(BigDecimal.valueOf(value)).doubleValue();
                }
            }
            return sum;
        }

        private int cell(int row, int wideColumn) {
            int cell = 0;
            for (int i = 0; i < placed.size(); i++) {
                int position = placed.get(i).positionOf().applyAsInt(i == across ? wideColumn : row);
                if (position < 0) {
                    return -1;
                }
                cell = cell * placed.get(i).axis().size() + position;
            }
            return cell;
        }

        private void reportRepeat(Part part, int row, int firstLine) {
            String keys = describe(
                    placed.stream().map(Keys.Placed::axis).toList(),
                    i -> i == across ? -1 : placed.get(i).positionOf().applyAsInt(row));
            String both = "Lines " + firstLine + " and " + sheet.line(row);
            if (leeway == Leeway.REPEATS) {
                sheet.error(
                        row,
                        both + " give different values of " + Sheet.quoted(part.header()) + " for " + keys + ".",
                        "Make them the same.");
            } else {
                sheet.error(
                        row,
                        both + " are both for " + (keys.isEmpty() ? "the same cell" : keys) + ": the row is repeated.",
                        "Remove or correct one. If another column tells them apart, give --column HEADER=axis.");
            }
        }
    }
}
