package org.chalut.engine.registry;

import java.util.Arrays;
import java.util.Locale;

/** What the user wants to do with a method, in the order of the work. A method names its group in plugin.xml. */
public enum MethodGroup {
    DATA("Prepare the data"),
    ASSESSMENT("Assess the stock"),
    DIAGNOSTICS("Check a fit"),
    ADVICE("Reference points and advice"),
    UNCERTAINTY("Uncertainty and sensitivity"),
    SIMULATION("Simulate and test strategies"),
    /** For a method that names no group, or one that a later release added. */
    OTHER("Other methods");

    private final String title;

    MethodGroup(String title) {
        this.title = title;
    }

    static MethodGroup of(String id) {
        return Arrays.stream(values())
                .filter(group -> group.name().toLowerCase(Locale.ROOT).equals(id))
                .findFirst()
                .orElse(OTHER);
    }

    public String title() {
        return title;
    }
}
