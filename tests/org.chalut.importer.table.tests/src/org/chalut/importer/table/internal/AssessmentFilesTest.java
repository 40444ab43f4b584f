package org.chalut.importer.table.internal;

import static org.chalut.importer.table.internal.Commands.data;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of ICES TAF, SAM, InterCatch and Stock Synthesis, and those of programs that Chalut does not read. */
class AssessmentFilesTest extends InAFolder {
    /** The last rows of the simulated catch numbers and weights. */
    private static final double CATCH_IN_2012 = 629 * 0.2 + 1875 * 0.5 + 2440 * 0.9 + 688 * 1.4 + 310 * 1.9 + 458 * 2.6;

    private Path copy(String source, UnaryOperator<String> name, UnaryOperator<String> text) throws IOException {
        try (Stream<Path> files = Files.list(data(source))) {
            for (Path file : files.toList()) {
                chalut.write("stock/" + name.apply(file.getFileName().toString()), text.apply(Files.readString(file)));
            }
        }
        return folder.resolve("stock");
    }

    private double in2012(String column) {
        return chalut.result("summary").getLast().number(column);
    }

    private String shown(Object... files) {
        return chalut.run(Stream.concat(Stream.of("show"), Stream.of(files)).toArray())
                .out()
                .lines()
                .skip(1)
                .collect(Collectors.joining("|"));
    }

