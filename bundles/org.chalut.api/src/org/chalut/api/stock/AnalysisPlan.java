package org.chalut.api.stock;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chalut.api.setting.Assignment;

/** An analysis that comes with a stock. Immutable. */
public final class AnalysisPlan {
    private final String name;
    private final String method;
    private final List<Assignment> settings;
    private final Map<String, List<String>> inputs;

    private AnalysisPlan(String name, String method, List<Assignment> settings, Map<String, List<String>> inputs) {
        this.name = Objects.requireNonNull(name);
        this.method = Objects.requireNonNull(method);
        this.settings = settings;
        this.inputs = inputs;
    }

    /** An analysis by a method's id, with settings such as "fbar=2-5". */
    public static AnalysisPlan of(String name, String method, String... settings) {
        return new AnalysisPlan(
                name, method, Arrays.stream(settings).map(Assignment::parse).toList(), Map.of());
    }

    /** A copy in which an input reads the datasets or analyses of these names, rather than whatever fits. */
    public AnalysisPlan reading(String input, String... sources) {
        Map<String, List<String>> copy = new LinkedHashMap<>(inputs);
        copy.put(input, List.of(sources));
        return new AnalysisPlan(name, method, settings, Collections.unmodifiableMap(copy));
    }

    public String name() {
        return name;
    }

    public String method() {
        return method;
    }

    public List<Assignment> settings() {
        return settings;
    }

    /** The names of the chosen sources, by input. */
    public Map<String, List<String>> inputs() {
        return inputs;
    }
}
