package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;

/** Runs changed copies of a chain, and turns whatever befalls a run into events. Any thread may use it. */
final class Reruns {
    private static final Pattern NUMBER_OR_QUOTE =
            Pattern.compile("(\"[^\"]*\")|(?<![A-Za-z.\\d])\\d+(?:[.,]\\d+)*(?:e-?\\d+)?");

    private final Chain chain;
    private final Outputs outputs;
    private final boolean dropUnconverged;
    private final boolean many;
    private final List<Link> links;
    private final double[] base;
    private final Set<String> known = new HashSet<>();

    /**
     * Reruns for some outputs.
     *
     * @param many whether the runs are replicates, whose events are counted together and include a missing value
     */
    Reruns(Chain whole, Outputs outputs, boolean dropUnconverged, boolean many) {
        this.chain = outputs.needed(whole);
        this.outputs = outputs;
        this.dropUnconverged = dropUnconverged;
        this.many = many;
        links = chain.links();
        base = outputs.base();
        links.forEach(link ->
                link.result().findings().forEach(finding -> known.add(link.name() + ": " + pattern(finding.cause()))));
    }

    /** The part of the chain that the outputs need. */
    Chain chain() {
        return chain;
    }

    Outputs outputs() {
        return outputs;
    }

    /** A cause without its numbers, so that those of many runs can be counted together. */
    private static String pattern(String cause) {
        return NUMBER_OR_QUOTE
                .matcher(cause)
                .replaceAll(match -> match.group(1) == null ? "…" : Matcher.quoteReplacement(match.group(1)));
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
            events.add(Event.FAILED.of(refusal.findings().stream()
                    .filter(Finding::isError)
                    .map(error -> many
                            ? pattern(error.cause())
                            : (error.place() + ": " + error.cause()).replaceFirst("^: ", ""))
                    .findFirst()
                    .orElse("It was refused.")));
            return without(events);
        }
        for (int i = 0; i < links.size(); i++) {
            if (results.get(i) != links.get(i).result() && !examine(links.get(i).name(), results.get(i), events)) {
                return without(events);
            }
        }
        double[] values = outputs.read(results);
        if (many) {
            noteMissing(values, events);
        }
        return new Replicate(
                values, events.size() > 1 ? events.stream().distinct().toList() : events);
    }

    /** Returns whether the run may be kept. */
    private boolean examine(String link, Result result, List<String> events) {
        boolean converged = result.converged();
        if (!converged) {
            events.add((dropUnconverged ? Event.UNCONVERGED_DROPPED : Event.UNCONVERGED).of(link));
        }
        for (Finding finding : result.findings()) {
            if (finding.severity() == Severity.WARNING
                    && (converged || !finding.cause().contains("converge"))) {
                String warning = link + ": " + pattern(finding.cause());
                if (!known.contains(warning)) {
                    events.add(Event.WARNED.of(many ? warning : link + ": " + finding.cause()));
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
                    events.add(Event.MISSING.of(output.title(cell)));
                    break;
                }
            }
            offset += output.size();
        }
    }

    static boolean isLeftOut(Replicate replicate) {
        return replicate.events().stream().anyMatch(event -> Event.kindOf(event).leavesOut());
    }
}
