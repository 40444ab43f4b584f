package org.chalut.importer.table.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.text.Limits;

/** Splits text into fields, at whichever of tabs, semicolons, commas and spaces makes the best table. */
final class TextSheets {
    private static final int SAMPLE_LINES = 200;
    private static final int LONGEST_SAMPLE_LINE = 20_000;
    private static final Pattern QUOTED_FIELD = Pattern.compile("\"[^\"]{0,500}+\"");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^ \\t]++");
    private static final Map<Sheet.Kind, Character> SEPARATORS =
            new EnumMap<>(Map.of(Sheet.Kind.TABS, '\t', Sheet.Kind.SEMICOLONS, ';', Sheet.Kind.COMMAS, ','));

    private TextSheets() {}

    static Sheet read(Path file, String text, Findings findings) throws IOException {
        Sheet sheet = new Sheet(file, "", kindOf(sample(text)), findings);
        if (sheet.kind == Sheet.Kind.SPACES) {
            int number = 0;
            for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
                words(lines.next()).forEach(word -> sheet.add(word, false));
                sheet.endRow(++number);
            }
            return sheet;
        }
        char separator = SEPARATORS.get(sheet.kind);
        // The parser gathers a whole row before it can be counted.
        Limits.requireFewFields(text.chars().filter(c -> c == separator).count(), 0, file);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                for (String field : row.values()) {
                    sheet.add(field, false);
                }
                sheet.endRow(line);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException unclosed) {
            throw new Refusal(
                    Place.line(file, line),
                    "A quotation mark is opened here and never closed.",
                    "Close it or remove it.");
        }
        return sheet;
    }

    /** Whether the start of a file is more like a table than like prose. */
    static boolean looksLikeTable(String head) {
        // A line break within quotes does not end a row.
        List<String> sample = sample(QUOTED_FIELD
                .matcher(head)
                .replaceAll(field -> Matcher.quoteReplacement(field.group().replaceAll("\\R", " "))));
        if (sample.isEmpty()) {
            return false;
        }
        Sheet.Kind kind = kindOf(sample);
        List<List<String>> rows = split(sample, kind);
        int width = usualWidth(rows);
        long regular = rows.stream().filter(row -> row.size() == width).count();
        long numeric = rows.stream()
                .filter(row ->
                        2 * row.stream().filter(NumberReader::looksNumeric).count() >= row.size())
                .count();
        return Described.starts(rows.getFirst().getFirst())
                || 4 * numeric >= rows.size()
                || kind != Sheet.Kind.SPACES && width > 1 && 3 * regular >= 2L * rows.size();
    }

    private static List<String> sample(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_SAMPLE_LINE)))
                .toList();
    }

    private static Stream<String> words(String line) {
        return WORD.matcher(line).results().map(word -> word.group(1) != null ? word.group(1) : word.group());
    }

    private static List<List<String>> split(List<String> lines, Sheet.Kind kind) {
        return lines.stream()
                .map(line -> kind == Sheet.Kind.SPACES ? words(line).toList() : fields(line, SEPARATORS.get(kind)))
                .toList();
    }

    /** A rough split of one line, good enough to judge a separator by. */
    private static List<String> fields(String line, char separator) {
        List<String> fields = new ArrayList<>();
        boolean inQuotes = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) == separator && !inQuotes) {
                fields.add(Sheet.trim(line.substring(start, i).replace("\"", "")));
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                inQuotes = !inQuotes;
            }
        }
        return fields;
    }

    private static int usualWidth(List<List<String>> rows) {
        return Frame.commonest(rows.stream().mapToInt(List::size));
    }

    private static Sheet.Kind kindOf(List<String> sample) {
        Sheet.Kind best = Sheet.Kind.COMMAS;
        long most = 0;
        for (Sheet.Kind kind : List.of(Sheet.Kind.TABS, Sheet.Kind.SEMICOLONS, Sheet.Kind.COMMAS, Sheet.Kind.SPACES)) {
            List<List<String>> rows = split(sample, kind);
            if (!rows.isEmpty()
                    && rows.getFirst().size() > 1
                    && Described.starts(rows.getFirst().getFirst())) {
                return kind;
            }
            long score = score(rows, kind);
            if (score > most) {
                best = kind;
                most = score;
            }
        }
        return best;
    }

    /** The right separator leaves digits in whole numbers and dates, and cuts the header like the rows below it. */
    private static long score(List<List<String>> all, Sheet.Kind kind) {
        List<List<String>> rows = all.stream().filter(row -> row.size() > 1).toList();
        if (3 * rows.size() < all.size() && kind == Sheet.Kind.SPACES) {
            return 0;
        }
        int width = usualWidth(rows);
        long digits = rows.stream()
                .flatMap(List::stream)
                .filter(field -> NumberReader.looksNumeric(field) || Dates.looksLikeDate(field))
                .flatMapToInt(String::chars)
                .filter(Character::isDigit)
                .count();
        List<List<String>> regular =
                rows.stream().filter(row -> row.size() == width).toList();
        boolean hasHeader = regular.stream()
                .anyMatch(row -> row.getFirst().isEmpty()
                        || !Character.isDigit(row.getFirst().charAt(0)));
        // Spaces also cut names such as "Survey 2" into numbers, so they must win by a margin.
        return (hasHeader ? 3 : 1) * (kind == Sheet.Kind.SPACES ? 2 * digits / 3 : digits + regular.size());
    }
}
