package org.chalut.study.management.internal.yearly;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Span;
import org.chalut.api.strategy.Decision;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.TrueStock;
import org.chalut.study.management.internal.status.StatusOutlook;

/**
 * One run of a truth that a model offers. Effort is scaled so that the rest of the year takes what is left of the TAC after the
 * reported catch. Until a first review nobody knows the size of the stock, so effort does not rise above the usual one.
 */
final class OfferedRun implements Truth.Run, TrueStock {
    private final OperatingModel.Run run;
    private final List<Integer> reviews;
    private final YearlySettings settings;
    private final int firstYear;
    private final double startingF;
    private int year;
    private int step;
    private boolean capped;

    OfferedRun(OperatingModel.Run run, List<Integer> reviews, YearlySettings settings) {
        this.run = run;
        this.reviews = reviews;
        this.settings = settings;
        StockStatus fitted = run.status();
        firstYear = fitted.years().first();
        year = fitted.years().last() + 1;
        startingF = statusQuo(fitted);
    }

    private double statusQuo(StockStatus status) {
        return StatusOutlook.statusQuo(status, settings.assessment().recent().fYears());
    }

    @Override
    public Harvest start() {
        return harvest(Double.NaN);
    }

    private Harvest harvest(double statusQuo) {
        StockStatus status = run.status();
        int last = status.years().size() - 1;
        double f = status.catches()[last] / status.biomass()[last];
        return new Harvest(
                status.catches()[last],
                0,
                f,
                f / statusQuo,
                Double.NaN,
                status.survivors()[last],
                status.biomass()[last],
                Double.NaN,
                capped);
    }

    @Override
    public boolean fishUntilReview(Decision decision) {
        Optional<Integer> review =
                reviews.stream().filter(after -> after > step).findFirst();
        review.ifPresent(until -> fish(decision, until, step > 0));
        return review.isPresent();
    }

    @Override
    public Harvest fish(Decision decision) {
        StockStatus before = run.status();
        double statusQuo = before.season().isPresent() ? startingF : statusQuo(before);
        fish(decision, run.steps(), true);
        Harvest harvest = harvest(statusQuo);
        year++;
        step = 0;
        capped = false;
        return harvest;
    }

    private void fish(Decision decision, int untilStep, boolean mayRise) {
        double allowed = decision.effort().orElse(decision.tac().isPresent() && mayRise ? Double.POSITIVE_INFINITY : 1);
        double limit = Math.min(allowed, run.highestEffort());
        double effort = limit;
        if (decision.tac().isPresent()) {
            double left = decision.tac().getAsDouble() - (isUnderWay() ? run.reported(year) : 0);
            effort = Outlook.largest(trial -> left - run.catchAt(trial), limit);
        }
        capped |= effort == limit && allowed > limit;
        for (; step < untilStep; step++) {
            run.fish(effort);
        }
    }

    @Override
    public TrueStock stock() {
        return this;
    }

    @Override
    public int firstYear() {
        return firstYear;
    }

    @Override
    public int year() {
        return year;
    }

    @Override
    public boolean isUnderWay() {
        return step > 0;
    }

    @Override
    public List<Dataset> data(Span years, boolean byAge) {
        return run.data(years);
    }

    @Override
    public double reported(int someYear) {
        return run.reported(someYear);
    }

    @Override
    public double origin() {
        StockStatus status = run.status();
        return status.season().isPresent() ? 1 : startingF / statusQuo(status);
    }

    @Override
    public Estimate shortcut(Span span, double factor) {
        StockStatus all = run.status();
        int[] kept = IntStream.range(0, all.years().size())
                .filter(i -> span.contains((int) all.years().number(i)))
                .toArray();
        if (kept.length == 0) {
            throw new Refusal(Place.WHOLE, "There are no data in " + span + ".", "");
        }
        int next = kept[kept.length - 1] + 1;
        Function<IntToDoubleFunction, double[]> each =
                value -> Arrays.stream(kept).mapToDouble(value).toArray();
        StockStatus.Builder status = StockStatus.builder(
                Axis.numbers(Axis.YEAR, "", each.apply(all.years()::number)),
                all.unit(),
                each.apply(i -> run.reported((int) all.years().number(i))),
                each.apply(i -> factor * all.biomass()[i]),
                factor * (next < all.years().size() ? all.biomass()[next] : all.now()));
        all.production()
                .ifPresent(curve -> status.production(
                        new StockStatus.Production(curve.r(), factor * curve.k(), curve.shape(), curve.processSd())));
        all.season().ifPresent(usual -> {
            StockStatus.LastSeason last = all.lastSeason().orElseThrow();
            status.season(
                    new StockStatus.Season(usual.m(), times(usual.f(), 1 / factor), usual.arrivals()),
                    new StockStatus.LastSeason(last.steps(), last.removed(), times(last.arrivals(), factor)),
                    each.apply(i -> factor * all.survivors()[i]));
        });
        return Estimate.of(status.build(), settings);
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }
}
