package org.chalut.model.depletion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** Cuts a stock's catches and indices into seasons. A season runs from its first catch, zero included, to its last. */
public final class Seasons {
    private static final String PREPARED = "prepared";

    /** Catches, with indices or else effort; or a result that holds catches and an index. */
    static final List<Input> INPUTS = List.of(
            Input.dataset(Roles.STEP_CATCH)
                    .optional()
                    .meaning("Catch in each step, usually in numbers; abundance gets its unit"),
            Input.dataset(Roles.STEP_INDEX).many().optional().meaning("Indices of abundance"),
            Input.dataset(Roles.STEP_EFFORT)
                    .optional()
                    .meaning("Effort, which with the catch gives an index if there is none"),
            Input.result(PREPARED, TripData.KIND, "Catches and index made from trips")
                    .optional());

    private static final int FEWEST_STEPS = 3;

    /** Which part of the data is used. */
    public record Selection(
            @Setting(name = "seasons", ofData = true, refersTo = Subject.YEARS, meaning = "Seasons to fit. Unset: all")
            Optional<Span> seasons,

            @Setting(
                    name = "steps",
                    min = FEWEST_STEPS,
                    meaning = "Fit only so many first steps of each season. Unset: all")
            OptionalInt steps) {}

    private Seasons() {}

    /**
     * The selected seasons.
     *
     * @throws Refusal with all the faults of the data
     */
    static List<Season> read(Inputs inputs, Selection selection, Findings findings) {
        return read(inputs, selection, "seasons", findings);
    }

    /** The same, for a method whose setting of seasons has another name. */
    static List<Season> read(Inputs given, Selection selection, String setting, Findings findings) {
        Inputs inputs =
                given.result(PREPARED).map(result -> unpacked(given, result)).orElse(given);
        Optional<StepTable> caught = StepTable.of(inputs, Roles.STEP_CATCH, findings);
        Optional<StepTable> effort = StepTable.of(inputs, Roles.STEP_EFFORT, findings);
        List<StepTable> indices = inputs.datasets(Roles.STEP_INDEX.id()).stream()
                .flatMap(dataset -> StepTable.of(dataset, findings).stream())
                .toList();
        findings.refuseIfErrors();
        if (caught.isEmpty() || caught.get().table().axes().isEmpty() || indices.isEmpty() && effort.isEmpty()) {
            throw new Refusal(
                    Place.input(Roles.STEP_INDEX.id()),
                    "A depletion needs the catch of each step, and an index or the effort.",
                    "Import columns named catch, and index or effort, or say which they are, as in --column HEADER=effort. The method depletion-data makes them from trips.");
        }
        StepTable catches = caught.get();
        List<StepTable> used = indices.isEmpty() ? List.of(effort.get()) : indices;
        if (!indices.isEmpty()) {
            Unused.datasets(effort.map(StepTable::dataset).stream().toList(), "the stock has an index", findings);
        }
        for (StepTable series : used) {
            if (series.table().axes().size() != catches.table().axes().size()) {
                findings.error(
                        Place.dataset(series.dataset().name()),
                        "It has the axes " + series.table().axes() + ", but the catch has "
                                + catches.table().axes() + ".",
                        "Give both by the same seasons and steps.");
            }
        }
        findings.refuseIfErrors();
        List<Season> seasons = new ArrayList<>();
        for (String label : labels(catches, selection, setting)) {
            List<String> steps = steps(catches, label, selection, findings);
            double[] taken =
                    steps.stream().mapToDouble(step -> catches.at(label, step)).toArray();
            double[][] values = indices.isEmpty()
                    ? new double[][] {perEffort(taken, effort.get(), label, steps, findings)}
                    : indices.stream()
                            .map(index -> steps.stream()
                                    .mapToDouble(step -> index.at(label, step))
                                    .toArray())
                            .toArray(double[][]::new);
            seasons.add(new Season(label, steps, taken, values));
            if (selection.steps().isEmpty()) {
                used.forEach(series -> reportUnused(series, label, steps, findings));
            }
        }
        if (selection.seasons().isEmpty()) {
            used.forEach(series -> reportOtherSeasons(series, seasons, findings));
        }
        findings.refuseIfErrors();
        return seasons;
    }

