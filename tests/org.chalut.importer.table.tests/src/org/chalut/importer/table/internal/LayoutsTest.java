package org.chalut.importer.table.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.Importer;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small tables whose meaning can be seen by eye. A bar stands for a line end. */
class LayoutsTest {
    private static final String AT_AGE = "catch-numbers [year 2001-2002, age 1-2+] 10 20.5 30 NA thousands";

    @TempDir
    Path folder;

    private Read read(String text, ImportOptions options) throws IOException {
        return Read.of(folder.resolve("t.csv"), text, options);
    }

    private Read read(String text) throws IOException {
        return read(text, ImportOptions.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,age,catch|2001,1,10|2001,2+,20.5|2002,1,30|2002,2+,NA",
                " CAPTURES ; Âge ;Année|10;1;2001|20,5;2+;2001||;;|30;1;2002|;2+;2002",
                "Catch numbers at age|year,1,2+|2001,10,20.5|2002,30,",
                "Catch numbers (millions)|,2002,2001|1,0.03,0.01|2+,-,0.0205",
                "Captures en nombre|,Age|An,1,2+,Total|2001,10,20.5,30.5|2002,30,,30|Total,40,20.5,60.5|Source: survey, 2003",
                "Catch at age|      1    2+|2001  10  20.5|2002  30  NA|2002 is provisional, see the notes",
                "canum|year\tage1\tage2plus|2001\t10\t20.5|2002\t30\tn/a",
                "canum|age/year;2001;2002|1;10;30|2+;20,5;NA",
                "\"\",\"year\",\"age\",\"catch_n\"|\"1\",2001,1,10|\"2\",2001,2+,20.5|\"3\",2002,1,30|\"4\",2002,2+,NA",
                "year,age,catch|,,(individuals)|2001,1,\"10,000\"|2001,2+,\"20,500.0\"|2002,1,30000|2002,2+,",
                "slot,age,year,unit,season,area,iter,data|catch.n,1,2001,unique,all,unique,1,10|catch.n,2+,2001,unique,all,unique,1,20.5|catch.n,1,2002,unique,all,unique,1,30|catch.n,2+,2002,unique,all,unique,1,NA|stock.n,1,2001,unique,all,unique,1,NA"
            })
    void everyLayoutGivesTheSameTable(String text) throws IOException {
        assertEquals(AT_AGE, read(text).summary());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            year,catch_kg|2001,1500|2002,2500 => catch [year 2001-2002] 1.5 2.5 t
            année;captures (t)|2001;1 234,5|2002;12.345,5 => catch [year 2001-2002] 1234.5 12345.5 t
            age,M,mat (%),Stock weight (g)|1,0.2,50,300|2,0.1,100,450 => stock-weights [age 1-2] 0.3 0.45 kg; natural-mortality [age 1-2] 0.2 0.1 per year; maturity [age 1-2] 0.5 1
            age,weight|1,0.5|2,0.7 => other/weight [age 1-2] 0.5 0.7
            quarter,M|1,0.05|2,0.06 => other/m [quarter 1-2] 0.05 0.06
            month,M (per year)|1,0.5|2,0.6 => other/m-per-year [month 1-2] 0.5 0.6 per year
            step,M,M_recruits,lambda|1,0.05,0.1,1 => step-mortality [step 1] 0.05 per step; step-recruit-mortality [step 1] 0.1 per step; step-recruit-share [step 1] 1
            year,month,catch_kg,effort|2001,1,5,2|2001,2,4,3 => step-catch [year 2001, month 1-2] 5 4 kg; step-effort [year 2001, month 1-2] 2 3
            season,week,index2,cpue|1,1,5,2 => step-index/index2 [season 1, week 1] 5; step-index/cpue [season 1, week 1] 2
            day,index|1,5|2,4 => step-index [day 1-2] 5 4
            catch,effort|9,1|7,2 => step-catch [step 1-2] 9 7; step-effort [step 1-2] 1 2
            date,catch|2001-04-13,9|2001-04-14,7 => step-catch [step 1-2] 9 7; other/date [step 1-2] 2001-04-13 2001-04-14
            date,catch|2001-04-14,9|2001-04-13,7 => other/t [row 1-2] date= 2001-04-14 2001-04-13 catch= 9 7
            boat,catch|A,9|A,7 => other/t [row 1-2] boat= A A catch= 9 7
            year,Tag_no,catch|2001,4,9|2002,5,7 => tag-returns [row 1-2] year= 2001 2002 tag-no= 4 5 catch= 9 7
            year,catch (lb)|2001,5|2002,6 => other/catch-lb [year 2001-2002] 5 6 lb
            year,Eggs spawned (billions)|2001,2|2002,3 => egg-production [year 2001-2002] 2000 3000 millions
            year,effort,PUE|2001,5,7|2002,6,8 => fleet-biomass/t pue [fleet t pue, year 2001-2002] 7 8; fleet-effort/t [fleet t, year 2001-2002] 5 6
            fleet,year,index,effort|A,2001,7,5 => fleet-biomass/A [fleet A, year 2001] 7; other/effort [fleet A, year 2001] 5
            fleet,year,age,catch,effort,start,end|A,2001,1,7,5,0,1|A,2001,2,8,5,0,1 => fleet-catch/A [fleet A, year 2001, age 1-2] 7 8; fleet-effort/A [fleet A, year 2001] 5; fleet-timing/A [fleet A] start= 0 end= 1
            fleet,year,index|A,2001,1|B,2005,2|B,2006,3 => fleet-biomass/A [fleet A, year 2001] 1; fleet-biomass/B [fleet B, year 2005-2006] 2 3
            year,effort,1,2|2001,5,7,8|2002,6,9,10 => fleet-catch/t [fleet t, year 2001-2002, age 1-2] 7 8 9 10; fleet-effort/t [fleet t, year 2001-2002] 5 6
            group,year,catch|a,2001,1|a,2002,2|b,2001,3|b,2002,4 => catch [group a to b, year 2001-2002] 1 2 3 4 t
            taille (cm),âge|23,4|23,4|25,NA => other/t [row 1-3] length= 23 23 25 cm age= 4 4 NA
            date,length,boat|,-,|2001-04-13,23,A => other/t [row 1] date= 2001-04-13 length= 23 boat= A
            date,nets|13/04/2001,1|03/04/2001,2|1er août 2001,3 => other/t [row 1-3] date= 2001-04-13 2001-04-03 2001-08-01 nets= 1 2 3
            dataset,fleet,year,value|catch,,2001,5|fleet-timing/A:start,A,,0.25|fleet-timing/A:end,A,,0.5 => catch [year 2001] 5 t; fleet-timing/A [fleet A] start= 0.25 end= 0.5
            """)
    void headersTellRolesAndUnits(String text, String expected) throws IOException {
        assertEquals(expected, read(text).summary());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            year;catch|2001;1,234|2002;5 => t.csv:2: "1,234" under "catch" is ambiguous => --decimal
            year;catch|2001;5|2002;1.234 => t.csv:3: "1.234" under "catch" is ambiguous => --decimal
            year;catch|2001;0,5|2002;0,7|2003;2.5 => t.csv:4: "2.5" => decimal comma
            date,nets|03/04/2001,1|05/04/2001,2 => t.csv:2: "03/04/2001" is ambiguous => --dates dmy
            date,nets|31/02/2001,1|13/04/2001,2 => t.csv:2: "31/02/2001" => valid date
            year,catch|2001,1|2002,2,5|2003,4 => t.csv:3: This row has 3 fields => semicolons
            year catch|2001 1 234|2002 2 345 => t.csv:2: This row has 3 fields => spaces in them
            year,catch|2001,1|2002,"2|2003,4 => t.csv:3: A quotation mark => Close it
            year,catch|2001,1|2000000000,2 => t.csv:3: "2000000000" is no year => Correct it
            year,age,catch|2001,1+,1|2001,2,2 => t.csv:2: 1+ is a plus group => last age
            year,catch,captures|2001,1,2 => both give catch => --column
            2001,5.5|2002,6.25|2003,17 => no header => first row
            year,catch => no data => complete
            step,catch|1,5|,6|3,7 => t.csv:3: This row has no step => Correct it
            year,1,2,3,4 *|2001,5,6,7,8 => column 5, "4 *" => --column
            year,1,2|,5,6|,7,9 => No column says which year => --column
            """)
    void whatIsUnclearIsRefusedWithItsPlaceAndRemedy(String text, String cause, String remedy) throws IOException {
        read(text).expect("error: ", cause, remedy);
    }

