package org.chalut.importer.table.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.text.Words;

/**
 * A key as headers and people write it: "1998", "7+", "age3", "age10plus" or R's "X7.".
 *
 * @param axis the axis that its prefix names, or the empty string
 */
record WideKey(String axis, double number, boolean plus) {
    private static final Pattern KEY = Pattern.compile(
            "(age|a|year|annee|y|length|len|taille|l|x|)[ _.-]?(\\d{1,12}(?:[.,]\\d{1,6})?) ?(ans?)?[ _]?(\\+|plus|et plus|\\+gp|\\.)?");
    private static final int LONGEST = 24;

    static Optional<WideKey> of(String field) {
        Matcher key = KEY.matcher(field.length() > LONGEST ? "" : Words.plain(field));
        if (!key.matches()
                || key.group(1).isEmpty() && !Character.isDigit(key.group().charAt(0))) {
            return Optional.empty();
        }
        String axis = switch (key.group(1)) {
            case "age", "a" -> Axis.AGE;
            case "year", "annee", "y" -> Axis.YEAR;
            case "length", "len", "taille", "l" -> Vocabulary.LENGTH;
            default -> key.group(3) == null ? "" : Axis.AGE;
        };
        boolean plus = key.group(4) != null
                && (!key.group(4).equals(".") || key.group(1).equals("x"));
        return Optional.of(new WideKey(axis, Double.parseDouble(key.group(2).replace(',', '.')), plus));
    }

    /** How many of a row's fields are keys, if they mostly go by even steps as ages and years do; otherwise 0. */
    static long runIn(List<String> fields) {
        double[] keys = fields.stream()
                .flatMap(field -> of(field).stream())
                .mapToDouble(WideKey::number)
                .toArray();
        if (keys.length < 2) {
            return 0;
        }
        Map<Double, Long> steps = IntStream.range(1, keys.length)
                .mapToObj(i -> Math.abs(keys[i] - keys[i - 1]))
                .collect(Collectors.groupingBy(step -> step, Collectors.counting()));
        boolean even = steps.entrySet().stream()
                .anyMatch(step -> List.of(0.5, 1.0, 2.0, 5.0, 10.0).contains(step.getKey())
                        && 2 * step.getValue() >= keys.length - 1);
        return even && Arrays.stream(keys).allMatch(key -> 2 * key == Math.rint(2 * key)) ? keys.length : 0;
    }

    /** Whether a header names both axes of a wide table, as in "year/age". */
    static boolean isCorner(String field) {
        Set<String> words = Words.of(field);
        return words.size() == 2 && words.contains("age") && (words.contains("year") || words.contains("annee"));
    }

    static boolean isYear(double number) {
        return number >= 1500 && number <= 2500;
    }
}
