package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.table.Axis;

/**
 * The season that forecasts and simulations assume. It is as long as the longest fitted one.
 *
 * @param model the position of the last of the longest seasons, whose schedule it has
 * @param f in each step, the mean over the seasons of F = -ln(1 - C / (N exp(-M / 2))). A season that has ended counts as 0,
 *     except the last, which may still be under way
 * @param ratio the mean of the second recruitment over the first, in the seasons that show it; 0 if none does
 */
record UsualSeason(int model, Schedule schedule, double[] f, double ratio) {
    /** With process error, a catch can exceed the estimate of the stock. */
    private static final double HIGHEST_SHARE = 0.99;

    static UsualSeason of(List<Course> courses) {
        int model = 0;
        for (int s = 0; s < courses.size(); s++) {
            model = courses.get(s).steps() >= courses.get(model).steps() ? s : model;
        }
        double[] f = new double[courses.get(model).steps()];
        Arrays.setAll(
                f,
                t -> courses.stream()
                        .limit(t < courses.getLast().steps() ? courses.size() : courses.size() - 1)
                        .mapToDouble(one -> t < one.steps()
                                ? -Math.log1p(-Math.min(
                                        HIGHEST_SHARE,
                                        one.catches()[t]
                                                / (one.numbers()[t]
                                                        * one.schedule().catchSurvival(t))))
                                : 0)
                        .average()
                        .orElseThrow());
        return new UsualSeason(
                model,
                courses.get(model).schedule(),
                f,
                courses.stream()
                        .filter(Course::showsRecruits)
                        .mapToDouble(one -> one.recruits() / one.numbers()[0])
                        .average()
                        .orElse(0));
    }

    int steps() {
        return f.length;
    }

    /**
     * The status of a stock after some seasons. One that is shorter than the usual season goes on unfished to the end of that.
     *
     * @param known whether the second recruitments are true ones. If not, one that does not show yet is taken at the usual ratio
     */
    StockStatus status(List<Course> courses, String unit, boolean known) {
        ToDoubleFunction<Course> recruits =
                one -> known || one.showsRecruits() ? one.recruits() : ratio * one.numbers()[0];
        Function<ToDoubleFunction<Course>, double[]> each =
                value -> courses.stream().mapToDouble(value).toArray();
        Course last = courses.getLast();
        return StockStatus.builder(
                        Axis.numbers(Axis.YEAR, "", each.apply(Course::year)),
                        unit,
                        each.apply(one -> Arrays.stream(one.catches()).sum()),
                        each.apply(one -> one.numbers()[0]),
                        last.now())
                .season(
                        new StockStatus.Season(schedule.m(), f, arrivals(ratio)),
                        new StockStatus.LastSeason(
                                last.steps(), last.removed(), arrivals(recruits.applyAsDouble(last))),
                        each.apply(one -> survivors(one, recruits.applyAsDouble(one))))
                .build();
    }

    private double[] arrivals(double recruits) {
        return IntStream.range(0, steps())
                .mapToDouble(t -> recruits * schedule.inflow(t))
                .toArray();
    }

    private double survivors(Course course, double recruits) {
        double numbers = course.now();
        for (int t = course.steps(); t < steps(); t++) {
            numbers = schedule.next(t, numbers, 0, recruits);
        }
        return numbers;
    }
}
