package org.chalut.study.experiment.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.setting.Assignment;

/** A full factorial design. Runs count from 0, with the replicates and then the last factor varying fastest. */
record Design(List<Factorial.Factor> factors, int replicates) {
    int size() {
        return factors.stream().mapToInt(factor -> factor.values().size()).reduce(replicates, Math::multiplyExact);
    }

    int replicate(int run) {
        return run % replicates;
    }

    /** The level of each factor in a run. */
    int[] levels(int run) {
        int[] levels = new int[factors.size()];
        int rest = run / replicates;
        for (int i = levels.length - 1; i >= 0; i--) {
            levels[i] = rest % factors.get(i).values().size();
            rest /= factors.get(i).values().size();
        }
        return levels;
    }

    /** A run's settings of the truth, or of the analyses. */
    List<Assignment> assignments(int run, boolean truth) {
        int[] levels = levels(run);
        return IntStream.range(0, levels.length)
                .filter(i -> factors.get(i).truth() == truth)
                .mapToObj(i -> new Assignment(
                        factors.get(i).setting(), factors.get(i).values().get(levels[i])))
                .toList();
    }
}
