package org.chalut.importer.lowestoft.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which of the three kinds of file a text is, and where its header starts.
 *
 * @param start the position, among the lines that are not blank, of the first line after the title
 */
record Layout(Kind kind, int start) {
    private static final int MOST_TITLE_LINES = 12;
    private static final int MOST_NUMBERS_IN_AN_INDEX = 5;
    private static final Pattern FILE_NAME = Pattern.compile("[^\\t,;]*\\p{L}[^\\t,;]*|\\*+");

    /** The kinds of file in the suite. */
    enum Kind {
        DATA,
        TUNING,
        INDEX
    }

    /** The layout of some lines, if they are of the suite. The title may be absent, or take several lines. */
    static Optional<Layout> of(List<Line> lines) {
        for (int start = 0; start < Math.min(lines.size(), MOST_TITLE_LINES); start++) {
            List<Line> rest = lines.subList(start, lines.size());
            if (isData(rest)) {
                return Optional.of(new Layout(Kind.DATA, start));
            } else if (isTuning(rest)) {
                return Optional.of(new Layout(Kind.TUNING, start));
            } else if (isIndex(rest)) {
                return Optional.of(new Layout(Kind.INDEX, start));
            } else if (start > 0 && rest.getFirst().holdsWholeNumbers(2)) {
                // Past the title, rows of numbers that are no header belong to some other kind of table.
                break;
            }
        }
        return Optional.empty();
    }

    private static boolean isData(List<Line> lines) {
        return lines.size() >= 4
                && lines.get(0).holdsWholeNumbers(2)
                && lines.get(0).whole(0) <= 9
                && lines.get(1).holdsWholeNumbers(2)
                && lines.get(2).holdsWholeNumbers(2)
                && lines.get(3).holdsWholeNumbers(1)
                // Two columns of a table, by age and with a value missing, are no header.
                && IntStream.range(0, 3)
                        .anyMatch(i -> lines.get(i + 1).whole(0) != lines.get(i).whole(0) + 1);
    }

    private static boolean isTuning(List<Line> lines) {
        return lines.getFirst().holdsWholeNumbers(1) && lines.getFirst().whole(0) >= 100 && startsFleet(lines, 1);
    }

    /** Whether the four header lines of a fleet start at a position. */
    static boolean startsFleet(List<Line> lines, int position) {
        return position + 3 < lines.size()
                && lines.get(position + 1).holdsWholeNumbers(2)
                && lines.get(position + 2).leadingNumbers().size() >= 4
                && lines.get(position + 3).holdsWholeNumbers(2);
    }

    private static boolean isIndex(List<Line> lines) {
        // The settings of other programs also have a line with a 1, but many more lines of numbers follow it.
        return lines.size() >= 3
                && lines.getFirst().holdsWholeNumbers(1)
                && lines.stream()
                                .filter(line -> !line.leadingNumbers().isEmpty()
                                        && line.content().codePoints().noneMatch(Character::isLetter))
                                .count()
                        <= MOST_NUMBERS_IN_AN_INDEX
                && lines.getFirst().whole(0) == 1
                && lines.getFirst().content().codePoints().noneMatch(Character::isLetter)
                && lines.subList(1, 3).stream()
                        .allMatch(line -> line.text().length() < 1000
                                && FILE_NAME.matcher(line.asName()).matches()
                                // Numbers with a comment after them are no name.
                                && (line.content().isBlank()
                                        || FILE_NAME
                                                .matcher(line.content().strip())
                                                .find()));
    }
}
