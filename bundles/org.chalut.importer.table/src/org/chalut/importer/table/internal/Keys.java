package org.chalut.importer.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.text.Limits;
import org.chalut.text.MissingValues;
import org.chalut.text.Words;

/** The keys of one axis, coded once for all rows (or for all columns of a wide table), so that equal keys are equal codes. */
final class Keys {
    private static final int LAST_YEAR = 9999;
    private static final Set<String> MEASURED = Set.of(Vocabulary.LENGTH, "step", "day", "week", "month", "quarter");

    final String name;
    private final String unit;
    private final Sheet sheet;
    private final IntUnaryOperator rowOf;
    private final int[] codes;
    private final BitSet plus = new BitSet();
    private final List<String> labels = new ArrayList<>();
    private final double[] numbers;
    private final Form form;

    /** How the keys become an axis. */
    enum Form {
        /** Numbers if all are, and years and ages must be. Gaps in years are filled. */
        GUESSED,
        NUMBERS,
        NUMBERS_WITH_PLUS_GROUP,
        /** Whole numbers, with those between them. */
        RANGE,
        LABELS
    }

    /** An axis, and the position on it of each item. */
    record Placed(Axis axis, IntUnaryOperator positionOf) {}

    /** Reads the text of an item as a number, or gives NaN. */
    private interface Parser {
        double number(String text, int item);
    }

