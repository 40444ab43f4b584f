package org.chalut.ui.internal.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlocksTest {
    private static final Sheet SHEET = new Sheet(Table.of(
            List.of(Axis.range("year", 2001, 2002), Axis.range("age", 1, 2).withPlusGroup(true)),
            Column.of("value", "kg", 0, 1.5, Double.NaN, 1e-7)));
    private static final Rectangle CORNER = new Rectangle(0, 0, 1, 1);

    private static List<String> paste(String text, Optional<Decimals> verdict) {
        return Blocks.read(text, SHEET, CORNER, ambiguous -> verdict).stream()
                .map(CellChange::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234|0,5|1.234|0.5",
                "1,234|0.5|1234|0.5",
                "1.234|2.345,6|1234|2345.6",
                "1 234|1,234.5|1234|1234.5",
                "0,123|2,5E+03|0.123|2500",
                "NA|−3|''|-3"
            })
    void aNumberIsReadAsItsNeighboursAre(String first, String second, String firstRead, String secondRead) {
        assertEquals(List.of(firstRead, secondRead), paste(first + "\t" + second, Optional.empty()));
    }

    @Test
    void theUserSettlesWhatNoNeighbourDoes() {
        assertEquals(List.of("1234", "7"), paste("1,234\t7", Optional.of(Decimals.POINT)));
        assertEquals(List.of("1.234", "7"), paste("1,234\t7", Optional.of(Decimals.COMMA)));
        assertEquals(List.of(), paste("1,234\t7", Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,5;0.5|mixes decimal commas",
                "1;12 kg|year 2001, age 2+",
                "1;2;3|room for 2 by 2",
                "1 2;3|is not a number",
                "1e999;.|is not a number"
            })
    void aFaultyBlockIsRefusedWhole(String cells, String reason) {
        String message = assertThrows(Refusal.class, () -> paste(cells.replace(';', '\t'), Optional.empty()))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void oneValueFillsTheSelection() {
        assertEquals(
                List.of(new CellChange(0, 1, "0.2"), new CellChange(0, 3, "0.2")),
                Blocks.read("0,2\n", SHEET, new Rectangle(1, 0, 1, 2), text -> Optional.empty()));
    }

    @Test
    void copiesKeepMissingApartFromZero() {
        assertEquals(
                List.of("year\tage 1\tage 2+", "2001\t0\t1,5", "2002\t\t1e-7"),
                Blocks.write(SHEET, new Rectangle(0, 0, 2, 2), true, true)
                        .lines()
                        .toList());
    }

    @Test
    void tablesOfAnyNumberOfAxesHaveRowsAndColumns() {
        Sheet three = new Sheet(Table.of(
                List.of(Axis.labels("zone", List.of("N", "S")), Axis.range("year", 1, 3), Axis.range("age", 1, 2)),
                Column.of("value", "", IntStream.range(0, 12).asDoubleStream().toArray())));
        assertEquals(List.of("S", "2"), three.rowHeadings(4));
        assertEquals("9", three.text(4, 1));
        assertEquals(new Point(1, 4), three.find(Map.of("zone", "S", "year", "2", "age", "2")));
        Sheet none =
                new Sheet(Table.of(List.of(), Column.of("start", "", 0.5), Column.ofText("note", List.of("spring"))));
        assertEquals(List.of(1, 2), List.of(none.rows(), none.columns()));
        assertEquals("spring", none.text(0, 1));
    }
}
