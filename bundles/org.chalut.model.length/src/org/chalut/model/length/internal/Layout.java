package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Numbers;
import org.chalut.length.Curves;
import org.chalut.length.Growth;

/**
 * The whole structure of one model, and where each rate lies in the array that drives it. That array holds K, C, Linf,
 * the two natural mortalities and the F of the spin-up, and then the blocks whose positions the methods give.
 */
final class Layout {
    static final int K = 0;
    static final int C = 1;
    static final int LINF = 2;
    /** That of immature fish, with that of mature fish after it. */
    static final int M = 3;

    static final int SPIN_UP_F = 5;
    private static final int FIRST_BLOCK = 6;

    /** The recruits of a nursery that enter in one season. */
    record Pulse(String nursery, int zone, int season) {}

    /** One move; the share of each class that it concerns is in {@code movers}. */
    record Flow(LengthSettings.Move move, int season, int from, int to, double[] movers) {
        String name() {
            return move.stage().name().toLowerCase(Locale.ROOT) + "." + move.season() + "." + move.from() + "."
                    + move.to();
        }

        boolean leavesWith(Flow other) {
            return season == other.season && from == other.from;
        }
    }

    final LengthSettings settings;
    final Frame frame;
    final Fishery fishery;
    final Growth growth;
    /** In tonnes. */
    final double[] weights;

    final double[] maturity;
    final List<Pulse> pulses = new ArrayList<>();
    final List<Flow> flows = new ArrayList<>();

    Layout(LengthSettings settings, Records records, Findings findings) {
        this.settings = settings;
        frame = Frame.of(settings, records, findings);
        fishery = new Fishery(settings, frame, records, findings);
        LengthSettings.Biology biology = settings.biology();
        growth = settings.growth().increments().on(frame.classes(), frame.seasons());
        weights = frame.classes().map(length -> biology.a() * Math.pow(length, biology.b()) / 1e6);
        maturity = frame.classes().map(Curves.logistic(biology.l50(), biology.range()));
        if (biology.a() * Math.pow(settings.growth().linf(), biology.b() - 3) < 1e-4) {
            findings.warning(
                    Place.setting("weight.a"),
                    "It makes fish far lighter than any known, as if it gave kg.",
                    "Give the factor for grams: 1000 times that for kg.");
        }
        if (averaged().length == 0) {
            findings.error(
                    Place.setting("fbar"),
                    "No class has its midpoint within these lengths.",
                    "Choose lengths within the classes.");
        }
        addPulses(findings);
        addFlows(findings);
        findings.refuseIfErrors();
        checkReach(findings);
    }

    /** The classes over which F is averaged. */
    int[] averaged() {
        double from = settings.fbar()
                .map(span -> (double) span.first())
                .orElse(settings.biology().l50());
        double to = settings.fbar().map(span -> (double) span.last()).orElse(Double.POSITIVE_INFINITY);
        return IntStream.range(0, weights.length)
                .filter(c ->
                        frame.classes().midpoint(c) >= from && frame.classes().midpoint(c) <= to)
                .toArray();
    }

