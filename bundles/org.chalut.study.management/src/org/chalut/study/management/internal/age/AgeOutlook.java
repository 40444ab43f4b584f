package org.chalut.study.management.internal.age;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.strategy.Measure;
import org.chalut.api.table.Table;
import org.chalut.fisheries.Equilibrium;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.Projection;
import org.chalut.fisheries.Search;
import org.chalut.fisheries.Target;
import org.chalut.study.management.internal.loop.Outlook;

/** What an assessment by age says of the year of a decision. */
public final class AgeOutlook extends Outlook {
    private final Fishery fishery;
    private final Projection projection;
    private final List<Projection.Year> interim = new ArrayList<>();
    private final double meanRecruits;
    private final Counted counted;
    private final Year statusQuo;
    private Optional<OptionalDouble> fmax = Optional.empty();

    /**
     * An outlook on the year after some interim ones.
     *
     * @param interimTacs for each of those, the TAC that it takes, or nothing for status quo
     * @param recruits of each year after the assessment. The last value is their mean, and holds for all later years
     */
    public AgeOutlook(
            Fishery fishery, double[] recruits, List<OptionalDouble> interimTacs, Counted counted, Setup setup) {
        super(setup);
        this.fishery = fishery;
        this.projection = new Projection(fishery, recruits, HIGHEST_F);
        this.meanRecruits = recruits[recruits.length - 1];
        this.counted = counted;
        interimTacs.forEach(tac -> interim.add(
                projection.next(interim, tac.isPresent() ? counted.target(tac.getAsDouble()) : Target.STATUS_QUO)));
        statusQuo = new Year(projection.next(interim, Target.STATUS_QUO));
    }

    private final class Year implements Forecast {
        private final Projection.Year year;

        Year(Projection.Year year) {
            this.year = year;
        }

        @Override
        public double multiplier() {
            return year.multiplier();
        }

        @Override
        public double fbar() {
            return year.fbar();
        }

        @Override
        public double tac() {
            return counted.of(year);
        }

        @Override
        public double left(Biomass measure) {
            List<Projection.Year> before = new ArrayList<>(interim);
            before.add(year);
            Projection.Year next = projection.next(before, year.target());
            return known(measure, next.ssb(), next.biomass());
        }
    }

    private static double known(Biomass measure, double ssb, double total) {
        double size = measure == Biomass.SPAWNING ? ssb : total;
        if (Double.isNaN(size)) {
            throw measure == Biomass.SPAWNING
                    ? new Refusal(
                            Place.WHOLE,
                            "The assessment gives no spawning biomass.",
                            "Give it maturity and stock weights, or set biomass=total.")
                    : new Refusal(Place.WHOLE, "The assessment gives no total biomass.", "Give it stock weights.");
        }
        return size;
    }

    @Override
    public Outlook under(List<Measure> measures) {
        if (!measures.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "A technical measure needs zones, fleets and lengths, and an assessment by age has none.",
                    "Try it on a length-structured assessment.");
        }
        return this;
    }

    @Override
    protected double highestMultiplier() {
        return HIGHEST_F / fishery.fbar();
    }

    @Override
    public double lastF() {
        return interim.isEmpty()
                ? fishery.assessment().fbar(year() - 1)
                : interim.getLast().fbar();
    }

    @Override
    public boolean has(Biomass measure) {
        return !Double.isNaN(measure == Biomass.SPAWNING ? statusQuo.year.ssb() : statusQuo.year.biomass());
    }

    @Override
    public int year() {
        return statusQuo.year.year();
    }

    @Override
    public Table history() {
        AgeAssessment assessment = fishery.assessment();
        return history(
                assessment.data().yearAxis(),
                assessment.byYear(year -> counted.of(assessment.data(), year)),
                assessment.byYear(assessment::ssb),
                assessment.byYear(assessment::biomass),
                assessment.byYear(assessment::fbar));
    }

    @Override
    public double biomass(Biomass measure) {
        return known(measure, statusQuo.year.ssb(), statusQuo.year.biomass());
    }

    @Override
    public double unfished(Biomass measure) {
        Equilibrium recruit = Equilibrium.of(fishery, 0);
        return meanRecruits * known(measure, recruit.ssb(), recruit.biomass());
    }

    @Override
    public Forecast forecast(double multiplier) {
        requireMultiplier(multiplier);
        return multiplier == 1
                ? statusQuo
                : new Year(projection.next(interim, new Target(Target.Kind.MULTIPLIER, multiplier)));
    }

    @Override
    public Forecast atF(double fbar) {
        return forecast(fbar / fishery.fbar());
    }

    @Override
    public OptionalDouble fmax() {
        if (fmax.isEmpty()) {
            fmax = Optional.of(atSlope(fishery, 0));
        }
        return fmax.get();
    }

    @Override
    public OptionalDouble f01() {
        return atSlope(fishery, 0.1 * Equilibrium.of(fishery, 0).slope());
    }

    /** The first mean F at which the slope of yield per recruit falls to a value. */
    static OptionalDouble atSlope(Fishery fishery, double slope) {
        OptionalDouble root = Search.firstRoot(
                multiplier -> Equilibrium.of(fishery, multiplier).slope() - slope, HIGHEST_F / fishery.fbar());
        return root.isPresent() ? OptionalDouble.of(root.getAsDouble() * fishery.fbar()) : root;
    }
}
