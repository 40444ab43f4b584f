package org.chalut.importer.table.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.cli.CommandLineFace;
import org.chalut.testing.Row;

/** Writes files into a folder, and runs commands on them as a user would. */
final class Commands {
    private static final Path DATA =
            Path.of(System.getProperty("chalut.root"), "tests/org.chalut.importer.table.tests/data");

    private final Path folder;
    private int status;
    private String out = "";
    private String err = "";

    Commands(Path folder) {
        this.folder = folder;
    }

    /** A file or folder of the simulated data. */
    static Path data(String name) {
        return DATA.resolve(name);
    }

    /** A column of such a file. */
    static List<String> column(String file, String header) {
        return Row.read(data(file)).stream().map(row -> row.text(header)).toList();
    }

    /** The text of a table. A column is a list, which NA fills up, or one value for all rows. */
    static String table(String header, Object... columns) {
        int rows = Stream.of(columns)
                .mapToInt(column -> column instanceof List<?> list ? list.size() : 1)
                .max()
                .orElseThrow();
        return header
                + IntStream.range(0, rows)
                        .mapToObj(row -> Stream.of(columns)
                                .map(column -> !(column instanceof List<?> list)
                                        ? column.toString()
                                        : row < list.size() ? list.get(row).toString() : "NA")
                                .collect(Collectors.joining(",", "|", "")))
                        .collect(Collectors.joining());
    }

    /** Writes a file, in which a bar stands for a line end. */
    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    }

    Commands run(Object... arguments) {
        StringWriter output = new StringWriter();
        StringWriter errors = new StringWriter();
        status = CommandLineFace.run(
                Stream.of(arguments).map(Object::toString).toList(), new PrintWriter(output), new PrintWriter(errors));
        out = output.toString();
        err = errors.toString();
        return this;
    }

    Commands fit(String method, Object... arguments) {
        return run(Stream.concat(Stream.of("fit", method, "--out", folder.resolve("fit")), Stream.of(arguments))
                .toArray());
    }

    /** Standard output, of a command that must have succeeded. */
    String out() {
        assertEquals(0, status, err);
        return out;
    }

    String err() {
        return err;
    }

    /** A table of the last fit, which must have succeeded. */
    List<Row> result(String table) {
        assertEquals(0, status, err);
        return Row.read(folder.resolve("fit").resolve(table + ".csv"));
    }

    double estimate(String parameter) {
        return result("parameters").stream()
                .filter(row -> row.text("parameter").equals(parameter))
                .findFirst()
                .orElseThrow()
                .number("estimate");
    }

    /** The first line of standard error that has all these words. */
    String said(String... words) {
        return err.lines()
                .filter(line -> Stream.of(words).allMatch(line::contains))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No line has " + List.of(words) + " in:\n" + err));
    }

    /** Asserts that the command failed with one error, which has these words. */
    void refused(String... words) {
        assertEquals(1, status, err);
        assertEquals(
                List.of(said(words)),
                err.lines().filter(line -> line.startsWith("error")).toList());
    }
}
