package org.chalut.model.length.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.table.Axis;
import org.chalut.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values were worked out independently from equations 24-33 of Drouineau (2008). */
class LikelihoodTest {
    private static double of(ErrorLaw law, double... predicted) {
        return law.logDensity(Arrays.copyOf(predicted, predicted.length + 1), new double[predicted.length + 1]);
    }

    @Test
    void landings() {
        ErrorLaw law = new NormalErrors(new double[] {110, 115, 80, 130}, false);
        assertEquals(-12.875503, of(law, 100, 120, 90, 110), 1e-6);
        // With its constant it is the normal density at the best standard deviation, 12.5.
        ErrorLaw explicit = new NormalErrors(new double[] {110, 115, 80, 130}, true);
        double normal = -4 * Math.log(12.5 * Math.sqrt(2 * Math.PI)) - 2;
        assertEquals(normal, of(law, 100, 120, 90, 110) + law.constant(), 1e-8);
        assertEquals(
                normal,
                explicit.logDensity(new double[] {100, 120, 90, 110, 12.5}, new double[5]) + explicit.constant(),
                1e-8);
        assertTrue(Double.isFinite(of(law, 110, 115, 80, 130)));
    }

    @ParameterizedTest
    @CsvSource({"MULTINOMIAL,-263.242115", "ROBUST,12.299576", "ROBUST_OBSERVED,12.249555"})
    void compositions(Weighing.Compositions form, double expected) {
        assertEquals(
                expected,
                of(
                        new CompositionErrors(
                                new double[] {0.12, 0.35, 0.33, 0.2}, new int[] {0, 4}, new double[] {200}, form),
                        10,
                        40,
                        30,
                        20),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"MOMENTS,22.438572,0.367137", "MAXIMUM,20.905117,0.372348"})
    void surveys(Weighing.Variances variances, double shape, double expected) {
        GammaErrors law = new GammaErrors(new double[] {12, 30, Double.NaN, 7, 20}, 0, variances);
        Expect.relative(shape, law.shape(new double[] {10, 25, 3, 10, 22}), 1e-6, "nu");
        assertEquals(expected, of(law, 10, 25, 3, 10, 22), 1e-6);
    }

    private static double[] model(Bins bins, double... byClass) {
        double[] grouped = new double[bins.count()];
        bins.gather(byClass, grouped, 0);
        return grouped;
    }

    @Test
    void dataAndModelMeetOnCommonGroups() {
        LengthClasses classes = new LengthClasses(10, 2, 5);
        // Fine below 14 cm, and coarse above it.
        Bins uneven =
                Bins.of(Axis.numbers("length", "cm", 10, 11, 12, 13, 14, 18), classes, true, Double.POSITIVE_INFINITY);
        assertArrayEquals(new double[] {3, 7, 5, 6}, uneven.pool(new double[] {1, 2, 3, 4, 5, 6}));
        assertArrayEquals(new double[] {1, 2, 12, 16}, model(uneven, 1, 2, 4, 8, 16));
        // The class 14-16 straddles 15.
        Bins coarse = Bins.of(Axis.numbers("length", "cm", 10, 15), classes, true, Double.POSITIVE_INFINITY);
        assertArrayEquals(new double[] {5, 26}, model(coarse, 1, 2, 4, 8, 16));
        // A composition's ends take all beyond them, and a survey's do not.
        Axis narrow = Axis.numbers("length", "cm", 12, 14, 16);
        assertArrayEquals(
                new double[] {3, 4, 24},
                model(Bins.of(narrow, classes, true, Double.POSITIVE_INFINITY), 1, 2, 4, 8, 16));
        assertArrayEquals(new double[] {2, 4}, model(Bins.of(narrow, classes, false, 16), 1, 2, 4, 8, 16));
        assertArrayEquals(
                new double[] {2, 4, 24},
                model(Bins.of(narrow.withPlusGroup(true), classes, false, Double.POSITIVE_INFINITY), 1, 2, 4, 8, 16));
        // Fish outside the model's classes.
        Axis wide = Axis.numbers("length", "cm", 6, 8, 10, 12, 14, 16, 18, 20, 22);
        double[] ones = {1, 1, 1, 1, 1, 1, 1, 1, 1};
        assertArrayEquals(
                new double[] {3, 1, 1, 1, 3},
                Bins.of(wide, classes, true, Double.POSITIVE_INFINITY).pool(ones));
        assertArrayEquals(
                new double[] {1, 1, 1, 1, 1},
                Bins.of(wide, classes, false, Double.POSITIVE_INFINITY).pool(ones));
    }
}
