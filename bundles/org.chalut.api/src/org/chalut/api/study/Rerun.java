package org.chalut.api.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;

/**
 * How one rerun ended: with a result, which may not have converged, or with a failure. One failure must not end a study,
 * and must not be dropped in silence.
 */
public final class Rerun {
    private final Result result;
    private final List<Finding> findings;

    private Rerun(Result result, List<Finding> findings) {
        this.result = result;
        this.findings = findings;
    }

    /** Does a run. If it is refused, that is its outcome. */
    public static Rerun of(Supplier<Result> run) {
        try {
            Result result = run.get();
            return new Rerun(result, result.findings());
        } catch (Refusal refusal) {
            return new Rerun(null, refusal.findings());
        }
    }

    /**
     * Does many runs as the {@linkplain RunContext#replicates replicates} of a study, so that it uses all threads, can
     * resume, and can be split into shards. All results are held in memory and written to disk, so each should hold
     * only what the study needs. Their findings keep their codes, but lose their places.
     *
     * @param run gives the result of the run of a number, counted from 0
     */
    public static List<Rerun> all(int count, RunContext context, IntFunction<Result> run) {
        return context
                .replicates(count, number -> {
                    Rerun rerun = of(() -> run.apply(number));
                    return Packing.pack(rerun.result(), rerun.findings);
                })
                .stream()
                .map(replicate -> of(() -> Packing.unpack(replicate)))
                .toList();
    }

    /** Empty if it failed. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** The findings of its result, or those for which it was refused. */
    public List<Finding> findings() {
        return findings;
    }

    public boolean failed() {
        return result == null;
    }

    /** Whether it has a result, and that has converged. */
    public boolean converged() {
        return result != null && result.converged();
    }

    /** Its first error; empty unless it failed. */
    public Optional<Finding> error() {
        return failed() ? Optional.of(firstError(findings)) : Optional.empty();
    }

    static Finding firstError(List<Finding> findings) {
        return findings.stream()
                .filter(Finding::isError)
                .findFirst()
                .orElseGet(() -> new Finding(Severity.ERROR, Place.WHOLE, "It was refused.", ""));
    }

    /** Why it failed, as a sentence; empty unless it did. */
    public String failure() {
        return error().map(Finding::cause).orElse("");
    }

    /** For a table: "done", "not converged" or "failed". */
    public String status() {
        return failed() ? "failed" : converged() ? "done" : "not converged";
    }

    /**
     * Reads settings that are written within a setting, as in "a=1; b=2,3". A semicolon within brackets belongs to its
     * value, and the whole text may be in brackets.
     *
     * @throws Refusal if a part is not of the form NAME=VALUE
     */
    public static List<Assignment> assignments(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return assignments(text.substring(1, text.length() - 1));
        }
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
            if (c == ';' && depth == 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        try {
            return parts.stream()
                    .filter(part -> !part.isBlank())
                    .map(part -> Assignment.parse(part.strip()))
                    .toList();
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(
                    Place.WHOLE, malformed.getMessage(), "Write NAME=VALUE, with semicolons between several.");
        }
    }

    /** Tries a change before the study runs, and reports its errors as those of one of the study's own settings. */
    public static void check(String setting, Findings findings, Runnable trial) {
        try {
            within(setting, () -> {
                trial.run();
                return setting;
            });
        } catch (Refusal refusal) {
            findings.addAll(refusal.findings());
        }
    }

    /**
     * Does some work that one of the study's own settings asks for.
     *
     * @throws Refusal with the errors of that work, as those of the setting
     */
    public static <T> T within(String setting, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            Refusal placed = new Refusal(refusal.findings().stream()
                    .filter(Finding::isError)
                    .map(error -> new Finding(
                            Severity.ERROR,
                            Place.setting(setting),
                            (Place.WHOLE.equals(error.place()) ? "" : "In " + error.place() + ": ") + error.cause(),
                            error.remedy()))
                    .toList());
            placed.initCause(refusal.getCause());
            throw placed;
        }
    }
}
