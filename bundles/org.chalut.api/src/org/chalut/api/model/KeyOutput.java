package org.chalut.api.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A figure of a model's result that studies follow unless the user names others.
 *
 * @param name "table.column", then "@key" for as many of the table's first axes as are to be narrowed
 * @param limit a level that it should not fall below, if there is one
 */
public record KeyOutput(String name, OptionalDouble limit) {
    /** Outputs with no limit. */
    public static List<KeyOutput> of(String... names) {
        return Stream.of(names)
                .map(name -> new KeyOutput(name, OptionalDouble.empty()))
                .toList();
    }
}
