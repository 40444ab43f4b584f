package org.chalut.study.simulation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.numerics.support.Parallel;

/** Runs many reruns side by side, each on one thread, and turns the failure of one into a value. */
final class Reruns {
    /**
     * How one rerun ended.
     *
     * @param value what was kept of it; empty if it failed
     * @param failure why it failed, or the empty string
     */
    record Outcome<T>(Optional<T> value, String failure) {}

    private Reruns() {}

    /** The outcomes, in order. Rerun i has the seed that the function gives for i, whatever the number of threads. */
    static <T> List<Outcome<T>> of(
            int count, RunContext context, IntToLongFunction seeds, BiFunction<Integer, RunContext, T> rerun) {
        List<Outcome<T>> outcomes = new ArrayList<>(Collections.nCopies(count, null));
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(count, context.threads(), number -> {
            RunContext own = new RunContext() {
                @Override
                public void progress(double fraction) {
                    context.progress((double) done.get() / count);
                }

                @Override
                public long seed() {
                    return seeds.applyAsLong(number);
                }
            };
            own.progress(0);
            try {
                outcomes.set(number, new Outcome<>(Optional.of(rerun.apply(number, own)), ""));
            } catch (Refusal refusal) {
                outcomes.set(
                        number,
                        new Outcome<>(
                                Optional.empty(),
                                refusal.findings().stream()
                                        .filter(Finding::isError)
                                        .map(Finding::cause)
                                        .findFirst()
                                        .orElse("It was refused.")));
            }
            done.incrementAndGet();
        });
        return outcomes;
    }

    /** Reads "a=1; b=2,3". */
    static List<Assignment> assignments(Optional<String> text) {
        try {
            return text.stream()
                    .flatMap(all -> Stream.of(all.split(";")))
                    .filter(part -> !part.isBlank())
                    .map(Assignment::parse)
                    .toList();
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(
                    Place.WHOLE, malformed.getMessage(), "Write NAME=VALUE, with semicolons between several.");
        }
    }

    /** Tries something out, and reports its refusal as a fault of one of the study's own settings. */
    static void attempt(String setting, Findings findings, Runnable trial) {
        try {
            trial.run();
        } catch (Refusal refusal) {
            refusal.findings().stream()
                    .filter(Finding::isError)
                    .forEach(error -> findings.error(
                            Place.setting(setting),
                            (error.place().toString().isEmpty() ? "" : "In " + error.place() + ": ") + error.cause(),
                            error.remedy()));
        }
    }

    /** False if the result's own table of convergence says that it did not converge. */
    static boolean converged(Result result) {
        return result.findTable("convergence")
                .flatMap(table -> table.findColumn("converged"))
                .map(column -> !column.text(0).equals("false"))
                .orElse(true);
    }
}
