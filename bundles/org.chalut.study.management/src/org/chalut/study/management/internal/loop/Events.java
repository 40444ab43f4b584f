package org.chalut.study.management.internal.loop;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;

/** Counts what happened in the years of one run or of many. */
public final class Events {
    private static final String SEPARATOR = " ";

    private final Map<Event, Integer> counts = new LinkedHashMap<>();

    /** A kind of event. */
    public enum Kind {
        SET_BY,
        REMARK,
        ASSESSMENT_FAILED,
        NOT_CONVERGED,
        STRATEGY_FAILED
    }

    /** Something that happened in a year. */
    public record Event(Kind kind, String text) {}

    /** Counts one year. Of failures, whose texts all differ, only the first text of a kind is kept. */
    public void add(Kind kind, String text) {
        add(new Event(kind, text), 1);
    }

    /** Counts one failure, by its first error. */
    public void add(Kind kind, Refusal refusal) {
        add(
                kind,
                refusal.findings().stream()
                        .filter(Finding::isError)
                        .map(Finding::cause)
                        .findFirst()
                        .orElse("It was refused."));
    }

    private void add(Event event, int count) {
        boolean failure = event.kind() == Kind.ASSESSMENT_FAILED || event.kind() == Kind.STRATEGY_FAILED;
        counts.merge(failure ? first(event.kind()).orElse(event) : event, count, Integer::sum);
    }

    /** Forgets what set the TAC and what was remarked, when a review replaces that decision. */
    void forgetTerms() {
        counts.keySet().removeIf(event -> event.kind() == Kind.SET_BY || event.kind() == Kind.REMARK);
    }

    /** Counts each event of one year once, however many decisions the year had. */
    void addYear(Events year) {
        year.counts.keySet().forEach(event -> add(event, 1));
    }

    /** Adds what {@link #toTexts} gave. */
    public void addAll(List<String> texts) {
        for (String text : texts) {
            String[] parts = text.split(SEPARATOR, 3);
            add(new Event(Kind.valueOf(parts[0]), parts[2]), Integer.parseInt(parts[1]));
        }
    }

    List<String> toTexts() {
        return counts.entrySet().stream()
                .map(entry -> entry.getKey().kind()
                        + SEPARATOR
                        + entry.getValue()
                        + SEPARATOR
                        + entry.getKey().text())
                .toList();
    }

    /** The years in which each event happened, in the order in which they first did. */
    public Map<Event, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    public int count(Kind kind) {
        return counts.entrySet().stream()
                .filter(entry -> entry.getKey().kind() == kind)
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    public Optional<Event> first(Kind kind) {
        return counts.keySet().stream().filter(event -> event.kind() == kind).findFirst();
    }
}
