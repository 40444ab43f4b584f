package org.chalut.model.inout.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Roles;
import org.chalut.fisheries.Equilibrium;
import org.chalut.fisheries.Search;

/**
 * The two stocks at one value of β, and the equilibrium yield of area A that follows. At β = 0 the local stock is empty,
 * and its F and numbers are zero.
 *
 * @param wideInside by year and age, the wide stock's F in area A
 * @param reference the means of the last years, at age
 */
record Split(
        double beta,
        double[] wideNumbers,
        double[] localNumbers,
        double[] wideInside,
        double[] wideOutside,
        double[] localF,
        Reference reference) {
    /** What the yield curve rests on. Recruits are geometric means over the assessed years. */
    record Reference(
            double[] wideInside,
            double[] wideOutside,
            double[] wideM,
            double[] localF,
            double[] localM,
            double[] weights,
            double wideRecruits,
            double localRecruits,
            boolean widePlus,
            boolean localPlus) {}

    /** Assesses both stocks anew. */
    static Split at(double beta, Aligned data, Assessor local, Assessor wide, int referenceYears) {
        Aligned.Side a = data.inside();
        Aligned.Side b = data.outside();
        double[] wideCatch = data.each(cell -> (1 - beta) * a.catches()[cell] + b.catches()[cell]);
        double[] insideShare =
                data.each(cell -> wideCatch[cell] == 0 ? 0 : (1 - beta) * a.catches()[cell] / wideCatch[cell]);
        AgeAssessment first = wide.assess(
                wideCatch,
                data.each(cell -> AgeData.times(insideShare[cell], a.weights()[cell])
                        + AgeData.times(1 - insideShare[cell], b.weights()[cell])));
        Optional<AgeAssessment> second = beta == 0
                ? Optional.empty()
                : Optional.of(local.assess(data.each(cell -> beta * a.catches()[cell]), a.weights()));
        double[] inside = data.each(cell -> first.f()[cell] * insideShare[cell]);
        double[] outside =
                data.each(cell -> wideCatch[cell] == 0 ? 0 : first.f()[cell] * b.catches()[cell] / wideCatch[cell]);
        double[] localF = second.map(AgeAssessment::f).orElse(new double[data.cells()]);
        UnaryOperator<double[]> recent = values -> data.recent(values, referenceYears);
        return new Split(
                beta,
                first.numbers(),
                second.map(AgeAssessment::numbers).orElse(new double[data.cells()]),
                inside,
                outside,
                localF,
                new Reference(
                        recent.apply(inside),
                        recent.apply(outside),
                        recent.apply(first.data().get(AtAge.M)),
                        recent.apply(localF),
                        recent.apply(
                                second.map(stock -> stock.data().get(AtAge.M)).orElse(a.m())),
                        weights(data, referenceYears),
                        recruits(first),
                        second.map(Split::recruits).orElse(0.0),
                        first.data().plusGroup().exists(),
                        second.map(stock -> stock.data().plusGroup().exists()).orElse(true)));
    }

    /** The recent catch weights of area A. A weight of zero only says that no fish was weighed. */
    private static double[] weights(Aligned data, int referenceYears) {
        Aligned.Side a = data.inside();
        double[] weights =
                data.recent(data.each(cell -> a.weights()[cell] > 0 ? a.weights()[cell] : Double.NaN), referenceYears);
        double[] caught = data.recent(a.catches(), referenceYears);
        for (int age = 0; age < weights.length; age++) {
            if (caught[age] == 0) {
                weights[age] = 0;
            } else if (Double.isNaN(weights[age])) {
                throw new Refusal(
                        a.area().place(Roles.CATCH_WEIGHTS),
                        "Age " + (data.ages().first() + age) + " is caught in area A, but has no weight in the last "
                                + referenceYears + " years.",
                        "Give it one.");
            }
        }
        return weights;
    }

    private static double recruits(AgeAssessment stock) {
        double mean = Math.exp(Arrays.stream(stock.byYear(stock::recruits))
                .map(Math::log)
                .average()
                .orElseThrow());
        if (!(mean > 0)) {
            throw new Refusal(
                    Place.setting("years"),
                    "A stock has no recruits in some year, so their mean would be wrong.",
                    "Leave that year out.");
        }
        return mean;
    }

    /** A stock as area A fishes it. Fishing elsewhere counts with its natural mortality. */
    private record Fished(double[] inside, double[] elsewhere, double[] natural, double[] weights, boolean plus)
            implements Equilibrium.Life {
        @Override
        public int ages() {
            return inside.length;
        }

        @Override
        public boolean is(PlusGroup rule, int age) {
            // Both rules of a plus group give the same yield.
            return plus && rule == PlusGroup.CLOSED && age == ages() - 1;
        }

        @Override
        public double f(int age) {
            return inside[age];
        }

        @Override
        public double m(int age) {
            return elsewhere[age] + natural[age];
        }

        @Override
        public double landedWeight(int age) {
            return weights[age];
        }
    }

    /** The yield per recruit in area A over the multiplier. With no effort, that is the slope of the yield. */
    private double perEffort(double multiplier, double[] inside, double[] elsewhere, double[] m, boolean plus) {
        Equilibrium recruit = Equilibrium.of(new Fished(inside, elsewhere, m, reference.weights, plus), multiplier);
        return multiplier == 0 ? recruit.slope() : recruit.landings() / multiplier;
    }

    /** The part of {@link #cpue} that comes from the local stock. */
    double localCpue(double multiplier) {
        return reference.localRecruits
                * perEffort(
                        multiplier,
                        reference.localF,
                        new double[reference.localF.length],
                        reference.localM,
                        reference.localPlus);
    }

    /** The equilibrium yield of area A in tonnes, over the multiplier of its effort. */
    double cpue(double multiplier) {
        return localCpue(multiplier)
                + reference.wideRecruits
                        * perEffort(
                                multiplier,
                                reference.wideInside,
                                reference.wideOutside,
                                reference.wideM,
                                reference.widePlus);
    }

    double yieldAt(double multiplier) {
        return multiplier * cpue(multiplier);
    }

    /** The recruits that the yield per recruit of area A refers to. */
    double recruits() {
        return (1 - beta) * reference.wideRecruits + beta * reference.localRecruits;
    }

    /** The multiplier of the highest yield up to a limit; NaN if the yield is highest at the limit. The curve may have two humps. */
    double bestMultiplier(double limit) {
        double best = Search.highest(this::yieldAt, 0, limit, 100);
        return best > limit * (1 - 1e-5) ? Double.NaN : best;
    }
}
