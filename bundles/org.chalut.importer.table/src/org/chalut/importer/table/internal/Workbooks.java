package org.chalut.importer.table.internal;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.table.Numbers;
import org.chalut.text.Limits;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an XLSX workbook. A formula gives the value that was saved with it, and is never evaluated. */
final class Workbooks {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};
    private static final Pattern NO_FORMAT_CODE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)yy|d");

    private Workbooks() {}

    private static boolean startsWith(Path file, byte[] mark) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(mark.length), mark);
        }
    }

    /** A damaged archive and the old format of Excel count too, so that the user is told what is wrong. */
    static boolean isOne(Path file) throws IOException {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (!startsWith(file, ZIP)) {
            return startsWith(file, OLD_OFFICE) && name.contains(".xls");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.stream().anyMatch(entry -> entry.getName().matches("(?i)/?xl/.*workbook.*\\.xml"));
        } catch (IOException | IllegalArgumentException damaged) {
            return name.contains(".xls");
        }
    }

    /** Hands over the sheet that the user chose, or else each visible one, and holds only one at a time. */
    static void read(Path file, ImportOptions options, Findings findings, Consumer<Sheet> use) throws IOException {
        if (!startsWith(file, ZIP)) {
            throw new Refusal(
                    Place.file(file),
                    "This workbook has a password, or the format of Excel 97.",
                    "Save it as XLSX with no password, or as CSV.");
        }
        Limits.requireSmall(file);
        try (ReadableWorkbook book = unlessDamaged(file, () -> open(file))) {
            Optional<String> wanted =
                    Optional.ofNullable(options.hints().get("sheet")).map(String::strip);
            List<String> names = book.getSheets()
                    .map(sheet -> String.valueOf(sheet.getName()))
                    .toList();
            if (wanted.isPresent() && names.stream().map(String::strip).noneMatch(wanted.get()::equalsIgnoreCase)) {
                throw new Refusal(
                        Place.file(file),
                        "There is no sheet " + Sheet.quoted(wanted.get()) + ".",
                        "Choose among: " + String.join(", ", names) + ".");
            }
            for (int i = 0; i < names.size(); i++) {
                org.dhatim.fastexcel.reader.Sheet stored = book.getSheet(i).orElseThrow();
                Sheet sheet = new Sheet(file, names.get(i).strip(), Sheet.Kind.WORKBOOK, findings);
                if (wanted.isEmpty() && stored.getVisibility() != SheetVisibility.VISIBLE) {
                    sheet.note(-1, "It is hidden, and is left out.", "To read it, name it with --sheet.");
                } else if (wanted.map(sheet.name::equalsIgnoreCase).orElse(true)) {
                    use.accept(unlessDamaged(file, () -> fill(sheet, stored)));
                }
            }
        }
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** The library trusts a cell's address and a string's number, so a damaged one can ask for more than the heap. */
    private static <T> T unlessDamaged(Path file, Step<T> step) {
        try {
            return step.run();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (OutOfMemoryError fault) {
            Refusal refusal = new Refusal(
                    Place.file(file),
                    "The workbook is damaged, or needs more memory than Java has.",
                    "Save it again or as CSV, or give Java more memory, for instance with CHALUT_OPTS=-Xmx2g.");
            refusal.initCause(fault);
            throw refusal;
        } catch (IOException | RuntimeException fault) {
            Refusal refusal = new Refusal(
                    Place.file(file),
                    "The workbook is damaged: " + fault.getMessage() + ".",
                    "Open it in a spreadsheet program and save it again.");
            refusal.initCause(fault);
            throw refusal;
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        boolean hasStyles;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            Limits.requireSmallWhenUnpacked(
                    entries.stream().mapToDouble(ZipEntry::getSize).sum(), file);
            for (ZipEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    requireLittleText(in, entry, file);
                }
            }
            hasStyles = entries.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
        }
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true));
    }

    /** The library holds a whole cell, and all the shared texts, before a sheet can count them. */
    private static void requireLittleText(InputStream in, ZipEntry entry, Path file) throws IOException {
        boolean isXml = entry.getName().endsWith(".xml");
        boolean isShared = entry.getName().toLowerCase(Locale.ROOT).endsWith("sharedstrings.xml");
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        long text = 0;
        long tag = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (int i = 0; isXml && i < count; i++) {
                if (buffer[i] == '<' || tag > 0) {
                    // A cell ends with the tag /c. Any other tag may only divide its text.
                    text = !isShared && tag == 2 && buffer[i] == 'c' ? 0 : text;
                    tag = buffer[i] == '>' ? 0 : tag + 1;
                } else if ((buffer[i] & 0xc0) != 0x80) {
                    text++;
                }
            }
            Limits.requireFewFields(0, Math.max(text, tag), file);
            size += count;
            if (size > entry.getSize()) {
                throw new ZipException(entry.getName() + " is larger than it declares");
            }
        }
    }

    private static Sheet fill(Sheet sheet, org.dhatim.fastexcel.reader.Sheet stored) throws IOException {
        Map<String, Boolean> dateFormats = new HashMap<>();
        try (Stream<Row> rows = stored.openStream()) {
            rows.forEach(row -> {
                int width = row.getCellCount();
                while (width > 0
                        && (row.getCell(width - 1) == null
                                || row.getCell(width - 1).getType() == CellType.EMPTY)) {
                    width--;
                }
                for (int column = 0; column < width; column++) {
                    add(sheet, row.getCell(column), dateFormats);
                }
                sheet.endRow(row.getRowNum());
            });
        }
        return sheet;
    }

    private static void add(Sheet sheet, Cell cell, Map<String, Boolean> dateFormats) {
        if (cell == null) {
            sheet.add("", false);
            return;
        }
        switch (cell.getValue()) {
            case null ->
                sheet.add(
                        cell.getFormula() != null
                                        && Objects.toString(cell.getRawValue(), "")
                                                .isBlank()
                                ? "=" + cell.getFormula()
                                : Objects.toString(cell.getRawValue(), ""),
                        false);
            case BigDecimal number -> {
                String format = Objects.toString(cell.getDataFormatString(), "");
                if (dateFormats.computeIfAbsent(
                        format,
                        code -> DATE_CODE
                                .matcher(NO_FORMAT_CODE
                                        .matcher(code)
                                        .replaceAll("")
                                        .replaceAll("(?i)standard", ""))
                                .find())) {
                    LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
                    sheet.add(
                            time.toLocalTime().equals(LocalTime.MIDNIGHT)
                                    ? time.toLocalDate().toString()
                                    : time.toString(),
                            false);
                } else {
                    sheet.add(Numbers.exact(number.doubleValue()), true);
                }
            }
            case Object other -> sheet.add(other.toString(), false);
        }
    }
}
