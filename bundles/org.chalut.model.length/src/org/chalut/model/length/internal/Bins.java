package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.table.Axis;

/**
 * The groups in which data and model are compared. Data finer than the model are pooled, and the model is pooled to
 * coarser data. A class that straddles two groups is split in proportion to its length in each.
 */
final class Bins {
    private static final double TINY = 1e-7;

    /** The bounds of the groups: one more than there are. */
    final double[] edges;
    /** The group of each class of the data, or -1. */
    private final int[] groupOf;
    /** Each piece of a model class: its class, its group, and its share of the class. */
    private final int[] classOf;

    private final int[] binOf;
    private final double[] shares;
    private final boolean identity;

    private Bins(double[] edges, int[] groupOf, List<double[]> pieces, int classes) {
        this.edges = edges;
        this.groupOf = groupOf;
        classOf = pieces.stream().mapToInt(piece -> (int) piece[0]).toArray();
        binOf = pieces.stream().mapToInt(piece -> (int) piece[1]).toArray();
        shares = pieces.stream().mapToDouble(piece -> piece[2]).toArray();
        identity = shares.length == classes
                && IntStream.range(0, classes).allMatch(c -> classOf[c] == c && binOf[c] == c && shares[c] == 1);
    }

    /** One group of all classes, each with a weight. */
    static Bins total(double[] weights) {
        return new Bins(
                new double[] {Double.NaN, Double.NaN},
                new int[] {0},
                IntStream.range(0, weights.length)
                        .mapToObj(c -> new double[] {c, 0, weights[c]})
                        .toList(),
                weights.length);
    }

    /**
     * The groups for data with these lower bounds. Their last class is as wide as the one before, or a plus group.
     *
     * @param open whether the end groups take all smaller and larger fish, as those of a composition do
     * @param below the length above which nothing is compared
     */
    static Bins of(Axis data, LengthClasses model, boolean open, double below) {
        int n = data.size();
        double top = model.lower(model.count());
        double[] bounds = IntStream.rangeClosed(0, n)
                .mapToDouble(i -> i < n ? data.number(i) : 0)
                .toArray();
        bounds[n] = bounds[n - 1] + (n > 1 ? bounds[n - 1] - bounds[n - 2] : model.width());
        bounds[n] = data.hasPlusGroup() ? Math.max(top, bounds[n]) : bounds[n];
        double[] usable =
                Arrays.stream(bounds).filter(bound -> bound <= below + TINY).toArray();
        // Of the data's bounds, those nearest to the model's are kept.
        TreeSet<Double> kept = new TreeSet<>();
        for (int c = 0; c <= model.count(); c++) {
            double edge = model.lower(c);
            Arrays.stream(usable)
                    .boxed()
                    .min(Comparator.comparingDouble(bound -> Math.abs(bound - edge)))
                    .ifPresent(kept::add);
        }
        // A class of the data that straddles an end of the model's is kept whole.
        IntStream.range(1, usable.length)
                .filter(i -> usable[i - 1] < model.from() && usable[i] > model.from())
                .forEach(i -> kept.add(usable[i - 1]));
        IntStream.range(1, usable.length)
                .filter(i -> usable[i - 1] < top && usable[i] > top)
                .forEach(i -> kept.add(usable[i]));
        double[] edges = kept.stream().mapToDouble(Double::doubleValue).toArray();
        int groups = Math.max(0, edges.length - 1);
        int[] groupOf = new int[n];
        for (int i = 0; i < n; i++) {
            int group = kept.headSet(bounds[i], true).size() - 1;
            groupOf[i] = open && groups > 0 ? Math.clamp(group, 0, groups - 1) : group < groups ? group : -1;
        }
        List<double[]> pieces = new ArrayList<>();
        for (int c = 0; c < model.count(); c++) {
            for (int group = 0; group < groups; group++) {
                double from = open && group == 0 ? 0 : edges[group];
                double to = open && group == groups - 1 ? top : edges[group + 1];
                double share = (Math.min(to, model.lower(c + 1)) - Math.max(from, model.lower(c))) / model.width();
                if (share > TINY) {
                    pieces.add(new double[] {c, group, share > 1 - TINY ? 1 : share});
                }
            }
        }
        return new Bins(edges, groupOf, pieces, model.count());
    }

    int count() {
        return Math.max(0, edges.length - 1);
    }

    /** Whether some fish are in no group, where there are groups. */
    boolean leavesOut(double[] data) {
        return count() > 0 && IntStream.range(0, data.length).anyMatch(i -> groupOf[i] < 0 && data[i] > 0);
    }

    /** Data by group. A group whose classes are all missing is missing. */
    double[] pool(double[] data) {
        double[] pooled = new double[count()];
        Arrays.fill(pooled, Double.NaN);
        for (int i = 0; i < data.length; i++) {
            if (groupOf[i] >= 0 && !Double.isNaN(data[i])) {
                pooled[groupOf[i]] = data[i] + (Double.isNaN(pooled[groupOf[i]]) ? 0 : pooled[groupOf[i]]);
            }
        }
        return pooled;
    }

    /** Data that pool to some values by group, each spread evenly over its classes. What is missing or in no group stays. */
    double[] spread(double[] byGroup, double[] data) {
        double[] classes = pool(Arrays.stream(data)
                .map(value -> Double.isNaN(value) ? value : 1)
                .toArray());
        return IntStream.range(0, data.length)
                .mapToDouble(i -> groupOf[i] < 0 || Double.isNaN(data[i] + byGroup[groupOf[i]])
                        ? data[i]
                        : byGroup[groupOf[i]] / classes[groupOf[i]])
                .toArray();
    }

    /** Writes the model's numbers by group, from a position on. */
    void gather(double[] byClass, double[] out, int at) {
        if (identity) {
            System.arraycopy(byClass, 0, out, at, shares.length);
            return;
        }
        Arrays.fill(out, at, at + count(), 0);
        for (int i = 0; i < shares.length; i++) {
            out[at + binOf[i]] += shares[i] * byClass[classOf[i]];
        }
    }

    /** The transpose: from derivatives by group, writes those by class. */
    void scatter(double[] byGroup, int at, double[] byClass) {
        if (identity) {
            System.arraycopy(byGroup, at, byClass, 0, shares.length);
            return;
        }
        Arrays.fill(byClass, 0);
        for (int i = 0; i < shares.length; i++) {
            byClass[classOf[i]] += shares[i] * byGroup[at + binOf[i]];
        }
    }
}
