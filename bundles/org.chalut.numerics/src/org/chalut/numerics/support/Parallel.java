package org.chalut.numerics.support;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs numbered tasks on several threads. */
public final class Parallel {
    /** It has no limit, so that a task may itself call this class. A thread that stays idle for a minute ends. */
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("Chalut worker ", 1).factory());

    private Parallel() {}

    /** The same as below, for tasks that need a tool that serves one thread. Which tool a task gets must not matter. */
    public static <T> void forEach(int count, int threads, Supplier<T> tools, ObjIntConsumer<T> task) {
        Map<Thread, T> byThread = new ConcurrentHashMap<>();
        forEach(
                count,
                threads,
                number -> task.accept(byThread.computeIfAbsent(Thread.currentThread(), thread -> tools.get()), number));
    }

    /** Runs tasks 0 to count - 1. After a failure no new task starts, and that of the lowest number is thrown. */
    public static void forEach(int count, int threads, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReferenceArray<Throwable> failures = new AtomicReferenceArray<>(count);
        Runnable worker = () -> {
            for (int number = next.getAndIncrement(); number < count; number = next.getAndIncrement()) {
                try {
                    task.accept(number);
                } catch (RuntimeException | Error failure) {
                    failures.set(number, failure);
                    next.set(count);
                }
            }
        };
        List<Future<?>> helpers = IntStream.range(1, Math.min(threads, count))
                .<Future<?>>mapToObj(i -> WORKERS.submit(worker))
                .toList();
        worker.run();
        try {
            for (Future<?> helper : helpers) {
                helper.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was interrupted.");
        } catch (ExecutionException e) {
            throw new IllegalStateException("A worker failed outside its tasks.", e);
        }
        for (int number = 0; number < count; number++) {
            if (failures.get(number) instanceof RuntimeException failure) {
                throw failure;
            } else if (failures.get(number) instanceof Error failure) {
                throw failure;
            }
        }
    }
}
