package org.chalut.engine.registry;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;

/**
 * One extension. Its class is loaded when it is first needed.
 *
 * @param <T> the interface of its extension point
 */
public final class Contribution<T> {
    private final String id;
    private final String name;
    private final String summary;
    private final MethodGroup group;
    private final String bundle;
    private final String version;
    private final Supplier<T> factory;
    private T instance;

    public Contribution(String id, String name, String summary, String bundle, String version, Supplier<T> factory) {
        this(id, name, summary, MethodGroup.OTHER, bundle, version, factory);
    }

    Contribution(
            String id,
            String name,
            String summary,
            MethodGroup group,
            String bundle,
            String version,
            Supplier<T> factory) {
        this.id = id;
        this.group = group;
        this.name = name;
        this.summary = summary;
        this.bundle = bundle;
        this.version = version;
        this.factory = factory;
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    public String summary() {
        return summary;
    }

    MethodGroup group() {
        return group;
    }

    /** The symbolic name of the contributing bundle. */
    public String bundle() {
        return bundle;
    }

    /** That bundle's version, without its build qualifier. */
    public String version() {
        return version;
    }

    /**
     * Calls the contribution. Whatever it throws, other than a cancellation, comes out as a refusal.
     *
     * @throws Refusal its own, or one that names the plug-in and has the exception as its cause
     */
    public <R> R call(Function<T, R> use) {
        try {
            return use.apply(instance());
        } catch (Refusal | CancellationException expected) {
            throw expected;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            Refusal refusal = new Refusal(
                    Place.WHOLE,
                    "\"" + id + "\" of plug-in " + bundle + " " + version + " failed: " + fault,
                    "This is a fault of the plug-in, not of your data. Report it to its authors.");
            refusal.initCause(fault);
            throw refusal;
        }
    }

    /** The same contribution, with something done to its instance when that is made. */
    <U> Contribution<U> then(Function<T, U> step) {
        return new Contribution<>(id, name, summary, group, bundle, version, () -> step.apply(instance()));
    }

    private synchronized T instance() {
        if (instance == null) {
            instance = factory.get();
        }
        return instance;
    }
}
