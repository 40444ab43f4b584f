package org.chalut.fisheries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/**
 * A stock's biology and status quo F at each age, taken to hold from now on. Every other level of fishing is a
 * multiplier on that F (Pelletier 1991, equation 1.20).
 */
public final class Fishery implements Equilibrium.Life {
    private final AgeAssessment assessment;
    private final Map<AtAge, double[]> values = new EnumMap<>(AtAge.class);
    private final double[] f;
    private final double[] m;
    private final double[] landed;
    private final double[] discarded;
    private final double fbar;

    /**
     * Averages the last years of an assessment.
     *
     * @throws Refusal if the settings do not fit it, or it has no fishing or no weights
     */
    public Fishery(AgeAssessment assessment, RecentSettings settings, Findings findings) {
        this.assessment = assessment;
        check(settings, findings);
        int ages = ages();
        f = new double[ages];
        Arrays.setAll(f, age -> mean(assessment.f(), age, settings.fYears(), value -> true));
        for (AtAge quantity : AtAge.values()) {
            double[] means = new double[ages];
            Arrays.setAll(
                    means,
                    age -> quantity == AtAge.LANDED_FRACTION
                            ? landedShare(age, settings.fYears())
                            : biology(quantity, age, settings.biologyYears()));
            values.put(quantity, means);
        }
        double scale = settings.scaleF() ? assessment.fbar(data().years().last()) / meanOverFbarAges(f) : 1;
        Arrays.setAll(
                f,
                age -> f[age]
                        * scale
                        * (settings.pattern().isEmpty() ? 1 : settings.pattern().get(age)));
        fbar = meanOverFbarAges(f);
        m = values.get(AtAge.M);
        double[] share = values.get(AtAge.LANDED_FRACTION);
        landed = new double[ages];
        discarded = new double[ages];
        Arrays.setAll(
                landed, age -> f[age] == 0 ? 0 : AgeData.times(share[age], values.get(AtAge.LANDINGS_WEIGHT)[age]));
        Arrays.setAll(
                discarded,
                age -> f[age] == 0 ? 0 : AgeData.times(1 - share[age], values.get(AtAge.DISCARD_WEIGHT)[age]));
        checkAverages(settings, findings);
    }

    private AgeData data() {
        return assessment.data();
    }

    private void check(RecentSettings settings, Findings findings) {
        int years = data().years().size();
        String cause = "The assessment has only " + years + " years.";
        if (settings.fYears() > years) {
            findings.error(Place.setting("f-years"), cause, "Average over fewer.");
        }
        if (settings.biologyYears() > years) {
            findings.error(Place.setting("biology-years"), cause, "Average over fewer.");
        }
        if (!settings.pattern().isEmpty() && settings.pattern().size() != ages()) {
            findings.error(
                    Place.setting("pattern"),
                    "It has " + settings.pattern().size() + " values for " + ages() + " ages.",
                    "Give one for each age, " + data().ages() + ".");
        }
        findings.refuseIfErrors();
    }

    private void checkAverages(RecentSettings settings, Findings findings) {
        if (!(fbar > 0)) {
            findings.error(
                    Place.setting("f-years"),
                    "Status quo F is zero at ages " + assessment.fbarAges()
                            + ", so there is no fishing pattern to scale.",
                    "Average over more years.");
        }
        for (int age = 0; age < ages(); age++) {
            if (Double.isNaN(landed[age] + discarded[age])) {
                findings.error(
                        Place.setting("biology-years"),
                        "Age " + data().ageOf(age)
                                + " is fished, but has no catch weight or no landed share in the last "
                                + settings.biologyYears() + " years.",
                        "Give the assessment those data, average over more years, or choose a younger plus group.");
            }
        }
        if (data().plusGroup().exists() && !(m[ages() - 1] > 0)) {
            findings.error(
                    Place.input("assessment"),
                    "Natural mortality is zero in the plus group, whose unfished size is then unbounded.",
                    "Give it a natural mortality.");
        }
        findings.refuseIfErrors();
    }

    private double mean(double[] atAge, int age, int years, DoublePredicate counts) {
        double sum = 0;
        int count = 0;
        for (int cell = atAge.length - years * ages() + age; cell < atAge.length; cell += ages()) {
            if (counts.test(atAge[cell])) {
                sum += atAge[cell];
                count++;
            }
        }
        return sum / count;
    }

    /** A zero weight only says that no fish was weighed, so it does not pull a mean down. */
    private double biology(AtAge quantity, int age, int years) {
        double[] atAge = data().get(quantity);
        boolean weight = quantity == AtAge.CATCH_WEIGHT
                || quantity == AtAge.STOCK_WEIGHT
                || quantity == AtAge.LANDINGS_WEIGHT
                || quantity == AtAge.DISCARD_WEIGHT;
        double positive = weight ? mean(atAge, age, years, value -> value > 0) : Double.NaN;
        return Double.isNaN(positive) ? mean(atAge, age, years, value -> !Double.isNaN(value)) : positive;
    }

    /** The landed part of mean F, over the years in which that share is known. */
    private double landedShare(int age, int years) {
        double[] share = data().get(AtAge.LANDED_FRACTION);
        double part = 0;
        double whole = 0;
        for (int cell = share.length - years * ages() + age; cell < share.length; cell += ages()) {
            if (!Double.isNaN(share[cell])) {
                part += share[cell] * assessment.f()[cell];
                whole += assessment.f()[cell];
            }
        }
        return part / whole;
    }

    private double meanOverFbarAges(double[] atAge) {
        int first = assessment.fbarAges().first() - data().ages().first();
        return Arrays.stream(atAge, first, first + assessment.fbarAges().size()).sum()
                / assessment.fbarAges().size();
    }

    public AgeAssessment assessment() {
        return assessment;
    }

    @Override
    public int ages() {
        return data().ages().size();
    }

    @Override
    public boolean is(PlusGroup rule, int age) {
        return age == ages() - 1 && data().plusGroup() == rule;
    }

    /** Status quo mean F. */
    public double fbar() {
        return fbar;
    }

    @Override
    public double f(int age) {
        return f[age];
    }

    @Override
    public double m(int age) {
        return m[age];
    }

    /** The recent mean of a quantity at an age. */
    public double value(AtAge quantity, int age) {
        return values.get(quantity)[age];
    }

    @Override
    public double landedWeight(int age) {
        return landed[age];
    }

    @Override
    public double discardedWeight(int age) {
        return discarded[age];
    }

    @Override
    public double biomass(int age, double numbers) {
        return AgeData.times(numbers, values.get(AtAge.STOCK_WEIGHT)[age]);
    }

    @Override
    public double spawners(int age, double numbers, double multiplier) {
        return AgeData.spawners(
                numbers,
                values.get(AtAge.MATURITY)[age],
                values.get(AtAge.STOCK_WEIGHT)[age],
                values.get(AtAge.F_BEFORE_SPAWNING)[age] * multiplier * f[age]
                        + values.get(AtAge.M_BEFORE_SPAWNING)[age] * m[age]);
    }

    /** The averages, as the table "assumptions" of a result. */
    public void addTo(Result.Builder result) {
        List<Column> columns =
                new ArrayList<>(List.of(Column.of("F", "per year", f).titled("Status quo F")));
        Stream.of(AtAge.values())
                .filter(quantity -> quantity != AtAge.CATCH && quantity != AtAge.CATCH_WEIGHT)
                .forEach(quantity -> columns.add(quantity.toColumn(values.get(quantity))));
        result.table(Section.DETAIL, "assumptions", "Assumed at age", Table.of(List.of(data().ageAxis()), columns));
    }
}
