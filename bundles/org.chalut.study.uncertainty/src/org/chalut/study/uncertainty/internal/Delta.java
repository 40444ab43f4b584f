package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.statistics.JointEstimate;
import org.chalut.api.study.Source;
import org.chalut.api.table.Numbers;

/**
 * The delta method: the variance that each source gives each output, if the chain were linear. A posterior may lie along
 * a curved ridge, which slopes at one point would misjudge, so its variance is taken over its draws.
 */
final class Delta {
    private static final double LINEAR_UP_TO = 0.3;
    private static final double NEGLIGIBLE = 0.01;
    private static final int MOST_DRAWS = 1000;

    private final List<SourceError> errors;
    /** By source. */
    private final List<List<Direction>> directions;

    private final double focusValue;
    private final Slopes slopes;
    private final int size;
    private final int focus;

    Delta(Reruns reruns, List<SourceError> errors, double step, RunContext context, Findings findings) {
        this.errors = errors;
        directions = errors.stream().map(SourceError::directions).toList();
        slopes = new Slopes(reruns, errors.stream().map(SourceError::source).toList(), step, context, findings);
        size = reruns.outputs().size();
        focus = reruns.outputs().focus();
        focusValue = reruns.outputs().base()[focus];
    }

    /** The number of tasks, each of which is one slope of all outputs, or their values at one draw. */
    int tasks() {
        return IntStream.range(0, errors.size()).map(this::tasks).sum();
    }

    private int tasks(int source) {
        return errors.get(source)
                .sampled()
                .map(fit -> Math.min(MOST_DRAWS, fit.drawCount()))
                .orElse(directions.get(source).size());
    }

    Replicate task(int number) {
        int source = 0;
        int rest = number;
        while (rest >= tasks(source)) {
            rest -= tasks(source++);
        }
        Optional<JointEstimate> sampled = errors.get(source).sampled();
        return sampled.isEmpty()
                ? slopes.along(directions.get(source).get(rest))
                : slopes.at(errors.get(source).source(), sampled.get().draw((int)
                        ((long) rest * sampled.get().drawCount() / tasks(source))));
    }

    /** By source and output, the variances that follow from all the tasks. */
    double[][] variances(List<Replicate> done) {
        double[][] variances = new double[errors.size()][size];
        int from = 0;
        for (int source = 0; source < variances.length; source++) {
            List<Replicate> own = done.subList(from, from + tasks(source));
            from += own.size();
            if (errors.get(source).sampled().isPresent()) {
                Arrays.setAll(
                        variances[source],
                        i -> Math.pow(
                                Spread.of(own, i, 0, OptionalDouble.empty()).sd(), 2));
                continue;
            }
            for (Replicate slope : own) {
                for (int i = 0; i < size; i++) {
                    variances[source][i] += slope.values()[i] * slope.values()[i];
                }
            }
        }
        return variances;
    }

    /** Warns of wide CVs, gravely if they count in the focus, and of each source that moves no output at all. */
    void warn(double[][] variances, Findings findings) {
        double total = Stream.of(variances).mapToDouble(source -> source[focus]).sum();
        for (int source = 0; source < variances.length; source++) {
            // A random effect near zero has no meaningful CV, so a fit is judged by what it does to the focus.
            double cv = errors.get(source).source().kind() == Source.Kind.ESTIMATES
                    ? Math.sqrt(variances[source][focus]) / Math.abs(focusValue)
                    : errors.get(source).largestCv();
            if (cv > LINEAR_UP_TO + 1e-9 && Double.isFinite(cv)) {
                findings.add(new Finding(
                        variances[source][focus] < NEGLIGIBLE * total ? Severity.NOTE : Severity.WARNING,
                        Place.WHOLE,
                        "The delta method is linear, and may be off where a CV is above 30 %. In "
                                + errors.get(source).source().name() + " it reaches " + Numbers.rounded(100 * cv, 2)
                                + " %.",
                        "Rely on the replicates where they differ."));
            }
        }
        IntStream.range(0, variances.length)
                .filter(source -> Arrays.stream(variances[source]).allMatch(variance -> !(variance > 0))
                        && Arrays.stream(variances[source]).anyMatch(variance -> variance == 0))
                .forEach(source -> findings.warning(
                        Place.WHOLE,
                        errors.get(source).source().name() + " carries an uncertainty, but moves none of the outputs.",
                        "Check that no setting or other dataset stands in for it."));
    }
}
