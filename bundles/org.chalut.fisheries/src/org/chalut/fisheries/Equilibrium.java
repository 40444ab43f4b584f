package org.chalut.fisheries;

import org.chalut.api.assessment.PlusGroup;

/**
 * What one recruit gives over its life at a constant multiplier of status quo F (Thompson and Bell 1934). Weights are
 * in kg for each recruit.
 *
 * @param landings the yield: discards count for nothing in it
 * @param slope the derivative of the yield with respect to the multiplier
 */
public record Equilibrium(
        double multiplier, double landings, double discards, double ssb, double biomass, double slope) {
    /** What the sum needs to know of each age, counted from the first. Rates are per year, and weights in kg. */
    public interface Life {
        int ages();

        /** Whether an age is a plus group that follows a rule. */
        boolean is(PlusGroup rule, int age);

        /** The fishing mortality that the multiplier scales. */
        double f(int age);

        /** All other mortality. */
        double m(int age);

        /** The weight landed for each fish caught. */
        double landedWeight(int age);

        /** The weight discarded for each fish caught. */
        default double discardedWeight(int age) {
            return 0;
        }

        /** The weight of some fish on 1 January; NaN if unknown. */
        default double biomass(int age, double numbers) {
            return Double.NaN;
        }

        /** The weight that spawns, of some fish alive on 1 January; NaN if unknown. */
        default double spawners(int age, double numbers, double multiplier) {
            return Double.NaN;
        }
    }

    public static Equilibrium of(Life fishery, double multiplier) {
        double alive = 1;
        double fishedSoFar = 0;
        double landings = 0;
        double discards = 0;
        double ssb = 0;
        double biomass = 0;
        double slope = 0;
        for (int age = 0; age < fishery.ages(); age++) {
            double f = fishery.f(age);
            double z = multiplier * f + fishery.m(age);
            double dying = -Math.expm1(-z);
            // Under either rule every fish of a plus group dies in the end. Only a dynamic one spawns again meanwhile.
            boolean pooled = fishery.is(PlusGroup.DYNAMIC, age);
            boolean plus = pooled || fishery.is(PlusGroup.CLOSED, age);
            double caughtPerUnit = z == 0 ? alive * f : alive * f * (plus ? 1 : dying) / z;
            double curvature = z == 0 ? -0.5 : (plus ? 0 : (1 - dying) / dying) - 1 / z;
            landings += multiplier * caughtPerUnit * fishery.landedWeight(age);
            discards += multiplier * caughtPerUnit * fishery.discardedWeight(age);
            slope += caughtPerUnit * fishery.landedWeight(age) * (1 + multiplier * (f * curvature - fishedSoFar));
            double standing = pooled ? alive / dying : alive;
            ssb += fishery.spawners(age, standing, multiplier);
            biomass += fishery.biomass(age, standing);
            alive *= 1 - dying;
            fishedSoFar += f;
        }
        return new Equilibrium(multiplier, landings, discards, ssb, biomass, slope);
    }
}
