package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.chalut.numerics.RandomStreams;

/**
 * The rest of a season, from each posterior draw of its state now, by the dynamics of the state-space model. A draw is
 * projected several times, and each of those paths meets the same noise under every catch.
 */
final class Projection {
    private final Schedule schedule;
    private final int done;
    private final double[] shares;
    private final int repeats;
    private final RandomStreams random;
    private final double floor;
    private final double ratio;
    private final double[] initial;
    private final double[] now;
    private final double[] recruits;
    private final double[] cv;

    /** The survivors at the end of each path, and the share of paths on which a step's catch exceeded the stock. */
    record Outcome(double[] survivors, double exhausted) {}

    /** A projection by a schedule that covers the whole season, with the share of the catch in each step to come. */
    Projection(StoredFit fit, int season, Schedule schedule, double[] shares, int repeats, RandomStreams random) {
        this.schedule = schedule;
        this.shares = shares.clone();
        this.repeats = repeats;
        this.random = random;
        done = schedule.m().length - shares.length;
        floor = fit.convention("floor");
        ratio = fit.convention("cv-ratio");
        initial = fit.draws("N1", season);
        now = Arrays.stream(fit.draws("logNend", season)).map(Math::exp).toArray();
        recruits = Arrays.copyOf(fit.draws("R", season), now.length);
        cv = fit.draws("CV", season);
    }

    int draws() {
        return now.length;
    }

    double medianNow() {
        return StoredFit.quantile(now, 0.5);
    }

    /** The main recruitment on a path. */
    double initial(int path) {
        return initial[path / repeats];
    }

    Outcome under(double totalCatch) {
        double[] survivors = new double[now.length * repeats];
        int exhausted = 0;
        for (int draw = 0; draw < now.length; draw++) {
            RandomGenerator noise = random.of("process", draw);
            double sd = Math.sqrt(Priors.logVariance(ratio * cv[draw]));
            double least = floor * initial[draw];
            for (int repeat = 0; repeat < repeats; repeat++) {
                double numbers = now[draw];
                boolean emptied = false;
                for (int t = 0; t < shares.length; t++) {
                    double median = schedule.next(done + t, numbers, totalCatch * shares[t], recruits[draw]);
                    emptied |= median <= least && totalCatch * shares[t] > 0;
                    numbers = Math.max(median, least) * Math.exp(sd * noise.nextGaussian());
                }
                survivors[draw * repeats + repeat] = numbers;
                exhausted += emptied ? 1 : 0;
            }
        }
        return new Outcome(survivors, (double) exhausted / survivors.length);
    }
}
