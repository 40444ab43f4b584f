package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.model.length.internal.Component.Kind;

/** Turns records into the components of the likelihood, and says what it leaves out. */
final class Observations {
    /** The log standard error by which landings that cannot be taken are penalised. */
    private static final double SHORTFALL_ERROR = 0.05;
    /** A concentrated variance needs more observations than the parameters that can fit them. */
    private static final int FEWEST = 3;
    /** Lengths that add up to no more than this are proportions, and say nothing of the number measured. */
    private static final double PROPORTIONS = 1.01;

    private final Layout layout;
    private final Frame frame;
    private final Records records;
    private final Weighing weighing;
    private final Findings findings;
    private final List<Component> components = new ArrayList<>();

    private Observations(Layout layout, Records records, Findings findings) {
        this.layout = layout;
        this.records = records;
        this.findings = findings;
        frame = layout.frame;
        weighing = layout.settings.weighing();
    }

    static List<Component> of(Layout layout, Records records, Findings findings) {
        Observations all = new Observations(layout, records, findings);
        for (int i = 0; i < layout.fishery.fleets.size(); i++) {
            String name = layout.fishery.fleets.get(i).name();
            all.addLandings(i);
            all.addTargets(i);
            all.addDiscards(i);
            all.addLengths(
                    all.new Draft(Kind.LANDED_LENGTHS, name, i, false),
                    LengthRoles.LANDED_LENGTHS,
                    LengthRoles.LANDED_SAMPLES);
            all.addLengths(
                    all.new Draft(Kind.DISCARDED_LENGTHS, name, i, false),
                    LengthRoles.DISCARDED_LENGTHS,
                    LengthRoles.DISCARDED_SAMPLES);
            all.addLengths(
                    all.new Draft(Kind.CAUGHT_LENGTHS, name, i, false),
                    LengthRoles.CAUGHT_LENGTHS,
                    LengthRoles.CAUGHT_SAMPLES);
        }
        for (int i = 0; i < layout.fishery.surveys.size(); i++) {
            String name = layout.fishery.surveys.get(i).name();
            all.addSurveyCatch(i);
            all.addIndex(
                    all.new Draft(Kind.NUMBER_INDEX, name, i, true),
                    LengthRoles.NUMBER_INDEX,
                    all.frame.classes().map(length -> 1));
            all.addIndex(all.new Draft(Kind.WEIGHT_INDEX, name, i, true), LengthRoles.WEIGHT_INDEX, layout.weights);
            if (layout.fishery.fleet(name) < 0) {
                all.addLengths(
                        all.new Draft(Kind.CAUGHT_LENGTHS, name, i, true),
                        LengthRoles.CAUGHT_LENGTHS,
                        LengthRoles.CAUGHT_SAMPLES);
            }
            if (all.components.stream()
                            .filter(one -> one.source().equals(name)
                                    && one.survey()
                                    && !one.kind().isComposition())
                            .count()
                    > 1) {
                findings.error(
                        Place.WHOLE,
                        name
                                + " has more than one of a catch at length, an index in numbers and an index in weight, which would count it twice.",
                        "Keep one, or name them apart.");
            }
        }
        findings.refuseIfErrors();
        records.nameOrphans(layout.frame.span(), findings);
        return List.copyOf(all.components);
    }

    /** A component as it is gathered. */
    private final class Draft {
        final Kind kind;
        final String source;
        final int index;
        final boolean survey;
        final List<Component.Sample> samples = new ArrayList<>();
        final List<Double> weights = new ArrayList<>();
        private final List<double[]> values = new ArrayList<>();
        private final Map<Axis, Bins> bins = new HashMap<>();
        private int size;

        Draft(Kind kind, String source, int index, boolean survey) {
            this.kind = kind;
            this.source = source;
            this.index = index;
            this.survey = survey;
        }

        List<Records.Entry> entries(Role role) {
            return records.of(role)
                    .filter(entry -> entry.key().source().equals(source)
                            && frame.span().contains(entry.key().year()))
                    .toList();
        }