    private static String inLongForm(String wide) {
        List<String[]> rows = wide.lines().map(line -> line.split(",")).toList();
        return "Year,Age,Freq"
                + rows.stream()
                        .skip(1)
                        .flatMap(row -> IntStream.range(1, row.length)
                                .mapToObj(age -> "|" + row[0] + "," + rows.getFirst()[age] + "," + row[age]))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({"'',false", "'',true", "cod_,false"})
    void theNamesOfTafTellTheRoles(String prefix, boolean isLong) throws IOException {
        chalut.fit("xsa", copy("taf", name -> prefix + name, text -> isLong ? inLongForm(text) : text));
        assertEquals(CATCH_IN_2012, in2012("catch"), 1e-6);
        for (String role : List.of(
                "catch-numbers",
                "catch-weights",
                "stock-weights",
                "natural-mortality",
                "f-before-spawning",
                "m-before-spawning",
                "maturity")) {
            chalut.said("-> " + role + " ");
        }
        chalut.said("warning", "survey_spring", isLong ? "index of abundance" : "the role fleet-catch");
    }

    @Test
    void theOtherTablesOfTafAreReadToo() throws IOException {
        Path stock = copy("taf", name -> name.replace("survey_spring", "ibts1"), text -> text);
        chalut.write("stock/surveytime.csv", "ibts1|0.4|0.6");
        chalut.write("stock/maturity.csv", "1,2,3,4,5,6+|0,0.3,0.8,1,1,1");
        chalut.write("stock/catage_full.csv", "Year,1,2|2001,1,2");
        double ssb = chalut.fit("xsa", stock).result("summary").getLast().number("ssb");
        // The same stock in SAM's files, whose survey has this timing.
        chalut.fit("xsa", data("sam"));
        assertEquals(in2012("ssb"), ssb, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "latage,landings-numbers",
        "datage,discard-numbers",
        "wland,landings-weights",
        "wlandings,landings-weights",
        "wdisc,discard-weights",
        "wdiscards,discard-weights",
        "landfrac,landed-fraction"
    })
    void landingsAndDiscardsHaveTheirNamesInTaf(String name, String role) throws IOException {
        assertEquals(
                role + ",2001,1,0.5|" + role + ",2001,2,1", shown(chalut.write(name + ".csv", "Year,1,2|2001,0.5,1")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SOLE_$1.dat", "$1_sole.dat", "sol7d$1.txt", "sol.27.7d-$1-2021.dat", "LA_$1.dat"})
    void theNamesOfSamMayHaveAPrefixOrASuffix(String form) throws IOException {
        UnaryOperator<String> named = name -> name.replaceFirst("(.*)\\.dat", form);
        Path stock = copy("sam", named, text -> text);
        chalut.write("stock/" + named.apply("lf.dat"), Files.readString(data("sam-landed-fraction.dat")));
        chalut.fit("xsa", stock);
        assertEquals(CATCH_IN_2012, in2012("catch"), 1e-6);
        Map.of("cw", "catch-weights", "dw", "discard-weights", "lw", "landings-weights", "lf", "landed-fraction")
                .forEach((name, role) -> chalut.said(named.apply(name + ".dat"), "-> " + role));
    }

    @Test
    void twoLettersInANameDoNotOverruleTheTypeCode() throws IOException {
        assertEquals("catch-numbers,2001,1,5", shown(chalut.write("cod_SW.dat", "Title|1 2|2001 2001|1 1|1|5")));
    }

    @Test
    void numbersInTheFileOfLandedFractionsAreLandings() {
        chalut.fit("xsa", data("sam")).said("warning", "lf.dat", "read as landings-numbers");
        assertEquals(189 * 0.2 + 1500 * 0.5 + 2440 * 0.9 + 688 * 1.4 + 310 * 1.9 + 458 * 2.6, in2012("landings"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            canum.txt => Landings|x|1 2|2020 2020|1 4|1|in numbers|52.125   41,250.500   130,400.250   7,020 => landings-numbers 0.052125 41.2505 130.40025 7.02
            weca.txt => Discards|x|1 3|2020 2020|1 2|1|in grams|120.5  1,400.25 => discard-weights 0.1205 1.40025
            caton.txt => Landings, Discards|x|1 1|2020 2020|1 2|5|in kg|1,200.5 => catch 1.2005
            canum.txt => All|x|1 2|2020 2020|1 2|1|Numbers in millions|1.5 2 => catch-numbers 1500 2000
            canum.txt => BMS landing|x|1 2|2020 2020|1 2|1|in numbers|15 2 => other/canum.txt 15 2
            """)
    void interCatchStatesItsCategoryAndItsUnit(String name, String text, String expected) throws IOException {
        List<Row> rows = Row.parse(
                chalut.run("show", chalut.write(name, "Catch category:" + text)).out());
        assertEquals(
                expected,
                rows.getFirst().text("dataset")
                        + rows.stream().map(row -> " " + row.text("value")).collect(Collectors.joining()));
    }

    @Test
    void aUnitOrALineThatIsNotAppliedIsNamed() throws IOException {
        chalut.run("show", chalut.write("weca.txt", "x|1 3|2020 2020|1 2|1|in lb|1 2"))
                .refused("weca.txt:6", "\"lb\"");
        assertEquals(
                "catch-weights,2020,1,100",
                shown(chalut.write("weca.txt", "Weights (g)|1 3|2020 2020|1 1|1|100|Old values|90")));
        chalut.said("warning", "title speaks of g");
        chalut.said("note", "weca.txt:7", "2 lines from here on are not read");
    }

    /** The rules are those of SS_readdata_330.tpl, and of get_data_timing in SS_global.tpl. */
    @Test
    void whatStockSynthesisAcceptsIsReadAsItReadsIt() throws IOException {
        Path real = Reference.path("stock-synthesis/Simple_with_Discard/data.ss");
        String text = Files.readString(real).replace('|', ' ');
        String expected = shown(real);
        assertEquals(
                expected,
                shown(chalut.write(
                        "a.ss",
                        text.replace("1980 1 1 8000", "1980 7 1 8000").replace("1977 7 2 339689", "1977 0 2 339689"))));
        chalut.said("warning", "a.ss:54", "no season 7");
        chalut.said("note", "a.ss:91", "month 0");
        String without = shown(chalut.write("b.ss", text.replace("1995 7 1 255.678", "1995 7 1 -255.678")));
        chalut.said("note", "b.ss:123", "negative value switches off");
        assertEquals(shown(chalut.write("c.ss", text.replace("1995 7 1 255.678", "-1995 7 1 255.678"))), without);
        assertTrue(expected.contains("255.678") && !without.contains("255.678"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            RecordType,Quarter,Year,SpecCode,LngtClas,Age,NoAtALK|CA,1,2020,111,200,1,3|CA,1,2020,111,210,2,1|RecordType,Quarter,Year,HaulNo,HaulDur,ShootLat,ShootLong,Depth,HaulVal|HH,1,2020,1,30,55.1,3.2,40,V => DATRAS
            HH,1,DEN,2020,1,30|HL,1,DEN,2020,111,200,4,5 => DATRAS
            `# ASAP VERSION 3.0|# Invented stock|# Number of Years|3|# First Year|2018|# Natural Mortality|0.2 0.2 0.2|0.2 0.2 0.2` => ASAP
            HI,UK,2020,Quarter,1,OTB|SI,UK,2020,Quarter,1,OTB,PLE,12|SD,UK,2020,Quarter,1,OTB,PLE,3,4,5 => InterCatch
            `<?xml version="1.0"?>|<stock>1 2</stock>` => XML
            year,catch|2001,1|2002,2||year,cpue,cv|2001,3,0.1|2002,3,0.1 => several tables
            Year,1,2|2001,1,3|2002,2,5|Weights|Year,1,2|2001,3,4|2002,3,3 => several tables
            """)
    void aForeignFormatGetsOneMessage(String text, String name) throws IOException {
        chalut.run("show", chalut.write("x.dat", text)).refused(name);
    }

    @Test
    void theSettingsOfOtherProgramsAreNoIndexFiles() {
        chalut.run("show", Reference.path("sam/cod-north-sea-2015/model.cfg")).refused("configuration of SAM");
        chalut.run("show", Reference.path("stock-synthesis/Simple/control.ss")).refused("Give the data file");
    }
}
