package org.chalut.study.uncertainty.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulations of Pelletier (1991). */
class PelletierTest {
    private static final List<String> OPTIONS = List.of("Status quo", "Fmax", "F0.1");

    /** Table 4.5. Its column of the delta method is wrong, so that is compared with an independent recomputation. */
    @Test
    void theYieldOfThePseudoCohortHasItsPublishedCv(@TempDir Path folder) {
        Result result = Trials.pseudoCohort(0.66)
                .with(Trials.covariation(folder))
                .uncertain("catch-numbers", "covariance=covariance/lorient", "distribution=normal")
                .study("propagation", "outputs=curve.ypr", "replicates=4000");
        Map.of("0.1", 6.0, "0.3", 4.5, "0.5", 4.9, "1", 4.7, "1.7", 5.4, "2", 6.2)
                .forEach((mu, cv) -> assertEquals(cv, value(result, "curve-ypr", "cv", mu, "Delta method"), 0.06, mu));
        for (Row row : Reference.rows("pelletier/celtic-cod-ypr-cv.csv")) {
            assertEquals(
                    row.number("gaussian_cv_percent"),
                    value(result, "curve-ypr", "cv", row.text("mu"), "Monte Carlo"),
                    1.5,
                    row.toString());
        }
        assertEquals(0.11 * 4000, Trials.runs(result, "Monte Carlo", "Drawn out of range"), 100);
    }

    private static double meanCv(Result result, String table, int fromYear) {
        return IntStream.rangeClosed(fromYear, 1987)
                .boxed()
                .flatMapToDouble(year -> IntStream.rangeClosed(1, 11)
                        .mapToDouble(age -> value(result, table, "cv", "" + year, "" + age, "Monte Carlo")))
                .average()
                .orElseThrow();
    }

    /** The CVs in percent of tables 2.1 and 4.7: F and N in all years and the last, Y, Fmax, F0.1, and the three TACs. The
     * published ones come first, and then those of an independent recomputation with 300 runs. A CV from so many runs has
     * a standard error of 4 % of itself, and ours must lie within four of those, besides the rounding.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            natural-mortality 0.3                                             | 4 5 4 5 22 11 10 3 9 9      | 5 5 7 7 25 10 11 4 9 10
            catch-numbers 0.3                                                 | 25 30 17 11 3 4 3 8 9 9     | 27 31 18 11 3 4 4 9 10 10
            catch-weights 0.3                                                 | 0 0 0 0 13 10 7 15 21 20    | 0 0 0 0 16 11 9 16 24 22
            recruits 0.3                                                      | 0 0 0 0 0 0 0 4 3 3         | 0 0 0 0 0 0 0 4 3 3
            catch-numbers 0.2,fleet-catch 0.2,catch-weights 0.2,recruits 0.3  | 17 23 13 10 10 7 5 13 18 16 | 18 23 12 10 11 8 7 15 21 19
            """)
    void northSeaCodHasItsPublishedCvs(String inputs, String published, String recomputed) {
        TrialStock stock = TrialStock.ready("north-sea-cod").set("Catch options", "recruits=427997");
        for (String input : inputs.split(",")) {
            String name = input.split(" ")[0];
            stock.uncertain(
                    name.equals("recruits") ? "Catch options:recruits" : name,
                    "cv=" + input.split(" ")[1],
                    "distribution=normal",
                    "shared=" + (name.equals("natural-mortality") ? "year" : ""));
        }
        Result result = stock.study(
                "propagation",
                "methods=monte-carlo",
                "outputs=options.catch,at-age.F,at-age.N,reference-points.ypr,reference-points.multiplier");
        DoubleStream ofStock = DoubleStream.of(
                meanCv(result, "at-age-f", 1978),
                meanCv(result, "at-age-f", 1987),
                meanCv(result, "at-age-n", 1978),
                meanCv(result, "at-age-n", 1987),
                value(result, "reference-points-ypr", "cv", "Status quo", "Monte Carlo"),
                value(result, "reference-points-multiplier", "cv", "Fmax", "Monte Carlo"),
                value(result, "reference-points-multiplier", "cv", "F0.1", "Monte Carlo"));
        double[] ours = DoubleStream.concat(
                        ofStock,
                        OPTIONS.stream()
                                .mapToDouble(option -> value(result, "options-catch", "cv", option, "Monte Carlo")))
                .toArray();
        assertArrayEquals(
                Stream.of(published.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                ours,
                4,
                Arrays.toString(ours));
        for (int i = 0; i < ours.length; i++) {
            double expected = Double.parseDouble(recomputed.split(" ")[i]);
            assertEquals(expected, ours[i], expected == 0 ? 1e-6 : 0.5 + 0.16 * expected, "figure " + (i + 1));
        }
    }

    /** Tables 4.9 to 4.11. The TACs are those of an independent recomputation, with recruitment estimated anew. */
    @Test
    void aWrongMHasItsPublishedEffect() {
        Result result = TrialStock.ready("north-sea-cod")
                .study(
                        "biased-input",
                        "source=natural-mortality",
                        "values=0.2",
                        "outputs=options.catch,at-age.F,at-age.N,reference-points.multiplier");
        assertEquals(0.213, value(result, "reference-points-multiplier", "value", "= 0.2", "Fmax"), 0.002);
        assertEquals(0.136, value(result, "reference-points-multiplier", "value", "= 0.2", "F0.1"), 0.002);
        assertArrayEquals(
                new double[] {188.1, 54.2, 35.8},
                OPTIONS.stream()
                        .mapToDouble(option -> value(result, "options-catch", "value", "= 0.2", option) / 1000)
                        .toArray(),
                0.2);
        Map.of("at-age-f", new double[] {50, 8, 2, 0}, "at-age-n", new double[] {-48, -10, -3, 0})
                .forEach((table, changes) -> assertArrayEquals(
                        changes,
                        IntStream.rangeClosed(1, 4)
                                .mapToDouble(age -> Arrays.stream(result.table(table)
                                                .slice("case", "= 0.2")
                                                .slice("age", "" + age)
                                                .column("change")
                                                .toArray())
                                        .average()
                                        .orElseThrow())
                                .toArray(),
                        2));
    }
}