        Bins bins(Records.Entry entry, double below) {
            return bins.computeIfAbsent(entry.lengths(), axis -> {
                Bins made = Bins.of(axis, frame.classes(), kind.isComposition(), below);
                if (made.count() < (kind.isComposition() ? 2 : 1)) {
                    findings.error(
                            Place.dataset(entry.dataset()),
                            "Its " + axis + " lies outside the classes that are fitted.",
                            "Give lengths in cm, and check the settings classes and below.");
                }
                return made;
            });
        }

        void add(Records.Key key, Bins groups, double[] observed, double weight) {
            samples.add(new Component.Sample(
                    key,
                    frame.start(key),
                    frame.end(key),
                    groups,
                    size,
                    survey ? coverage(index, key) : new double[0]));
            values.add(observed);
            weights.add(weight);
            size += observed.length;
        }

        double[] weights() {
            return weights.stream().mapToDouble(Double::doubleValue).toArray();
        }

        void end(Function<double[], ErrorLaw> law) {
            double[] observed = values.stream().flatMapToDouble(Arrays::stream).toArray();
            if (Arrays.stream(observed).anyMatch(Double::isFinite)) {
                components.add(new Component(
                        kind, source, index, survey, List.copyOf(samples), observed, law.apply(observed)));
            }
        }

        void requireEnough(int count) {
            if (count > 0 && count < FEWEST && weighing.variances() != Weighing.Variances.EXPLICIT) {
                findings.error(
                        Place.WHOLE,
                        kind.id + "/" + source + " has fewer than " + FEWEST
                                + " values, too few to find their variance.",
                        "Leave them out, or set variances=explicit and hold that variance.");
            }
        }

        void noteZeros(long count, String remedy) {
            if (count > 0) {
                findings.note(
                        Place.WHOLE,
                        "Zeros have no likelihood, so " + kind.id + "/" + source + " is fitted without its " + count
                                + ".",
                        remedy);
            }
        }
    }

    /** What a survey sees of each zone: its effort, times the area of its smallest zone over that of the zone. */
    private double[] coverage(int survey, Records.Key key) {
        double[] zones = new double[frame.zones().size()];
        double effort = records.find(LengthRoles.SURVEY_EFFORT, key)
                        .map(Records.Entry::value)
                        .filter(value -> value > 0)
                        .orElse(1.0)
                / (frame.end(key) - frame.start(key));
        if (key.zone().isEmpty()) {
            Arrays.stream(layout.fishery.surveys.get(survey).zones()).forEach(zone -> zones[zone] = effort);
        } else {
            double smallest = records.of(
                            LengthRoles.SURVEY_CATCH,
                            LengthRoles.NUMBER_INDEX,
                            LengthRoles.WEIGHT_INDEX,
                            LengthRoles.CAUGHT_LENGTHS)
                    .map(Records.Entry::key)
                    .filter(other ->
                            other.source().equals(key.source()) && !other.zone().isEmpty())
                    .mapToDouble(other -> frame.areas()[frame.zones().indexOf(other.zone())])
                    .min()
                    .orElseThrow();
            int zone = frame.zones().indexOf(key.zone());
            zones[zone] = effort * smallest / frame.areas()[zone];
        }
        return zones;
    }

    /** Whether something was fished for. Data of a time when nothing was get a finding, unless they are zero. */
    private boolean wasFished(Draft draft, Records.Entry entry) {
        Records.Key key = entry.key();
        boolean fished = draft.survey
                ? draft.kind.isComposition()
                        || records.value(LengthRoles.SURVEY_EFFORT, key) > 0
                        || !records.sources(LengthRoles.SURVEY_EFFORT).contains(key.source())
                : layout.fishery.fleets.get(draft.index).fishes(frame.start(key), frame.end(key));
        if (!fished && entry.total() > 0 && draft.kind == Kind.LANDINGS) {
            findings.error(
                    entry.place(),
                    "There are landings, but the effort is 0.",
                    "Correct one. If the effort is unknown, leave it empty: the landings are then taken as they are.");
        } else if (!fished && entry.total() > 0) {
            findings.warning(
                    entry.place(),
                    draft.survey
                            ? "It is left out, as it has no effort."
                            : "It is left out, as the fleet has no effort and no landings then.",
                    "Check these data.");
        }
        return fished;
    }

