package org.chalut.api.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects the findings of one piece of work, so that all faults of an input come in one pass. Of a fault that repeats
 * in one file, dataset, input or setting it lists the first few cases, and counts the rest. It lists at most a thousand
 * findings of each severity. Not for use by several threads.
 */
public final class Findings {
    private static final int MOST_KEPT = 1000;

    private final Set<Finding> kept = new LinkedHashSet<>();
    private final Map<Repeats.Kind, Repeats> repeats = new HashMap<>();
    private final int[] counts = new int[Severity.values().length];
    private int errors;

    public void error(Place place, String cause, String remedy) {
        add(new Finding(Severity.ERROR, place, cause, remedy));
    }

    public void warning(Place place, String cause, String remedy) {
        add(new Finding(Severity.WARNING, place, cause, remedy));
    }

    /** A warning with the code {@link Finding#NOT_CONVERGED}. */
    public void notConverged(Place place, String cause, String remedy) {
        add(new Finding(Severity.WARNING, place, cause, remedy, Finding.NOT_CONVERGED));
    }

    public void note(Place place, String cause, String remedy) {
        add(new Finding(Severity.NOTE, place, cause, remedy));
    }

    /** Adds a finding, unless an equal one is already there. */
    public void add(Finding finding) {
        if (kept.contains(finding)) {
            return;
        }
        Repeats.Kind kind = Repeats.kindOf(finding);
        Repeats earlier = repeats.get(kind);
        if (earlier != null && !earlier.add(finding)) {
            return;
        }
        errors += finding.isError() ? 1 : 0;
        if ((earlier == null || !earlier.areMany())
                && ++counts[finding.severity().ordinal()] <= MOST_KEPT) {
            kept.add(finding);
            // With no place to point at, a count could not tell the user where the others are.
            if (earlier == null && !finding.place().equals(Place.WHOLE)) {
                repeats.put(kind, new Repeats(kind, finding));
            }
        }
    }

    public void addAll(Collection<Finding> findings) {
        findings.forEach(this::add);
    }

    public boolean hasErrors() {
        return errorCount() > 0;
    }

    /** The number of errors so far. Compare it before and after a step to learn whether that step failed. */
    public int errorCount() {
        return errors;
    }

    /** The findings, gravest first and otherwise in the order in which they came. */
    public List<Finding> list() {
        List<Finding> all = new ArrayList<>();
        for (Finding finding : kept) {
            Repeats group = repeats.get(Repeats.kindOf(finding));
            all.addAll(group == null ? List.of(finding) : group.listedFor(finding));
        }
        for (Severity severity : Severity.values()) {
            int unlisted = counts[severity.ordinal()] - MOST_KEPT;
            if (unlisted > 0) {
                all.add(new Finding(severity, Place.WHOLE, unlisted + " more are not listed.", "Correct these first."));
            }
        }
        all.sort(Comparator.comparing(Finding::severity));
        return List.copyOf(all);
    }

    /**
     * Ends the work if there is an error.
     *
     * @throws Refusal with all the findings so far
     */
    public void refuseIfErrors() {
        if (hasErrors()) {
            throw new Refusal(list());
        }
    }
}
