package org.chalut.importer.table.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.chalut.api.table.Axis;
import org.chalut.importer.table.internal.Heading.Use;

/** Times such as 1991.75 in a column of years, as SPiCT has them. */
final class DecimalYears {
    private static final Pattern TIME = Pattern.compile("^((?:1[5-9]|2[0-4])\\d\\d)[.,]0*+\\d++$");

    private DecimalYears() {}

    static String yearOf(String field) {
        return TIME.matcher(field).replaceFirst("$1");
    }

    /** The first row with such a time. A single one among whole years is a slip, and does not count. */
    static OptionalInt first(Frame frame, Heading heading) {
        if (!heading.name().equals(Axis.YEAR)) {
            return OptionalInt.empty();
        }
        IntPredicate isTime = row -> {
            String field = frame.sheet().cell(row, heading.column());
            return field.length() > 5 && TIME.matcher(field).matches();
        };
        int[] found = Arrays.stream(frame.rows()).filter(isTime).limit(2).toArray();
        return found.length == Math.min(2, frame.rows().length) ? OptionalInt.of(found[0]) : OptionalInt.empty();
    }

    /** Says that the times are read as years, or refuses them if a year has several. */
    static void report(Columns columns) {
        Sheet sheet = columns.frame.sheet();
        for (Heading heading : columns.of(Use.AXIS)) {
            first(columns.frame, heading).ifPresent(row -> {
                String time = sheet.cell(row, heading.column());
                if (columns.of(Use.DATASET).isEmpty() && !columns.tellRowsApart(columns.of(Use.AXIS))) {
                    throw sheet.refusal(
                            row,
                            "The times, such as " + time
                                    + ", give several rows for one year, but a series has one value a year.",
                            "Add up the catches of each year. Make each season of an index a series of its own, or give its yearly mean.");
                }
                String cause = "Each time is read as its year, such as " + time + " as " + time.substring(0, 4)
                        + ". The timing within the year is left out.";
                if (columns.isAxis(Axis.AGE) || !columns.of(Use.WIDE).isEmpty()) {
                    sheet.warning(row, cause, "Give the timing of a survey in the columns start and end.");
                } else {
                    sheet.note(row, cause, "");
                }
            });
        }
    }
}
