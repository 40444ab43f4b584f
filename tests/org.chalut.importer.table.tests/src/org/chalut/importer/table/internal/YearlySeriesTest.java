package org.chalut.importer.table.internal;

import static org.chalut.importer.table.internal.Commands.column;
import static org.chalut.importer.table.internal.Commands.data;
import static org.chalut.importer.table.internal.Commands.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Catches and indices as users of JABBA and SPiCT keep them. The series were simulated with an MSY of 1000 t at a biomass
 * of 5000 t, and each layout must give what the plain one does.
 */
class YearlySeriesTest extends InAFolder {
    private static final List<String> YEARS = column("production/catch.csv", "Year");
    private static final List<String> CATCH = column("production/catch.csv", "Catch");
    private static final List<String> NORTH = column("production/cpue.csv", "North_LL");
    private static final List<String> SOUTH = column("production/cpue.csv", "South_PS");
    private static final String CATCH_FILE = table("Year,Catch", YEARS, CATCH);

    private static List<String> times(String fraction) {
        return YEARS.stream().map(year -> year + fraction).toList();
    }

    private static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Asserts the estimate of K that the plain table with these indices gives. */
    private void assertFitTo(Object... indices) throws IOException {
        double actual = chalut.estimate("K");
        assertEquals(1000, chalut.estimate("msy"), 5);
        String plain = table(
                "year,catch,index1" + (indices.length > 1 ? ",index2" : ""),
                Stream.concat(Stream.of(YEARS, CATCH), Stream.of(indices)).toArray());
        assertEquals(chalut.fit("production", chalut.write("plain.csv", plain)).estimate("K"), actual, 0.01);
    }

    @Test
    void aDecimalYearIsReadAsItsYear() throws IOException {
        chalut.fit("production", data("production/catch.csv"), data("production/index.csv"))
                .said("note", "1991.75 as 1991");
        assertEquals(4997, chalut.estimate("K") / 2, 1);
        assertFitTo(NORTH);
        chalut.run("show", chalut.write("t.csv", "year,catch|1991,5|1992.5,6|1993,7"))
                .refused("\"1992.5\" is no year");
        chalut.run("show", chalut.write("t.csv", "timeC,obsC|1991,5|1991.25,5|1991.5,5|1991.75,5"))
                .refused("several rows for one year");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--role cpue.csv=fleet-biomass",
                "--column North_LL=fleet-biomass --column South_PS=fleet-biomass",
                "--column North_LL=cpue --column South_PS=index"
            })
    void eachColumnOfAFileOfIndicesIsOne(String options) throws IOException {
        chalut.fit(
                "production",
                Stream.concat(
                                Stream.of(data("production/catch.csv"), data("production/cpue.csv")),
                                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                        .toArray());
        assertEquals(4987, chalut.estimate("K") / 2, 1);
        assertFitTo(NORTH, SOUTH);
    }

    static Stream<Map<String, String>> layouts() {
        List<String> series = both(Collections.nCopies(YEARS.size(), "1"), Collections.nCopies(YEARS.size(), "2"));
        return Stream.of(
                Map.of(
                        "CatchSWO.csv",
                        table("Yr,Total", YEARS, CATCH),
                        "cpueSWO_SA.csv",
                        table("Yr,LL,PS", YEARS, NORTH, SOUTH),
                        "seSWO_SA.csv",
                        table("Yr,LL,PS", YEARS, 0.2, 0.3),
                        "cpue_cv.csv",
                        table("Yr,LL", YEARS, 0.2)),
                Map.of(
                        "c.csv",
                        CATCH_FILE,
                        "cpue.csv",
                        table("Year,LL,LL.se,PS,Unused", YEARS, NORTH, 0.2, SOUTH, "NA")),
                Map.of(
                        "s.csv",
                        table(
                                "obsC,timeC,obsI1,timeI1,obsI2,timeI2,stdevfacI1",
                                CATCH,
                                YEARS,
                                NORTH,
                                times(".25"),
                                SOUTH,
                                times(".75"),
                                1)),
                Map.of("s.csv", table("time,obsC,obsI1,obsI2", YEARS, CATCH, NORTH, SOUTH)),
                Map.of(
                        "c.csv",
                        CATCH_FILE,
                        "i.csv",
                        table("index,time,value,sd-factor", series, both(YEARS, times(".5")), both(NORTH, SOUTH), 1)),
                Map.of(
                        "c.csv",
                        CATCH_FILE,
                        "i.csv",
                        table("series,year,index", series, both(YEARS, YEARS), both(NORTH, SOUTH))),
                Map.of(
                        "s.csv",
                        table(
                                "stock,area,Year,Catch,CPUE_trawl,CPUE_trawl_se,SurveyIndex,NAO_index,month",
                                "cod",
                                "IV",
                                YEARS,
                                CATCH,
                                NORTH,
                                0.1,
                                SOUTH,
                                2,
                                3)),
                Map.of(
                        "catch.csv",
                        table("year,landings,TAC", YEARS, CATCH, 5000),
                        "cpue.csv",
                        table("year,LL,PS", YEARS, NORTH, SOUTH),
                        "nao_index.csv",
                        table("year,winter", YEARS, 2)));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameFit(Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            chalut.write("stock/" + file.getKey(), file.getValue());
        }
        chalut.fit("production", folder.resolve("stock"));
        assertFitTo(NORTH, SOUTH);
    }

    @Test
    void seriesOfUnequalLengthKeepTheirOwnYears() throws IOException {
        assertEquals(
                "dataset,fleet,year,value|catch,,1990,5|catch,,1991,6|catch,,1992,7|fleet-biomass/s obsi,s obsi,1992,3|",
                chalut.run("show", chalut.write("s.csv", "timeC,obsC,timeI,obsI|1990,5,1992.5,3|1991,6,NA,NA|1992,7,,"))
                        .out()
                        .replaceAll("\\R", "|"));
        chalut.run("show", chalut.write("s.csv", "timeC,obsC,timeI,obsI|1990,5,1992,3|1991,6,NA,4"))
                .refused("s.csv:3", "no year");
    }

    @Test
    void theMonthsOfAYearArePartsOfItsCatch() throws IOException {
        Path file = chalut.write("s.csv", "year,month,catch|1990,11,5|1990,12,6|1991,1,7");
        assertTrue(chalut.run("show", file, "--method", "production").out().contains("\ncatch,1991,1,7"));
    }

    @Test
    void aFitNamesWhatItDoesNotRead() throws IOException {
        chalut.fit("production", chalut.write("s.csv", table("year,catch,cpue,M,price", YEARS, CATCH, NORTH, 0.2, 3)))
                .said("the method does not read them: natural-mortality, other/price.");
    }

    @Test
    void anImportCanBeGuidedAsAFitIs() {
        Path project = folder.resolve("p.chalut");
        chalut.run("new", project)
                .run(
                        "import",
                        project,
                        data("production/catch.csv"),
                        data("production/cpue.csv"),
                        "--method",
                        "production");
        assertTrue(chalut.run("check", project).out().contains("fleet-biomass/cpue south-ps"));
    }
}
