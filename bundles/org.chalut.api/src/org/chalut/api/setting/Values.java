package org.chalut.api.setting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chalut.api.table.Numbers;

/** Converts the value of one setting from and to text. */
final class Values {
    private static final Pattern SPAN = Pattern.compile("(-?\\d{1,9})(?:\\s*(?:-|–|:|\\.\\.)\\s*(-?\\d{1,9}))?");

    private static final Pattern PADDED = Pattern.compile("0\\d++(\\.\\d*+)?");

    private Values() {}

    /** A text that its field does not accept. */
    static final class Unfit extends Exception {
        private static final long serialVersionUID = 1L;

        Unfit(String cause) {
            super(cause, null, false, false);
        }
    }

    /** The value of a record component. Empty text is an empty list or an empty optional. */
    static Object read(Field field, String text) throws Unfit {
        if (field.isList()) {
            List<Object> items = new ArrayList<>();
            for (String item : split(text)) {
                if (field.kind() != Field.Kind.TEXT
                        && !items.isEmpty()
                        && PADDED.matcher(item).matches()) {
                    throw new Unfit("In \"" + text
                            + "\" a comma seems to stand within a number, but commas separate the values.");
                }
                items.add(single(field, item));
            }
            return List.copyOf(items);
        }
        Class<?> type = field.component().getType();
        if (type == OptionalInt.class) {
            return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of((Integer) single(field, text));
        } else if (type == OptionalDouble.class) {
            return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of((Double) single(field, text));
        } else if (type == Optional.class) {
            return text.isEmpty() ? Optional.empty() : Optional.of(single(field, text));
        }
        return single(field, text);
    }

    /** The items of a list, or else the one value if there is one. */
    static List<String> items(Field field, String text) {
        return field.isList() || text.isEmpty() ? split(text) : List.of(text);
    }

    /** Splits at commas, except those written "\,". */
    static List<String> split(String text) {
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split("(?<!\\\\),", -1))
                        .map(item -> item.replace("\\,", ",").strip())
                        .toList();
    }

    private static Object single(Field field, String text) throws Unfit {
        if (text.isEmpty()) {
            throw new Unfit("A value is missing.");
        }
        return switch (field.kind()) {
            case INTEGER -> Integer.valueOf(integer(field, text));
            case NUMBER -> Double.valueOf(number(field, text));
            case BOOLEAN -> Boolean.valueOf(truth(text));
            case CHOICE ->
                field.constants().stream()
                        .filter(constant -> choice(constant).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new Unfit("\"" + text + "\" is not one of the choices."));
            case SPAN -> span(field, text);
            case TEXT -> text;
            case GROUP -> throw new IllegalStateException("A group has no value of its own.");
        };
    }

    private static double number(Field field, String text) throws Unfit {
        double value = Numbers.parse(text).orElseThrow(() -> new Unfit("\"" + text + "\" is not a number."));
        if (!field.allows(value)) {
            throw new Unfit(text + " is out of range.");
        }
        return value;
    }

    private static int integer(Field field, String text) throws Unfit {
        double value = number(field, text);
        if (value != (int) value) {
            throw new Unfit(text + (value == Math.rint(value) ? " is too large." : " is not a whole number."));
        }
        return (int) value;
    }

    private static boolean truth(String text) throws Unfit {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw new Unfit("\"" + text + "\" is neither true nor false.");
        };
    }

    static Span span(Field field, String text) throws Unfit {
        Matcher matcher = SPAN.matcher(text);
        if (!matcher.matches()) {
            throw new Unfit("\"" + text + "\" is not a range.");
        }
        int first = integer(field, matcher.group(1));
        int last = matcher.group(2) == null ? first : integer(field, matcher.group(2));
        if (last < first) {
            throw new Unfit("The range " + text + " runs backwards.");
        }
        return new Span(first, last);
    }

    /** What a field accepts, as a remedy. */
    static String expected(Field field) {
        String one = switch (field.kind()) {
            case INTEGER -> "a whole number";
            case NUMBER -> "a number with a decimal point";
            case BOOLEAN -> "true or false";
            case CHOICE -> "one of " + String.join(", ", field.choices());
            case SPAN -> "a range such as 3-6";
            case TEXT, GROUP -> "a text";
        };
        return "Give " + (field.isList() ? "values with commas between them, each " : "") + one
                + (field.bounds().isEmpty() ? "" : ", " + field.bounds()) + ".";
    }

    /** The text that {@link #read} turns back into the value. */
    static String write(Object value) {
        return switch (value) {
            case List<?> items ->
                items.stream().map(item -> write(item).replace(",", "\\,")).collect(Collectors.joining(","));
            case Optional<?> optional -> optional.map(Values::write).orElse("");
            case OptionalInt optional -> optional.isPresent() ? Integer.toString(optional.getAsInt()) : "";
            case OptionalDouble optional -> Numbers.exact(optional.orElse(Double.NaN));
            case Double number -> Numbers.exact(number);
            case Enum<?> constant -> choice(constant);
            default -> value.toString();
        };
    }

    static String choice(Enum<?> constant) {
        String text = constant.toString();
        return text.equals(constant.name()) ? text.toLowerCase(Locale.ROOT).replace('_', '-') : text;
    }
}
