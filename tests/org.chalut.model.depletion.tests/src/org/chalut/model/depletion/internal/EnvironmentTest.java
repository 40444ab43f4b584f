package org.chalut.model.depletion.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;

/** Recruitment against an index, on made series whose answers can be seen. */
class EnvironmentTest {
    private static final String METHOD = "recruitment-environment";
    /** From 1999. Its mean is zero. */
    private static final double[] INDEX = {1, -2, 0, 3, -1, 2, -3, 1, -2, 4, -1, -2};

    private static Inputs yearly() {
        return Inputs.byRole(List.of(Dataset.of(Anomaly.ROLE, List.of(Axis.range(Axis.YEAR, 1999, 2010)), INDEX)));
    }

    /** Ten seasons whose log recruitment is a function of their position, and of a draw from -1 to 1. */
    private static MadeFit fit(DoubleBinaryOperator log) {
        MadeFit fit = new MadeFit(10, 3);
        IntStream.range(0, 10)
                .forEach(s -> fit.with("N1[" + (s + 1) + "]", draw -> Math.exp(log.applyAsDouble(s, draw - 1)))
                        .with("R[" + (s + 1) + "]", draw -> 1 + s));
        return fit;
    }

    @Test
    void aPositiveLagMeansThatTheEnvironmentLeads() {
        Result result =
                Platform.run(METHOD, fit((s, draw) -> 10 + 0.5 * INDEX[(int) s]).among(yearly()), "lag=2");
        assertEquals(1, Platform.at(result, "correlations", "pearson", 2), 1e-12);
        assertEquals(1, Platform.at(result, "correlations", "spearman", 2), 1e-12);
        assertEquals(8, Platform.at(result, "correlations", "years", -2));
        assertEquals(0.5, Platform.row(result, "regressions", "linear U", "estimate"), 1e-12);
        assertTrue(result.statements().getFirst().text().contains("environment leading by 2 years"));
        Expect.finding(result.findings(), "Chance correlations", "7 lags");
    }

    @Test
    void theTopOfAParabolaIsFound() {
        Result result = Platform.run(
                METHOD,
                fit((s, draw) -> 10 - 0.1 * Math.pow(INDEX[(int) s + 2] - 1.5, 2))
                        .among(yearly()));
        assertEquals(1.5, Platform.at(result, "optimum", "optimum"), 1e-9);
    }

    /** The draws have the exact slopes 0.3, 0.5 and 0.7, whose sd is 0.2. */
    @Test
    void thePosteriorWidensTheErrorOfTheSlope() {
        Result result = Platform.run(
                METHOD,
                fit((s, draw) -> (0.5 + 0.2 * draw) * INDEX[(int) s + 2]).among(yearly()));
        assertEquals(0, Platform.row(result, "regressions", "linear U", "se"), 1e-9);
        assertEquals(0.2, Platform.row(result, "regressions", "linear U", "se-total"), 1e-9);
    }

    @Test
    void coldSpringsAreStrongUpwellingAndEverySettingCounts() {
        double[] temperatures = IntStream.range(0, 12 * 12)
                .mapToDouble(cell -> 20 + INDEX[cell / 12] * (cell % 12 + 1) / 10)
                .toArray();
        Inputs inputs = fit((s, draw) -> s % 3)
                .among(Inputs.byRole(List.of(Dataset.of(
                        Anomaly.ROLE,
                        List.of(Axis.range(Axis.YEAR, 1999, 2010), Axis.range("month", 1, 12)),
                        temperatures))));
        Result result = Platform.run(METHOD, inputs, "upwelling=true");
        assertEquals(-3 * 0.5, Platform.at(result, "series", "index", 2002), 1e-12);
        assertEquals(-(0 + 3 - 1) * 0.5 / 3, Platform.at(result, "series", "smoothed", 2002), 1e-12);
        assertEquals(
                3, Platform.at(Platform.run(METHOD, inputs, "recruitment=second"), "series", "index", 2002), 1e-12);
        Platform.assertEverySettingCounts(
                METHOD,
                inputs,
                "recruitment=second",
                "max-lag=1",
                "lag=1",
                "window=5",
                "months=1-2",
                "upwelling=true",
                "reference-years=2001-2003");
    }

    @Test
    void whatCannotBeComparedIsRefused() {
        Inputs inputs = fit((s, draw) -> s).among(yearly());
        Expect.refusal(() -> Platform.run(METHOD, inputs, "lag=9"), "3 seasons have both");
        Expect.refusal(() -> Platform.run(METHOD, inputs, "months=4"), "one value a year");
        Expect.refusal(() -> Platform.run(METHOD, inputs, "window=2"), "odd");
        Expect.refusal(() -> Platform.run(METHOD, inputs, "reference-years=1985-2005"), "1999-2010");
    }
}
