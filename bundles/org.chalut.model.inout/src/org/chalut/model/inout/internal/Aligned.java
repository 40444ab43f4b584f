package org.chalut.model.inout.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/**
 * The catches of both areas on common years and ages. Arrays run year by year, with ages fastest.
 *
 * @param inside area A, where the local stock lives
 */
record Aligned(Span years, Span ages, Side inside, Side outside) {
    private static final int FEWEST_AGES = 3;

    /** One area's data on the common grid. A weight that is not known is NaN. */
    record Side(Area area, double[] catches, double[] weights, double[] m) {}

    /**
     * Cuts and folds both areas, and says what was done.
     *
     * @throws Refusal if they have too little in common, or a value is missing
     */
    static Aligned of(Inputs inputs, InOutSettings settings, Findings findings) {
        Area a = Area.inside(inputs, settings.data());
        Area b = Area.outside(inputs, settings.data());
        Span years = common(a, b, Axis.YEAR, settings.referenceYears() + 1);
        Span ages = common(a, b, Axis.AGE, FEWEST_AGES);
        Span chosen = settings.data().years().orElse(years);
        if (!years.contains(chosen) || chosen.size() <= settings.referenceYears()) {
            findings.error(
                    Place.setting("years"),
                    "The two stocks share " + years + ".",
                    "Choose more than " + settings.referenceYears() + " of those years.");
        }
        int plus = settings.data().plusGroup().orElse(ages.last());
        if (plus > ages.last() || plus < ages.first() + FEWEST_AGES - 1) {
            findings.error(
                    Place.setting("plus-group"),
                    "The two stocks share ages " + ages + ".",
                    "Keep at least " + FEWEST_AGES + " of them.");
        }
        findings.refuseIfErrors();
        Span kept = new Span(ages.first(), plus);
        Aligned aligned = new Aligned(
                chosen,
                kept,
                side(a, chosen, kept, settings.data(), findings),
                side(b, chosen, kept, settings.data(), findings));
        findings.refuseIfErrors();
        findings.note(
                Place.WHOLE,
                "Area A has " + a.span(Axis.YEAR) + " and ages " + a.span(Axis.AGE) + ", and area B "
                        + b.span(Axis.YEAR) + " and ages "
                        + b.span(Axis.AGE) + ". Both are cut to " + chosen + " and ages " + kept
                        + ", the last a plus group. Their units became thousands and kg as they were imported.",
                "");
        if (a.readsLandings() != b.readsLandings()) {
            findings.warning(
                    Place.setting("catch"),
                    "One area has its total catch, and the other only landings.",
                    "Give both the same.");
        }
        if (Arrays.equals(aligned.inside.catches, aligned.outside.catches)) {
            findings.warning(
                    Place.setting(InOutSettings.OUTSIDE),
                    "The two areas have the very same catches.",
                    "Check that they are two stocks.");
        }
        return aligned;
    }

    private static Span common(Area a, Area b, String axis, int fewest) {
        int first = Math.max(a.span(axis).first(), b.span(axis).first());
        int last = Math.min(a.span(axis).last(), b.span(axis).last());
        if (last - first + 1 < fewest) {
            throw new Refusal(
                    Place.setting(InOutSettings.OUTSIDE),
                    "Area A has the " + axis + "s " + a.span(axis) + " and area B " + b.span(axis)
                            + ": they share fewer than " + fewest + ".",
                    "Check the two stocks.");
        }
        return new Span(first, last);
    }

