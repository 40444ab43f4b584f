package org.chalut.study.management.internal.length;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;

/** Cuts the growth and the movement of a season into like monthly parts. */
final class Monthly {
    private static final int MOST_TERMS = 2000;
    private static final double NEGLIGIBLE = 1e-12;
    /** The share of a class that may end elsewhere after the months than after the season. */
    private static final double TOLERANCE = 0.02;

    private Monthly() {}

    /**
     * The biology of one step of a calendar: a month for the processes that it spreads, and a season for the others.
     *
     * @throws Refusal if no monthly growth adds up to that of a season
     */
    static LengthAssessment.Biology of(LengthAssessment.Biology season, Calendar calendar) {
        int months = Fishing.MONTHS / season.seasons();
        return new LengthAssessment.Biology(
                season.classes(),
                season.zones(),
                season.areas(),
                season.weights(),
                season.maturity(),
                season.mortality(),
                calendar.monthly().contains(Calendar.Process.GROWTH) && months > 1
                        ? growth(season.growth(), months)
                        : season.growth(),
                calendar.monthly().contains(Calendar.Process.MOVEMENT)
                        ? Stream.of(season.movement())
                                .map(stage -> Stream.of(stage)
                                        .map(matrix -> movement(matrix, months))
                                        .toArray(double[][][]::new))
                                .toArray(double[][][][]::new)
                        : season.movement());
    }

    /** The root of the matrix, by the binomial series of (I + (G - I))^(1 / months), less any negative shares. */
    private static double[][] growth(double[][] season, int months) {
        RealMatrix whole = MatrixUtils.createRealMatrix(season);
        RealMatrix term = MatrixUtils.createRealIdentityMatrix(season.length);
        RealMatrix change = whole.subtract(term);
        RealMatrix root = term;
        for (int n = 0; n < MOST_TERMS && term.getNorm() > NEGLIGIBLE; n++) {
            term = term.multiply(change).scalarMultiply((1.0 / months - n) / (n + 1));
            root = root.add(term);
        }
        double[][] shares = root.getData();
        for (double[] row : shares) {
            double total = Arrays.stream(row).filter(share -> share > 0).sum();
            Arrays.setAll(row, to -> Math.max(0, row[to]) / total);
        }
        // The norm is the largest sum of a column, and each misplaced fish counts twice.
        double misplaced = MatrixUtils.createRealMatrix(shares)
                        .power(months)
                        .subtract(whole)
                        .transpose()
                        .getNorm()
                / 2;
        if (!(misplaced < TOLERANCE)) {
            throw new Refusal(
                    Place.setting("truth.monthly"),
                    "No monthly growth adds up to the fitted growth of a season.",
                    "Leave growth whole, or fit the stock with 12 seasons.");
        }
        return shares;
    }

    /** Fish leave each zone at the constant rate at which the season's share of them is gone by its end. */
    private static double[][] movement(double[][] season, int months) {
        return IntStream.range(0, season.length)
                .mapToObj(from -> {
                    double staying = Math.pow(Math.max(0, season[from][from]), 1.0 / months);
                    double scale = season[from][from] < 1 ? (1 - staying) / (1 - season[from][from]) : 0;
                    return IntStream.range(0, season.length)
                            .mapToDouble(to -> to == from ? staying : scale * season[from][to])
                            .toArray();
                })
                .toArray(double[][]::new);
    }
}
