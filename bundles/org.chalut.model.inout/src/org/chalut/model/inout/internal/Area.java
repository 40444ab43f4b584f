package org.chalut.model.inout.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * The datasets of one of the two areas.
 *
 * @param prefix what the names of its inputs start with
 */
record Area(Inputs inputs, String prefix, String title, boolean landingsOnly) {
    private static final String OUTSIDE = InOutSettings.OUTSIDE + "-";
    private static final List<Role> SINGLE = List.of(
            Roles.CATCH_NUMBERS,
            Roles.CATCH_WEIGHTS,
            Roles.LANDINGS_NUMBERS,
            Roles.LANDINGS_WEIGHTS,
            Roles.DISCARD_NUMBERS,
            Roles.NATURAL_MORTALITY,
            Roles.TERMINAL_F,
            Roles.FISHING_MORTALITY);
    private static final List<Role> TUNING = List.of(Roles.FLEET_CATCH, Roles.FLEET_EFFORT, Roles.FLEET_TIMING);

    /** What the model reads of both areas. */
    static List<Input> declared() {
        List<Input> shared = Stream.concat(
                        SINGLE.stream().map(Input::dataset),
                        TUNING.stream().map(role -> Input.dataset(role).many()))
                .map(Input::optional)
                .toList();
        List<Input> all = new ArrayList<>(shared);
        all.addAll(List.of(
                Input.dataset(Roles.CATCH).optional(),
                Input.dataset(Roles.LANDINGS).optional(),
                Input.dataset(Roles.FLEET_BIOMASS).optional().many()));
        shared.forEach(input -> all.add(input.named(OUTSIDE + input.name())
                .meaning(input.meaning() + " outside")
                .ofOtherStock(InOutSettings.OUTSIDE)));
        return List.copyOf(all);
    }

    static Area inside(Inputs inputs, InOutSettings.Data settings) {
        return new Area(inputs, "", "area A", settings.removals() == InOutSettings.Removals.LANDINGS);
    }

    static Area outside(Inputs inputs, InOutSettings.Data settings) {
        return new Area(inputs, OUTSIDE, "area B", settings.removals() == InOutSettings.Removals.LANDINGS);
    }

    Place place(Role role) {
        return Place.input(prefix + role.id());
    }

    Optional<Dataset> dataset(Role role) {
        return inputs.dataset(prefix + role.id());
    }

    /** Whether the landings are what is read: by choice, or for want of a total. */
    boolean readsLandings() {
        return landingsOnly
                || dataset(Roles.CATCH_NUMBERS).isEmpty()
                        && dataset(Roles.DISCARD_NUMBERS).isEmpty();
    }

    /**
     * The numbers caught, by year and age.
     *
     * @throws Refusal if there are none
     */
    Dataset numbers() {
        Role role = readsLandings() ? Roles.LANDINGS_NUMBERS : Roles.CATCH_NUMBERS;
        Dataset found = dataset(role)
                .orElseThrow(() -> new Refusal(
                        place(landingsOnly ? role : Roles.CATCH_NUMBERS),
                        "There are no " + (landingsOnly ? "landings" : "total catch") + " numbers at age for " + title
                                + ".",
                        "Import them, or change the setting catch."));
        List<Axis> axes = found.table().axes();
        if (!axes.stream().map(Axis::name).toList().equals(List.of(Axis.YEAR, Axis.AGE))
                || !axes.stream().allMatch(Axis::isRange)) {
            throw new Refusal(
                    Place.dataset(found.name()),
                    "It must be by year and age with no gap, but it is " + found.table() + ".",
                    "Import it again.");
        }
        return found;
    }

    Optional<Dataset> weights() {
        return readsLandings()
                ? dataset(Roles.LANDINGS_WEIGHTS).or(() -> dataset(Roles.CATCH_WEIGHTS))
                : dataset(Roles.CATCH_WEIGHTS);
    }

    Span span(String axis) {
        return new Span(
                numbers().table().axis(axis).first(),
                numbers().table().axis(axis).last());
    }

    /** Its tuning data, under the names that they have in their own stock. */
    List<Dataset> fleets() {
        return TUNING.stream()
                .flatMap(role -> inputs.datasets(prefix + role.id()).stream())
                .map(dataset -> prefix.isEmpty()
                        ? dataset
                        : new Dataset(
                                dataset.role().id() + (dataset.qualifier().isEmpty() ? "" : "/" + dataset.qualifier()),
                                dataset.role(),
                                dataset.table()))
                .toList();
    }

    /**
     * The value of a dataset in a year and at an age; NaN if it has none. One that lacks either axis holds for all its
     * keys.
     *
     * @throws Refusal if it has other axes
     */
    static double at(Dataset dataset, int year, int age) {
        Table table = dataset.table();
        if (table.columns().size() > 1
                || table.axes().stream()
                        .anyMatch(axis -> axis.size() > 1
                                && !(axis.isNumeric()
                                        && (axis.name().equals(Axis.YEAR)
                                                || axis.name().equals(Axis.AGE))))) {
            throw new Refusal(
                    Place.dataset(dataset.name()),
                    "It must be one column by year and age, but it is " + table + ".",
                    "Import it again.");
        }
        int cell = 0;
        for (Axis axis : table.axes()) {
            boolean dated = axis.name().equals(Axis.YEAR);

            int position = axis.isNumeric() ? axis.positionOf(dated ? year : age) : 0;
            if (position < 0) {
                return Double.NaN;
            }
            cell = cell * axis.size() + position;
        }
        return table.columns().getFirst().number(cell);
    }
}
