package org.chalut.length;

import java.util.Arrays;

/** Averages the chance of passing a length over the fish of a class, by adaptive Gauss-Kronrod quadrature. */
final class ClassAverage {
    /** The three Gauss nodes on [-1, 1], then Kronrod's four more. */
    private static final double[] NODES = {
        -0.7745966692414834,
        0,
        0.7745966692414834,
        -0.9604912687080203,
        -0.4342437493468026,
        0.4342437493468026,
        0.9604912687080203
    };

    private static final double[] GAUSS = {5.0 / 9, 8.0 / 9, 5.0 / 9};
    private static final double[] KRONROD = {
        0.2684880898683334,
        0.4509165386584741,
        0.2684880898683334,
        0.1046562260264673,
        0.4013974147759622,
        0.4013974147759622,
        0.1046562260264673
    };
    /** Of the Gauss rule. Kronrod's, which is kept, is far closer. */
    private static final double TOLERANCE = 2e-8;

    private static final int DEEPEST = 12;
    private static final int PARTS = Increment.PARTS;

    private final Increment increment;
    private final double width;
    private final double[] values = new double[NODES.length * PARTS];
    private double upper;
    private double gap;
    private boolean adjacent;
    /** The depth in the class at which half the fish or so pass, and how sharply that share rises. */
    private double turn;

    private double spread;

    ClassAverage(Increment increment, double width) {
        this.increment = increment;
        this.width = width;
    }

    /** Adds the mean chance that a fish of the class that ends at a length passes so many whole classes beyond it. */
    void addPassing(double classEnd, int classesBeyond, double[] sums, int at) {
        upper = classEnd;
        gap = classesBeyond * width;
        adjacent = classesBeyond == 0;
        double gain = increment.meanGainTo(classEnd + gap);
        turn = gain - gap;
        spread = increment.spreadOf(gain);
        integrate(0, 1, 0, sums, at);
    }

    /** Adds the mean chance that a fish of that class does not shrink. */
    void addGrowing(double classEnd, double[] sums, int at) {
        for (int node = 0; node < NODES.length; node++) {
            increment.add(classEnd - width * (1 + NODES[node]) / 2, 0, KRONROD[node] / 2, sums, at);
        }
    }

    private void integrate(double from, double to, int depth, double[] sums, int at) {
        double half = (to - from) / 2;
        // A steep rise could hide between the nodes, so a piece that is wide beside it is split unseen.
        boolean steep = spread > 0
                && below(to) - below(from) > 3 * spread
                && below(to) > turn - 6 * spread
                && below(from) < turn + 6 * spread;
        double[] rule = steep && depth < DEEPEST ? null : rule(from + half, half, depth == DEEPEST);
        if (rule == null) {
            integrate(from, from + half, depth + 1, sums, at);
            integrate(from + half, to, depth + 1, sums, at);
        } else {
            for (int part = 0; part < PARTS; part++) {
                sums[at + part] += half * sum(rule, part);
            }
        }
    }

    /** Evaluates a piece, and gives the rule that suffices for it; null if none does, unless one must. */
    private double[] rule(double centre, double half, boolean must) {
        Arrays.fill(values, 0);
        evaluate(0, GAUSS.length, centre, half);
        // If the chance falls like exp(-r s), the bend is 0.15 r² times the chance, and the error 5e-7 r⁶ times it.
        double bend = Math.abs(values[0] - 2 * values[PARTS] + values[2 * PARTS]);
        double least = Math.min(values[PARTS], 1 - values[PARTS]);
        if (!adjacent
                && Math.abs(values[0] - values[2 * PARTS]) < 1e-2
                && (bend < 1e-11 || bend * bend * bend < 1e-6 * least * least)) {
            return GAUSS;
        }
        evaluate(GAUSS.length, NODES.length, centre, half);
        return must || !(half * Math.abs(sum(KRONROD, 0) - sum(GAUSS, 0)) > TOLERANCE) ? KRONROD : null;
    }

    /** How far below the class's end a point lies. Next to that end the density can be singular, which a cube smooths. */
    private double below(double s) {
        return width * (adjacent ? s * s * s : s);
    }

    private void evaluate(int firstNode, int endNode, double centre, double half) {
        for (int node = firstNode; node < endNode; node++) {
            double s = centre + half * NODES[node];
            increment.add(upper - below(s), gap + below(s), adjacent ? 3 * s * s : 1, values, node * PARTS);
        }
    }

    private double sum(double[] rule, int part) {
        double sum = 0;
        for (int node = 0; node < rule.length; node++) {
            sum += rule[node] * values[node * PARTS + part];
        }
        return sum;
    }
}
