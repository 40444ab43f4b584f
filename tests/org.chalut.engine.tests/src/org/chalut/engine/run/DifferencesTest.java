package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a replay makes of sentences and lines, when the tables agree. */
class DifferencesTest {
    private static Result result(String sentence, double fmax) {
        return Result.builder()
                .statement(Section.ADVICE, sentence)
                .table(
                        Section.ADVICE,
                        "t",
                        "T",
                        Table.of(List.of(Axis.range(Axis.YEAR, 1988, 1989)), Column.of("catch", "t", 56829.3, 0.512)))
                .referenceLine(new ReferenceLine("f", "Fmax", fmax))
                .chart(
                        Section.SUMMARY,
                        new Chart(
                                "c",
                                "C",
                                Scale.of("x", ""),
                                Scale.of("y", ""),
                                List.of(Series.of(Series.Mark.LINE, "F", new double[] {1}, new double[] {fmax}))))
                .build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            The catch in 1988 is 56829 t.        | 0 | 0
            The catch in 1988 is 99999 t.        | 1 | 0
            The catch in 1988 is 56828 t.        | 1 | 0
            The catch in 1989 is 56829 t.        | 1 | 0
            In 1988, 56829.3 t (51 %) is caught. | 0 | 1
            In 1988, 99999 t is caught.          | 1 | 0
            The catch in 1988 is 56829 kg.       | 0 | 1
            """)
    void otherFiguresDifferAndOtherWordsAreNamed(String sentence, int differences, int reworded) {
        Result stored = result(sentence, 0.188);
        Result again = result("The catch in 1988 is 56829 t.", 0.188);
        assertEquals(differences, Differences.between(stored, again, 1e-6).size());
        assertEquals(reworded, Differences.reworded(stored, again, 1e-6).size());
    }

    @Test
    void aMovedLineOrChartDiffers() {
        assertEquals(
                List.of("Reference line Fmax: it was 0.288 and is now 0.188.", "Chart c shows other values."),
                Differences.between(result("", 0.288), result("", 0.188), 1e-6));
    }
}
