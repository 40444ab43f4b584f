package org.chalut.study.management.internal.length;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Dataset;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.Assessor;
import org.chalut.study.management.internal.loop.Events;
import org.chalut.study.management.internal.loop.Interim;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.TrueStock;

/** Assesses the length-structured stock of one run each year. When that fails, it carries the last good assessment forward. */
final class LengthAssessor implements Assessor {
    private final LengthTruth truth;
    private final Sampling sampling;
    private final List<Dataset> real;
    private final LengthSettings.Assessment settings;
    private final RandomStreams random;
    private final Estimate estimate;
    private final List<OptionalDouble> tacs = new ArrayList<>();
    private final List<List<Dataset>> drawn = new ArrayList<>();
    private final List<Double> reported = new ArrayList<>();
    private Optional<LengthOutlook.Basis> last = Optional.empty();

    /** A model, or a shortcut. */
    interface Estimate {
        /**
         * The stock after so many simulated years, in an assessment that is made after so many.
         *
         * @throws Refusal if it cannot be assessed
         */
        LengthOutlook.Basis of(LengthAssessor assessor, int seen, int now, Events events);
    }

    LengthAssessor(
            LengthTruth truth,
            Sampling sampling,
            List<Dataset> real,
            LengthSettings.Assessment settings,
            RandomStreams random,
            Estimate estimate) {
        this.truth = truth;
        this.sampling = sampling;
        this.real = real;
        this.settings = settings;
        this.random = random;
        this.estimate = estimate;
    }

    /** The true numbers times the factor of the year, and F divided by it, with the reported landings. */
    static Estimate shortcut(LengthStock assumed, IntToDoubleFunction factorOfYear) {
        return (assessor, seen, now, events) -> {
            LengthTruth.Stage stage = assessor.stage(seen);
            double error = factorOfYear.applyAsDouble(now);
            double[][] numbers = Stream.of(stage.state().numbers())
                    .map(zone -> Arrays.stream(zone).map(fish -> error * fish).toArray())
                    .toArray(double[][]::new);
            Past past = stage.past();
            int fitted = past.years().size() - seen;
            return LengthOutlook.Basis.of(
                    assumed,
                    new Past(
                            past.firstYear(),
                            IntStream.range(0, past.years().size())
                                    .mapToObj(row -> {
                                        TrueStock.Harvest year = past.years().get(row);
                                        return new TrueStock.Harvest(
                                                row < fitted ? year.landed() : assessor.reported(row - fitted + 1),
                                                Double.NaN,
                                                year.fbar() / error,
                                                Double.NaN,
                                                Double.NaN,
                                                error * year.ssb(),
                                                error * year.biomass(),
                                                Double.NaN,
                                                false);
                                    })
                                    .toList()),
                    numbers,
                    stage.level() / error);
        };
    }

    LengthTruth.Stage stage(int years) {
        return truth.stages().get(years);
    }

    /** The real data, and those of so many simulated years. */
    List<Dataset> data(int years) {
        while (drawn.size() < years) {
            LengthTruth.Stage after = stage(drawn.size() + 1);
            drawn.add(sampling.of(after.past().nextYear() - 1, after.log().orElseThrow(), random));
        }
        return Stream.concat(real.stream(), drawn.stream().limit(years).flatMap(List::stream))
                .toList();
    }

    @Override
    public Optional<Outlook> assess(OptionalDouble previousTac, Events events) {
        tacs.add(previousTac);
        int now = truth.stages().size() - 1;
        // The fit gives no numbers before its end, so the first years have a shorter lag.
        int seen = Math.max(0, now - settings.lag());
        try {
            last = Optional.of(estimate.of(this, seen, now, events));
        } catch (Refusal refusal) {
            events.add(Events.Kind.ASSESSMENT_FAILED, refusal);
        }
        return last.map(good -> {
            int start = good.year() - stage(0).past().nextYear();
            LengthOutlook.Basis basis = good;
            for (int year = start + 1; year <= now; year++) {
                OptionalDouble assumed = settings.interim() == Interim.TAC ? tacs.get(year) : OptionalDouble.empty();
                basis = basis.after(
                        year <= seen ? OptionalDouble.of(reported(year)) : assumed,
                        stage(year).measures());
            }
            return new LengthOutlook(
                    basis,
                    List.of(),
                    new Outlook.Setup(
                            previousTac, () -> data(seen), 1 / stage(start).level()),
                    new HashMap<>());
        });
    }

    /** The landings reported in a simulated year, counted from 1; the fitted ones for year 0. */
    private double reported(int year) {
        while (reported.size() <= year) {
            LengthTruth.Stage next = stage(reported.size());
            reported.add(next.log()
                    .map(log -> Arrays.stream(sampling.landings(next.past().nextYear() - 1, log, random))
                            .sum())
                    .orElse(next.past().years().getLast().landed()));
        }
        return reported.get(year);
    }

    @Override
    public double reported() {
        return reported(truth.stages().size() - 1);
    }
}
