package org.chalut.study.management.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.setting.Assignment;

/** Reads the settings that are written within a setting. */
public final class Texts {
    private Texts() {}

    /** Reads "a=1; b=2,3". It may be in brackets, so that it can stand within another such text. */
    public static List<Assignment> assignments(String text) {
        try {
            return split(text.startsWith("(") && text.endsWith(")") ? text.substring(1, text.length() - 1) : text, ';')
                    .stream()
                    .filter(part -> !part.isEmpty())
                    .map(Assignment::parse)
                    .toList();
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(
                    Place.WHOLE, malformed.getMessage(), "Write NAME=VALUE, with semicolons between several.");
        }
    }

    /** Splits at a sign, except within brackets. */
    static List<String> split(String text, char sign) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == sign && depth == 0) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    /** Some settings, with changes in place of those of the same names. */
    public static List<Assignment> changed(List<Assignment> settings, List<Assignment> changes) {
        return Stream.concat(
                        settings.stream()
                                .filter(old -> changes.stream()
                                        .noneMatch(change -> change.name().equals(old.name()))),
                        changes.stream())
                .toList();
    }

    /** Does some work, and gives its refusal as a fault of one setting. */
    public static <T> T within(String setting, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            Refusal placed = new Refusal(refusal.findings().stream()
                    .filter(Finding::isError)
                    .map(error -> new Finding(
                            Severity.ERROR,
                            Place.setting(setting),
                            (error.place().toString().isEmpty() ? "" : "In " + error.place() + ": ") + error.cause(),
                            error.remedy()))
                    .toList());
            placed.initCause(refusal.getCause());
            throw placed;
        }
    }

    /** The cause of a refusal's first error. */
    public static String cause(Refusal refusal) {
        return refusal.findings().stream()
                .filter(Finding::isError)
                .map(Finding::cause)
                .findFirst()
                .orElse("It was refused.");
    }
}
