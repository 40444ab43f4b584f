package org.chalut.study.management.internal.summary;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.model.Replicate;
import org.chalut.numerics.support.Quantile;
import org.chalut.study.management.internal.loop.Events;
import org.chalut.study.management.internal.loop.Judging;
import org.chalut.study.management.internal.loop.Track;

/** All the runs of one strategy in one scenario. */
public final class Trial {
    private final List<Track> tracks;
    private final Events events = new Events();
    private final Judging judging;
    private final Map<Criterion, double[]> parts = new EnumMap<>(Criterion.class);

    public Trial(List<Replicate> runs, Judging judging) {
        this.tracks = runs.stream().map(Track::new).toList();
        this.judging = judging;
        runs.forEach(run -> events.addAll(run.events()));
        for (Criterion criterion : Criterion.values()) {
            parts.put(criterion, partsOf(criterion, true));
        }
    }

    private double[] partsOf(Criterion criterion, boolean truly) {
        return tracks.stream()
                .mapToDouble(track -> criterion.of(track, judging, truly))
                .toArray();
    }

    List<Track> tracks() {
        return tracks;
    }

    Events events() {
        return events;
    }

    Criterion.Estimate truly(Criterion criterion) {
        return criterion.over(parts.get(criterion));
    }

    double asEstimated(Criterion criterion) {
        return criterion.over(partsOf(criterion, false)).value();
    }

    /** Whether the runs, compared in pairs, leave it within two Monte Carlo errors of another. */
    boolean isNear(Trial other, Criterion criterion) {
        double[] differences = parts.get(criterion).clone();
        Arrays.setAll(differences, run -> differences[run] - other.parts.get(criterion)[run]);
        Criterion.Estimate gap = Criterion.Estimate.mean(differences);
        return gap.value() == 0 || Math.abs(gap.value()) <= 2 * gap.error();
    }

    /** A percentile of a quantity over the runs, for each year from 0. */
    double[] percentile(Track.Quantity quantity, double percent) {

        return IntStream.rangeClosed(0, tracks.getFirst().years())
                .mapToDouble(year -> Quantile.of(
                        tracks.stream()
                                .mapToDouble(track -> track.get(quantity, year))
                                .filter(Double::isFinite),
                        percent / 100))
                .toArray();
    }

    /** A quantity of one run, for each year from 0. */
    double[] single(Track.Quantity quantity, int run) {
        Track track = tracks.get(run);
        return IntStream.rangeClosed(0, track.years())
                .mapToDouble(year -> track.get(quantity, year))
                .toArray();
    }

    /** For each run, the years in which F was at its cap. */
    DoubleStream capped() {
        return IntStream.range(0, tracks.size())
                .mapToDouble(
                        run -> Arrays.stream(single(Track.Quantity.CAPPED, run)).sum());
    }
}