    @Test
    void allFaultsComeInOnePass() throws IOException {
        Read read = read("year,catch|2001,1|2002,2|2002,3|2005,x7|2006,5|2007,#DIV/0!|2008,1");
        read.expect("error", "t.csv:4", "Lines 3 and 4", "year 2002");
        read.expect("warning", "t.csv:5", "2003 to 2004");
        read.expect("error", "t.csv:5", "x7");
        read.expect("error", "t.csv:7", "#DIV/0!");
    }

    @Test
    void cellsKnowTheirLinesAndAbsentOnesAreNamed() throws IOException {
        Read read = read("Title||year,age,catch|2002,1,3|2001,2,2||2001,1,1");
        assertArrayEquals(
                new int[] {7, 5, 4, 0},
                IntStream.range(0, 4)
                        .map(read.imported().getFirst().lineOfCell())
                        .toArray());
        read.expect("warning", "No row gives year 2002, age 2");
    }

    @Test
    void optionsSettleWhatTheFileDoesNot() throws IOException {
        ImportOptions none = ImportOptions.NONE;
        assertEquals(
                "catch [year 2001] 1.234 t",
                read("year;catch|2001;1,234", none.withHint("decimal", "comma")).summary());
        assertEquals(
                "catch [year 2001] 1234 t",
                read("year;catch|2001;1,234", none.withHint("decimal", "point")).summary());
        assertEquals(
                "other/t [row 1] date= 2001-03-04 x= 1",
                read("date,x|03/04/2001,1", none.withHint("dates", "mdy")).summary());
        assertEquals(
                "maturity [year 2001, age 1-2] 0.5 1",
                read("year,1,2|2001,0.5,1", none.withRole("T.CSV", "maturity")).summary());
        assertEquals(
                "other/t [year 2001, month 1-2] 5 7",
                read("year,1,2|2001,5,7", none.withColumn("across", "month")).summary());
        Read read = read(
                "Jahr,Fang,x|2001,5,9|2002,6,9",
                none.withColumn("jahr", "year").withColumn("Fang", "landings").withColumn("x", "ignore"));
        assertEquals("landings [year 2001-2002] 5 6 t", read.summary());
        assertEquals(
                Set.of("Jahr year", "Fang landings", "x ignore"),
                read.mappings().stream()
                        .map(mapping -> mapping.source() + " " + mapping.became())
                        .collect(Collectors.toSet()));
    }