    private void addLandings(int index) {
        Fishery.Fleet fleet = layout.fishery.fleets.get(index);
        Draft draft = new Draft(Kind.LANDINGS, fleet.name(), index, false);
        Bins total = Bins.total(layout.weights);
        List<Records.Entry> entries = draft.entries(LengthRoles.LANDINGS);
        for (Records.Entry entry : entries) {
            if (IntStream.range(frame.start(entry.key()), frame.end(entry.key()))
                            .noneMatch(fleet::isConditioned)
                    && wasFished(draft, entry)) {
                draft.add(entry.key(), total, entry.values(), 1);
            }
        }
        if (!draft.samples.isEmpty() && entries.stream().noneMatch(entry -> entry.value() > 0)) {
            findings.error(
                    Place.dataset(entries.getFirst().dataset()),
                    fleet.name() + " has effort, but all its landings are 0.",
                    "Leave the fleet out, or leave unknown landings empty.");
        }
        draft.requireEnough(draft.samples.size());
        draft.end(observed -> new NormalErrors(observed, weighing.variances() == Weighing.Variances.EXPLICIT));
    }

    private void addTargets(int index) {
        Fishery.Fleet fleet = layout.fishery.fleets.get(index);
        Draft draft = new Draft(layout.hasFreeF() ? Kind.TAKEN : Kind.TARGET, fleet.name(), index, false);
        Bins total = Bins.total(layout.weights);
        IntStream.range(0, frame.steps())
                .filter(step -> fleet.target()[step] > 0)
                .forEach(step -> draft.add(
                        frame.key(fleet.name(), step),
                        total,
                        new double[] {fleet.target()[step]},
                        layout.hasFreeF() ? weighing.landingsError() : SHORTFALL_ERROR));
        draft.end(observed -> new LogNormalErrors(observed, draft.weights()));
    }

    /** Adds the positive totals, each with its log standard error or NaN. */
    private void addTotals(Draft draft, Role role, Role errors, double[] weights, DoubleUnaryOperator error) {
        Bins total = Bins.total(weights);
        List<Records.Entry> entries = draft.entries(role).stream()
                .filter(entry -> wasFished(draft, entry))
                .toList();
        for (Records.Entry entry : entries) {
            double se = error.applyAsDouble(records.value(errors, entry.key()));
            if (se == 0 && entry.value() > 0) {
                findings.error(entry.place(), "Its standard error is 0.", "Give a positive one in " + errors + ".");
            } else if (entry.value() > 0) {
                draft.add(entry.key(), total, entry.values(), se);
            }
        }
        draft.noteZeros(entries.stream().filter(entry -> entry.value() == 0).count(), "");
    }

    private void addDiscards(int index) {
        Draft draft = new Draft(Kind.DISCARDS, layout.fishery.fleets.get(index).name(), index, false);
        addTotals(
                draft,
                LengthRoles.DISCARDS,
                LengthRoles.DISCARD_ERRORS,
                layout.weights,
                se -> Double.isNaN(se) ? weighing.discardError() : se);
        draft.end(observed -> new LogNormalErrors(observed, draft.weights()));
    }

    private void addIndex(Draft draft, Role role, double[] weights) {
        addTotals(draft, role, LengthRoles.INDEX_ERRORS, weights, se -> se + weighing.extraIndexError());
        long unknown = draft.weights.stream().filter(se -> se.isNaN()).count();
        if (unknown > 0 && unknown < draft.weights.size()) {
            findings.error(
                    Place.input(LengthRoles.INDEX_ERRORS.id()),
                    unknown + " values of " + draft.source + " have no standard error, and the others have.",
                    "Give them all one, or none.");
        }
        draft.requireEnough((int) unknown);
        draft.end(observed -> unknown > 0
                ? new GammaErrors(observed, 0, weighing.variances())
                : new LogNormalErrors(observed, draft.weights()));
    }

