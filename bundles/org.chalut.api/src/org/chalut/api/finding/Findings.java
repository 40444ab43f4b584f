package org.chalut.api.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects the findings of one piece of work, so that all faults of an input come in one pass. It keeps the first
 * thousand of each severity and counts the rest. Not for use by several threads.
 */
public final class Findings {
    private static final int MOST_KEPT = 1000;

    private final Set<Finding> kept = new LinkedHashSet<>();
    private final int[] counts = new int[Severity.values().length];

    public void error(Place place, String cause, String remedy) {
        add(new Finding(Severity.ERROR, place, cause, remedy));
    }

    public void warning(Place place, String cause, String remedy) {
        add(new Finding(Severity.WARNING, place, cause, remedy));
    }

    public void note(Place place, String cause, String remedy) {
        add(new Finding(Severity.NOTE, place, cause, remedy));
    }

    /** Adds a finding, unless an equal one is already there. */
    public void add(Finding finding) {
        if (!kept.contains(finding) && ++counts[finding.severity().ordinal()] <= MOST_KEPT) {
            kept.add(finding);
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
        return counts[Severity.ERROR.ordinal()];
    }

    /** The findings, gravest first and otherwise in the order in which they came. */
    public List<Finding> list() {
        List<Finding> all = new ArrayList<>(kept);
        for (Severity severity : Severity.values()) {
            int unlisted = counts[severity.ordinal()] - MOST_KEPT;
            if (unlisted > 0) {
                all.add(new Finding(severity, Place.WHOLE, unlisted + " more are not listed.", "Mend these first."));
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