    private static Side side(Area area, Span years, Span ages, InOutSettings.Data settings, Findings findings) {
        Dataset numbers = area.numbers();
        Optional<Dataset> mortality = area.dataset(Roles.NATURAL_MORTALITY);
        Span all = new Span(ages.first(), area.span(Axis.AGE).last());
        // A mortality that stops within the plus group holds for the older ages too.
        int lastOfM = Math.max(
                ages.last(),
                mortality
                        .flatMap(dataset -> dataset.table().findAxis(Axis.AGE))
                        .filter(Axis::isNumeric)
                        .map(Axis::last)
                        .orElse(0));
        BiFunction<Optional<Dataset>, Integer, double[]> read =
                (dataset, oldest) -> IntStream.range(0, years.size() * all.size())
                        .mapToDouble(cell -> dataset.isEmpty()
                                ? Double.NaN
                                : Area.at(
                                        dataset.get(),
                                        years.first() + cell / all.size(),
                                        Math.min(oldest, all.first() + cell % all.size())))
                        .toArray();
        AgeData folded = new AgeData(
                        years,
                        all,
                        PlusGroup.DYNAMIC,
                        Map.of(
                                AtAge.CATCH, read.apply(Optional.of(numbers), all.last()),
                                AtAge.CATCH_WEIGHT, read.apply(area.weights(), all.last()),
                                AtAge.M,
                                        read.apply(
                                                mortality.filter(
                                                        dataset -> settings.m().isEmpty()),
                                                lastOfM)))
                .foldedAt(ages.last());
        Side side = new Side(area, folded.get(AtAge.CATCH), folded.get(AtAge.CATCH_WEIGHT), folded.get(AtAge.M));
        Arrays.setAll(side.weights, cell -> side.catches[cell] > 0 ? side.weights[cell] : Double.NaN);
        settings.m().ifPresent(m -> Arrays.fill(side.m, m));
        nameUnused(area, years, all, settings, findings);
        requireComplete(
                side.catches, Place.dataset(numbers.name()), "The catch of " + area.title(), years, ages, findings);
        requireComplete(
                side.m,
                area.place(Roles.NATURAL_MORTALITY),
                "The natural mortality of " + area.title(),
                years,
                ages,
                findings);
        return side;
    }

    private static void nameUnused(Area area, Span years, Span ages, InOutSettings.Data settings, Findings findings) {
        List<Dataset> caught = Stream.concat(Stream.of(area.numbers()), area.weights().stream())
                .toList();
        List<Dataset> mortality = area.dataset(Roles.NATURAL_MORTALITY).stream().toList();
        Unused.datasets(
                Stream.of(
                                Roles.CATCH_NUMBERS,
                                Roles.CATCH_WEIGHTS,
                                Roles.LANDINGS_NUMBERS,
                                Roles.LANDINGS_WEIGHTS,
                                Roles.DISCARD_NUMBERS)
                        .flatMap(role -> area.dataset(role).stream())
                        .filter(dataset -> !caught.contains(dataset))
                        .toList(),
                "the catch of " + area.title() + " comes from " + area.numbers().name(),
                findings);
        Unused.outside(caught, Axis.YEAR, years, findings);
        Unused.outside(caught, Axis.AGE, ages, findings);
        area.weights()
                .ifPresent(weights -> findings.note(
                        Place.dataset(weights.name()),
                        area.prefix().isEmpty()
                                ? "The yield takes its weights from the last years. Earlier ones are not used in it."
                                : "It is not used in the yield, which is that of area A.",
                        ""));
        if (settings.m().isPresent()) {
            Unused.datasets(mortality, "the setting m takes its place", findings);
        } else {
            Unused.outside(mortality, Axis.YEAR, years, findings);
            Unused.outside(mortality, Axis.AGE, ages, findings);
        }
    }

    private static void requireComplete(
            double[] values, Place place, String what, Span years, Span ages, Findings findings) {
        IntStream.range(0, values.length)
                .filter(cell -> Double.isNaN(values[cell]))
                .findFirst()
                .ifPresent(cell -> findings.error(
                        place,
                        what + " is missing, first in " + (years.first() + cell / ages.size()) + " at age "
                                + (ages.first() + cell % ages.size()) + ".",
                        "Complete it, or limit the years."));
    }

    int cells() {
        return years.size() * ages.size();
    }

    Axis yearAxis() {
        return Axis.range(Axis.YEAR, years.first(), years.last());
    }

    Axis ageAxis() {
        return Axis.range(Axis.AGE, ages.first(), ages.last()).withPlusGroup(true);
    }

    Dataset dataset(Role role, double[] values) {
        return Dataset.of(role, List.of(yearAxis(), ageAxis()), values);
    }

    double[] each(IntToDoubleFunction ofCell) {
        double[] values = new double[cells()];
        Arrays.setAll(values, ofCell);
        return values;
    }

    /** At each age, the mean over the last years of the values that are known. */
    double[] recent(double[] values, int count) {
        double[] means = new double[ages.size()];
        for (int age = 0; age < means.length; age++) {
            int known = 0;
            for (int cell = cells() - count * ages.size() + age; cell < cells(); cell += ages.size()) {
                if (!Double.isNaN(values[cell])) {
                    means[age] += values[cell];
                    known++;
                }
            }
            means[age] /= known;
        }
        return means;
    }
}
