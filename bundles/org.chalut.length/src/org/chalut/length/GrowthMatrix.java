package org.chalut.length;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthClasses;

/**
 * A growth transition matrix, its products and their derivatives by K, C and Linf. Fish never shrink, so it is upper
 * triangular. What would leave the last class, or shrink, is removed and the row rescaled. Each thread needs its own.
 */
public final class GrowthMatrix {
    /** Products keep so many sums in registers at once. */
    private static final int BLOCK = 8;

    private static final int PARTS = Increment.PARTS;
    private static final double NEGLIGIBLE = 1e-18;
    /** A smaller chance is not worth averaging over a class. */
    private static final double REMOTE = 1e-9;

    private final Growth growth;
    private final int count;
    private final int padded;
    private final Increment increment;
    private final ClassAverage average;
    private final double[] tails;
    /** The matrix and its three derivatives, by part, origin and destination. */
    private final double[][][] parts;
    /** For each block of destinations, the matrix by origin and then destination; and the same of its transpose. */
    private final double[][] forwards;

    private final double[][] backwards;
    private final double[][] outer;
    private final double[] zeros;
    private final double[] current = {Double.NaN, Double.NaN, Double.NaN};

    public GrowthMatrix(Growth growth) {
        this.growth = growth;
        count = growth.classes().count();
        padded = Math.ceilDiv(count, BLOCK) * BLOCK;
        increment = new Increment(growth);
        average = new ClassAverage(increment, growth.classes().width());
        tails = new double[(count + 1) * PARTS];
        parts = new double[PARTS][count][count];
        forwards = new double[padded / BLOCK][count * BLOCK];
        backwards = new double[padded / BLOCK][count * BLOCK];
        outer = new double[count][count];
        zeros = newRow();
    }

    /** An array of numbers at length that products can write. It is longer than the classes, and zero beyond them. */
    public double[] newRow() {
        return new double[padded];
    }

    /** Computes the matrix, unless it is already that of these values. */
    public void set(double k, double c, double linf) {
        if (k == current[0] && c == current[1] && linf == current[2]) {
            return;
        }
        current[0] = k;
        current[1] = c;
        current[2] = linf;
        increment.set(k, c, linf);
        for (int from = 0; from < count; from++) {
            findTails(from);
            fillRow(from);
        }
    }

    /** The chance of ending at or above the lower bound of each class. */
    private void findTails(int from) {
        LengthClasses classes = growth.classes();
        boolean uniform = growth.rule() == Growth.Rule.UNIFORM;
        double end = classes.lower(from + 1);
        Arrays.fill(tails, from * PARTS, tails.length, 0);
        if (uniform) {
            average.addGrowing(end, tails, from * PARTS);
        } else {
            increment.add(classes.midpoint(from), 0, 1, tails, from * PARTS);
        }
        for (int to = from + 1; to <= count && !(tails[(to - 1) * PARTS] < NEGLIGIBLE); to++) {
            if (uniform && tails[(to - 1) * PARTS] > REMOTE) {
                average.addPassing(end, to - from - 1, tails, to * PARTS);
            } else {
                increment.add(classes.midpoint(from), (to - from - 0.5) * classes.width(), 1, tails, to * PARTS);
            }
        }
    }

    private void fillRow(int from) {
        double total = tails[from * PARTS] - tails[count * PARTS];
        // If every fish would leave the classes, they end in the last.
        double over = total < 1e-12 ? 0 : 1 / total;
        double[] row = parts[0][from];
        for (int to = from; to < count; to++) {
            double share = Math.max(0, tails[to * PARTS] - tails[(to + 1) * PARTS]) * over;
            row[to] = over == 0 && to == count - 1 ? 1 : share;
            forwards[to / BLOCK][from * BLOCK + to % BLOCK] = row[to];
            backwards[from / BLOCK][to * BLOCK + from % BLOCK] = row[to];
        }
        for (int part = 1; part < PARTS; part++) {
            double ofTotal = tails[from * PARTS + part] - tails[count * PARTS + part];
            double[] slopes = parts[part][from];
            for (int to = from; to < count; to++) {
                slopes[to] = (tails[to * PARTS + part] - tails[(to + 1) * PARTS + part] - row[to] * ofTotal) * over;
            }
        }
    }

    /** A copy of the matrix, by origin and destination. */
    public double[][] rows() {
        return Stream.of(parts[0]).map(double[]::clone).toArray(double[][]::new);
    }

    /** Writes the numbers after one step of growth into another array, from {@link #newRow}. */
    public void grow(double[] before, double[] after) {
        for (int block = 0; block < forwards.length; block++) {
            product(forwards[block], before, 0, Math.min(count, (block + 1) * BLOCK), after, block * BLOCK);
        }
    }

    /** From the derivatives of something by the numbers after growth, writes those by the numbers before. */
    public void growBack(double[] byAfter, double[] byBefore) {
        for (int block = 0; block < backwards.length; block++) {
            product(backwards[block], byAfter, block * BLOCK, count, byBefore, block * BLOCK);
        }
    }

    private static void product(double[] block, double[] vector, int from, int to, double[] out, int at) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        for (int i = from; i < to; i++) {
            double x = vector[i];
            s0 += x * block[i * BLOCK];
            s1 += x * block[i * BLOCK + 1];
            s2 += x * block[i * BLOCK + 2];
            s3 += x * block[i * BLOCK + 3];
            s4 += x * block[i * BLOCK + 4];
            s5 += x * block[i * BLOCK + 5];
            s6 += x * block[i * BLOCK + 6];
            s7 += x * block[i * BLOCK + 7];
        }
        out[at] = s0;
        out[at + 1] = s1;
        out[at + 2] = s2;
        out[at + 3] = s3;
        out[at + 4] = s4;
        out[at + 5] = s5;
        out[at + 6] = s6;
        out[at + 7] = s7;
    }

    /**
     * Adds the derivatives of something by K, C and Linf to the first three elements of a gradient.
     *
     * @param before the numbers that went into each of so many products
     * @param byAfter the derivatives by what came out of each
     */
    public void addGradient(double[][] before, double[][] byAfter, int products, double[] gradient) {
        for (double[] row : outer) {
            Arrays.fill(row, 0);
        }
        for (int first = 0; first < products; first += 4) {
            double[] n0 = before[first];
            double[] n1 = first + 1 < products ? before[first + 1] : zeros;
            double[] n2 = first + 2 < products ? before[first + 2] : zeros;
            double[] n3 = first + 3 < products ? before[first + 3] : zeros;
            double[] d0 = byAfter[first];
            double[] d1 = first + 1 < products ? byAfter[first + 1] : zeros;
            double[] d2 = first + 2 < products ? byAfter[first + 2] : zeros;
            double[] d3 = first + 3 < products ? byAfter[first + 3] : zeros;
            for (int from = 0; from < count; from++) {
                double[] row = outer[from];
                double x0 = n0[from];
                double x1 = n1[from];
                double x2 = n2[from];
                double x3 = n3[from];
                for (int to = from; to < count; to++) {
                    row[to] += x0 * d0[to] + x1 * d1[to] + (x2 * d2[to] + x3 * d3[to]);
                }
            }
        }
        for (int part = 1; part < PARTS; part++) {
            double sum = 0;
            for (int from = 0; from < count; from++) {
                for (int to = from; to < count; to++) {
                    sum += outer[from][to] * parts[part][from][to];
                }
            }
            gradient[part - 1] += sum;
        }
    }
}
