package org.chalut.model.depletion.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Roles;

/**
 * What a regression is fitted to: one index, over the steps of one season from a first.
 *
 * @param first the position of the first step that is used
 */
public record Stretch(Season season, double[] index, int first) {
    /** How it is chosen. */
    public record Choice(
            @Setting(name = "season", meaning = "The season to fit, if the data have several")
            Optional<String> season,

            @Setting(name = "index", min = 1, meaning = "The index to fit, counted from 1, if there are several")
            OptionalInt index,

            @Setting(
                    name = "first-step",
                    byDefault = "1",
                    min = 1,
                    meaning = "The first step to fit, counted from 1. N1 is the stock at its start")
            int firstStep,

            @Setting(name = "steps", min = 3, meaning = "Fit only so many first steps of the season. Unset: all")
            OptionalInt steps) {}

    static Stretch read(Inputs inputs, Choice choice, Findings findings) {
        // A numbered season is read alone, so that faults in the others do not count.
        Optional<Span> span = choice.season()
                .filter(label -> label.matches("\\d{1,9}"))
                .map(Integer::parseInt)
                .map(number -> new Span(number, number));
        List<Season> all = Seasons.read(inputs, new Seasons.Selection(span, choice.steps()), "season", findings);
        List<Season> chosen = all.stream()
                .filter(season -> choice.season().map(season.label()::equals).orElse(true))
                .toList();
        if (chosen.size() != 1) {
            throw new Refusal(
                    Place.setting("season"),
                    chosen.isEmpty()
                            ? "The data have no such season."
                            : "A regression fits one season, and the data have " + all.size() + ".",
                    all.size() == 1
                            ? "Leave it unset."
                            : "Choose one of: "
                                    + all.stream().map(Season::label).collect(Collectors.joining(", ")) + ".");
        }
        Season season = chosen.getFirst();
        int indices = season.indices().length;
        if (choice.index().orElse(indices == 1 ? 1 : indices + 1) > indices) {
            throw new Refusal(
                    Place.setting("index"),
                    "A regression fits one index, and the data have " + indices + ".",
                    "Choose one, from 1 to " + indices + ".");
        }
        Stretch stretch = new Stretch(season, season.indices()[choice.index().orElse(1) - 1], choice.firstStep() - 1);
        if (stretch.observed().length < 3) {
            throw new Refusal(
                    stretch.first > 0 ? Place.setting("first-step") : Place.input(Roles.STEP_INDEX.id()),
                    "The index has fewer than 3 values in the steps that are fitted" + season.where() + ".",
                    "Fit more steps, or complete the data.");
        }
        if (indices > 1 || stretch.first > 0) {
            findings.note(
                    Place.input(Roles.STEP_INDEX.id()),
                    "Only index " + choice.index().orElse(1) + " is fitted, from step " + choice.firstStep()
                            + " on. Other indices and earlier steps are left out.",
                    "");
        }
        return stretch;
    }

    /** The positions of its steps in the season. */
    IntStream steps() {
        return IntStream.range(first, season.length());
    }

    /** The positions of the steps that have an index. */
    int[] observed() {
        return steps().filter(t -> !Double.isNaN(index[t])).toArray();
    }

    double totalCatch() {
        return steps().mapToDouble(t -> season.catches()[t]).sum();
    }

    /** For each step of the season, a one and minus the sum of an amount before it, or up to its middle. */
    double[][] cumulated(double[] amounts, boolean halfStep) {
        double[][] rows = new double[amounts.length][];
        double sum = 0;
        for (int t = first; t < amounts.length; t++) {
            rows[t] = new double[] {1, -sum - (halfStep ? amounts[t] / 2 : 0)};
            sum += amounts[t];
        }
        return rows;
    }
}
