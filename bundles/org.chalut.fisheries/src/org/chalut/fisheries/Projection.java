package org.chalut.fisheries;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.chalut.api.assessment.PlusGroup;

/** Carries a stock forward one year at a time (Pelletier 1991, equation 1.22). Weights are in tonnes. */
public final class Projection {
    private final Fishery fishery;
    private final double[] recruits;
    private final double highestMultiplier;

    /**
     * One year of a projection.
     *
     * @param numbers at age on 1 January, in thousands
     * @param achieved the value reached of the quantity that the target aims at
     * @param shortfall the tonnes of a target catch that cannot be taken
     */
    public record Year(
            int year,
            double[] numbers,
            Target target,
            double multiplier,
            double fbar,
            double landings,
            double discards,
            double ssb,
            double biomass,
            double achieved,
            double shortfall) {
        public double catchWeight() {
            return landings + discards;
        }
    }

    /** A projection in which no target catch drives mean F above a cap. */
    public Projection(Fishery fishery, double[] recruits, double highestMeanF) {
        this.fishery = fishery;
        this.recruits = recruits;
        this.highestMultiplier = highestMeanF / fishery.fbar();
    }

    /** Fishes the year after some projected ones, or after the assessment if there is none. */
    public Year next(List<Year> before, Target target) {
        double[] numbers = before.isEmpty() ? fishery.assessment().survivors().clone() : survivors(before.getLast());
        numbers[0] = recruits[Math.min(before.size(), recruits.length - 1)];
        boolean inTonnes = target.kind() == Target.Kind.CATCH || target.kind() == Target.Kind.LANDINGS;
        DoubleUnaryOperator reached = multiplier -> switch (target.kind()) {
            case MULTIPLIER -> multiplier;
            case MEAN_F -> multiplier * fishery.fbar();
            case CATCH ->
                taken(numbers, multiplier, fishery::landedWeight)
                        + taken(numbers, multiplier, fishery::discardedWeight);
            case LANDINGS -> taken(numbers, multiplier, fishery::landedWeight);
        };
        double shortfall = inTonnes ? Math.max(0, target.value() - reached.applyAsDouble(highestMultiplier)) : 0;
        double multiplier;
        if (!inTonnes || target.value() == 0) {
            multiplier = target.kind() == Target.Kind.MEAN_F ? target.value() / fishery.fbar() : target.value();
        } else {
            multiplier = shortfall > 0
                    ? highestMultiplier
                    : Search.root(x -> reached.applyAsDouble(x) - target.value(), 0, highestMultiplier);
        }
        return new Year(
                fishery.assessment().data().years().last() + 1 + before.size(),
                numbers,
                target,
                multiplier,
                multiplier * fishery.fbar(),
                taken(numbers, multiplier, fishery::landedWeight),
                taken(numbers, multiplier, fishery::discardedWeight),
                sum(age -> fishery.spawners(age, numbers[age], multiplier)),
                sum(age -> fishery.biomass(age, numbers[age])),
                reached.applyAsDouble(multiplier),
                shortfall);
    }

    private double taken(double[] numbers, double multiplier, IntToDoubleFunction weight) {
        return sum(age -> numbers[age]
                * weight.applyAsDouble(age)
                * CatchEquation.caughtShare(
                        multiplier * fishery.f(age), fishery.m(age), fishery.is(PlusGroup.CLOSED, age)));
    }

    private double sum(IntToDoubleFunction ofAge) {
        double sum = 0;
        for (int age = 0; age < fishery.ages(); age++) {
            sum += ofAge.applyAsDouble(age);
        }
        return sum;
    }

    public double[] survivors(Year year) {
        double[] next = new double[fishery.ages()];
        for (int age = 0; age < next.length; age++) {
            double alive = year.numbers()[age] * Math.exp(-year.multiplier() * fishery.f(age) - fishery.m(age));
            if (age + 1 < next.length) {
                next[age + 1] = alive;
            } else if (fishery.is(PlusGroup.DYNAMIC, age)) {
                next[age] += alive;
            }
        }
        return next;
    }
}