    private Keys(
            Sheet sheet,
            String name,
            String unit,
            Form form,
            int[] items,
            IntFunction<String> textOf,
            IntUnaryOperator rowOf,
            Parser parser) {
        this.sheet = sheet;
        this.name = name;
        this.unit = unit;
        this.form = form;
        this.rowOf = rowOf;
        codes = new int[items.length == 0 ? 0 : items[items.length - 1] + 1];
        Map<String, Integer> byText = new HashMap<>();
        Set<String> plusTexts = new HashSet<>();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int item : items) {
            String text = textOf.apply(item);
            Integer code = byText.get(text);
            if (code == null) {
                double number = form == Form.LABELS ? Double.NaN : parser.number(text, item);
                if (!Double.isNaN(number)
                        && !NumberReader.looksNumeric(text)
                        && WideKey.of(text).filter(WideKey::plus).isPresent()) {
                    plusTexts.add(text);
                }
                String label = Double.isNaN(number) ? text : Numbers.exact(number);
                code = byText.computeIfAbsent(label, fresh -> {
                    labels.add(fresh);
                    values.add(number);
                    return labels.size() - 1;
                });
                byText.put(text, code);
                Limits.requireFewKeys(labels.size(), sheet.file);
            }
            codes[item] = code;
            if (!plusTexts.isEmpty() && plusTexts.contains(text)) {
                plus.set(item);
            }
        }
        numbers = values.build().toArray();
    }

    /** The keys in a column. */
    static Keys down(
            Sheet sheet,
            int[] rows,
            int column,
            String name,
            String unit,
            Form form,
            IntFunction<String> textOf,
            NumberReader reader) {
        return new Keys(
                sheet,
                name,
                unit,
                form,
                rows,
                textOf,
                row -> row,
                (text, row) -> NumberReader.looksNumeric(text)
                        ? reader.read(text, row, column, name)
                        : WideKey.of(text)
                                .filter(key ->
                                        key.axis().equals(name) || key.axis().isEmpty() && key.plus())
                                .map(WideKey::number)
                                .orElse(Double.NaN));
    }

    /** The keys in the headers of a wide table. Its items are positions in that list. */
    static Keys across(Frame frame, String name, List<Heading> columns) {
        return new Keys(
                frame.sheet(),
                name,
                "",
                Form.GUESSED,
                IntStream.range(0, columns.size()).toArray(),
                i -> columns.get(i).header(),
                i -> frame.headerRow(),
                (text, i) -> WideKey.of(text).orElseThrow().number());
    }

    /** An axis with one label, for a fleet that the table does not name. */
    static Keys constant(Frame frame, String name, String label) {
        return new Keys(
                frame.sheet(),
                name,
                "",
                Form.LABELS,
                frame.rows(),
                row -> label,
                row -> row,
                (text, row) -> Double.NaN);
    }

    /** Keys that are worked out from other columns. */
    static Keys numbered(Frame frame, String name, Form form, IntUnaryOperator keyOfRow) {
        return new Keys(
                frame.sheet(),
                name,
                "",
                form,
                frame.rows(),
                row -> Integer.toString(keyOfRow.applyAsInt(row)),
                row -> row,
                (text, row) -> Integer.parseInt(text));
    }

    boolean isRange() {
        return form == Form.RANGE;
    }

    /** NaN for a label. */
    double number(int item) {
        return numbers[codes[item]];
    }

    /** Warns of two labels that differ only in letter case or punctuation, and so split a fleet or a zone in two. */
    void warnOfSlips() {
        Map<String, String> seen = new HashMap<>();
        for (int code = 0; code < Math.min(labels.size(), Limits.DATASETS); code++) {
            String label = labels.get(code);
            String folded = Words.plain(label).replaceAll("[\\s._-]+", " ").strip();
            String other = Double.isNaN(numbers[code]) && !folded.isEmpty() ? seen.putIfAbsent(folded, label) : null;
            if (other != null) {
                sheet.warning(
                        -1,
                        "The " + name + " " + Sheet.quoted(label) + " is kept apart from " + Sheet.quoted(other)
                                + ", although they look alike.",
                        "If they are the same, write them alike.");
            }
        }
    }

    String label(int item) {
        return labels.get(codes[item]);
    }

    boolean hasMissing() {
        return form == Form.GUESSED && labels.stream().anyMatch(MissingValues::is);
    }

    int count() {
        return labels.size();
    }

    /** Whether the items leave this axis out, as FLR does with "all" and "unique". */
    boolean isUnused(int[] items) {
        int first = codes[items[0]];
        String label = labels.get(first);
        return (MissingValues.is(label) || label.matches("(?i)all|unique") || name.equals("iter"))
                && Arrays.stream(items).allMatch(item -> codes[item] == first);
    }

    /** The items that share each key, in order of appearance. */
    List<int[]> groups(int[] items) {
        Map<Integer, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int item : items) {
            groups.computeIfAbsent(codes[item], code -> IntStream.builder()).add(item);
            Limits.requireFewDatasets(groups.size(), sheet.file);
        }
        return groups.values().stream().map(group -> group.build().toArray()).toList();
    }

    /** How many different combinations of keys some rows have. */
    static int combinations(List<Keys> axes, int[] rows) {
        long[] hashes = new long[rows.length];
        for (Keys keys : axes) {
            // With 64 bits, a chance match among two million rows is rarer than one in a million.
            Arrays.setAll(
                    hashes, i -> Long.rotateLeft((hashes[i] + keys.codes[rows[i]] + 1) * 0x9e3779b97f4a7c15L, 29));
        }
        Arrays.sort(hashes);
        return (int) IntStream.range(0, hashes.length)
                .filter(i -> i == 0 || hashes[i] != hashes[i - 1])
                .count();
    }

    /** The axis of some items. An item whose key is wrong is reported, and has the position -1. */
    Optional<Placed> place(int[] items) {
        int[] used = Arrays.stream(items)
                .map(item -> codes[item])
                .sorted()
                .distinct()
                .toArray();
        boolean counted = form == Form.GUESSED && (name.equals(Axis.YEAR) || name.equals(Axis.AGE));
        boolean numeric = form != Form.LABELS && (form != Form.GUESSED || counted || areNumbers(used));
        if (!numeric) {
            Axis axis =
                    Axis.labels(name, Arrays.stream(used).mapToObj(labels::get).toList());
            return Optional.of(new Placed(axis, item -> Arrays.binarySearch(used, codes[item])));
        }
        boolean years = counted && name.equals(Axis.YEAR);
        DoublePredicate valid = key ->
                !Double.isNaN(key) && !(counted && key < 0) && !(years && (key > LAST_YEAR || key != Math.rint(key)));
        for (int item : items) {
            if (!valid.test(numbers[codes[item]])) {
                sheet.error(
                        rowOf.applyAsInt(item),
                        label(item).isEmpty()
                                ? "This row has no " + name + "."
                                : Sheet.quoted(label(item)) + " is no " + name + ".",
                        "Correct it, or remove the row.");
            }
        }
        double[] keys = Arrays.stream(used)
                .mapToDouble(code -> numbers[code])
                .filter(valid)
                .sorted()
                .toArray();
        if (keys.length == 0) {
            return Optional.empty();
        }
        Axis axis = (years
                        ? withoutGaps(keys, items)
                        : isRange()
                                ? Axis.range(name, (int) keys[0], (int) keys[keys.length - 1])
                                : Axis.numbers(name, counted ? "" : unit, keys))
                .withPlusGroup(form == Form.NUMBERS_WITH_PLUS_GROUP || endsInPlusGroup(items, keys[keys.length - 1]));
        return Optional.of(new Placed(
                axis, item -> valid.test(numbers[codes[item]]) ? axis.positionOf(numbers[codes[item]]) : -1));
    }

    /** A missing or mistyped length or step must not turn all the others into labels. */
    private boolean areNumbers(int[] used) {
        List<String> odd = Arrays.stream(used)
                .filter(code -> Double.isNaN(numbers[code]))
                .mapToObj(labels::get)
                .toList();
        return odd.isEmpty()
                || MEASURED.contains(name)
                        && 2 * odd.size() <= used.length
                        && odd.stream()
                                .allMatch(label ->
                                        MissingValues.is(label) || label.matches("(?is).*\\d.*|#.*|-?inf(inity)?"));
    }

    private Axis withoutGaps(double[] years, int[] items) {
        Map<Double, Integer> firstItems = new HashMap<>();
        for (int i = 1; i < years.length; i++) {
            int from = (int) years[i - 1] + 1;
            int to = (int) years[i] - 1;
            if (from <= to) {
                if (firstItems.isEmpty()) {
                    Arrays.stream(items).forEach(item -> firstItems.putIfAbsent(numbers[codes[item]], item));
                }
                sheet.warning(
                        rowOf.applyAsInt(firstItems.get(years[i])),
                        "There is a gap in the years: " + (from == to ? from + " is" : from + " to " + to + " are")
                                + " absent, and read as missing.",
                        "Add the data, or correct a mistyped year.");
            }
        }
        return Axis.range(name, (int) years[0], (int) years[years.length - 1]);
    }

    private boolean endsInPlusGroup(int[] items, double last) {
        if (Arrays.stream(items).noneMatch(plus::get)) {
            return false;
        }
        for (int item : items) {
            if (plus.get(item) && numbers[codes[item]] < last) {
                sheet.error(
                        rowOf.applyAsInt(item),
                        label(item) + "+ is a plus group, but the table goes on to " + name + " " + Numbers.exact(last)
                                + ".",
                        "Use one plus group throughout, at the last " + name + ".");
            }
        }
        Arrays.stream(items)
                .filter(item -> !plus.get(item) && numbers[codes[item]] == last)
                .findFirst()
                .ifPresent(item -> sheet.warning(
                        rowOf.applyAsInt(item),
                        "The " + name + " " + label(item) + " is a plus group elsewhere, and is read as one here too.",
                        "Write " + label(item) + "+ throughout."));
        return true;
    }
}
