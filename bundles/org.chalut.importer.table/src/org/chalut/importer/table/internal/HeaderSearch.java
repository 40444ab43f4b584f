package org.chalut.importer.table.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.table.Axis;
import org.chalut.text.Units;
import org.chalut.text.Words;

/** Finds the header of a table among titles and other remarks: it is the first row of numbers, or stands above it. */
final class HeaderSearch {
    private static final int SEARCHED_ROWS = 60;

    private final Sheet sheet;
    private final Vocabulary vocabulary;
    private final Set<String> chosen;
    private final int searched;
    /** How many fields a row of data has, and how many of them it fills. */
    private final int usualWidth;

    private final int usuallyFilled;

    HeaderSearch(Sheet sheet, Vocabulary vocabulary, ImportOptions options) {
        this.sheet = sheet;
        this.vocabulary = vocabulary;
        this.chosen = options.columns().keySet();
        searched = Math.min(sheet.rows(), SEARCHED_ROWS);
        int[] data = IntStream.range(0, Math.min(sheet.rows(), 3 * SEARCHED_ROWS))
                .filter(row -> Frame.numbers(sheet.filled(row)) > 0)
                .toArray();
        usualWidth = Frame.commonest(Arrays.stream(data).map(sheet::width));
        usuallyFilled =
                Frame.commonest(Arrays.stream(data).map(row -> sheet.filled(row).size()));
    }

    /** The row of the header, or -1. */
    int find() {
        int first =
                IntStream.range(0, searched).filter(this::hasData).findFirst().orElse(searched);
        int above = bestOfWords(0, first);
        if (first < searched && isWideHeader(first, above)) {
            return first;
        }
        // Details of an export, such as "Rows,12", can look like the data of a narrow table.
        int below = bestOfWords(first, searched);
        return below >= 0 && known(below) >= 2 && (above < 0 || known(below) > known(above) && known(above) < 2)
                ? below
                : above;
    }

    private long known(int row) {
        return sheet.filled(row).stream()
                .filter(field -> !field.endsWith(":")
                        && (vocabulary.knows(field)
                                || vocabulary.listColumns().contains(Words.folded(field))
                                || chosen.stream().anyMatch(field::equalsIgnoreCase)))
                .count();
    }

    private boolean hasData(int row) {
        List<String> fields = sheet.filled(row);
        boolean keys = WideKey.runIn(fields) > 0;
        if (Frame.numbers(fields) == 0 && !keys
                || fields.getFirst().endsWith(":")
                || fields.getFirst().matches("#( .*)?")) {
            return false;
        } else if (sheet.kind == Sheet.Kind.SPACES) {
            return sheet.width(row) == usualWidth
                            && (keys
                                    || 2 * Frame.numbers(fields) >= usualWidth
                                    || row + 1 == sheet.rows()
                                    || Frame.numbers(sheet.filled(row + 1)) > 0 && known(row + 1) == 0)
                    || keys && sheet.width(row) == usualWidth - 1 && WideKey.runIn(fields) == fields.size();
        }
        return 2 * fields.size() > usuallyFilled
                && (sheet.kind == Sheet.Kind.WORKBOOK || 2 * sheet.width(row) > usualWidth);
    }

    /** Rising numbers are keys if an axis is named beside them, or if nothing above could be the header. */
    private boolean isWideHeader(int row, int above) {
        List<String> fields = sheet.filled(row);
        long keys = WideKey.runIn(fields);
        if (keys == 0) {
            return false;
        }
        boolean namesAxis = Frame.numbers(fields) == 0
                || fields.stream()
                        .anyMatch(field -> WideKey.isCorner(field)
                                || vocabulary
                                        .axis(Units.split(field).name())
                                        .filter(axis -> !axis.equals(Axis.FLEET) || field.equalsIgnoreCase(axis))
                                        .isPresent());
        boolean shortByOne =
                keys == fields.size() && row + 1 < sheet.rows() && sheet.width(row + 1) == sheet.width(row) + 1;
        boolean unrivalled = above < 0 || sheet.filled(above).size() < fields.size();
        // A row of ages above one row of values, as for a maturity that holds in all years.
        boolean aboveOneRow = keys == fields.size()
                && keys > 2
                && row + 2 == sheet.rows()
                && above < 0
                && IntStream.range(1, fields.size())
                        .allMatch(i -> WideKey.of(fields.get(i)).orElseThrow().number()
                                == WideKey.of(fields.getFirst()).orElseThrow().number() + i);
        return aboveOneRow
                || namesAxis && (unrivalled || sheet.kind == Sheet.Kind.SPACES || known(row) >= known(above))
                || shortByOne && (unrivalled || sheet.kind == Sheet.Kind.SPACES)
                || unrivalled && (keys < fields.size() || sheet.cell(row, 0).isEmpty());
    }

    /** Of the rows with no number, the one that is as wide as the data and has the most known headers; or -1. */
    private int bestOfWords(int from, int to) {
        boolean spaced = sheet.kind == Sheet.Kind.SPACES;
        return IntStream.range(from, to)
                .filter(row -> Frame.numbers(sheet.filled(row)) == 0
                        || WideKey.runIn(sheet.filled(row)) == 0 && known(row) >= 1 && row + 1 == to && from == 0)
                .filter(row -> sheet.filled(row).size() >= Math.min(usuallyFilled, Math.max(2, usuallyFilled / 2))
                        || known(row) >= 2)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                row -> !spaced || sheet.width(row) == usualWidth || sheet.width(row) == usualWidth - 1)
                        .thenComparing(row -> spaced && row + 1 == to && known(row) > 0)
                        .thenComparingLong(this::known)
                        .thenComparingInt(row -> Math.min(sheet.filled(row).size(), usuallyFilled))
                        .thenComparingInt(row -> spaced ? row : -row))
                .orElse(-1);
    }
}
