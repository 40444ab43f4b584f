package org.chalut.importer.table.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.Importer;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Seeded properties: what is written in any dialect reads back the same, and damage gives findings and nothing worse. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PropertiesTest {
    private static final List<String> SCRAPS = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "\n",
            "\r",
            "+",
            "-",
            ".",
            ":",
            "/",
            "#",
            "e999",
            "NA",
            "all",
            "year",
            "age",
            "row",
            "value",
            "fleet",
            "(kt)",
            "1e308",
            "2000000000",
            "7+",
            "01/02/2003",
            "é",
            "\0",
            "<",
            ">");

    @TempDir
    Path folder;

    private final Random random = new Random(20_240_517);

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Dataset simulated() {
        int year = 1950 + random.nextInt(60);
        int age = random.nextInt(4);
        Axis years = Axis.range(Axis.YEAR, year, year + 1 + random.nextInt(8));
        Axis ages = Axis.range(Axis.AGE, age, age + 1 + random.nextInt(8)).withPlusGroup(random.nextBoolean());
        double[] values = new double[years.size() * ages.size()];
        // The first value shows which mark is the decimal one.
        Arrays.setAll(
                values,
                i -> i == 0
                        ? 0.25
                        : random.nextInt(9) == 0
                                ? Double.NaN
                                : random.nextInt(any(List.of(4, 1000, 100_000_000)))
                                        / any(List.of(1.0, 100.0, 1000.0)));
        return Dataset.of(
                any(List.of(Roles.CATCH_NUMBERS, Roles.STOCK_WEIGHTS, Roles.NATURAL_MORTALITY)),
                List.of(years, ages),
                values);
    }

    /** Long, with years down, or with ages down. */
    private List<List<String>> rows(Dataset dataset, DoubleFunction<String> spell) {
        Table table = dataset.table();
        List<List<String>> rows = new ArrayList<>();
        List<String> names = any(List.of(List.of("year", "age"), List.of("YEAR", "Age"), List.of("Année", "Âge")));
        int layout = random.nextInt(3);
        if (layout == 2) {
            for (int cell = 0; cell < table.size(); cell++) {
                int[] at = table.positions(cell);
                rows.add(List.of(
                        table.axes().get(0).label(at[0]),
                        table.axes().get(1).label(at[1]),
                        spell.apply(table.columns().getFirst().number(cell))));
            }
            Collections.shuffle(rows, random);
            rows.addFirst(List.of(names.get(0), names.get(1), dataset.role().id()));
        } else {
            Axis down = table.axes().get(layout);
            Axis across = table.axes().get(1 - layout);
            rows.add(List.of(dataset.role().title()));
            rows.add(Stream.concat(
                            Stream.of(names.get(layout)),
                            IntStream.range(0, across.size()).mapToObj(across::label))
                    .toList());
            for (int i = 0; i < down.size(); i++) {
                rows.add(Stream.concat(
                                Stream.of(down.label(i)),
                                Arrays.stream(table.slice(down.name(), down.key(i))
                                                .columns()
                                                .getFirst()
                                                .toArray())
                                        .mapToObj(spell))
                        .toList());
            }
        }
        if (random.nextBoolean()) {
            rows.addFirst(List.of("Simulated for the working group"));
            rows.add(1 + random.nextInt(rows.size() - 1), List.of(""));
            rows.add(List.of("Source: simulation, revised in 2020"));
        }
        return rows;
    }

    private byte[] text(Dataset dataset) {
        String separator = any(List.of(",", ";", "\t", "  "));
        boolean comma = !separator.equals(",") && random.nextBoolean();
        String group = separator.equals("  ") ? any(List.of("", "\u00a0")) : any(List.of("", " ", "\u00a0"));
        String missing = any(separator.equals("  ") ? List.of("NA", "-", ".") : List.of("", "NA", "n/a", "NaN"));
        DoubleFunction<String> spell = value -> {
            String[] parts = Numbers.exact(value).split("\\.");
            return Double.isNaN(value)
                    ? missing
                    : parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", group)
                            + (parts.length == 1 ? "" : (comma ? "," : ".") + parts[1]);
        };
        String end = any(List.of("\n", "\r\n", "\r"));
        String text = rows(dataset, spell).stream()
                .map(row -> String.join(separator, row))
                .collect(Collectors.joining(end));
        Charset charset = Charset.forName(any(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")));
        return ((charset.name().startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "") + text).getBytes(charset);
    }

    private byte[] workbook(Dataset dataset) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", null)) {
            WorkbookTest.put(book.newWorksheet("Sheet1"), random.nextInt(3), rows(dataset, Numbers::exact));
        }
        return bytes.toByteArray();
    }

    @Test
    void anyDialectReadsBackTheSame() throws IOException {
        for (int round = 0; round < 1200; round++) {
            Dataset dataset = simulated();
            byte[] bytes = round % 10 == 0 ? workbook(dataset) : text(dataset);
            Path file = Files.write(folder.resolve("t"), bytes);
            Read read = Read.of(file, ImportOptions.NONE);
            Supplier<String> shown = () -> new String(bytes, StandardCharsets.ISO_8859_1)
                            .replace("\0", "")
                            .replace('\r', '\n')
                    + "\n" + read.findings().list();
            assertEquals(Importer.Recognition.POSSIBLE, new TableImporter().recognise(file), shown);
            assertFalse(read.findings().hasErrors(), shown);
            assertEquals(List.of(dataset), read.datasets(), shown);
        }
    }

    private String damaged(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !damaged.isEmpty(); edits--) {
            int at = random.nextInt(damaged.length());
            damaged.replace(at, at + any(List.of(0, 0, 1, 4, 12, 10_000)), random.nextInt(4) == 0 ? "" : any(SCRAPS));
        }
        return damaged.toString();
    }

    private void assertSurvives(Path file, String shown) throws IOException {
        new TableImporter().recognise(file);
        try {
            Read read = Read.of(file, ImportOptions.NONE);
            read.imported()
                    .forEach(one -> assertTrue(
                            one.lineOfCell().applyAsInt(one.dataset().table().size() - 1) >= 0));
        } catch (RuntimeException fault) {
            throw new AssertionError(shown, fault);
        }
    }

    @Test
    void damagedTextThrowsNothing() throws IOException {
        List<String> samples = List.of(
                "fleet,year,age,catch,effort,start,end\nA,2001,1,7,5,0,1\nA,2001,2,8,5,0,1\nB,2002,1,8,5,0,1",
                "dataset,fleet,year,value\ncatch,,2001,5\nfleet-timing/A:start,A,,0.25\nfleet-timing/A:end,A,,0.5\nother/x,,2001,t",
                "date;length (cm);age;sex\n13/04/2001;23,5;4;f\n14 Apr 2001;25;4;m\n2001-04-15;25;4;m",
                "group,year,effort,1,2\na,2001,5,7,8\na,2002,6,9,10\nb,2001,5,7,8\nb,2002,6,9,10",
                "# dataset,x\n# role,catch\n# axis,year,numbers\n# axis,z,labels\n# column,value,numbers,kg\nyear,z,value\n2001,a,5\n2002,a,6");
        for (int round = 0; round < 2500; round++) {
            String text =
                    damaged(round % 3 == 0 ? new String(text(simulated()), StandardCharsets.ISO_8859_1) : any(samples));
            assertSurvives(Files.writeString(folder.resolve("t.csv"), text, StandardCharsets.ISO_8859_1), text);
        }
    }

    @Test
    void damagedWorkbooksThrowNothing() throws IOException {
        Path file = folder.resolve("t.xlsx");
        for (int round = 0; round < 100; round++) {
            byte[] whole = workbook(simulated());
            Read.of(Files.write(file, Arrays.copyOf(whole, 4 + random.nextInt(whole.length - 30))), ImportOptions.NONE)
                    .expect("error", "damaged");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            String victim = any(List.of("sheet1", "sheet1", "workbook", "sharedStrings", "styles", "Types"));
            try (ZipFile in = new ZipFile(Files.write(file, whole).toFile());
                    ZipOutputStream out = new ZipOutputStream(bytes)) {
                for (ZipEntry entry : in.stream().toList()) {
                    String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write((entry.getName().contains(victim) ? damaged(xml) : xml).getBytes(StandardCharsets.UTF_8));
                }
            }
            assertSurvives(Files.write(file, bytes.toByteArray()), "round " + round);
        }
    }
}
