package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.result.FittedIndex;

/**
 * The surveys as indices of abundance: one for each zone and season, summed over the lengths. Each is scaled to the effort
 * of its first year, and predicted for every year from then on.
 */
final class SurveyIndices {
    private SurveyIndices() {}

    static List<FittedIndex> of(Kernel run) {
        List<FittedIndex> indices = new ArrayList<>();
        for (Component component : run.components) {
            if (component.survey() && !component.kind().isComposition()) {
                component.samples().stream()
                        .sorted(Comparator.comparingInt(Component.Sample::from))
                        .collect(Collectors.groupingBy(
                                sample -> name(sample.key(), run.stock.layout.frame),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .forEach((name, samples) -> indices.add(index(name, component, samples, run.stock)));
            }
        }
        return indices;
    }

    private static String name(Records.Key key, Frame frame) {
        return key.source()
                + (key.zone().isEmpty() ? "" : ", " + key.zone())
                + (key.season() == 0 || frame.seasons() == 1 ? "" : ", season " + key.season());
    }

    private static FittedIndex index(
            String name, Component component, List<Component.Sample> samples, Population stock) {
        Frame frame = stock.layout.frame;
        Component.Sample first = samples.getFirst();
        int years = frame.span().last() - first.key().year() + 1;
        int width = first.bins().count();
        List<Component.Sample> everyYear = IntStream.range(0, years)
                .mapToObj(t -> new Component.Sample(
                        first.key(),
                        first.from() + t * frame.seasons(),
                        first.to() + t * frame.seasons(),
                        first.bins(),
                        t * width,
                        first.zones()))
                .toList();
        double[] predicted = new double[years * width];
        new Observer(stock)
                .predict(
                        new Component(
                                component.kind(),
                                component.source(),
                                component.index(),
                                true,
                                everyYear,
                                predicted,
                                component.law()),
                        predicted);
        double[] observed = new double[years];
        Arrays.fill(observed, Double.NaN);
        for (Component.Sample sample : samples) {
            observed[sample.key().year() - first.key().year()] = total(component.observed(), sample)
                    * Arrays.stream(first.zones()).sum()
                    / Arrays.stream(sample.zones()).sum();
        }
        return FittedIndex.of(
                        name,
                        Reports.each(years, t -> frame.time(everyYear.get(t).from())),
                        observed,
                        Reports.each(years, t -> total(predicted, everyYear.get(t))))
                .observedIn(component.kind().role(), "");
    }

    private static double total(double[] values, Component.Sample sample) {
        return Arrays.stream(values, sample.at(), sample.at() + sample.bins().count())
                .filter(Double::isFinite)
                .sum();
    }
}
