package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.study.Source;
import org.chalut.api.table.Numbers;

/** The delta method: the variance that each source gives each output, if the chain were linear. */
final class Delta {
    private static final double LINEAR_UP_TO = 0.3;

    private final List<SourceError> errors;
    private final List<Direction> directions;
    private final Slopes slopes;
    private final int size;

    Delta(Reruns reruns, List<SourceError> errors, double step, RunContext context, Findings findings) {
        this.errors = errors;
        directions =
                errors.stream().flatMap(error -> error.directions().stream()).toList();
        slopes = new Slopes(reruns, errors.stream().map(SourceError::source).toList(), step, context, findings);
        size = reruns.outputs().size();
        List<String> wide = errors.stream()
                .filter(error -> error.largestCv() > LINEAR_UP_TO + 1e-9)
                .map(error -> error.source().name() + " (" + Numbers.rounded(100 * error.largestCv(), 2) + " %)")
                .toList();
        if (!wide.isEmpty()) {
            findings.warning(
                    Place.WHOLE,
                    "The delta method is linear, and may be off where a CV is above 30 %, as in "
                            + String.join(", ", wide) + ".",
                    "Rely on the replicates where they differ.");
        }
    }

    /** The number of tasks, each of which is one slope of all outputs. */
    int tasks() {
        return directions.size();
    }

    Replicate task(int number) {
        return slopes.along(directions.get(number));
    }

    /** By source and output, the variances that follow from all the tasks. */
    double[][] variances(List<Replicate> done) {
        double[][] variances = new double[errors.size()][size];
        List<Source> sources = errors.stream().map(SourceError::source).toList();
        int source = 0;
        for (int task = 0; task < done.size(); task++) {
            while (sources.get(source) != directions.get(task).source()) {
                source++;
            }
            double[] slope = done.get(task).values();
            for (int i = 0; i < size; i++) {
                variances[source][i] += slope[i] * slope[i];
            }
        }
        return variances;
    }

    /** Warns of each source that moves no output at all. */
    void warnOfIdleSources(double[][] variances, Findings findings) {
        IntStream.range(0, variances.length)
                .filter(source -> Arrays.stream(variances[source]).allMatch(variance -> !(variance > 0))
                        && Arrays.stream(variances[source]).anyMatch(variance -> variance == 0))
                .forEach(source -> findings.warning(
                        Place.WHOLE,
                        errors.get(source).source().name() + " carries an uncertainty, but moves none of the outputs.",
                        "Check that no setting or other dataset stands in for it."));
    }
}
