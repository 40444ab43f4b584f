package org.chalut.study.uncertainty.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chalut.api.chart.Scale;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Section;
import org.chalut.api.setting.References;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.table.Axis;

/**
 * The fitted indices of a chain.
 *
 * @param link the last analysis that has some
 */
record Indices(Link link, List<FittedIndex> all) {
    private static final int MOST_NAMED = 6;

    /**
     * Those of a chain.
     *
     * @throws Refusal if it has none
     */
    static Indices of(Chain chain) {
        return chain.links().reversed().stream()
                .map(link -> new Indices(link, FittedIndex.of(link.result())))
                .filter(indices -> !indices.all.isEmpty())
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                Place.input("analysis"),
                                "Neither \"" + chain.name()
                                        + "\" nor an analysis that it is built on gives observed and fitted indices of abundance.",
                                "Choose a model that is fitted to indices. If an earlier release stored its result, run it again, with --again on the command line."));
    }

    Axis axis() {
        return Axis.labels("index", all.stream().map(FittedIndex::name).toList());
    }

    /** The names of those at some positions, for a sentence. */
    String named(IntPredicate chosen) {
        List<String> names = IntStream.range(0, all.size())
                .filter(chosen)
                .mapToObj(i -> all.get(i).name())
                .toList();
        return String.join("; ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** The charts of a few indices are diagnostics, and those of many are details. */
    Section chartSection() {
        return all.size() <= MOST_NAMED ? Section.DIAGNOSTICS : Section.DETAIL;
    }

    static Scale timeScale(FittedIndex index) {
        return Scale.of(References.isYear((int) index.times()[0]) ? "Year" : "Time", "");
    }
}
