package org.chalut.study.management.internal.age;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Findings;
import org.chalut.api.setting.Span;
import org.chalut.api.study.Rerun;
import org.chalut.fisheries.CatchEquation;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.RecentSettings;
import org.chalut.study.management.internal.yearly.YearlySettings;

/**
 * The past of the true stock, and the biology of its future. Immutable.
 *
 * @param past the fit, with its F rescaled and its catches those of the catch equation
 * @param whole the biology of all years, past and to come. Its catches end with the past
 */
record TrueHistory(AgeAssessment past, AgeData whole) {
    /** The history of a fit, with room for so many more years. */
    static TrueHistory of(AgeAssessment fit, YearlySettings.Stock settings, int years) {
        AgeAssessment past = rescaled(fit, settings.fFactor());
        AgeData data = past.data();
        Fishery recent = Rerun.within(
                "truth",
                () -> new Fishery(
                        past,
                        new RecentSettings(settings.fYears(), false, settings.biologyYears(), List.of()),
                        new Findings()));
        int ages = data.ages().size();
        Map<AtAge, double[]> values = new EnumMap<>(AtAge.class);
        for (AtAge quantity : AtAge.values()) {
            double[] all = Arrays.copyOf(data.get(quantity), data.cells() + years * ages);
            for (int cell = data.cells(); cell < all.length; cell++) {
                int age = cell % ages;
                // The catch weight must be that of the landings and discards which take the TAC.
                all[cell] = quantity == AtAge.CATCH_WEIGHT && recent.f(age) > 0
                        ? recent.landedWeight(age) + recent.discardedWeight(age)
                        : recent.value(quantity, age);
            }
            values.put(quantity, all);
        }
        return new TrueHistory(
                past,
                new AgeData(
                        new Span(data.years().first(), data.years().last() + years),
                        data.ages(),
                        data.plusGroup(),
                        values));
    }

    /** F times a factor, from the same first year and recruits (Pelletier 1991, equations 5.12 to 5.15). */
    private static AgeAssessment rescaled(AgeAssessment fit, double factor) {
        AgeData data = fit.data();
        int ages = data.ages().size();
        double[] m = data.get(AtAge.M);
        double[] f = Arrays.stream(fit.f()).map(rate -> factor * rate).toArray();
        double[] numbers = Arrays.copyOf(fit.numbers(), data.cells() + ages);
        double[] catches = new double[data.cells()];
        for (int cell = 0; cell < catches.length; cell++) {
            boolean oldest = cell % ages == ages - 1;
            catches[cell] = numbers[cell]
                    * CatchEquation.caughtShare(f[cell], m[cell], oldest && data.plusGroup() == PlusGroup.CLOSED);
            if (factor != 1 || cell >= data.cells() - ages) {
                double alive = numbers[cell] * Math.exp(-f[cell] - m[cell]);
                if (!oldest) {
                    numbers[cell + ages + 1] = alive;
                } else if (data.plusGroup() == PlusGroup.DYNAMIC) {
                    numbers[cell + ages] += alive;
                }
            }
        }
        Map<AtAge, double[]> values = new EnumMap<>(data.values());
        values.put(AtAge.CATCH, catches);
        return AgeAssessment.builder(new AgeData(data.years(), data.ages(), data.plusGroup(), values), fit.fbarAges())
                .numbers(Arrays.copyOf(numbers, data.cells()))
                .f(f)
                .survivors(Arrays.copyOfRange(numbers, data.cells(), numbers.length))
                .build();
    }
}
