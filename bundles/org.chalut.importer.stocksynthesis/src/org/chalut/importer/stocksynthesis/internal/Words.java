package org.chalut.importer.stocksynthesis.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Numbers;
import org.chalut.text.Limits;

/** The words of a data file, less its comments, read in order. Any fault is a refusal that names the line. */
final class Words {
    private static final Pattern SPACE = Pattern.compile("[\\h]+");
    private static final double TERMINATOR = -9999;

    /** A record, and the line on which it starts. */
    record Row(double[] values, int line) {
        double at(int field) {
            return values[field];
        }
    }

    private final Path file;
    private final Iterator<String> lines;
    /** The lines that have been split, by number, and not yet passed. */
    private final Deque<Map.Entry<Integer, List<String>>> waiting = new ArrayDeque<>();

    private int linesSplit;
    private int position;
    private int line;

    Words(Path file, String text) {
        this.file = file;
        lines = text.lines().iterator();
    }

    private boolean splitAnother() {
        while (lines.hasNext()) {
            String text = lines.next();
            linesSplit++;
            List<String> words = SPACE.splitAsStream(
                            text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#')))
                    .filter(word -> !word.isBlank())
                    .toList();
            if (!words.isEmpty()) {
                waiting.add(Map.entry(linesSplit, words));
                return true;
            }
        }
        return false;
    }

    /** Up to so many of the next words, which stay unread. */
    List<String> ahead(int count) {
        boolean more = true;
        while (more
                && waiting.stream().mapToInt(entry -> entry.getValue().size()).sum() - position < count) {
            more = splitAnother();
        }
        return waiting.stream()
                .flatMap(entry -> entry.getValue().stream())
                .skip(position)
                .limit(count)
                .toList();
    }

    private List<String> current(String what) {
        if (waiting.isEmpty() && !splitAnother()) {
            throw new Refusal(
                    Place.line(file, linesSplit),
                    "The file ends where " + what + " should be.",
                    "Check that it is whole, and that each count matches its lines.");
        }
        line = waiting.getFirst().getKey();
        return waiting.getFirst().getValue();
    }

    /** The line of the word that was last read. */
    int line() {
        return line;
    }

    Refusal fault(String cause) {
        return new Refusal(
                Place.line(file, line), cause, "Correct it. If it seems right, a count or a line before it is wrong.");
    }

    String word(String what) {
        List<String> words = current(what);
        String word = words.get(position++);
        if (position == words.size()) {
            endLine();
        }
        return word;
    }

    private void endLine() {
        waiting.removeFirst();
        position = 0;
    }

    /** What is left of the line. */
    List<String> restOfLine(String what) {
        List<String> words = current(what);
        List<String> rest = words.subList(position, words.size());
        endLine();
        return rest;
    }

    double number(String what) {
        return parse(word(what), what);
    }

    double parse(String word, String what) {
        return Numbers.parse(word)
                .orElseThrow(() -> fault("\"" + word + "\" is not a number"
                        + (word.matches("-?\\d+,\\d+") ? " with a decimal point" : "") + ", in " + what + "."));
    }

    int whole(String what, int least, int most) {
        return whole(number(what), what, least, most);
    }

    int whole(double value, String what, int least, int most) {
        if (value % 1 != 0 || value < least || value > most) {
            throw fault("For " + what + ", " + Numbers.exact(value) + " is not a whole number from " + least + " to "
                    + most + ".");
        }
        return (int) value;
    }

    /** So many numbers that end with a line. They may run over several. */
    Row row(int count, String what) {
        int onFirstLine = current(what).size() - position;
        int first = line;
        double[] values = new double[count];
        Arrays.setAll(values, i -> number(what));
        if (position > 0 && count > 0) {
            line = first;
            throw fault("This line has " + onFirstLine + " values, but " + what + " takes " + count + ".");
        }
        return new Row(values, first);
    }

    /** A count, and then so many records. */
    List<Row> counted(int fields, String what) {
        return rows(whole("the number of lines of " + what, 0, Limits.ROWS), fields, what);
    }

    List<Row> rows(int count, int fields, String what) {
        return IntStream.range(0, count)
                .mapToObj(i -> row(fields, "a line of " + what))
                .toList();
    }

    /** Records up to a line that starts with -9999. */
    List<Row> terminated(int fields, String what) {
        List<Row> rows = new ArrayList<>();
        while (!skipsTerminator(what)) {
            rows.add(row(fields, "a line of " + what));
        }
        return rows;
    }

    /** The same for lines of any length, which are only counted. */
    int skipTerminated(String what) {
        int count = 0;
        for (; !skipsTerminator(what); count++) {
            restOfLine(what);
        }
        return count;
    }

    private boolean skipsTerminator(String what) {
        boolean ends = Numbers.parse(current("the line -9999 that ends " + what).get(position))
                        .orElse(0)
                == TERMINATOR;
        if (ends) {
            endLine();
        }
        return ends;
    }

    void skipLines(int count, String what) {
        IntStream.range(0, count).forEach(i -> restOfLine(what));
    }
}
