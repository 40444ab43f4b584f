package org.chalut.study.uncertainty.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.study.Source;

/** Chooses sources by name. */
final class Sources {
    private Sources() {}

    /** The name that a source shares with others of its role: "fleet-catch" for "fleet-catch/IBTS". */
    static String group(Source source) {
        return source.kind() == Source.Kind.DATASET
                ? source.name().replaceFirst("(?<=[a-z0-9])/[^:]*$", "")
                : source.name();
    }

    /**
     * Those that some names stand for, each name being that of a source or of a group; all if there is no name.
     *
     * @throws Refusal if a name stands for none
     */
    static List<Source> choose(List<Source> all, List<String> names, Place place) {
        for (String name : names) {
            if (all.stream().noneMatch(source -> matches(source, name))) {
                throw new Refusal(
                        place,
                        "\"" + name + "\" is not among the sources that can be varied.",
                        "Choose among: " + all.stream().map(Source::name).collect(Collectors.joining(", ")) + ".");
            }
        }
        return all.stream()
                .filter(source -> names.isEmpty() || names.stream().anyMatch(name -> matches(source, name)))
                .toList();
    }

    private static boolean matches(Source source, String name) {
        return source.name().equals(name) || group(source).equals(name);
    }
}
