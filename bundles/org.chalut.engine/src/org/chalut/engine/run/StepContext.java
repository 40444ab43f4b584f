package org.chalut.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.engine.store.Journal;
import org.chalut.engine.store.Shard;
import org.chalut.numerics.support.Parallel;

/** The surroundings of one step. It keeps the step's replicates in a journal, if it has one. */
final class StepContext implements RunContext {
    private final BundlesUsed bundles;
    private final Step step;
    private final int threads;
    private final RunListener listener;
    private Optional<Journal> journal;
    private Portion portion;

    /** Leaves a study once its shard is finished. As a cancellation, it passes through the study's own code. */
    static final class ShardFinished extends CancellationException {
        private static final long serialVersionUID = 1L;

        ShardFinished(String message) {
            super(message);
        }
    }

    StepContext(
            BundlesUsed bundles,
            Step step,
            int threads,
            RunListener listener,
            Optional<Journal> journal,
            Portion portion) {
        this.bundles = bundles;
        this.step = step;
        this.threads = threads;
        this.listener = listener;
        this.journal = journal;
        this.portion = portion;
    }

    @Override
    public void progress(double fraction) {
        stopIfCancelled();
        listener.progress(step, fraction);
    }

    @Override
    public void stopIfCancelled() {
        Runner.stopIfCancelled(listener);
    }

    @Override
    public InstalledModel model(String id) {
        return bundles.model(id);
    }

    @Override
    public long seed() {
        return step.analysis().seed();
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public List<Replicate> replicates(int count, IntFunction<Replicate> task) {
        if (journal.isEmpty() || count == 0) {
            return RunContext.super.replicates(count, task);
        }
        Journal kept = journal.get();
        Portion wanted = portion;
        // Shards end at the first set of replicates, so whoever gets further computes the later sets.
        journal = Optional.of(kept.next());
        portion = new Portion.All();
        Shard shard = wanted instanceof Portion.Only only ? only.shard() : Shard.WHOLE;
        Replicate[] all = new Replicate[wanted instanceof Portion.Only ? 0 : count];
        BiConsumer<Integer, Replicate> keep = (number, replicate) -> {
            if (number < all.length) {
                all[number] = replicate;
            }
        };
        Journal.Contents contents = kept.read(OptionalInt.of(count), keep);
        int[] missing = shard.replicates(count)
                .filter(number -> !contents.done().get(number))
                .toArray();
        if (wanted instanceof Portion.Merge && missing.length > 0) {
            throw kept.incomplete(contents);
        }
        long finished = contents.finished(shard);
        if (!(wanted instanceof Portion.Only)) {
            contents.strays().forEach(stray -> listener.noticed(step, stray));
        }
        if (finished > 0 && !(wanted instanceof Portion.Merge)) {
            listener.noticed(
                    step,
                    new Finding(
                            Severity.NOTE,
                            Place.WHOLE,
                            "It resumes with the " + finished + " of " + (finished + missing.length)
                                    + " replicates that were already finished.",
                            ""));
        }
        if (!(wanted instanceof Portion.Merge)) {
            compute(kept, count, shard, missing, number -> {
                Replicate replicate = task.apply(number);
                keep.accept(number, replicate);
                return replicate;
            });
        }
        if (wanted instanceof Portion.Only) {
            throw new ShardFinished("shard " + shard + " is done, with " + (finished + missing.length) + " of the "
                    + count + " replicates");
        }
        return List.of(all);
    }

    private void compute(Journal kept, int count, Shard shard, int[] numbers, IntFunction<Replicate> task) {
        long size = shard.replicates(count).count();
        AtomicLong done = new AtomicLong(size - numbers.length);
        try (Journal.Appender appender = kept.open(count, shard)) {
            Parallel.forEach(numbers.length, threads, i -> {
                appender.add(numbers[i], task.apply(numbers[i]));
                progress((double) done.incrementAndGet() / size);
            });
        }
    }
}
