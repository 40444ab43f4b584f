package org.chalut.model.advice.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.model.Derivatives;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.fisheries.CatchEquation;
import org.chalut.fisheries.Equilibrium;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.RecentSettings;

/**
 * The exact derivatives of yield per recruit and of its gain, at fixed multipliers and at Fmax (Pelletier 1991, annex
 * to chapter 2, with its formulas corrected). Other reference points move with the curve, and are left to differences.
 */
final class YieldDerivatives implements Derivatives {
    private final Fishery fishery;
    private final RecentSettings recent;
    private final Result result;

    /** The rates of status quo F, of M and of the landed weight, at each age. */
    private record Change(double[] f, double[] m, double[] weight) {}

    private YieldDerivatives(Fishery fishery, RecentSettings recent, Result result) {
        this.fishery = fishery;
        this.recent = recent;
        this.result = result;
    }

    /** There are none for a stock with discards or gaps in its recent weights, or if F is rescaled. */
    static Optional<Derivatives> at(Fishery fishery, RecentSettings recent, Result result) {
        AgeData data = fishery.assessment().data();
        boolean plain = !recent.scaleF()
                && Arrays.stream(data.get(AtAge.LANDED_FRACTION)).allMatch(share -> share == 1)
                && Arrays.stream(
                                data.get(AtAge.LANDINGS_WEIGHT),
                                data.cells() - recent.biologyYears() * fishery.ages(),
                                data.cells())
                        .allMatch(weight -> weight > 0);
        return plain ? Optional.of(new YieldDerivatives(fishery, recent, result)) : Optional.empty();
    }

    @Override
    public Result along(Inputs inputs) {
        Result rates = inputs.result(AgeAssessment.INPUT.name()).orElseThrow();
        double[] f = means(AgeAssessment.findF(rates), recent.fYears());
        for (int age = 0; age < recent.pattern().size(); age++) {
            f[age] *= recent.pattern().get(age);
        }
        Change change = new Change(
                f,
                means(AgeAssessment.find(rates, AtAge.M), recent.biologyYears()),
                means(AgeAssessment.find(rates, AtAge.LANDINGS_WEIGHT), recent.biologyYears()));
        Table curve = result.table("curve");
        Axis multipliers = curve.axes().getFirst();
        Table points = result.table(ReferencePoints.TABLE);
        Axis names = points.axes().getFirst();
        // At Fmax the curve is flat, so that the peak's own movement does not change its height.
        Set<String> fixed = Set.of(ReferencePoints.UNFISHED, ReferencePoints.STATUS_QUO, ReferencePoints.FMAX);
        return Result.builder()
                .table(Section.SUPPORT, "curve", "", table(multipliers, multipliers::number, change))
                .table(
                        Section.ADVICE,
                        ReferencePoints.TABLE,
                        "",
                        table(
                                names,
                                i -> fixed.contains(names.key(i))
                                        ? points.column("multiplier").number(i)
                                        : Double.NaN,
                                change))
                .table(
                        Section.DETAIL,
                        "assumptions",
                        "",
                        Table.of(result.table("assumptions").axes(), Column.of("F", "", f)))
                .build();
    }

    private double[] means(Optional<Column> found, int years) {
        double[] means = new double[fishery.ages()];
        Arrays.setAll(
                means,
                age -> found.map(cells -> IntStream.rangeClosed(1, years)
                                        .mapToDouble(back -> cells.number(cells.size() - back * means.length + age))
                                        .sum()
                                / years)
                        .orElse(Double.NaN));
        return means;
    }

    private Table table(Axis axis, IntToDoubleFunction multiplier, Change change) {
        double statusQuo = Equilibrium.of(fishery, 1).landings();
        double dStatusQuo = yieldRate(1, change);
        double[] dYield = new double[axis.size()];
        double[] dGain = new double[axis.size()];
        for (int i = 0; i < dYield.length; i++) {
            double mu = multiplier.applyAsDouble(i);
            dYield[i] = yieldRate(mu, change);
            dGain[i] = 100 * (dYield[i] - Equilibrium.of(fishery, mu).landings() / statusQuo * dStatusQuo) / statusQuo;
        }
        return Table.of(List.of(axis), Column.of("ypr", "", dYield), Column.of("gain", "", dGain));
    }

    private double yieldRate(double multiplier, Change change) {
        double alive = 1;
        double dEarlierZ = 0;
        double rate = 0;
        for (int age = 0; multiplier != 0 && age < fishery.ages(); age++) {
            double f = multiplier * fishery.f(age);
            double z = f + fishery.m(age);
            double dF = multiplier * change.f()[age];
            double dZ = dF + change.m()[age];
            boolean plus = fishery.is(PlusGroup.DYNAMIC, age) || fishery.is(PlusGroup.CLOSED, age);
            double exposed = alive * (plus ? 1 / z : CatchEquation.meanSurvival(z));
            double slope = z == 0 ? -0.5 : (plus ? 0 : 1 / Math.expm1(z)) - 1 / z;
            double weight = fishery.landedWeight(age);
            rate += exposed * (dF * weight + f * change.weight()[age] + f * weight * (slope * dZ - dEarlierZ));
            alive *= Math.exp(-z);
            dEarlierZ += dZ;
        }
        return rate;
    }
}
