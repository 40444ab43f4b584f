package org.chalut.api.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableTest {
    private final Axis years = Axis.range(Axis.YEAR, 2001, 2002);
    private final Axis ages = Axis.range(Axis.AGE, 3, 5).withPlusGroup(true);
    private final Table table = Table.of(List.of(years, ages), Column.of("n", "", 1, 0, Double.NaN, 4, 5, 6));

    @Test
    void valuesAreFoundByRealKeysAndMissingIsNotZero() {
        assertEquals(4, table.at(2002, 3));
        assertEquals(
                List.of(false, true),
                List.of(table.column("n").isMissing(1), table.column("n").isMissing(2)));
        assertThrows(NoSuchElementException.class, () -> table.at(2002, 0));
        assertEquals(List.of("5", "5+"), List.of(ages.key(2), ages.label(2)));
    }

    @Test
    void aSliceDropsItsAxis() {
        assertArrayEquals(
                new double[] {0, 5}, table.slice(Axis.AGE, "4").column("n").toArray());
        assertEquals(Table.of(List.of(ages), Column.of("n", "", 4, 5, 6)), table.slice(Axis.YEAR, "2002"));
        assertArrayEquals(new int[] {1, 2}, table.positions(table.cell(1, 2)));
    }

    @Test
    void aTableCannotBeChangedThroughItsArrays() {
        double[] values = {1, 2};
        Table small = Table.of(List.of(years), Column.of("n", "", values));
        values[0] = 9;
        small.column("n").toArray()[0] = 9;
        assertEquals(1, small.at(2001));
    }

    @Test
    void malformedTablesCannotBeBuilt() {
        assertThrows(IllegalArgumentException.class, () -> Table.of(List.of(years), Column.of("n", "", 1)));
        assertThrows(IllegalArgumentException.class, () -> Table.of(List.of(years), Column.of("year", "", 1, 2)));
        assertThrows(IllegalArgumentException.class, () -> Column.of("n", "", Double.POSITIVE_INFINITY));
        assertThrows(IllegalArgumentException.class, () -> Axis.numbers("length", "cm", 2, 1));
        assertThrows(IllegalArgumentException.class, () -> Axis.labels("fleet", List.of("a", "a")));
        assertThrows(IllegalArgumentException.class, () -> Axis.range("year", 0, 2_000_000_000));
    }

    @Test
    void everyDoubleSurvivesItsText() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            double value =
                    trial % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : Math.exp(15 * random.nextGaussian());
            if (Double.isFinite(value)) {
                assertEquals(value, Numbers.parse(Numbers.exact(value)).orElseThrow());
            }
        }
    }

    @Test
    void numbersAreWrittenPlainlyAndReadStrictly() {
        assertEquals(
                List.of("1998", "0.0005", "12345678.5", "1e-9", ""),
                DoubleStream.of(1998, 5e-4, 12_345_678.5, 1e-9, Double.NaN)
                        .mapToObj(Numbers::exact)
                        .toList());
        assertEquals(List.of("0.123", "12346"), List.of(Numbers.rounded(0.12345, 3), Numbers.rounded(12_345.6, 3)));
        assertTrue(Stream.of("1d", "NaN", "Infinity", "0x10", "1e999", "1,5", "", " 1")
                .allMatch(text -> Numbers.parse(text).isEmpty()));
    }
}
