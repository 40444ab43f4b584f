package org.chalut.api.finding;

import java.util.List;
import java.util.stream.Collectors;

/** Ends work whose input cannot be used. The user sees its findings and no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Finding> findings;

    /** A refusal for findings of which at least one is an error. */
    public Refusal(List<Finding> findings) {
        super(findings.stream().filter(Finding::isError).map(Finding::toString).collect(Collectors.joining("\n")));
        this.findings = List.copyOf(findings);
    }

    /** A refusal for one error. */
    public Refusal(Place place, String cause, String remedy) {
        this(List.of(new Finding(Severity.ERROR, place, cause, remedy)));
    }

    public List<Finding> findings() {
        return findings;
    }
}
