package org.chalut.study.management.internal.yearly;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Field;
import org.chalut.api.setting.Schema;
import org.chalut.api.study.Rerun;
import org.chalut.numerics.RandomStreams;

/**
 * The truth that a model offers, under the settings that the user gave it.
 *
 * @param reviews the steps after which the decision of a year is reviewed, in order
 * @param <T> the record of those settings
 */
record OfferedTruth<T extends Record>(
        OperatingModel<T> model, T settings, int firstYear, List<Integer> reviews, String description)
        implements Truth {
    /** The settings that bear only on a truth by age, besides most of those that start with "truth.". */
    private static final Set<String> OF_AGE_TRUTHS = Set.of(
            "tac-on",
            "observation.weight-cv",
            "observation.effort-cv",
            "observation.recruit-cv",
            "assessment.m-factor");

    /** A depletion needs so many steps of a season. */
    private static final int EARLIEST_REVIEW = 3;

    /**
     * Reads the settings.
     *
     * @throws Refusal if they do not suit this truth
     */
    static <T extends Record> Truth of(OperatingModel<T> model, YearlySettings world) {
        Schema<T> schema = Schema.of(model.settings());
        Findings findings = new Findings();
        world.changed()
                .filter(name -> OF_AGE_TRUTHS.contains(name)
                        || name.startsWith("truth.")
                                && !Set.of("truth.refit", "truth.set").contains(name))
                .forEach(name -> findings.error(
                        Place.setting(name),
                        "It is for a truth by age, and this one has no ages.",
                        "Remove it. This truth has its own settings, in truth.set: "
                                + schema.fields().stream().map(Field::name).collect(Collectors.joining(", ")) + "."));
        findings.refuseIfErrors();
        T settings = Rerun.within(
                "truth.set",
                () -> schema.parse(Rerun.assignments(world.truth().own().orElse(""))));
        String description = Rerun.within("truth.set", () -> model.describe(settings));
        OperatingModel.Run run = model.start(settings, world.errors().offered(), new RandomStreams(0));
        List<Integer> reviews = reviews(world.assessment(), run.steps());
        return new OfferedTruth<>(
                model,
                settings,
                run.status().years().last() + 1,
                reviews,
                description
                        + (reviews.isEmpty()
                                ? ""
                                : " The decision is reviewed after step "
                                        + reviews.stream().map(String::valueOf).collect(Collectors.joining(", "))
                                        + "."));
    }

    private static List<Integer> reviews(YearlySettings.Assessment assumed, int steps) {
        List<Integer> reviews = (assumed.reviews().isEmpty()
                        ? Stream.of(Math.max(EARLIEST_REVIEW, steps / 2)).filter(step -> step < steps)
                        : assumed.reviews().stream().filter(step -> step > 0))
                .distinct()
                .sorted()
                .toList();
        if (!reviews.isEmpty() && reviews.getLast() >= steps) {
            throw new Refusal(
                    Place.setting("assessment.reviews"),
                    "A year of this truth has " + steps + (steps == 1 ? " step" : " steps")
                            + ", so none is left after step " + reviews.getLast() + ".",
                    "Review earlier, or set it to 0.");
        } else if (!reviews.isEmpty() && assumed.lag() > 0) {
            throw new Refusal(
                    Place.setting("assessment.lag"),
                    "A review within the season reads the data of that season, so there can be no lag.",
                    "Set it to 0, or set assessment.reviews=0.");
        }
        return reviews;
    }

    @Override
    public Run start(YearlySettings chosen, RandomStreams random) {
        return new OfferedRun(model.start(settings, chosen.errors().offered(), random), reviews, chosen);
    }
}