    @Test
    void anyColumnCanBeTheCatchOfAStep() throws IOException {
        ImportOptions options =
                ImportOptions.NONE.withColumn("standard", "step-catch").withColumn("nets", "step-effort");
        for (String key : List.of("day,standard,nets|1,9,2|2,7,3", "date,standard,nets|Mar28,9,2|Mar29,7,3")) {
            assertEquals(
                    List.of(Roles.STEP_CATCH, Roles.STEP_EFFORT),
                    read(key, options).datasets().stream()
                            .map(Dataset::role)
                            .limit(2)
                            .toList());
        }
    }

    @Test
    void aGuessFromPartOfANameIsAWarning() throws IOException {
        Read read =
                Read.of(folder.resolve("cod mean weight in the catch.csv"), "year,1,2|2001,0.5,1", ImportOptions.NONE);
        assertEquals(Roles.CATCH_WEIGHTS, read.datasets().getFirst().role());
        read.expect("warning", "catch weights", "--role");
    }

    @Test
    void proseIsNoTable() throws IOException {
        Path file = Files.writeString(
                folder.resolve("README.md"), "# Notes\n\nThese data, from 2001, are provisional.\nAsk before use.\n");
        assertEquals(Importer.Recognition.NO, new TableImporter().recognise(file));
    }

    @Test
    void everyTableOfTheReferenceDataIsRead() throws IOException {
        for (String name :
                List.of("production", "depletion", "alk", "hake", "inout", "pelletier", "per-recruit", "unanswered")) {
            try (Stream<Path> all = Files.walk(Reference.path(name))) {
                // Two printouts of the herring forecast stack several tables in one file.
                for (Path file : all.filter(path -> path.toString().endsWith(".csv")
                                && !path.toString().matches(".*herring-celtic-2017.(input|details).csv"))
                        .toList()) {
                    assertEquals(Importer.Recognition.POSSIBLE, new TableImporter().recognise(file), file.toString());
                    assertFalse(Read.of(file, ImportOptions.NONE).datasets().isEmpty(), file.toString());
                }
            }
        }
        // The first row of that file.
        Dataset albacore = Read.of(Reference.path("production/albacore-south-atlantic.csv"), ImportOptions.NONE)
                .datasets()
                .getFirst();
        assertEquals(15.9, albacore.table().at(1967));
    }

    @Test
    void anIndexAtAgeTakesUpTheEffortOfItsFleet() throws IOException {
        assertEquals(
                "fleet-catch/A [fleet A, year 2001, age 1-2] 7 5; fleet-effort/A [fleet A, year 2001] 1",
                read("fleet,year,age,cpue|A,2001,1,7|A,2001,2,5").summary());
        read("CPUE at age|year,effort,1,2|2001,10,7,5").expect("warning", "will be divided by the effort");
    }

    @Test
    void aLongTableWithAnEffortIsAFleet() throws IOException {
        assertEquals(
                "fleet-catch/t [fleet t, year 2001, age 1-2] 7 5; fleet-effort/t [fleet t, year 2001] 9",
                read("year,age,catch,effort|2001,1,7,9|2001,2,5,9").summary());
    }

    @Test
    void aScaleInATitleIsNeverPassedOver() throws IOException {
        String rows = "|year,1,2+|2001,0.01,0.0205|2002,0.03,";
        assertEquals(
                AT_AGE, read("Catch numbers at age (millions of fish)" + rows).summary());
        read("Catch numbers at age (millions, rounded)" + rows).expect("millions rounded", "does not suit");
    }
}
