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
    private static final double TOLERANCE = 2e-7;

    private static final int DEEPEST = 12;
    private static final int PARTS = Increment.PARTS;

    private final Increment increment;
    private final double width;
    private final double[] values = new double[NODES.length * PARTS];
    private double upper;
    private double gap;
    private boolean adjacent;

    ClassAverage(Increment increment, double width) {
        this.increment = increment;
        this.width = width;
    }

    /** Adds the mean chance that a fish of the class that ends at a length passes so many whole classes beyond it. */
    void addPassing(double classEnd, int classesBeyond, double[] sums, int at) {
        upper = classEnd;
        gap = classesBeyond * width;
        adjacent = classesBeyond == 0;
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
        Arrays.fill(values, 0);
        evaluate(0, GAUSS.length, from + half, half);
        boolean nearlyStraight = Math.abs(values[0] - 2 * values[PARTS] + values[2 * PARTS]) < 1e-4
                && Math.abs(values[0] - values[2 * PARTS]) < 1e-2;
        double[] rule = GAUSS;
        if (adjacent || !nearlyStraight) {
            rule = KRONROD;
            evaluate(GAUSS.length, NODES.length, from + half, half);
            // The first split of an adjacent class is forced, as small increments can hide below its lowest node.
            if (depth < DEEPEST
                    && (adjacent && depth == 0 || half * Math.abs(sum(KRONROD, 0) - sum(GAUSS, 0)) > TOLERANCE)) {
                integrate(from, from + half, depth + 1, sums, at);
                integrate(from + half, to, depth + 1, sums, at);
                return;
            }
        }
        for (int part = 0; part < PARTS; part++) {
            sums[at + part] += half * sum(rule, part);
        }
    }

    /** Next to the class's own end the density can be singular, so there the depth is the cube of the variable. */
    private void evaluate(int firstNode, int endNode, double centre, double half) {
        for (int node = firstNode; node < endNode; node++) {
            double s = centre + half * NODES[node];
            double below = width * (adjacent ? s * s * s : s);
            increment.add(upper - below, gap + below, adjacent ? 3 * s * s : 1, values, node * PARTS);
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
