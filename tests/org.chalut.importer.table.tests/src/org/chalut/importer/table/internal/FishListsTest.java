package org.chalut.importer.table.internal;

import static org.chalut.importer.table.internal.Commands.column;
import static org.chalut.importer.table.internal.Commands.data;
import static org.chalut.importer.table.internal.Commands.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of fish as users of FSA keep them. The proportions are counted from the files. */
class FishListsTest extends InAFolder {

    private void assertProportions(double... expected) {
        assertArrayEquals(
                expected,
                chalut.result("proportions").stream()
                        .mapToDouble(row -> row.number("proportion"))
                        .toArray(),
                1e-9,
                chalut.err());
    }

    /** Of the 20 fish in classes of 2 cm, 3 are in a class of age 1, 4 in one with ages 1, 2, 2, and so on. */
    private void assertTheTwentyFish() {
        assertProportions((3 + 4.0 / 3) / 20, (8.0 / 3 + 4 + 5.0 / 4) / 20, (15.0 / 4 + 2) / 20, 2.0 / 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"number", "n", "Freq", "NoAtALK", "CANoAtLngt", "count"})
    void aCountIsKnownByItsUsualHeaders(String header) throws IOException {
        chalut.fit(
                "age-length-key",
                chalut.write("f.csv", Files.readString(data("key/number.csv")).replace("number", header)),
                "--set",
                "class-width=2");
        assertProportions(120.0 / 144, 21.0 / 144, 3.0 / 144);
    }

    @Test
    void countsThatNeverRepeatALengthAndAnAgeAreAListToo() {
        chalut.fit("age-length-key", data("key/count.csv"));
        assertProportions(135.0 / 172, 29.0 / 172, 8.0 / 172);
        assertTrue(chalut.run("show", data("key/count.csv")).out().contains("aged-fish:count,1,90"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "len,age",
                "tl,age",
                "FL,Age",
                "TL (mm),otoage",
                "length_cm,age",
                "Total.Length,age",
                "taille,âge"
            })
    void aLengthIsKnownByItsUsualHeaders(String header) throws IOException {
        chalut.fit(
                "age-length-key",
                chalut.write("f.csv", table(header, column("key/tl.csv", "tl"), column("key/tl.csv", "age"))),
                "--set",
                "class-width=2");
        assertTheTwentyFish();
    }

    @Test
    void aLengthThatTheUserNamesMakesTheList() {
        chalut.fit("age-length-key", data("key/tl.csv"), "--column", "tl=length", "--set", "class-width=2");
        assertTheTwentyFish();
    }

    @Test
    void otherColumnsOfTextOrNumbersChangeNothing() throws IOException {
        chalut.fit("age-length-key", data("key/maturity.csv"), "--set", "class-width=2");
        assertTheTwentyFish();
        List<Integer> ids = IntStream.rangeClosed(1, 20).boxed().toList();
        String wide = table(
                "ID,year,tl,w,sex,mat,age,species,M",
                ids,
                2003,
                column("key/tl.csv", "tl"),
                ids,
                "F",
                ids.stream().map(id -> id % 2).toList(),
                column("key/tl.csv", "age"),
                "Walleye",
                0.2);
        chalut.fit("age-length-key", chalut.write("f.csv", wide), "--set", "class-width=2");
        assertTheTwentyFish();
    }

    @Test
    void agesMayRunAcross() throws IOException {
        chalut.fit("age-length-key", chalut.write("f.csv", "length,1,2,3|20,6,1,0|21,2,3,1|22,0,2,5"));
        assertProportions(8.0 / 20, 6.0 / 20, 6.0 / 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2 3 4 5 6", "4 1 6 2 5 3", "1 2 3 1 2 3"})
    void theNumberOfAFishIsNotTakenForACount(String numbers) throws IOException {
        chalut.fit(
                        "age-length-key",
                        chalut.write(
                                "f.csv",
                                table("number,length,age", List.of(numbers.split(" ")), 20, List.of(1, 1, 1, 2, 2, 3))))
                .refused("\"number\" could be the count");
    }

    @Test
    void aWordAmongNumbersIsNamedAndLeavesTheOthersAsTheyWere() throws IOException {
        String shown = chalut.run("show", chalut.write("f.csv", "length;age|20,5;1|21,5;1|about 22;2|23;2"))
                .out();
        assertTrue(shown.contains("aged-fish:length,1,20.5"), shown);
        chalut.said("warning", "f.csv:4", "\"about 22\" under \"length\" is not a number");
        chalut.run("show", chalut.write("f.csv", "length,age|20,1|20,1|#DIV/0!,2"))
                .refused("f.csv:4", "#DIV/0!");
    }
}
