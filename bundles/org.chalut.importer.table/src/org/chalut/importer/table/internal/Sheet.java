package org.chalut.importer.table.internal;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.text.Limits;

/** The fields of a text file or a worksheet, without its blank rows. They share one buffer, so that millions fit. */
final class Sheet {
    /** How the fields were told apart. */
    enum Kind {
        TABS,
        SEMICOLONS,
        COMMAS,
        SPACES,
        WORKBOOK
    }

    final Path file;
    /** The name of the worksheet; empty for a text file. */
    final String name;

    final Kind kind;

    private final Findings findings;
    private final StringBuilder characters = new StringBuilder();
    private final BitSet storedAsNumber = new BitSet();
    private int[] fieldEnds = new int[64];
    private int[] rowEnds = new int[16];
    private int[] lines = new int[16];
    private int fields;
    private int rows;
    private boolean rowHasContent;

    Sheet(Path file, String name, Kind kind, Findings findings) {
        this.file = file;
        this.name = name;
        this.kind = kind;
        this.findings = findings;
    }

    void add(String field, boolean isNumber) {
        Limits.requireFewFields(fields + 1L, characters.length() + (long) field.length(), file);
        if (fields + 1 == fieldEnds.length) {
            fieldEnds = Arrays.copyOf(fieldEnds, fields + fields / 2);
        }
        storedAsNumber.set(fields, isNumber);
        fieldEnds[++fields] = characters.append(field).length();
        rowHasContent |= !trim(field).isEmpty();
    }

    void endRow(int line) {
        if (!rowHasContent) {
            fields = rowEnds[rows];
            characters.setLength(fieldEnds[fields]);
            return;
        }
        Limits.requireSmallTable(rows + 1, fields - rowEnds[rows], Place.line(file, line));
        if (rows + 1 == rowEnds.length) {
            rowEnds = Arrays.copyOf(rowEnds, rows + rows / 2);
            lines = Arrays.copyOf(lines, rowEnds.length);
        }
        lines[rows] = line;
        rowEnds[++rows] = fields;
        rowHasContent = false;
    }

    int rows() {
        return rows;
    }

    /** The number of fields in a row, empty ones too. */
    int width(int row) {
        return rowEnds[row + 1] - rowEnds[row];
    }

    /** A field as it was written; empty beyond the end of the row. */
    String raw(int row, int column) {
        int field = rowEnds[row] + column;
        return column < width(row) ? characters.substring(fieldEnds[field], fieldEnds[field + 1]) : "";
    }

    /** A field without the spaces around it. */
    String cell(int row, int column) {
        return trim(raw(row, column));
    }

    /** A field as a name or a remark: composed accents, plain spaces, and no guard against formulas. */
    String text(int row, int column) {
        String text = cell(row, column);
        if (text.length() > 1 && text.charAt(0) == '\'' && "=+-@'".indexOf(text.charAt(1)) >= 0) {
            text = text.substring(1);
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
    }

    /** The fields of a row that are not empty. */
    List<String> filled(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether a workbook stored the field as a number, which is then written with a decimal point. */
    boolean isStoredAsNumber(int row, int column) {
        return column < width(row) && storedAsNumber.get(rowEnds[row] + column);
    }

    /** The line of a row; 0 for row -1, which stands for the whole sheet. */
    int line(int row) {
        return row < 0 ? 0 : lines[row];
    }

    /** The name under which the user gives it a role. */
    String source() {
        return name.isEmpty() ? file.getFileName().toString() : name;
    }

    /** Its name, or that of its file without the extension. */
    String stem() {
        return name.isEmpty() || name.matches("(?i)(sheet|feuil+e?) ?1?")
                ? stemOf(file)
                : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    static String stemOf(Path file) {
        return Normalizer.normalize(
                file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""), Normalizer.Form.NFC);
    }

    void error(int row, String cause, String remedy) {
        findings.add(finding(Severity.ERROR, row, cause, remedy));
    }

    void warning(int row, String cause, String remedy) {
        findings.add(finding(Severity.WARNING, row, cause, remedy));
    }

    void note(int row, String cause, String remedy) {
        findings.add(finding(Severity.NOTE, row, cause, remedy));
    }

    Refusal refusal(int row, String cause, String remedy) {
        return new Refusal(List.of(finding(Severity.ERROR, row, cause, remedy)));
    }

    private Finding finding(Severity severity, int row, String cause, String remedy) {
        return new Finding(
                severity,
                Place.line(file, line(row)),
                (name.isEmpty() ? "" : "Sheet " + quoted(name) + ": ") + cause,
                remedy);
    }

    /** Some text of the file, as a finding quotes it. */
    static String quoted(String text) {
        return "\"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text).replaceAll("\\R", " ") + "\"";
    }

    static String trim(String field) {
        int start = 0;
        int end = field.length();
        while (start < end && isSpace(field.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(field.charAt(end - 1))) {
            end--;
        }
        return field.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c > 127 && (Character.isSpaceChar(c) || c == '\u200b');
    }
}
