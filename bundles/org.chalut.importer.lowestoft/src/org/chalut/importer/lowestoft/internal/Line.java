package org.chalut.importer.lowestoft.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.table.Numbers;
import org.chalut.text.TextFile;

/**
 * A line that is not blank.
 *
 * @param number counted from 1
 */
record Line(int number, String text) {
    private static final Pattern BLANK = Pattern.compile("[\\h,;\"]*+");
    private static final Pattern SEPARATORS = Pattern.compile("[\\h,;\"]++");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}(\\.0*)?");
    private static final int MOST_HEADER_WORDS = 12;
    private static final int MOST_MEGABYTES = 4;
    private static final int MOST_LINES = 200_000;

    /**
     * The lines of a file.
     *
     * @throws Refusal if it is far larger than any file of the suite
     */
    static List<Line> read(Path file, ImportJob job) throws IOException {
        String text = Files.size(file) > (long) MOST_MEGABYTES << 20
                ? null
                : TextFile.read(file, job.options(), job.findings());
        if (text == null || text.lines().count() > MOST_LINES) {
            throw new Refusal(
                    Place.file(file),
                    "It is above the limit of " + MOST_MEGABYTES + " MB or " + MOST_LINES
                            + " lines for a Lowestoft file.",
                    "Check that it is the right file. Give large data as a CSV table.");
        }
        return of(text);
    }

    /** The lines of a text, without those that hold only separators. */
    static List<Line> of(String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
            String line = all.next();
            number++;
            if (!BLANK.matcher(line).matches()) {
                lines.add(new Line(number, line));
            }
        }
        return lines;
    }

    /** The text before any # comment. */
    String content() {
        int mark = text.indexOf('#');
        return mark < 0 ? text : text.substring(0, mark);
    }

    /** The line as a title or a name: without the quotes and empty cells that a spreadsheet adds. */
    String asName() {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end).replace('\t', ' ');
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == ',' || c == ';' || c == '"';
    }

    /** The numbers that a header line starts with. Words may follow them. */
    List<String> leadingNumbers() {
        return Arrays.stream(SEPARATORS.split(content(), MOST_HEADER_WORDS))
                .filter(word -> !word.isEmpty())
                .takeWhile(word -> Numbers.parse(word).isPresent())
                .toList();
    }

    /** Whether the line starts with so many whole numbers and no more. */
    boolean holdsWholeNumbers(int count) {
        List<String> numbers = leadingNumbers();
        return numbers.size() == count
                && numbers.stream().allMatch(word -> WHOLE.matcher(word).matches());
    }

    /** One of the whole numbers that the line starts with. */
    long whole(int position) {
        return new BigDecimal(leadingNumbers().get(position)).longValue();
    }

    /** The start of the line, to quote in a finding. */
    String excerpt() {
        String name = asName();
        return "\"" + (name.length() > 40 ? name.substring(0, 40) + "…" : name) + "\"";
    }
}
