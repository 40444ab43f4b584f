package org.chalut.study.management.internal.loop;

import java.util.Optional;
import java.util.OptionalDouble;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Replicate;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Forecast;
import org.chalut.numerics.RandomStreams;

/** The yearly cycle of one run: assess, decide, carry out, fish (Pelletier 1991, chapter 5). A season with reviews goes through it once more for each. */
public record Cycle(LoopSettings settings, Implementation implementation, Biomass measure) {
    /** Runs one strategy once. */
    public Replicate run(World.Parts parts, Rules rules, RandomStreams random) {
        Track track = new Track(settings.years());
        Events events = new Events();
        TrueStock.Harvest before = parts.truth().start();
        Decision decision = settings.previousTac().isPresent()
                ? Decision.NONE.withTac(settings.previousTac().getAsDouble(), "previous TAC")
                : Decision.NONE;
        boolean wasClosed = false;
        for (int year = 1; year <= settings.years(); year++) {
            if (year == 1) {
                keep(track, 0, before, parts.assessor());
            }
            OptionalDouble previousTac = decision.tac();
            double error = random.of("implementation", year).nextGaussian();
            Optional<Outlook> outlook = Optional.empty();
            Events ofYear = new Events();
            do {
                ofYear.forgetTerms();
                Optional<Outlook> latest = parts.assessor().assess(previousTac, ofYear);
                decision = decide(latest, rules, decision, ofYear);
                outlook = latest.isPresent() ? latest : outlook;
            } while (parts.truth().fishUntilReview(implementation.of(decision, error)));
            events.addYear(ofYear);
            track.set(Track.Quantity.TAC, year, decision.tac().orElse(Double.NaN));
            if (outlook.isPresent()) {
                keepEstimates(track, year, outlook.get(), decision, wasClosed);
            }
            TrueStock.Harvest harvest = parts.truth().fish(implementation.of(decision, error));
            keep(track, year, harvest, parts.assessor());
            track.set(Track.Quantity.STEP, year, wasClosed ? Double.NaN : harvest.fbar() / before.fbar() - 1);
            wasClosed = decision.tac().orElse(1) == 0 || decision.effort().orElse(1) == 0;
            before = harvest;
        }
        return track.with(events);
    }

    private Decision decide(Optional<Outlook> outlook, Rules rules, Decision last, Events events) {
        try {
            if (outlook.isPresent()) {
                Decision decision = rules.decide(outlook.get());
                events.add(Events.Kind.SET_BY, decision.basis());
                decision.remarks().stream().distinct().forEach(remark -> events.add(Events.Kind.REMARK, remark));
                return decision;
            }
        } catch (Refusal refusal) {
            events.add(Events.Kind.STRATEGY_FAILED, refusal);
        }
        events.add(Events.Kind.SET_BY, "the rule for failures");
        return settings.onFailure() == LoopSettings.Fallback.CLOSE ? last.withTac(0, "closed") : last;
    }

    private void keep(Track track, int year, TrueStock.Harvest harvest, Assessor assessor) {
        track.set(Track.Quantity.YIELD, year, harvest.landed());
        track.set(Track.Quantity.DISCARDS, year, harvest.discards());
        track.set(Track.Quantity.FBAR, year, harvest.fbar());
        track.set(Track.Quantity.MULTIPLIER, year, harvest.multiplier());
        track.set(Track.Quantity.BIOMASS, year, harvest.size(measure));
        track.set(Track.Quantity.FMAX_RATIO, year, harvest.fmaxRatio());
        track.set(Track.Quantity.RECRUITS, year, harvest.recruits());
        track.set(Track.Quantity.CAPPED, year, harvest.capped() ? 1 : 0);
        track.set(Track.Quantity.SEEN_YIELD, year, assessor.reported());
    }

    private void keepEstimates(Track track, int year, Outlook outlook, Decision decision, boolean wasClosed) {
        Forecast expected = outlook.expected(decision);
        track.set(Track.Quantity.SEEN_FBAR, year, expected.fbar());
        track.set(Track.Quantity.SEEN_MULTIPLIER, year, expected.multiplier());
        track.set(Track.Quantity.SEEN_STEP, year, wasClosed ? Double.NaN : expected.fbar() / outlook.lastF() - 1);
        track.set(
                Track.Quantity.SEEN_BIOMASS,
                year,
                outlook.has(measure) ? outlook.sizeUnder(expected, measure) : Double.NaN);
        track.set(
                Track.Quantity.SEEN_FMAX_RATIO,
                year,
                outlook.fmax().orElse(Double.NaN) / outlook.forecast(1).fbar());
    }
}
