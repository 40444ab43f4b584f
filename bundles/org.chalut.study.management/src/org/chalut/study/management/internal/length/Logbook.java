package org.chalut.study.management.internal.length;

import org.chalut.api.assessment.LengthAssessment;

/** What the fleets did in one true year, season by season, and the fish that were there. */
final class Logbook implements Dynamics.Witness {
    /** F at full selection, by fleet and season. */
    final double[][] f;
    /** Numbers by fleet, season and class. */
    final double[][][] landed;
    /** Numbers as each season's fishing starts, by season, zone and class. */
    final double[][][] present;

    private final Fishing fishing;
    private final double multiplier;
    private final int seasonLength;

    Logbook(LengthAssessment.Biology biology, Fishing fishing, double multiplier) {
        this.fishing = fishing;
        this.multiplier = multiplier;
        seasonLength = Fishing.MONTHS / biology.seasons();
        f = new double[fishing.fleets()][biology.seasons()];
        landed = new double[fishing.fleets()][biology.seasons()]
                [biology.classes().count()];
        present = new double[biology.seasons()][][];
    }

    @Override
    public void saw(int month, Fishing.Month rates, double[][] atStartOfSeason, double[][] exposed) {
        int season = month / seasonLength;
        present[season] = atStartOfSeason;
        for (int fleet = 0; fleet < f.length; fleet++) {
            double effort = multiplier * rates.shares()[fleet];
            f[fleet][season] += effort * fishing.fullF(fleet, month) / seasonLength;
            double[] numbers = fishing.landed(fleet, month, exposed);
            for (int c = 0; c < numbers.length; c++) {
                landed[fleet][season][c] += effort * numbers[c];
            }
        }
    }
}
