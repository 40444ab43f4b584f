package org.chalut.model.depletion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.OperatingModel.Errors;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;

/**
 * Observes the seasons of a {@link DepletionTruth}. An index is q (N(t) + N(t + 1)) / 2 with a lognormal error. In the fitted seasons it
 * keeps its gaps. Afterwards it has the geometric mean of their catchabilities, and a value in each step with a catch.
 */
final class DepletionData {
    private static final int FEWEST_STEPS = 3;

    private final int fittedSeasons;
    private final UsualSeason usual;
    private final String unit;
    private final double cv;
    private final boolean followsCalendar;

    /** By index, fitted season and step, its expected value; NaN where it was not observed. */
    private final List<double[][]> expected = new ArrayList<>();

    /** By index, its catchability in future; NaN if it has no value in the last fitted seasons. */
    private final List<Double> catchability = new ArrayList<>();

    /** The datasets of the schedule that the fit read, by fitted season and step. */
    private final Map<Role, double[][]> schedules = new LinkedHashMap<>();

    DepletionData(Inputs inputs, DepletionSettings settings, StoredFit fit, List<Course> courses, UsualSeason usual) {
        fittedSeasons = courses.size();
        this.usual = usual;
        unit = fit.unit();
        cv = Arrays.stream(fit.result().table("seasons").column("CV").toArray())
                .average()
                .orElseThrow();
        followsCalendar = !settings.schedule().firstMonths().isEmpty();
        List<Season> seasons = Seasons.read(inputs, settings.selection(), new Findings());
        for (int k = 0; k < seasons.getFirst().indices().length; k++) {
            double[][] values = new double[fittedSeasons][];
            double logQ = 0;
            for (int s = 0; s < fittedSeasons; s++) {
                Course course = courses.get(s);
                double[] observed = seasons.get(s).indices()[k];
                double[] own = fit.series("steps", "fitted" + (k + 1), s, course.steps());
                logQ += Math.log(2 * own[0] / (course.numbers()[0] + course.numbers()[1])) / fittedSeasons;
                Arrays.setAll(own, t -> Double.isNaN(observed[t]) ? Double.NaN : own[t]);
                values[s] = own;
            }
            expected.add(values);
            boolean goesOn = Stream.of(values)
                    .skip(Math.max(0, fittedSeasons - 3))
                    .flatMapToDouble(Arrays::stream)
                    .anyMatch(Double::isFinite);
            catchability.add(goesOn ? Math.exp(logQ) : Double.NaN);
        }
        for (Input input : Schedule.INPUTS) {
            Role role = input.role().orElseThrow();
            StepTable.of(inputs, role, new Findings())
                    .ifPresent(table -> schedules.put(
                            role,
                            seasons.stream()
                                    .map(season -> season.steps().stream()
                                            .mapToDouble(step -> table.at(season.label(), step))
                                            .toArray())
                                    .toArray(double[][]::new)));
        }
    }

    /** The mean CV of the indices in the fit. */
    double cv() {
        return cv;
    }

    /** The catches of a season as they are reported. */
    static double[] reported(Course course, Errors errors, RandomStreams random) {
        RandomGenerator noise = random.of("catch", course.year());
        return Arrays.stream(course.catches())
                .map(caught -> errors.reported(caught, noise))
                .toArray();
    }

    /**
     * The data of the seasons within some years. A simulated season that was fished in fewer than three steps is left out, as it
     * cannot be fitted.
     */
    List<Dataset> of(List<Course> courses, Span years, Errors errors, RandomStreams random) {
        if (followsCalendar) {
            throw new Refusal(
                    Place.setting("assessment.model"),
                    "The setting first-months of the fit has no month for a simulated season, so those cannot be assessed.",
                    "Fit without it, or set assessment.model=shortcut.");
        }
        int[] kept = IntStream.range(0, courses.size())
                .filter(s -> years.contains(courses.get(s).year()))
                .filter(s -> s < fittedSeasons
                        || Arrays.stream(courses.get(s).catches())
                                        .filter(caught -> caught > 0)
                                        .count()
                                >= FEWEST_STEPS)
                .toArray();
        if (kept.length == 0) {
            return List.of();
        }
        List<Axis> axes = List.of(
                Axis.numbers(
                        "season",
                        "",
                        Arrays.stream(kept)
                                .mapToDouble(s -> courses.get(s).year())
                                .toArray()),
                Axis.range("step", 1, usual.steps()));
        Function<IntFunction<double[]>, double[]> padded = ofSeason -> Arrays.stream(kept)
                .mapToObj(ofSeason)
                .flatMapToDouble(
                        own -> IntStream.range(0, usual.steps()).mapToDouble(t -> t < own.length ? own[t] : Double.NaN))
                .toArray();
        List<Dataset> data = new ArrayList<>(List.of(new Dataset(
                Roles.STEP_CATCH.id(),
                Roles.STEP_CATCH,
                Table.of(
                        axes,
                        Column.of(Column.VALUE, unit, padded.apply(s -> reported(courses.get(s), errors, random)))))));
        for (int k = 0; k < expected.size(); k++) {
            int index = k;
            double[] values = padded.apply(s -> index(index, s, courses.get(s), errors, random));
            if (Arrays.stream(values).anyMatch(Double::isFinite)) {
                data.add(Dataset.of(Roles.STEP_INDEX, axes, values).qualified("index " + (k + 1)));
            }
        }
        schedules.forEach((role, bySeason) ->
                data.add(Dataset.of(role, axes, padded.apply(s -> bySeason[s < fittedSeasons ? s : usual.model()]))));
        return data;
    }

    private double[] index(int k, int s, Course course, Errors errors, RandomStreams random) {
        RandomGenerator noise = random.within("index", k).of("season", course.year());
        double sd = Math.sqrt(Priors.logVariance(cv));
        return IntStream.range(0, course.steps())
                .mapToDouble(t -> errors.indexFactor(sd, noise)
                        * (s < fittedSeasons
                                ? expected.get(k)[s][t]
                                : course.catches()[t] > 0
                                        ? catchability.get(k) * (course.numbers()[t] + course.numbers()[t + 1]) / 2
                                        : Double.NaN))
                .toArray();
    }
}
