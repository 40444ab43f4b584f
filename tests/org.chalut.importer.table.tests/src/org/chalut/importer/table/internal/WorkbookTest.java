package org.chalut.importer.table.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.table.Numbers;
import org.chalut.text.Limits;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks as people keep them, and the limits on files. */
class WorkbookTest {
    @TempDir
    Path folder;

    /** Numbers become cells of numbers, and anything else text. */
    static void put(Worksheet sheet, int top, List<List<String>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String field = rows.get(row).get(column);
                if (Numbers.parse(field).isPresent()) {
                    sheet.value(top + row, top + column, Double.valueOf(field));
                } else if (!field.isEmpty()) {
                    sheet.value(top + row, top + column, field);
                }
            }
        }
    }

    private Path workbook(Consumer<Workbook> more) throws IOException {
        Path file = folder.resolve("données été.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            book.newWorksheet("Read me").value(0, 0, "Simulated data");
            put(
                    book.newWorksheet("Poids du stock (g)"),
                    2,
                    List.of(List.of("Année", "1", "2+"), List.of("2001", "1.234", "2 000,5")));
            more.accept(book);
        }
        return file;
    }

    @Test
    void eachVisibleSheetIsReadUnlessOneIsChosen() throws IOException {
        Path file = workbook(book -> {
            Worksheet trips = book.newWorksheet("Trips");
            put(trips, 0, List.of(List.of("date", "hooks"), List.of("", "5")));
            trips.value(1, 0, LocalDate.of(2001, 4, 3));
            trips.style(1, 0).format("dd/mm/yyyy").set();
            trips.setVisibilityState(VisibilityState.HIDDEN);
        });
        Read all = Read.of(file, ImportOptions.NONE);
        assertEquals("stock-weights [year 2001, age 1-2+] 0.001234 2.0005 kg", all.summary());
        assertEquals(4, all.imported().getFirst().lineOfCell().applyAsInt(0));
        all.expect("Trips", "hidden");
        assertEquals(
                "other/Trips [row 1] date= 2001-04-03 hooks= 5",
                Read.of(file, ImportOptions.NONE.withHint("sheet", "trips")).summary());
        Read.of(file, ImportOptions.NONE.withHint("sheet", "x"))
                .expect("no sheet", "Read me, Poids du stock (g), Trips");
    }

    @Test
    void aFormulaWithNoSavedValueIsNotTakenForMissing() throws IOException {
        Read.of(
                        workbook(book -> {
                            Worksheet sheet = book.newWorksheet("Catch");
                            put(sheet, 0, List.of(List.of("year", "catch"), List.of("2001", "5"), List.of("2002")));
                            sheet.formula(2, 1, "B2*2");
                        }),
                        ImportOptions.NONE)
                .expect("error", ":3", "Sheet \"Catch\"", "=B2*2");
    }

    @Test
    void aWorkbookThatExpandsTooFarIsRefused() throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= Limits.UNPACKED_MEGABYTES; i++) {
                zip.write(megabyte);
            }
        }
        Read.of(file, ImportOptions.NONE).expect("error", "400 MB once it is unpacked");
    }

    @Test
    void tablesBeyondTheLimitsAreRefused() throws IOException {
        Path file = folder.resolve("t.csv");
        Read.of(file, "year,catch|2001" + ",1".repeat(Limits.COLUMNS), ImportOptions.NONE)
                .expect("error", "t.csv:2", "2000 columns");
        Read.of(file, "year,catch|2001,1" + ",".repeat(Limits.FIELDS), ImportOptions.NONE)
                .expect("error", "12000000 fields");
        String diagonal =
                IntStream.range(0, 3000).mapToObj(i -> "|" + i + "," + i + ",1").collect(Collectors.joining());
        Read.of(file, "year,age,catch" + diagonal, ImportOptions.NONE).expect("error", "9000000 cells");
    }
}
