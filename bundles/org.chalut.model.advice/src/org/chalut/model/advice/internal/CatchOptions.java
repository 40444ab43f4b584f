package org.chalut.model.advice.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.fisheries.Target;

/**
 * The options of a forecast by name, the advised one first.
 *
 * @param interim the target of each interim year
 */
record CatchOptions(Map<String, Target> targets, Target interim) {
    private static final int RECENT_YEARS = 5;
    /** The precautionary catch of Pelletier (1991, figure 5.1). */
    private static final String RECENT_CATCH = "Mean catch of the last " + RECENT_YEARS + " years";

    /**
     * Gathers the options of the settings and of the reference points.
     *
     * @throws Refusal if the settings contradict each other, or ask for advice that is no option
     */
    static CatchOptions of(
            ForecastSettings settings, AgeAssessment assessment, Optional<Result> points, Findings findings) {
        ForecastSettings.Options options = settings.options();
        Map<String, Target> all = new LinkedHashMap<>();
        points.ifPresent(result -> addPoints(result.table(ReferencePoints.TABLE), all));
        add(all, Target.Kind.MULTIPLIER, options.multipliers());
        all.putIfAbsent(Target.STATUS_QUO.name(), Target.STATUS_QUO);
        add(all, Target.Kind.MEAN_F, options.meanF());
        add(all, Target.Kind.CATCH, options.catches());
        add(all, Target.Kind.LANDINGS, options.landings());
        Span years = assessment.data().years();
        if (years.size() >= RECENT_YEARS) {
            double mean = IntStream.range(0, RECENT_YEARS)
                            .mapToDouble(back -> assessment.data().catchWeight(years.last() - back))
                            .sum()
                    / RECENT_YEARS;
            if (!Double.isNaN(mean)) {
                all.put(RECENT_CATCH, new Target(Target.Kind.CATCH, mean));
            }
        }
        Target interim = interim(settings.interim(), findings);
        Optional<String> advised = advised(options, all.keySet());
        if (advised.isEmpty()) {
            findings.error(
                    Place.setting("advice"),
                    "That basis is not among the options, which are: " + String.join(", ", all.keySet()) + ".",
                    "Give the forecast such a target, or reference points that include it, or choose another basis.");
        }
        findings.refuseIfErrors();
        if (options.advice() == ForecastSettings.Advice.AUTO) {
            findings.note(
                    Place.setting("advice"),
                    "The option put first is " + advised.get() + ".",
                    "Set advice to the basis that applies to this stock.");
        }
        Map<String, Target> ordered = new LinkedHashMap<>(Map.of(advised.get(), all.get(advised.get())));
        ordered.putAll(all);
        return new CatchOptions(ordered, interim);
    }

    private static void addPoints(Table points, Map<String, Target> all) {
        Set<String> noTargets = Set.of(ReferencePoints.UNFISHED, ReferencePoints.STATUS_QUO, ReferencePoints.FCRASH);
        Axis names = points.axis("point");
        Column fbar = points.column("fbar");
        for (int i = 0; i < names.size(); i++) {
            if (!fbar.isMissing(i) && !noTargets.contains(names.key(i))) {
                all.put(names.key(i), new Target(Target.Kind.MEAN_F, fbar.number(i)));
            }
        }
        // An Fmsy at the crash point is kept as an option, under a name that the automatic advice passes over.
        int crash = names.positionOf(ReferencePoints.FCRASH);
        if (crash >= 0
                && all.containsKey(ReferencePoints.FMSY)
                && all.get(ReferencePoints.FMSY).value() > 0.999 * fbar.number(crash)) {
            all.put(ReferencePoints.FMSY + " = " + ReferencePoints.FCRASH, all.remove(ReferencePoints.FMSY));
        }
    }

    private static void add(Map<String, Target> all, Target.Kind kind, List<Double> values) {
        values.stream().map(value -> new Target(kind, value)).forEach(target -> all.put(target.name(), target));
    }

    private static Optional<String> advised(ForecastSettings.Options options, Set<String> names) {
        Stream<String> candidates = switch (options.advice()) {
            case AUTO -> Stream.of(ReferencePoints.FMSY, ReferencePoints.F01, ReferencePoints.STATUS_QUO);
            case FMSY -> Stream.of(ReferencePoints.FMSY);
            case F01 -> Stream.of(ReferencePoints.F01);
            case FMAX -> Stream.of(ReferencePoints.FMAX);
            case SPR -> names.stream().filter(name -> name.endsWith("%"));
            case STATUS_QUO -> Stream.of(ReferencePoints.STATUS_QUO);
            case RECENT_CATCH -> Stream.of(RECENT_CATCH);
            case TARGET_F -> options.meanF().stream().map(value -> new Target(Target.Kind.MEAN_F, value).name());
            case TARGET_CATCH -> options.catches().stream().map(value -> new Target(Target.Kind.CATCH, value).name());
            case TARGET_LANDINGS ->
                options.landings().stream().map(value -> new Target(Target.Kind.LANDINGS, value).name());
        };
        return candidates.filter(names::contains).findFirst();
    }

    private static Target interim(ForecastSettings.Interim settings, Findings findings) {
        List<Target> given = new ArrayList<>();
        settings.catchWeight().ifPresent(value -> given.add(new Target(Target.Kind.CATCH, value)));
        settings.landings().ifPresent(value -> given.add(new Target(Target.Kind.LANDINGS, value)));
        settings.meanF().ifPresent(value -> given.add(new Target(Target.Kind.MEAN_F, value)));
        if (given.size() > 1) {
            findings.error(
                    Place.setting("interim-catch"),
                    "The interim year has more than one constraint.",
                    "Keep one of interim-catch, interim-landings and interim-f.");
        } else if (given.size() == 1 && settings.years() == 0) {
            findings.error(
                    Place.setting("interim-years"),
                    "There is a constraint on the interim year, but no such year.",
                    "Remove the constraint, or set interim-years to 1.");
        }
        return given.isEmpty() ? Target.STATUS_QUO : given.getFirst();
    }
}
