package org.chalut.ui.internal.grid;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chalut.api.table.Numbers;

/** Reads numbers as spreadsheets show them: with a decimal point or a decimal comma, and perhaps grouped thousands. */
enum Decimals {
    POINT("\\.", ","),
    COMMA(",", "\\.");

    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "-", "–", "—");

    private final Pattern number;

    Decimals(String mark, String grouping) {
        number = Pattern.compile("([-+−]?)(\\d*|[1-9]\\d{0,2}(?:[" + grouping + "\\h'’]\\d{3})+)(?:" + mark
                + "(\\d*))?([eE][-+]?\\d+)?");
    }

    static boolean isMissing(String text) {
        return MISSING.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    /** The number with a decimal point, the empty string for a missing one, or nothing if the text is neither. */
    Optional<String> read(String text) {
        if (isMissing(text)) {
            return Optional.of("");
        }
        Matcher parts = number.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        OptionalDouble value =
                Numbers.parse(parts.group(1).replace('−', '-') + parts.group(2).replaceAll("\\D", "") + "."
                        + Objects.toString(parts.group(3), "") + Objects.toString(parts.group(4), ""));
        return value.isPresent() ? Optional.of(Numbers.exact(value.getAsDouble())) : Optional.empty();
    }

    /** Reads what was typed in a cell, where a lone point or comma is always the decimal mark. */
    static Optional<String> typed(String text) {
        boolean loneComma =
                text.indexOf(',') >= 0 && text.indexOf(',') == text.lastIndexOf(',') && text.indexOf('.') < 0;
        return (loneComma ? COMMA : POINT).read(text);
    }
}
