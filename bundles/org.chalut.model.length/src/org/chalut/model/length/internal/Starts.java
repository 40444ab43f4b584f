package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.setting.Span;

/** Works out starting values from the data: curves from the lengths seen, then the size of the stock and the catchabilities. */
final class Starts {
    private static final int PASSES = 8;
    /** The stock starts so large that its yearly landings are this share of natural mortality times its biomass. */
    private static final double HARVEST = 0.3;

    private final Layout layout;
    private final Rates rates;
    private final List<Component> components;
    private final Unknowns unknowns;

    Starts(Layout layout, Rates rates, List<Component> components) {
        this.layout = layout;
        this.rates = rates;
        this.components = components;
        unknowns = rates.unknowns;
    }

    void suggest() {
        layout.fishery.curves.stream().skip(1).forEach(this::suggestCurve);
        double landings = components.stream()
                        .filter(one -> one.kind().isLandedWeight())
                        .mapToDouble(one -> sum(one, one.observed()))
                        .sum()
                / layout.frame.years();
        double m = layout.settings.biology().m();
        // From far too many fish, so that no landings exhaust the stock.
        scaleRecruits(1e3 * Math.max(1, landings) / layout.weights[layout.weights.length / 4]);
        UnaryOperator<double[]> function = rates.function();
        Kernel kernel = rates.kernel();
        for (int pass = 0; pass <= PASSES; pass++) {
            kernel.at(function.apply(rates.starts()));
            double factor = pass == PASSES || landings == 0 ? 1 : landings / (HARVEST * m * biomass(kernel.stock));
            scaleRecruits(factor);
            for (int i = 0; i < components.size(); i++) {
                Component component = components.get(i);
                double ratio = sum(component, component.observed()) / (factor * sum(component, kernel.predicted[i]));
                if (component.kind() == Component.Kind.LANDINGS && pass > 0 && pass < PASSES) {
                    scale("q." + component.source(), Math.min(ratio, mostRise(kernel.stock, component.index())));
                } else if (component.kind() == Component.Kind.TAKEN) {
                    for (Component.Sample sample : component.samples()) {
                        double needed = component.observed()[sample.at()] / (factor * kernel.predicted[i][sample.at()]);
                        scale(
                                rates.freeF(component.source(), sample.from()),
                                Math.min(needed, 3 * m / kernel.stock.f(component.index(), sample.from())));
                    }
                } else if (component.survey() && !component.kind().isComposition()) {
                    scale(Rates.surveyQ(component.source()), ratio);
                }
            }
        }
    }

    /** No fleet starts with a mean F above natural mortality. */
    private double mostRise(Population stock, int fleet) {
        double share = Arrays.stream(layout.fishery
                        .units
                        .get(layout.fishery.fleets.get(fleet).unit())
                        .shares())
                .max()
                .orElseThrow();
        return layout.settings.biology().m()
                / (share
                        * IntStream.range(0, layout.frame.steps())
                                .mapToDouble(step -> stock.f(fleet, step))
                                .average()
                                .orElseThrow());
    }

    private static double sum(Component component, double[] values) {
        return IntStream.range(0, component.observed().length)
                .filter(i -> !Double.isNaN(component.observed()[i]))
                .mapToDouble(i -> values[i])
                .sum();
    }

    private double biomass(Population stock) {
        int zones = layout.frame.zones().size();
        return IntStream.range(0, layout.frame.steps() * zones)
                        .mapToDouble(i -> Rows.dot(layout.weights, stock.seen(i / zones, i % zones)))
                        .sum()
                / layout.frame.steps();
    }

    private void scale(String name, double factor) {
        unknowns.find(name).ifPresent(unknown -> unknown.suggest(unknown.start * factor));
    }

    private void scaleRecruits(double factor) {
        for (Unknowns.Unknown unknown : unknowns.all()) {
            if (unknown.name.startsWith("R.")) {
                unknown.suggest(unknown.start * factor);
            } else if (unknown.name.startsWith("log-R.")) {
                unknown.suggest(unknown.start + Math.log(factor));
            }
        }
    }

    private void suggestCurve(Fishery.Curve curve) {
        Predicate<Component> own = one -> curve.sources().contains(one.source())
                && (!curve.retention() || one.kind() == Component.Kind.LANDED_LENGTHS);
        double[] lengths = quantiles(own, curve.years());
        if (lengths.length == 0) {
            lengths = quantiles(one -> !one.survey(), layout.frame.span());
        }
        if (lengths.length == 0) {
            return;
        }
        Unknowns.Unknown position = unknowns.get(Rates.names(curve).getFirst());
        Unknowns.Unknown spread = unknowns.get(Rates.names(curve).getLast());
        double quartiles = lengths[3] - lengths[1];
        if (curve.retention()) {
            position.suggest(lengths[0]);
        } else if (curve.shape() == LengthSettings.Shape.DOME) {
            position.suggest(lengths[2] + quartiles / 4);
            spread.suggest(Math.pow(lengths[2] / quartiles, 2));
        } else {
            position.suggest(lengths[1]);
            spread.suggest(quartiles / 2);
        }
    }

    /** The lengths below which lie 10, 25, 50 and 75 % of the fish of some components; none if they have no lengths. */
    private double[] quantiles(Predicate<Component> chosen, Span years) {
        TreeMap<Double, Double> pooled = new TreeMap<>();
        for (Component component : components.stream()
                .filter(one -> one.kind().isByLength())
                .filter(chosen)
                .toList()) {
            for (Component.Sample sample : component.samples()) {
                double[] edges = sample.bins().edges;
                for (int i = 0;
                        years.contains(sample.key().year()) && i < sample.bins().count();
                        i++) {
                    double value = component.observed()[sample.at() + i];
                    pooled.merge((edges[i] + edges[i + 1]) / 2, value > 0 ? value : 0, Double::sum);
                }
            }
        }
        double total = pooled.values().stream().mapToDouble(Double::doubleValue).sum();
        return total == 0
                ? new double[0]
                : DoubleStream.of(0.1, 0.25, 0.5, 0.75)
                        .map(share -> {
                            double left = share * total;
                            for (Map.Entry<Double, Double> entry : pooled.entrySet()) {
                                left -= entry.getValue();
                                if (left <= 0) {
                                    return entry.getKey();
                                }
                            }
                            return pooled.lastKey();
                        })
                        .toArray();
    }
}
