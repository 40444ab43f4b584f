package org.chalut.model.length.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.length.Growth;
import org.chalut.length.GrowthMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rows were computed independently from the equations of Drouineau (2008, chapter 3). Commons Math gives the other values. */
class GrowthTest {
    private static final LengthClasses HAKE = new LengthClasses(4, 2, 53);

    @ParameterizedTest
    @CsvSource({
        "GAMMA,MIDPOINT,0.0141390 0.1277094 0.1926444 0.1874275 0.1522242",
        "NORMAL,MIDPOINT,0.0289435 0.0868893 0.1283214 0.1608419 0.1711081",
        "LOGNORMAL,MIDPOINT,0.0005953 0.0883715 0.2314601 0.2247786 0.1625403",
        "GAMMA,UNIFORM,0.0201088 0.1240835 0.1897764 0.1863729 0.1521551",
        "NORMAL,UNIFORM,0.0304138 0.0870110 0.1278932 0.1599141 0.1700705",
        "LOGNORMAL,UNIFORM,0.0035606 0.0916828 0.2242585 0.2229907 0.1630171"
    })
    void eachLawAndRuleGivesItsRow(Growth.Law law, Growth.Rule rule, String row) {
        double[][] matrix = new Growth(new LengthClasses(0, 1, 110), 0.25, law, rule, Growth.Variance.SQUARED)
                .matrix(0.2, 0.4, 110);
        assertArrayEquals(
                Stream.of(row.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                Arrays.copyOfRange(matrix[30], 30, 35),
                1e-6);
    }

    @Test
    void hakeGrowAsTheThesisSays() {
        double[][] matrix = new Growth(HAKE, 0.25, Growth.Law.GAMMA, Growth.Rule.MIDPOINT, Growth.Variance.SQUARED)
                .matrix(0.124, 1.1, 110);
        assertArrayEquals(
                new double[] {0.28897817, 0.32634902, 0.17274643, 0.09428777}, Arrays.copyOf(matrix[0], 4), 1e-8);
        // A fish of 60 cm has an even chance of staying in its class (section 4.4).
        assertArrayEquals(
                new double[] {0.50125443, 0.35963566, 0.09927648, 0.02831196},
                Arrays.copyOfRange(matrix[28], 28, 32),
                1e-8);
    }

    private static RealDistribution increment(Growth growth, double length, double c) {
        double mean = growth.meanIncrement(length, 0.2, 110);
        double cv2 = growth.variance() == Growth.Variance.SQUARED ? c : c / mean;
        return switch (growth.law()) {
            case GAMMA -> new GammaDistribution(null, 1 / cv2, cv2 * mean);
            case NORMAL -> new NormalDistribution(null, mean, mean * Math.sqrt(cv2));
            case LOGNORMAL ->
                new LogNormalDistribution(null, Math.log(mean) - Math.log1p(cv2) / 2, Math.sqrt(Math.log1p(cv2)));
        };
    }

    /** Wide classes and monthly steps, where the density is singular or nearly a spike. C = 1 and 0.25 give whole shapes. */
    @ParameterizedTest
    @EnumSource(Growth.Law.class)
    void hardCasesMatchBruteForce(Growth.Law law) {
        LengthClasses classes = new LengthClasses(0, 5, 22);
        for (Growth.Variance variance : Growth.Variance.values()) {
            for (double c : new double[] {0.002, 0.25, 1, 4}) {
                Growth growth = new Growth(classes, 1 / 12.0, law, Growth.Rule.UNIFORM, variance);
                double[] row = new double[16];
                int points = 1500;
                for (int i = 0; i < points; i++) {
                    double s = (i + 0.5) / points;
                    double length = 35 - 5 * s * s;
                    RealDistribution increment = increment(growth, length, c);
                    for (int j = 0; j < row.length; j++) {
                        row[j] += s * increment.cumulativeProbability(classes.lower(7 + j) - length)
                                - s * increment.cumulativeProbability(Math.max(0, classes.lower(6 + j) - length));
                    }
                }
                double total = Arrays.stream(row).sum();
                assertArrayEquals(
                        Arrays.stream(row).map(mass -> mass / total).toArray(),
                        Arrays.copyOfRange(growth.matrix(0.2, c, 110)[6], 6, 22),
                        3e-7,
                        variance + " " + c);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Growth.Law.class)
    void numbersAreConservedAndDerivativesMatchDifferences(Growth.Law law) {
        double[] before = HAKE.map(length -> Math.exp(-length / 30));
        double[] weights = HAKE.map(length -> Math.sin(length / 7) + length / 50);
        for (Growth.Rule rule : Growth.Rule.values()) {
            for (Growth.Variance variance : Growth.Variance.values()) {
                for (double c : new double[] {0.05, 0.5, 1, 3}) {
                    GrowthMatrix matrix = new GrowthMatrix(new Growth(HAKE, 0.25, law, rule, variance));
                    double[] after = matrix.newRow();
                    ToDoubleFunction<double[]> value = at -> {
                        matrix.set(at[0], at[1], at[2]);
                        matrix.grow(before, after);
                        return Rows.dot(after, weights);
                    };
                    double[] point = {0.3, c, 116};
                    double[] gradient = new double[3];
                    value.applyAsDouble(point);
                    matrix.addGradient(new double[][] {before}, new double[][] {weights}, 1, gradient);
                    assertEquals(
                            Arrays.stream(before).sum(), Arrays.stream(after).sum(), 1e-12);
                    for (int i = 0; i < 3; i++) {
                        double[] above = point.clone();
                        double[] below = point.clone();
                        above[i] *= 1 + 1e-4;
                        below[i] *= 1 - 1e-4;
                        assertEquals(
                                (value.applyAsDouble(above) - value.applyAsDouble(below)) / 2e-4,
                                gradient[i] * point[i],
                                1e-5,
                                rule + " " + variance + " " + c + " " + i);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Growth.Rule.class)
    void fishBeyondLinfStayPut(Growth.Rule rule) {
        double[][] matrix = new Growth(HAKE, 0.25, Growth.Law.NORMAL, rule, Growth.Variance.SQUARED).matrix(0.2, 1, 90);
        assertEquals(1, matrix[45][45], 1e-15);
        Stream.of(matrix).forEach(row -> assertEquals(1, Arrays.stream(row).sum(), 1e-12));
    }
}
