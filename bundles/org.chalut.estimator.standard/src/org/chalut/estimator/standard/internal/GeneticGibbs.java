package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.RandomStreams;

/**
 * Gibbs sampling of a stand-in for the posterior, which has everywhere the value of the nearest point that a genetic
 * algorithm tried (Yardim, Gerstoft and Hodgkiss 2005). Its sample is only approximate.
 */
public final class GeneticGibbs implements Estimator<GeneticGibbs.Settings> {
    private static final String ID = "genetic-gibbs";
    private static final int MOST_PARAMETERS = 6;
    private static final int GRID = 24;

    /** Points that lie further than this below the best have no chance, and mark the edge of the grid. */
    private static final double DEEPEST = 9;

    /** The settings of {@link GeneticGibbs}. */
    public record Settings(
            @Setting(
                    name = "generations",
                    byDefault = "20",
                    min = 1,
                    max = 1000,
                    meaning = "Generations of each of its four runs")
            int generations,

            @Setting(name = "", meaning = "Length") Lengths lengths,

            @Setting(name = "fix", meaning = "Parameters to hold")
            List<Fix> fixes) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Problem problem, Settings settings, Findings findings) {
        int count =
                FreeScale.of(Fix.apply(settings.fixes(), problem, ID, findings)).dimension();
        if (count > MOST_PARAMETERS) {
            findings.error(
                    Requirements.CHOICE,
                    "Stored points cannot stand in for a posterior of more than " + MOST_PARAMETERS
                            + " unknowns, and there are " + count + ".",
                    "Use nuts or metropolis.");
        }
        findings.warning(
                Requirements.CHOICE,
                "This sample is APPROXIMATE: it comes from a coarse stand-in for the posterior, which its tests of convergence do not judge.",
                "Use nuts or metropolis for results to rely on.");
    }

    @Override
    public Fit estimate(Problem problem, Settings settings, RunContext context, Findings findings) {
        FreeScale scale = FreeScale.of(Fix.apply(settings.fixes(), problem, ID, findings));
        AutomaticPosterior posterior = new AutomaticPosterior(problem, scale);
        Differentiable density = posterior.density();
        List<Genetic.Trial> tried = new ArrayList<>();
        Box box = new Box(scale.start(), Genetic.reach(scale));
        // Each run searches the region in which those before it found any chance.
        for (int run = 0; run < 4; run++) {
            context.stopIfCancelled();
            tried.addAll(Genetic.evolve(
                    point -> density.valueAt(point, new double[0]),
                    box.centre(),
                    box.reach(),
                    settings.generations(),
                    new RandomStreams(context.seed()).of("genetic", run)));
            box = Box.around(tried);
        }
        StandIn standIn = new StandIn(box, tried);
        return new Sampling(
                        problem,
                        List.of(posterior),
                        (own, random) -> new GridChain(own, standIn, random),
                        settings.lengths(),
                        1,
                        context)
                .finish(ID, findings);
    }

    private record Box(double[] centre, double[] reach) {
        static Box around(List<Genetic.Trial> tried) {
            double best = tried.stream().mapToDouble(Genetic.Trial::value).max().orElseThrow();
            if (!Double.isFinite(best)) {
                throw new Refusal(
                        Place.WHOLE,
                        "The posterior is zero at every point that was tried.",
                        "Check the priors, or use nuts.");
            }
            List<double[]> likely = tried.stream()
                    .filter(trial -> trial.value() > best - DEEPEST)
                    .map(Genetic.Trial::point)
                    .toList();
            List<DoubleSummaryStatistics> ranges = IntStream.range(0, likely.getFirst().length)
                    .mapToObj(
                            i -> likely.stream().mapToDouble(point -> point[i]).summaryStatistics())
                    .toList();
            return new Box(
                    ranges.stream()
                            .mapToDouble(range -> (range.getMin() + range.getMax()) / 2)
                            .toArray(),
                    ranges.stream()
                            .mapToDouble(range -> Math.max(1e-6, 0.6 * (range.getMax() - range.getMin())))
                            .toArray());
        }

        double at(int coordinate, double cell) {
            return centre[coordinate] + reach[coordinate] * (2 * cell / GRID - 1);
        }
    }

    /** The value of the nearest point at the middle of each cell of a grid over a box, worked out when first asked. */
    private static final class StandIn {
        private final Box box;
        private final List<Genetic.Trial> tried;
        private final Map<List<Integer>, Double> cells = new ConcurrentHashMap<>();

        StandIn(Box box, List<Genetic.Trial> tried) {
            this.box = box;
            this.tried = tried;
        }

        double valueAt(int[] cell) {
            return cells.computeIfAbsent(
                    IntStream.of(cell).boxed().toList(),
                    key -> Collections.min(tried, Comparator.comparingDouble(trial -> distance(trial.point(), cell)))
                            .value());
        }

        private double distance(double[] point, int[] cell) {
            double sum = 0;
            for (int i = 0; i < cell.length; i++) {
                double gap = (point[i] - box.at(i, cell[i] + 0.5)) / box.reach()[i];
                sum += gap * gap;
            }
            return sum;
        }
    }

    /** Draws each coordinate in turn from its row of the grid. */
    private static final class GridChain extends Chain {
        private final StandIn standIn;
        private final int[] cell;

        GridChain(HandWrittenPosterior posterior, StandIn standIn, RandomGenerator random) {
            super(posterior, new int[] {standIn.box.centre().length}, 0, random);
            this.standIn = standIn;
            cell = IntStream.generate(() -> GRID / 2).limit(dimension).toArray();
        }

        @Override
        double move(double stepSize) {
            for (int i = 0; i < dimension; i++) {
                double[] chances = new double[GRID];
                for (int k = 0; k < GRID; k++) {
                    cell[i] = k;
                    chances[k] = standIn.valueAt(cell);
                }
                Matrices.normalise(chances);
                double left = random.nextDouble();
                for (cell[i] = 0; cell[i] < GRID - 1 && left >= chances[cell[i]]; cell[i]++) {
                    left -= chances[cell[i]];
                }
            }
            return targetAcceptance();
        }

        @Override
        double[] point() {
            return IntStream.range(0, dimension)
                    .mapToDouble(i -> standIn.box.at(i, cell[i] + random.nextDouble()))
                    .toArray();
        }

        @Override
        void reset() {
            // It keeps no density, and has no use for the metric.
        }

        @Override
        double targetAcceptance() {
            return 1;
        }
    }
}
