package org.chalut.study.management.internal.length;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Measure;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.Noise;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.TrueStock;

/** The true stock by zone and length in one run, month by month (Drouineau 2008, annex 3). */
final class LengthTruth implements TrueStock {
    private static final int MONTHS = Fishing.MONTHS;

    private final LengthStock stock;
    private final LengthSettings.Truth settings;
    private final Dynamics dynamics;
    private final RandomStreams random;
    private final int years;
    private final Map<Integer, double[]> deviations = new HashMap<>();
    private final List<Stage> stages = new ArrayList<>();

    /**
     * The truth at the start of a year.
     *
     * @param level the last effort above zero, as a multiple of the last fitted one: status quo
     * @param measures those of the year before
     * @param log what the fleets did in it; empty if it was a fitted year
     */
    record Stage(Past past, Dynamics.State state, double level, List<Measure> measures, Optional<Logbook> log) {}

    LengthTruth(LengthStock stock, Dynamics dynamics, LengthSettings.Truth settings, int years, RandomStreams random) {
        this.stock = stock;
        this.settings = settings;
        this.random = random;
        this.years = years;
        this.dynamics = dynamics;
        stages.add(new Stage(
                stock.past(), dynamics.start(stock.fit().numbers(), spawning(0)), 1, List.of(), Optional.empty()));
    }

    /** The truth at the start of each year so far. */
    List<Stage> stages() {
        return stages;
    }

    /** Mean recruits, times a deviation for each nursery and year, and cut in proportion below a spawning biomass. */
    private Dynamics.Spawning spawning(int year) {
        double sd = settings.recruitSd();
        return (due, ssb) -> {
            double[] recruits = stock.spawning().recruits(due, ssb).clone();
            for (int zone = 0; zone < recruits.length; zone++) {
                if (recruits[zone] > 0) {
                    double normal = deviations
                            .computeIfAbsent(
                                    zone * MONTHS + due % MONTHS,
                                    nursery -> Noise.series(
                                            random.within("nursery", nursery),
                                            "recruitment",
                                            stock.nextYear(),
                                            years + 1,
                                            settings.correlation()))[year + due / MONTHS];
                    recruits[zone] *= Math.exp(sd * normal - sd * sd / 2)
                            * (settings.breakpoint() > 0 ? Math.min(1, ssb.getAsDouble() / settings.breakpoint()) : 1);
                }
            }
            return recruits;
        };
    }

    @Override
    public Harvest start() {
        return stock.past().years().getLast();
    }

    @Override
    public Harvest fish(Decision decision) {
        Stage now = stages.getLast();
        Dynamics.Spawning spawning = spawning(stages.size() - 1);
        Fishing fishing = stock.under(decision.measures()).fishing();
        boolean scaled = decision.tac().isPresent() && settings.tacUse() == LengthSettings.TacUse.SCALE;
        double allowed = decision.effort().orElse(scaled ? Double.POSITIVE_INFINITY : 1);
        double limit = Math.min(allowed, settings.maxEffort());
        double tac = decision.tac().orElse(Double.NaN);
        double effort = scaled
                ? Outlook.largest(
                        multiplier -> tac
                                - dynamics.live(now.state(), fishing, multiplier, spawning)
                                        .landings(),
                        limit)
                : limit;
        Logbook log = new Logbook(stock.fit().biology(), fishing, effort);
        Dynamics.Effort fleets = scaled || decision.tac().isEmpty()
                ? (month, numbers) -> fishing.month(month)
                : new Quotas(dynamics, fishing, effort, quotas(tac));
        Dynamics.Year lived = dynamics.live(now.state(), fleets, effort, spawning, log);
        double[][] start = now.state().numbers();
        Harvest harvest = new Harvest(
                lived.landings(),
                lived.discards(),
                lived.fbar(),
                effort / now.level(),
                stock.under(decision.measures())
                        .atSlope(0)
                        .map(point -> point.multiplier() / now.level())
                        .orElse(Double.NaN),
                dynamics.size(start, Biomass.SPAWNING),
                dynamics.size(start, Biomass.TOTAL),
                lived.recruits() / Past.FISH_IN_THOUSAND,
                effort == limit && allowed > limit);
        stages.add(new Stage(
                now.past().then(harvest),
                lived.next(),
                effort > 0 ? effort : now.level(),
                decision.measures(),
                Optional.of(log)));
        return harvest;
    }

    /** A TAC shared out as the landings of the last fitted year were. */
    private double[] quotas(double tac) {
        double[] landed = stock.fit().fleets().stream()
                .mapToDouble(fleet ->
                        Arrays.stream(fleet.landings()[stock.fit().years() - 1]).sum())
                .toArray();
        double total = Arrays.stream(landed).sum();
        return Arrays.stream(landed).map(tonnes -> tac * tonnes / total).toArray();
    }
}
