package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.setting.References;
import org.chalut.api.table.Numbers;
import org.chalut.engine.registry.Method;

/**
 * Warns of a comma in a list that may have been meant as a decimal comma, as in 0,25, or to group thousands, as in
 * 12,500. It always separates two values. A space after it says that this is meant.
 */
public final class AmbiguousLists {
    /** A list within a text, as in "rule(levels=0,25)". */
    private static final Pattern INNER_LIST = Pattern.compile("=\\s*+([-+\\d][-+.,\\d ]*+)");

    private static final String EXPONENT = "([eE][-+]?\\d+)?";
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}(\\.\\d*)?");
    private static final Pattern HUNDREDTHS = Pattern.compile("[-+]?0,\\d{2,}" + EXPONENT);
    private static final Pattern TENTHS = Pattern.compile("[-+]?0,[1-9]" + EXPONENT);

    /** Two long numbers, such as two years, are not taken for one. */
    private static final Pattern ANY_DECIMAL = Pattern.compile("[-+]?(\\d,\\d+|\\d+,\\d{1,3})" + EXPONENT);

    private AmbiguousLists() {}

    /** A warning for each such list among some settings, as the user wrote them. */
    public static List<Finding> among(List<Field> fields, List<Assignment> settings) {
        return among(fields, "", settings).toList();
    }

    /** The same for the settings of a method, and of its estimator. */
    static List<Finding> among(Method method, List<Assignment> settings) {
        return Stream.concat(
                        among(method.fields(), "", settings),
                        method.estimator(settings).stream()
                                .flatMap(estimator -> among(estimator.fields(), estimator.id() + ".", settings)))
                .toList();
    }

    private static Stream<Finding> among(List<Field> fields, String prefix, List<Assignment> settings) {
        References references = References.of(fields);
        return settings.stream()
                .filter(setting -> setting.name().startsWith(prefix))
                .flatMap(setting -> references.field(setting.name().substring(prefix.length())).stream()
                        .flatMap(field -> warnings(field, setting))
                        .limit(1));
    }

    private static Stream<Finding> warnings(Field field, Assignment setting) {
        boolean text = field.kind() == Field.Kind.TEXT;
        String value = setting.value().replace("\\,", ",");
        return Stream.concat(
                        Stream.of(value).filter(list -> field.isList()),
                        INNER_LIST.matcher(text ? value : "").results().map(match -> match.group(1)))
                .flatMap(list ->
                        warning(list.strip(), text || field.kind() == Field.Kind.NUMBER, setting.name()).stream());
    }

    private static Optional<Finding> warning(String list, boolean fractions, String name) {
        String[] items = list.split(",", -1);
        double[] values = Stream.of(items)
                .mapToDouble(item -> Numbers.parse(item.strip()).orElse(Double.NaN))
                .toArray();
        // "1,2, 3,4" has two kinds of comma, and only one of them can be meant to separate.
        boolean oneKind = !list.contains(", ");
        if (oneKind && isEvenlySpaced(values)) {
            return Optional.empty();
        }
        boolean unusual = !oneKind || !isSorted(values);
        List<String> pairs = IntStream.range(1, items.length)
                .mapToObj(i -> (items[i - 1] + "," + items[i]).strip())
                .toList();
        // The likeliest slip is the one that is named.
        List<Pattern> slips = new ArrayList<>(List.of(THOUSANDS));
        if (fractions) {
            slips.add(HUNDREDTHS);
            if (unusual) {
                slips.add(TENTHS);
            }
            if (unusual && !(oneKind && list.contains("."))) {
                slips.add(ANY_DECIMAL);
            }
        }
        return slips.stream()
                .flatMap(slip -> pairs.stream().filter(slip.asMatchPredicate()))
                .findFirst()
                .map(pair -> warningOf(pair, fractions, name));
    }

    private static Finding warningOf(String pair, boolean fractions, String name) {
        List<String> asOne = new ArrayList<>();
        if (THOUSANDS.matcher(pair).matches()) {
            asOne.add(pair.replace(",", ""));
        }
        if (fractions && !pair.contains(".")) {
            asOne.add(pair.replace(',', '.'));
        }
        return new Finding(
                Severity.WARNING,
                Place.setting(name),
                "\"" + pair + "\" is read as two values, " + pair.replace(",", " and ")
                        + ", because commas separate the values of a list.",
                "For one value, write " + String.join(" or ", asOne)
                        + ". For two, put a space after each comma, as in \"" + pair.replace(",", ", ") + "\".");
    }

    /** Such as 0,25,50 or 100,200,300. */
    private static boolean isEvenlySpaced(double[] values) {
        return values.length > 2
                && IntStream.range(2, values.length).allMatch(i -> values[i] - values[i - 1] == values[1] - values[0]);
    }

    /** Decimal commas rarely leave three or more values in strict order, or only zeros and then ones. */
    private static boolean isSorted(double[] values) {
        boolean binary = Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
        return values.length > 2
                && IntStream.range(1, values.length)
                                .mapToDouble(i -> Math.signum(values[i] - values[i - 1]))
                                .filter(step -> step != 0 || !binary)
                                .distinct()
                                .count()
                        == 1;
    }
}
