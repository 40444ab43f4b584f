package org.chalut.study.simulation.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Assignment;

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

    /** What is kept of a rerun. It is stored as a replicate, so that a study can resume and be split into shards. */
    interface Kept {
        void pack(Packing.Out out);
    }

    /** The outcomes, in order. Rerun i has the seed that the function gives for i, whatever the number of threads. */
    static <T extends Kept> List<Outcome<T>> of(
            int count,
            RunContext context,
            IntToLongFunction seeds,
            BiFunction<Integer, RunContext, T> rerun,
            Function<Packing.In, T> unpack) {
        return context
                .replicates(count, number -> {
                    Packing.Out out = new Packing.Out();
                    try {
                        rerun.apply(number, context.inner(seeds.applyAsLong(number)))
                                .pack(out.flag(true));
                        return out.replicate();
                    } catch (Refusal refusal) {
                        return new Packing.Out()
                                .flag(false)
                                .text(refusal.findings().stream()
                                        .filter(Finding::isError)
                                        .map(Finding::cause)
                                        .findFirst()
                                        .orElse("It was refused."))
                                .replicate();
                    }
                })
                .stream()
                .map(Packing.In::new)
                .map(in -> in.flag()
                        ? new Outcome<>(Optional.of(unpack.apply(in)), "")
                        : new Outcome<T>(Optional.empty(), in.text()))
                .toList();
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
}
