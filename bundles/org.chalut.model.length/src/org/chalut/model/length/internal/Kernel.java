package org.chalut.model.length.internal;

import java.util.List;
import java.util.stream.Stream;
import org.chalut.numerics.ArrayFunction;

/**
 * The model as one function of its rates, with a hand-written adjoint. It gives the log density of each component, and
 * then the spawning biomass by step and zone, with one step after the last.
 */
final class Kernel implements ArrayFunction.WithAdjoint {
    final Population stock;
    final List<Component> components;
    /** By component, with its dispersion last. */
    final double[][] predicted;

    private final Layout layout;
    private final Observer observer;
    private final double[][] slopes;
    private final boolean growthVaries;
    private final boolean mortalityVaries;

    /** The derivatives by growth and by natural mortality are costly, and are left at 0 unless those vary. */
    Kernel(Layout layout, List<Component> components, boolean growthVaries, boolean mortalityVaries) {
        this.layout = layout;
        this.components = components;
        this.growthVaries = growthVaries;
        this.mortalityVaries = mortalityVaries;
        stock = new Population(layout);
        observer = new Observer(stock);
        predicted = components.stream()
                .map(component -> new double[component.observed().length + 1])
                .toArray(double[][]::new);
        slopes = Stream.of(predicted).map(double[]::clone).toArray(double[][]::new);
    }

    static int outputs(Layout layout, List<Component> components) {
        return components.size()
                + (layout.frame.steps() + 1) * layout.frame.zones().size();
    }

    /** Runs the stock and predicts every observation. */
    Kernel at(double[] rates) {
        stock.run(rates);
        for (int i = 0; i < predicted.length; i++) {
            observer.predict(components.get(i), predicted[i]);
            predicted[i][predicted[i].length - 1] = rates[layout.dispersion(i)];
        }
        return this;
    }

    /** The log density of a component, less its constant, as last predicted. */
    double logDensity(int component) {
        return components.get(component).law().logDensity(predicted[component], slopes[component]);
    }

    double[] residuals(int component) {
        return components.get(component).law().residuals(predicted[component]);
    }

    @Override
    public void apply(double[] rates, double[] output) {
        at(rates);
        for (int i = 0; i < predicted.length; i++) {
            output[i] = logDensity(i);
        }
        int zones = layout.frame.zones().size();
        for (int i = 0; i < output.length - predicted.length; i++) {
            output[predicted.length + i] = stock.spawners(i / zones, i % zones);
        }
    }

    @Override
    public void adjoint(double[] weights, double[] gradient) {
        stock.clearAdjoints();
        for (int i = 0; i < slopes.length; i++) {
            if (weights[i] != 0) {
                observer.back(components.get(i), slopes[i], weights[i], gradient);
                gradient[layout.dispersion(i)] = weights[i] * slopes[i][slopes[i].length - 1];
            }
        }
        stock.back(weights, slopes.length, growthVaries, mortalityVaries, gradient);
    }
}