    private void addPulses(Findings findings) {
        List<LengthSettings.Nursery> nurseries = settings.nurseries().isEmpty()
                ? List.of(new LengthSettings.Nursery(Optional.empty(), List.of(1)))
                : settings.nurseries();
        List<String> names = nurseries.stream()
                .map(nursery -> nursery.zone().orElse(frame.zones().getFirst()))
                .toList();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < nurseries.size(); i++) {
            LengthSettings.Nursery nursery = nurseries.get(i);
            String item = "nursery." + (i + 1);
            if (nursery.zone().isEmpty() && frame.zones().size() > 1
                    || nursery.seasons().isEmpty()) {
                findings.error(
                        Place.setting(item + ".zone"),
                        "The model needs to know where and when recruits enter.",
                        "Give each nursery a zone and a season.");
                continue;
            }
            int zone = frame.zone(names.get(i), item + ".zone", findings);
            String name = names.get(i)
                    + (Collections.frequency(names, names.get(i)) > 1
                            ? "." + nursery.seasons().getFirst()
                            : "");
            for (int season : nursery.seasons()) {
                pulses.add(new Pulse(name, zone, frame.season(season, item + ".seasons", findings)));
                if (!seen.add(names.get(i) + " " + season)) {
                    findings.error(
                            Place.setting(item),
                            "Recruits enter this zone twice in season " + season + ".",
                            "List it once.");
                }
            }
        }
    }

    private void addFlows(Findings findings) {
        for (LengthSettings.Move move : settings.moves()) {
            String item = "move." + (flows.size() + 1);
            Flow flow = new Flow(
                    move,
                    frame.season(move.season(), item + ".season", findings),
                    frame.zone(move.from(), item + ".from", findings),
                    frame.zone(move.to(), item + ".to", findings),
                    Arrays.stream(maturity)
                            .map(mature -> switch (move.stage()) {
                                case IMMATURE -> 1 - mature;
                                case MATURE -> mature;
                                case ALL -> 1;
                            })
                            .toArray());
            List<Flow> row = flows.stream()
                    .filter(other -> other.move.season() == move.season()
                            && other.move.from().equals(move.from()))
                    .toList();
            if (move.from().equals(move.to())
                    || row.stream().anyMatch(other -> other.name().equals(flow.name()))) {
                findings.error(
                        Place.setting(item),
                        "This move ends where it starts, or is listed twice.",
                        "Remove it: fish stay unless they move.");
            } else if (row.stream()
                    .anyMatch(other -> (other.move.stage() == LengthSettings.Stage.ALL)
                            != (move.stage() == LengthSettings.Stage.ALL))) {
                findings.error(
                        Place.setting(item + ".stage"),
                        "Moves of all fish and of one stage leave one zone in one season.",
                        "Write each of them by stage.");
            } else if (move.fixed() ? move.share().isEmpty() : move.share().orElse(1) == 0) {
                findings.error(
                        Place.setting(item + ".share"),
                        "A fixed move needs a share, and an estimated one cannot start at 0.",
                        "Give one.");
            }
            flows.add(flow);
            double given = row(flow).stream()
                    .mapToDouble(other -> other.move.share().orElse(0))
                    .sum();
            if (given > (row(flow).stream().allMatch(other -> other.move.fixed()) ? 1 + 1e-9 : 1 - 1e-9)) {
                findings.error(
                        Place.setting(item + ".share"),
                        "The shares that leave " + move.from() + " add up to " + Numbers.rounded(given, 4) + ".",
                        "Keep their sum at most 1, and below 1 if one is estimated.");
            }
        }
    }

    /** The moves that draw on the same fish as one, itself included. */
    List<Flow> row(Flow flow) {
        return flows.stream()
                .filter(other -> other.leavesWith(flow) && other.move.stage() == flow.move.stage())
                .toList();
    }

    private void checkReach(Findings findings) {
        Set<Integer> reached = pulses.stream().map(Pulse::zone).collect(Collectors.toCollection(HashSet::new));
        for (int pass = 0; pass < frame.zones().size(); pass++) {
            flows.stream()
                    .filter(flow ->
                            reached.contains(flow.from) && flow.move.share().orElse(1) > 0)
                    .forEach(flow -> reached.add(flow.to));
        }
        IntStream.range(0, frame.zones().size())
                .filter(zone -> !reached.contains(zone))
                .forEach(zone -> findings.error(
                        Place.setting("zone." + (zone + 1)),
                        "No fish can reach " + frame.zones().get(zone) + ".",
                        "Give it a nursery or a move, or remove it."));
        findings.refuseIfErrors();
    }

    /** The recruits of a pulse in a year; year -1 is the spin-up. */
    int recruits(int pulse, int year) {
        return FIRST_BLOCK + pulse * (frame.years() + 1) + year + 1;
    }

    /** The share that a move takes. */
    int share(int flow) {
        return recruits(pulses.size(), -1) + flow;
    }

    int catchability(int fleet, int year) {
        return share(flows.size()) + fleet * frame.years() + year;
    }

    /** Whether the F of fleets with no effort is among the rates, and not solved for. */
    boolean hasFreeF() {
        return settings.weighing().landingsError() > 0;
    }

    int freeF(int fleet, int step) {
        return catchability(fishery.fleets.size(), 0) + fleet * frame.steps() + step;
    }

    /** The first class of a curve. */
    int curve(int curve) {
        return freeF(hasFreeF() ? fishery.fleets.size() : 0, 0) + curve * weights.length;
    }

    int surveyCatchability(int survey) {
        return curve(fishery.curves.size()) + survey;
    }

    /** The explicit dispersion of a component of the likelihood. */
    int dispersion(int component) {
        return surveyCatchability(fishery.surveys.size()) + component;
    }
}