    /** The inputs with a result's catches and index as datasets. The stock's own indices follow that index. */
    private static Inputs unpacked(Inputs inputs, Result prepared) {
        if (inputs.dataset(Roles.STEP_CATCH).isPresent()) {
            throw new Refusal(
                    Place.input(PREPARED),
                    "There are two sources of catches: this result, and a dataset.",
                    "Leave one of the two inputs out.");
        }
        Table steps = prepared.table("steps");
        List<Dataset> indices = new ArrayList<>(inputs.datasets(Roles.STEP_INDEX.id()));
        indices.addFirst(new Dataset("index of the trips", Roles.STEP_INDEX, steps.select("index")));
        return inputs.withDatasets(Roles.STEP_INDEX.id(), indices)
                .withDatasets(
                        Roles.STEP_CATCH.id(),
                        List.of(new Dataset("catch of the trips", Roles.STEP_CATCH, steps.select("catch"))));
    }

    private static List<String> labels(StepTable catches, Selection selection, String setting) {
        Optional<Axis> axis = catches.seasons();
        List<String> labels = axis.map(seasons -> IntStream.range(0, seasons.size())
                        .mapToObj(seasons::key)
                        .toList())
                .orElse(List.of(""));
        Axis steps = catches.table().axes().getLast();
        List<String> chosen = labels.stream()
                .filter(label -> IntStream.range(0, steps.size())
                        .anyMatch(step -> !Double.isNaN(catches.at(label, steps.key(step)))))
                .filter(label -> selection.seasons().isEmpty()
                        || selection.seasons().get().contains((int)
                                Numbers.parse(label).orElse(Integer.MIN_VALUE)))
                .toList();
        if (chosen.isEmpty()) {
            throw new Refusal(
                    Place.setting(setting),
                    "No season with catches is selected: the catch is " + catches.table() + ".",
                    "Choose among its seasons, or leave this unset.");
        }
        return chosen;
    }

    private static List<String> steps(StepTable catches, String label, Selection selection, Findings findings) {
        Axis axis = catches.table().axes().getLast();
        int[] known = IntStream.range(0, axis.size())
                .filter(step -> !Double.isNaN(catches.at(label, axis.key(step))))
                .toArray();
        int end = Math.min(known[known.length - 1], known[0] + selection.steps().orElse(axis.size()) - 1);
        for (int step = known[0]; step <= end; step++) {
            boolean jump = step > known[0] + 1
                    && axis.isNumeric()
                    && Math.abs(axis.number(step) - 2 * axis.number(step - 1) + axis.number(step - 2)) > 1e-9;
            if (Double.isNaN(catches.at(label, axis.key(step)))) {
                findings.error(
                        catches.place(label, axis.key(step)),
                        "The catch is missing within a season.",
                        "Give it, as 0 if the fishery was closed.");
            } else if (jump) {
                findings.warning(
                        Place.dataset(catches.dataset().name()),
                        "Its steps are unevenly spaced, and are taken as consecutive: no fish die between them.",
                        "If natural mortality matters, add the closed steps with a catch of 0.");
            }
        }
        if (end - known[0] + 1 < FEWEST_STEPS) {
            findings.error(
                    catches.place(label, axis.key(end)),
                    "The season ends here, after fewer than " + FEWEST_STEPS + " steps.",
                    "Complete it, or leave it out with the setting seasons.");
        }
        return IntStream.rangeClosed(known[0], end).mapToObj(axis::key).toList();
    }

    private static double[] perEffort(
            double[] catches, StepTable effort, String label, List<String> steps, Findings findings) {
        double[] index = new double[catches.length];
        for (int t = 0; t < index.length; t++) {
            double spent = effort.at(label, steps.get(t));
            index[t] = spent > 0 ? catches[t] / spent : Double.NaN;
            if (!(spent > 0) && catches[t] > 0) {
                findings.warning(
                        effort.place(label, steps.get(t)),
                        "This step has a catch but no effort, so it has no index.",
                        "Give its effort.");
            }
        }
        return index;
    }

    private static void reportOtherSeasons(StepTable index, List<Season> seasons, Findings findings) {
        index.seasons()
                .ifPresent(axis -> IntStream.range(0, axis.size())
                        .mapToObj(axis::key)
                        .filter(label -> seasons.stream()
                                .noneMatch(season -> season.label().equals(label)))
                        .forEach(label -> reportUnused(index, label, List.of(), findings)));
    }

    private static void reportUnused(StepTable index, String label, List<String> steps, Findings findings) {
        Axis axis = index.table().axes().getLast();
        IntStream.range(0, axis.size())
                .mapToObj(axis::key)
                .filter(step -> !steps.contains(step) && !Double.isNaN(index.at(label, step)))
                .findFirst()
                .ifPresent(step -> findings.warning(
                        index.place(label, step),
                        "This step has an " + (index.dataset().role().equals(Roles.STEP_EFFORT) ? "effort" : "index")
                                + " but no catch, so it lies outside the season and is not used.",
                        "Give its catch, 0 if there was none."));
    }
}
