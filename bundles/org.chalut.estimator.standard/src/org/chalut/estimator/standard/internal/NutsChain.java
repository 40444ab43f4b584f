package org.chalut.estimator.standard.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.chalut.api.statistics.HandWrittenPosterior;

/**
 * The no-U-turn sampler (Hoffman and Gelman 2014), with multinomial choice among the points of a trajectory and the
 * turning rule on summed momenta (Betancourt 2017). A move allocates nothing.
 */
final class NutsChain extends Chain {
    private static final double DIVERGENT_ERROR = 1000;

    private final double targetAcceptance;
    private final int maxDepth;
    private final double[] point;
    private final double[] byPoint;
    private final End forward;
    private final End backward;
    private final Tree whole;
    /** For each depth, room for a subtree that waits to be joined to its sibling. */
    private final Tree[] spare;

    private double startEnergy;
    private double acceptanceSum;
    private int steps;

    /** One end of a trajectory. */
    private final class End {
        final double[] w = new double[dimension];
        final double[] momentum = new double[dimension];
        final double[] gradient = new double[dimension];
    }

    /** A stretch of trajectory, and the point chosen in it. Its first and last are in the order of its growth. */
    private final class Tree {
        final double[] momentumSum = new double[dimension];
        double[] first = new double[dimension];
        double[] last = new double[dimension];
        double[] w = new double[dimension];
        double[] gradient = new double[dimension];
        double logDensity;
        double weight;

        void takeChoiceOf(Tree other) {
            double[] swap = w;
            w = other.w;
            other.w = swap;
            swap = gradient;
            gradient = other.gradient;
            other.gradient = swap;
            logDensity = other.logDensity;
        }

        /** Appends the next stretch, and gives whether the two turn back neither as a whole nor across their join. */
        boolean append(Tree next) {
            double wholeFirst = 0;
            double wholeLast = 0;
            double leftFirst = 0;
            double leftLast = 0;
            double rightFirst = 0;
            double rightLast = 0;
            for (int i = 0; i < dimension; i++) {
                double left = momentumSum[i] + next.first[i];
                double right = next.momentumSum[i] + last[i];
                double sum = momentumSum[i] + next.momentumSum[i];
                momentumSum[i] = sum;
                wholeFirst += sum * first[i];
                wholeLast += sum * next.last[i];
                leftFirst += left * first[i];
                leftLast += left * next.first[i];
                rightFirst += right * last[i];
                rightLast += right * next.last[i];
            }
            double[] swap = last;
            last = next.last;
            next.last = swap;
            weight += next.weight;
            return wholeFirst > 0 && wholeLast > 0 && leftFirst > 0 && leftLast > 0 && rightFirst > 0 && rightLast > 0;
        }

        void reverse() {
            double[] swap = first;
            first = last;
            last = swap;
        }
    }

    NutsChain(
            HandWrittenPosterior posterior,
            int[] blocks,
            double targetAcceptance,
            int maxDepth,
            RandomGenerator random) {
        super(posterior, blocks, Arrays.stream(blocks).sum(), random);
        this.targetAcceptance = targetAcceptance;
        this.maxDepth = maxDepth;
        point = new double[dimension];
        byPoint = new double[dimension];
        forward = new End();
        backward = new End();
        whole = new Tree();
        spare = Stream.generate(Tree::new).limit(maxDepth + 1L).toArray(Tree[]::new);
    }

    @Override
    double targetAcceptance() {
        return targetAcceptance;
    }

    @Override
    void reset() {
        copy(position, whole.w);
        whole.logDensity = evaluate(whole.w, whole.gradient);
    }

    private void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, dimension);
    }

    private double evaluate(double[] w, double[] gradient) {
        metric.toPoint(w, point);
        double value = density.valueAt(point, byPoint);
        metric.pullBack(byPoint, gradient);
        return value;
    }

    @Override
    double move(double stepSize) {
        double kinetic = 0;
        for (int i = 0; i < dimension; i++) {
            double momentum = random.nextGaussian();
            whole.momentumSum[i] = momentum;
            kinetic += momentum * momentum / 2;
        }
        startAt(forward);
        startAt(backward);
        copy(whole.momentumSum, whole.first);
        copy(whole.momentumSum, whole.last);
        whole.weight = 1;
        startEnergy = kinetic - whole.logDensity;
        acceptanceSum = 0;
        steps = 0;
        boolean lastIsForward = true;
        boolean going = true;
        for (int depth = 0; going && depth < maxDepth; depth++) {
            boolean ahead = random.nextLong() < 0;
            Tree next = spare[maxDepth];
            going = grow(next, depth, ahead ? forward : backward, ahead ? stepSize : -stepSize);
            if (going) {
                // Favouring the new half sends the choice far from the start.
                if (random.nextDouble() * whole.weight < next.weight) {
                    whole.takeChoiceOf(next);
                }
                if (ahead != lastIsForward) {
                    whole.reverse();
                    lastIsForward = ahead;
                }
                going = whole.append(next);
            }
        }
        saturated += going ? 1 : 0;
        copy(whole.w, position);
        return acceptanceSum / steps;
    }

    private void startAt(End end) {
        copy(whole.w, end.w);
        copy(whole.gradient, end.gradient);
        copy(whole.momentumSum, end.momentum);
    }

    /** Takes 2^depth steps from an end. False if they diverge or turn back, and must all be dropped. */
    private boolean grow(Tree tree, int depth, End end, double step) {
        if (depth == 0) {
            return leapfrog(tree, end, step);
        }
        Tree second = spare[depth - 1];
        if (!grow(tree, depth - 1, end, step) || !grow(second, depth - 1, end, step)) {
            return false;
        }
        if (random.nextDouble() * (tree.weight + second.weight) < second.weight) {
            tree.takeChoiceOf(second);
        }
        return tree.append(second);
    }

    private boolean leapfrog(Tree leaf, End end, double step) {
        double[] momentum = end.momentum;
        for (int i = 0; i < dimension; i++) {
            momentum[i] += step / 2 * end.gradient[i];
            end.w[i] += step * momentum[i];
        }
        leaf.logDensity = evaluate(end.w, end.gradient);
        double kinetic = 0;
        for (int i = 0; i < dimension; i++) {
            momentum[i] += step / 2 * end.gradient[i];
            kinetic += momentum[i] * momentum[i];
        }
        steps++;
        double error = kinetic / 2 - leaf.logDensity - startEnergy;
        if (!(error < DIVERGENT_ERROR && error > Double.NEGATIVE_INFINITY)) {
            divergences++;
            return false;
        }
        // Far from the posterior, early in the warm-up, the error can be hugely negative.
        leaf.weight = Math.exp(Math.min(-error, DIVERGENT_ERROR / 2));
        acceptanceSum += Math.min(1, leaf.weight);
        copy(end.w, leaf.w);
        copy(end.gradient, leaf.gradient);
        copy(momentum, leaf.momentumSum);
        copy(momentum, leaf.first);
        copy(momentum, leaf.last);
        return true;
    }
}
