package org.chalut.study.management.internal.length;

import java.util.Arrays;
import org.chalut.api.strategy.Biomass;

/** Fleets that each stop when their landings reach their share of the TAC. It serves one year of one run. */
final class Quotas implements Dynamics.Effort {
    private static final int MOST_ROUNDS = 100;
    private static final double PRECISION = 1e-10;

    private final Dynamics dynamics;
    private final Fishing fishing;
    private final double multiplier;
    private final double[] left;

    /** Fleets at a multiple of their effort, each with so many tonnes to land. */
    Quotas(Dynamics dynamics, Fishing fishing, double multiplier, double[] quotas) {
        this.dynamics = dynamics;
        this.fishing = fishing;
        this.multiplier = multiplier;
        this.left = quotas.clone();
    }

    /** A fleet's last month is cut to the share that takes what is left. The others' catches change with it, so this iterates. */
    @Override
    public Fishing.Month in(int month, double[][] numbers) {
        double[] shares = Arrays.stream(left).map(tonnes -> tonnes > 0 ? 1 : 0).toArray();
        double[] whole = new double[left.length];
        double change = 1;
        for (int round = 0; change > PRECISION && round < MOST_ROUNDS; round++) {
            double[][] exposed = dynamics.die(
                    Dynamics.copy(numbers), fishing.sum(month, shares).f(), multiplier, 1);
            change = 0;
            for (int fleet = 0; fleet < left.length; fleet++) {
                whole[fleet] = multiplier
                        * dynamics.size(new double[][] {fishing.landed(fleet, month, exposed)}, Biomass.TOTAL);
                double share = left[fleet] > 0 ? Math.min(1, left[fleet] / whole[fleet]) : 0;
                change = Math.max(change, Math.abs(share - shares[fleet]));
                shares[fleet] = share;
            }
        }
        Arrays.setAll(left, fleet -> shares[fleet] < 1 ? 0 : left[fleet] - whole[fleet]);
        return fishing.sum(month, shares);
    }
}
