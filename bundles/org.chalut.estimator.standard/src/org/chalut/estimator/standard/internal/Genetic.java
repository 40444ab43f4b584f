package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A genetic algorithm with real genes, elitism, two-way tournaments, blends and mutation within a shrinking range. That of
 * Commons Math keeps its generator in a static field, which would tie a result to the threads.
 */
final class Genetic {
    private static final double MUTATION = 0.15;
    private static final double LAST_RANGE = 1e-3;

    /** A point that was tried. */
    record Trial(double[] point, double value) {}

    private Genetic() {}

    /** Every point that it tries around a centre, at first within a reach along each coordinate. The best comes last. */
    static List<Trial> evolve(
            ToDoubleFunction<double[]> function,
            double[] centre,
            double[] reach,
            int generations,
            RandomGenerator random) {
        int size = Math.max(40, 10 * centre.length);
        List<Trial> all = new ArrayList<>();
        Function<IntToDoubleFunction, Trial> bear = gene -> {
            double[] point = IntStream.range(0, centre.length).mapToDouble(gene).toArray();
            double value = function.applyAsDouble(point);
            all.add(new Trial(point, Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value));
            return all.getLast();
        };
        List<Trial> living = new ArrayList<>(List.of(bear.apply(i -> centre[i])));
        while (living.size() < size) {
            living.add(bear.apply(i -> centre[i] + reach[i] * random.nextDouble(-1, 1)));
        }
        for (int generation = 0; generation < generations; generation++) {
            double range = Math.pow(LAST_RANGE, (double) generation / generations);
            List<Trial> next = new ArrayList<>(List.of(fittest(living)));
            while (next.size() < size) {
                double[] mother = tournament(living, random);
                double[] father = tournament(living, random);
                double blend = random.nextDouble(-0.75, 1.75);
                next.add(bear.apply(i -> mother[i]
                        + blend * (father[i] - mother[i])
                        + (random.nextDouble() < MUTATION ? range * reach[i] * random.nextDouble(-1, 1) : 0)));
            }
            living = next;
        }
        all.add(fittest(living));
        return all;
    }

    /** How far from its start each coordinate is searched. */
    static double[] reach(FreeScale scale) {
        return IntStream.range(0, scale.dimension())
                .mapToDouble(i -> Math.max(2, 4 * scale.parameter(i).spread()))
                .toArray();
    }

    private static Trial fittest(List<Trial> trials) {
        return Collections.max(trials, Comparator.comparingDouble(Trial::value));
    }

    private static double[] tournament(List<Trial> living, RandomGenerator random) {
        return fittest(List.of(living.get(random.nextInt(living.size())), living.get(random.nextInt(living.size()))))
                .point();
    }
}
