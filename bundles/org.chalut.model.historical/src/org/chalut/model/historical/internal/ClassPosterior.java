package org.chalut.model.historical.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.support.QuasiNewton;
import org.chalut.numerics.support.Smooth;

/**
 * The posterior of the groups that share one catchability. The index fixes q N, so each group is in those terms (see
 * {@link GroupKernel}), and the bounds on N0 become one lower bound on ln q. The last coordinate is ln q itself while
 * that bound is far, and bends into a softplus near it.
 */
final class ClassPosterior implements HandWrittenPosterior {
    /** The width of the bend, in ln q. */
    private static final double KNEE = 0.15;

    private static final int MOST_ITERATIONS = 1000;
    private static final int MOST_HALVINGS = 10;

    private final Community community;
    private final Community.QClass own;
    private final int size;
    private final int last;
    private final double[] mode;

    ClassPosterior(Community community, Community.QClass own) {
        this.community = community;
        this.own = own;
        size = community.years().size() + 3;
        last = size * own.members().size();
        Evaluation plain = new Evaluation(new double[0]);
        double[] rough = new double[last + 1];
        Stream.of(plain.kernels).forEach(kernel -> kernel.rough(rough));
        rough[last] = Math.log(community.roughQ(own));
        mode = QuasiNewton.maximiseWithoutMatrix(plain, rough, 1e-2, MOST_ITERATIONS)
                .at();
    }

    /** A block for each group. Catchability joins the last. */
    @Override
    public int[] blocks() {
        int[] blocks = new int[own.members().size()];
        Arrays.fill(blocks, size);
        blocks[blocks.length - 1]++;
        return blocks;
    }

    @Override
    public Differentiable density() {
        return new Evaluation(mode);
    }

    /** A point around the mode, drawn back towards it if it is so unlikely that the catches may have emptied a stock. */
    @Override
    public double[] start(RandomGenerator random) {
        double[] point = mode.clone();
        for (int i = 0; i <= last; i++) {
            point[i] += (i == last || i % size >= size - 2 ? 0.7 : 0.03) * random.nextGaussian();
        }
        Differentiable density = density();
        double[] gradient = new double[point.length];
        double lowest = density.valueAt(mode, gradient) - 5.0 * point.length;
        for (int tries = 0; tries < MOST_HALVINGS && !(density.valueAt(point, gradient) > lowest); tries++) {
            Arrays.setAll(point, i -> (point[i] + mode[i]) / 2);
        }
        return point;
    }

    @Override
    public void toParameters(double[] point, double[] parameters) {
        Evaluation evaluation = new Evaluation(mode);
        double logQ = evaluation.moveTo(point);
        parameters[community.classes().indexOf(own)] = Math.exp(logQ);
        for (int i = 0; i < own.members().size(); i++) {
            evaluation.kernels[i].toParameters(
                    logQ, parameters, Density.position(community, own.members().get(i)));
        }
    }

    /** The log density for one thread. */
    private final class Evaluation implements Differentiable {
        private final GroupKernel[] kernels;
        /** For each group, the ln q at which it meets its upper bound. */
        private final double[] limits;

        private int nearest;
        private double bend;

        Evaluation(double[] centre) {
            kernels = new GroupKernel[own.members().size()];
            Arrays.setAll(
                    kernels,
                    i -> new GroupKernel(
                            community.groups().get(own.members().get(i)), community.settings(), i * size, centre));
            limits = new double[kernels.length];
        }

        /** Gives ln q. */
        double moveTo(double[] point) {
            nearest = 0;
            for (int i = 0; i < kernels.length; i++) {
                limits[i] = kernels[i].moveTo(point);
                if (limits[i] > limits[nearest]) {
                    nearest = i;
                }
            }
            bend = (point[last] - limits[nearest]) / KNEE;
            return limits[nearest] + KNEE * Smooth.softplus(bend);
        }

        @Override
        public double valueAt(double[] point, double[] gradient) {
            double logQ = moveTo(point);
            double q = Math.exp(logQ);
            double slope = Smooth.logistic(bend);
            double value = own.a() * logQ + (own.b() - 1) * Math.log1p(-q) + Math.log(slope);
            double byLogQ = own.a() - (own.b() - 1) * q / (1 - q);
            boolean uniform = community.settings().shape() == HistoricalSettings.Shape.UNIFORM;
            for (int i = 0; i < kernels.length; i++) {
                value += kernels[i].value(q, gradient);
                byLogQ += kernels[i].byLogQ();
                if (uniform) {
                    value += limits[i] - logQ;
                    gradient[i * size]++;
                    byLogQ--;
                } else if (limits[i] - logQ < Math.log(community.settings().lowest())) {
                    value = Double.NEGATIVE_INFINITY;
                }
            }
            gradient[last] = byLogQ * slope + (1 - slope) / KNEE;
            gradient[nearest * size] += byLogQ - gradient[last];
            for (GroupKernel kernel : kernels) {
                kernel.pullBack(gradient);
            }
            return value;
        }
    }
}
