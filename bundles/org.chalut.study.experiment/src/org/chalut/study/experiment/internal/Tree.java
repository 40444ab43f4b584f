package org.chalut.study.experiment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A multivariate regression tree (De'ath 2002). It grows best first: each split is that of one factor, at one leaf,
 * which most lowers the sum of squares within groups over all the responses.
 */
final class Tree {
    /** Some runs, and the rule that parts them from their sibling. */
    final class Node {
        final String rule;
        final int depth;
        final int[] runs;
        final double[] means;
        final double deviance;
        final List<Node> children = new ArrayList<>();

        private Node(String rule, int depth, int[] runs) {
            this.rule = rule;
            this.depth = depth;
            this.runs = runs;
            means = IntStream.range(0, responses.length)
                    .mapToDouble(k -> Arrays.stream(runs)
                            .mapToDouble(run -> responses[k][run])
                            .average()
                            .orElseThrow())
                    .toArray();
            deviance = IntStream.range(0, responses.length)
                    .mapToDouble(k -> Arrays.stream(runs)
                            .mapToDouble(run -> Math.pow(responses[k][run] - means[k], 2))
                            .sum())
                    .sum();
        }

        /** Itself and all below it, each before its children. */
        Stream<Node> all() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Node::all));
        }
    }

    /** The levels of a factor that go left are the bits of a mask. */
    private record Split(Node node, int factor, int left, int present, double gain) {}

    final Node root;

    private final List<Factorial.Factor> factors;
    private final int[][] levels;
    private final double[][] responses;

    /** The levels are by run and factor, and the responses by response and run. */
    Tree(List<Factorial.Factor> factors, int[][] levels, double[][] responses, int leaves) {
        this.factors = factors;
        this.levels = levels;
        this.responses = responses;
        root = new Node("all", 0, IntStream.range(0, levels.length).toArray());
        List<Split> open = new ArrayList<>(best(root).stream().toList());
        for (int count = 1; count < leaves && !open.isEmpty(); count++) {
            Split split = Collections.max(open, Comparator.comparingDouble(Split::gain));
            open.remove(split);
            for (int mask : new int[] {split.left, split.present & ~split.left}) {
                Factorial.Factor factor = factors.get(split.factor);
                Node child = new Node(
                        factor.label() + "="
                                + IntStream.range(0, factor.values().size())
                                        .filter(level -> holds(mask, level))
                                        .mapToObj(factor.values()::get)
                                        .collect(Collectors.joining(" or ")),
                        split.node.depth + 1,
                        Arrays.stream(split.node.runs)
                                .filter(run -> holds(mask, levels[run][split.factor]))
                                .toArray());
                split.node.children.add(child);
                best(child).ifPresent(open::add);
            }
        }
    }

    private static boolean holds(int mask, int level) {
        return (mask >> level & 1) == 1;
    }

    private Optional<Split> best(Node node) {
        return IntStream.range(0, factors.size())
                .boxed()
                .flatMap(factor -> splits(node, factor))
                .filter(split -> split.gain > 1e-9 * root.deviance)
                .max(Comparator.comparingDouble(Split::gain));
    }

    private Stream<Split> splits(Node node, int index) {
        Factorial.Factor factor = factors.get(index);
        int size = factor.values().size();
        int[] counts = new int[size];
        double[][] sums = new double[responses.length][size];
        for (int run : node.runs) {
            counts[levels[run][index]]++;
            for (int k = 0; k < responses.length; k++) {
                sums[k][levels[run][index]] += responses[k][run] - node.means[k];
            }
        }
        int present = IntStream.range(0, size)
                .filter(level -> counts[level] > 0)
                .map(level -> 1 << level)
                .sum();
        IntStream masks = factor.numeric()
                ? IntStream.range(0, size)
                        .map(top -> IntStream.range(0, size)
                                        .filter(level -> factor.number(level) <= factor.number(top))
                                        .map(level -> 1 << level)
                                        .sum()
                                & present)
                : IntStream.range(1, 1 << size)
                        .filter(mask -> (mask & ~present) == 0 && (mask & Integer.lowestOneBit(present)) != 0);
        return masks.filter(mask -> mask != 0 && mask != present).mapToObj(mask -> {
            int[] left =
                    IntStream.range(0, size).filter(level -> holds(mask, level)).toArray();
            double count = Arrays.stream(left).map(level -> counts[level]).sum();
            double squares = Stream.of(sums)
                    .mapToDouble(sum -> Math.pow(
                            Arrays.stream(left).mapToDouble(level -> sum[level]).sum(), 2))
                    .sum();
            return new Split(node, index, mask, present, squares * (1 / count + 1 / (node.runs.length - count)));
        });
    }
}