    private void addSurveyCatch(int index) {
        Fishery.Survey survey = layout.fishery.surveys.get(index);
        Draft draft = new Draft(Kind.SURVEY_CATCH, survey.name(), index, true);
        long zeros = 0;
        int used = 0;
        for (Records.Entry entry : draft.entries(LengthRoles.SURVEY_CATCH)) {
            if (wasFished(draft, entry)) {
                Bins bins = draft.bins(entry, survey.below());
                double[] pooled = bins.pool(entry.values());
                if (bins.leavesOut(entry.values())) {
                    findings.note(
                            Place.dataset(entry.dataset()),
                            "The fish of " + survey.name() + " outside " + Numbers.exact(bins.edges[0]) + " to "
                                    + Numbers.exact(bins.edges[bins.count()])
                                    + " cm are left out, by the settings classes and below.",
                            "");
                }
                for (int i = 0; i < pooled.length; i++) {
                    if (pooled[i] + weighing.surveyConstant() == 0) {
                        pooled[i] = Double.NaN;
                        zeros++;
                    }
                    used += Double.isNaN(pooled[i]) ? 0 : 1;
                }
                draft.add(entry.key(), bins, pooled, 1);
            }
        }
        draft.noteZeros(zeros, "To keep them, set survey-constant.");
        draft.requireEnough(used);
        draft.end(observed -> new GammaErrors(observed, weighing.surveyConstant(), weighing.variances()));
    }

    private void addLengths(Draft draft, Role role, Role samples) {
        List<Records.Entry> entries = draft.entries(role).stream()
                .filter(entry -> entry.total() > 0 && wasFished(draft, entry))
                .toList();
        Records.nameEmptyClasses(entries, findings);
        ToDoubleFunction<Records.Entry> measured = entry -> records.find(samples, entry.key())
                .map(Records.Entry::value)
                .orElse(entry.total() > PROPORTIONS ? entry.total() : Double.NaN);
        double fewest = entries.stream()
                .mapToDouble(measured)
                .filter(count -> count > 0)
                .min()
                .orElse(Double.NaN);
        double outside = 0;
        for (Records.Entry entry : entries) {
            double count = measured.applyAsDouble(entry);
            Place dataset = Place.dataset(entry.dataset());
            if (Double.isNaN(count) && Double.isNaN(fewest)) {
                findings.error(
                        dataset,
                        "It holds proportions, and no sample size is known for " + draft.source + ".",
                        "Give the numbers measured, here or in " + samples + ".");
            } else if (Double.isNaN(count)) {
                findings.note(
                        dataset,
                        "Samples of " + draft.source + " of unknown size count as its smallest, "
                                + Numbers.rounded(fewest, 3) + " fish.",
                        "");
            } else if (count == 0) {
                findings.note(dataset, "Samples of " + draft.source + " with a size of 0 are left out.", "");
                continue;
            }
            if (count > weighing.maxSample()
                    && records.find(samples, entry.key()).isPresent()) {
                findings.note(
                        Place.input(samples.id()),
                        "Sizes above max-sample are not used: such a sample counts as "
                                + Numbers.exact(weighing.maxSample()) + " fish.",
                        "");
            }
            Bins bins = draft.bins(entry, Double.POSITIVE_INFINITY);
            double total = entry.total();
            double[] shares = Arrays.stream(bins.pool(entry.values()))
                    .map(n -> n > 0 ? n / total : 0)
                    .toArray();
            draft.add(entry.key(), bins, shares, Math.min(weighing.maxSample(), Double.isNaN(count) ? fewest : count));
            outside += outside(entry) / total / entries.size();
        }
        if (outside > 0.01) {
            findings.warning(
                    Place.dataset(entries.getFirst().dataset()),
                    Numbers.rounded(100 * outside, 2) + " % of the fish of " + draft.source
                            + " lie outside the model's classes, and are counted in the nearest.",
                    "Widen the classes.");
        }
        draft.end(observed -> new CompositionErrors(
                observed,
                IntStream.concat(draft.samples.stream().mapToInt(Component.Sample::at), IntStream.of(observed.length))
                        .toArray(),
                draft.weights(),
                weighing.compositions()));
    }

    private double outside(Records.Entry entry) {
        LengthClasses classes = frame.classes();
        Axis data = entry.lengths();
        return IntStream.range(0, data.size())
                .filter(i -> data.number(i) >= classes.lower(classes.count())
                        || i + 1 < data.size() && data.number(i + 1) <= classes.from())
                .mapToDouble(i -> entry.values()[i] > 0 ? entry.values()[i] : 0)
                .sum();
    }
}
