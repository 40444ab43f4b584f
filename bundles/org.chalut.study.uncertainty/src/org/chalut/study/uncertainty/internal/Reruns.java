package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Event;
import org.chalut.api.study.Link;

/** Runs changed copies of a chain, and keeps the outputs and the events of each. Any thread may use it. */
final class Reruns {
    private final Chain chain;
    private final Outputs outputs;
    private final boolean dropUnconverged;
    private final boolean many;
    private final List<Link> links;
    private final double[] base;

    /** For each link, the codes of the findings of its stored result, which the user has already seen. */
    private final List<Set<String>> known;

    /**
     * Reruns for some outputs.
     *
     * @param many whether the runs are replicates, in which a missing value is an event
     */
    Reruns(Chain whole, Outputs outputs, boolean dropUnconverged, boolean many) {
        this.chain = outputs.needed(whole);
        this.outputs = outputs;
        this.dropUnconverged = dropUnconverged;
        this.many = many;
        links = chain.links();
        base = outputs.base();
        known = links.stream()
                .map(link ->
                        link.result().findings().stream().map(Finding::code).collect(Collectors.toSet()))
                .toList();
    }

    /** The part of the chain that the outputs need. */
    Chain chain() {
        return chain;
    }

    Outputs outputs() {
        return outputs;
    }

    /** A rerun that is left out. */
    Replicate without(List<String> events) {
        double[] none = new double[base.length];
        Arrays.fill(none, Double.NaN);
        return new Replicate(none, events);
    }

    /**
     * Makes a chain and runs it.
     *
     * @param events what befell it before, to which more are added
     */
    Replicate run(Supplier<Chain> changed, RunContext context, List<String> events) {
        List<Result> results;
        try {
            results = changed.get().runAll(context);
        } catch (Refusal refusal) {
            events.add(Event.FAILED.of(refusal));
            return without(events);
        }
        for (int i = 0; i < links.size(); i++) {
            if (results.get(i) != links.get(i).result() && !examine(i, results.get(i), events)) {
                return without(events);
            }
        }
        double[] values = outputs.read(results);
        if (many) {
            noteMissing(values, events);
        }
        return new Replicate(values, events);
    }

    /** Returns whether the run may be kept. */
    private boolean examine(int link, Result result, List<String> events) {
        String name = links.get(link).name();
        boolean converged = result.converged();
        if (!converged) {
            events.add((dropUnconverged ? Events.UNCONVERGED_DROPPED : Event.NOT_CONVERGED).of(name));
        }
        for (Finding finding : result.findings()) {
            if (finding.severity() == Severity.WARNING) {
                String code = finding.code();
                if (!known.get(link).contains(code) && (converged || !code.equals(Finding.NOT_CONVERGED))) {
                    events.add(Event.WARNED.of(name, finding));
                }
            }
        }
        return converged || !dropUnconverged;
    }

    private void noteMissing(double[] values, List<String> events) {
        int offset = 0;
        for (Output output : outputs.all()) {
            for (int cell = 0; cell < output.size(); cell++) {
                if (Double.isNaN(values[offset + cell]) && !Double.isNaN(base[offset + cell])) {
                    events.add(Events.MISSING.of(output.title(cell)));
                    break;
                }
            }
            offset += output.size();
        }
    }
}
