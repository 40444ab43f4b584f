package org.chalut.importer.table.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.text.MissingValues;
import org.chalut.text.Words;

/** SPiCT's layout, in which each series has a time column of its own: timeC and obsC, timeI1 and obsI1, timeE and obsE. */
final class TimeSeries {
    private static final Pattern HEADER = Pattern.compile("(time|obs|stdevfac)-?([cie])-?(\\d*)");

    private TimeSeries() {}

    /** Whether a column gives the time of some series. */
    static boolean isTime(Frame frame, int column) {
        return Words.folded(frame.headers().get(column)).matches("time-?[cie]-?\\d*");
    }

    /** A frame for each time column, with its series and the rows that they fill; or else the frame itself. */
    static List<Frame> split(Frame frame) {
        List<Integer> all = IntStream.range(0, frame.headers().size()).boxed().toList();
        List<Integer> times =
                all.stream().filter(column -> isTime(frame, column)).toList();
        if (times.size() < 2) {
            return List.of(frame);
        }
        int longest = times.stream()
                .max(Comparator.comparingInt(time -> rowsOf(frame, List.of(time)).length))
                .orElseThrow();
        return all.stream()
                .collect(Collectors.groupingBy(
                        column -> timeOf(frame, column, times).orElse(longest), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(part -> new Frame(
                        frame.sheet(),
                        frame.headerRow(),
                        frame.titles(),
                        frame.headers(),
                        frame.units(),
                        rowsOf(frame, part),
                        part))
                .filter(part -> part.rows().length > 0)
                .toList();
    }

    /** That with the letter and the number of a column, or else that with its letter alone. */
    private static Optional<Integer> timeOf(Frame frame, int column, List<Integer> times) {
        Matcher header = HEADER.matcher(Words.folded(frame.headers().get(column)));
        if (!header.matches()) {
            return Optional.empty();
        }
        return Stream.of(header.group(2) + header.group(3), header.group(2))
                .flatMap(series -> times.stream()
                        .filter(time -> Words.folded(frame.headers().get(time))
                                .replace("-", "")
                                .equals("time" + series)))
                .findFirst()
                .or(() -> {
                    throw frame.sheet()
                            .refusal(
                                    frame.headerRow(),
                                    "No column gives the times of "
                                            + Sheet.quoted(frame.headers().get(column)) + ".",
                                    "Add the column time" + header.group(2).toUpperCase(Locale.ROOT) + header.group(3)
                                            + ".");
                });
    }

    private static int[] rowsOf(Frame frame, List<Integer> columns) {
        return Arrays.stream(frame.rows())
                .filter(row -> columns.stream()
                        .anyMatch(column -> !MissingValues.is(frame.sheet().cell(row, column))))
                .toArray();
    }
}
