package org.chalut.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** One row of a CSV text with a header. */
public record Row(Map<String, String> fields) {
    /** The rows of a file. */
    public static List<Row> read(Path file) {
        try {
            return parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows of a text. Lines that start with # are comments. */
    public static List<Row> parse(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .setCommentMarker('#')
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream().map(record -> new Row(record.toMap())).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text(String column) {
        return Objects.requireNonNull(fields.get(column), () -> "No column " + column + " in " + fields);
    }

    /** The number in a column; NaN if the field is empty. */
    public double number(String column) {
        return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
    }

    /** The whole number in a column; 7 for "7+". */
    public int integer(String column) {
        return Integer.parseInt(text(column).replace("+", ""));
    }
}
