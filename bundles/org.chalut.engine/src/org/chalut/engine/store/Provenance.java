package org.chalut.engine.store;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chalut.api.setting.Assignment;

/**
 * How a result was made. It holds no date and no path, so that equal runs store equal bytes.
 *
 * @param settings with the defaults filled in
 * @param bundles the symbolic name and version of the engine and of each bundle whose code ran
 */
public record Provenance(
        String method, long seed, List<Assignment> settings, List<Source> inputs, List<Assignment> bundles) {

    /** A dataset or result that a run read, by the name that it had then. */
    public record Source(String input, String name, String digest) {}

    /** What has changed, in a few words each, for a run that would now have the given provenance. Versions aside. */
    public List<String> changesIn(Provenance now) {
        return changesIn(now, now.settings);
    }

    /**
     * The same, given the settings that the user wrote. One that a later release added, and that keeps its default, is no
     * change.
     */
    public List<String> changesIn(Provenance now, List<Assignment> given) {
        List<String> changes = new ArrayList<>();
        if (!method.equals(now.method)) {
            return List.of("the method is now " + now.method);
        }
        if (seed != now.seed) {
            changes.add("the seed changed");
        }
        Set<Assignment> differing = new LinkedHashSet<>(now.settings);
        differing.addAll(settings);
        differing.removeIf(setting -> settings.contains(setting) && now.settings.contains(setting));
        differing.stream()
                .map(Assignment::name)
                .distinct()
                .filter(name -> Stream.concat(settings.stream(), given.stream())
                        .anyMatch(known -> known.name().equals(name)))
                .forEach(name -> changes.add("setting " + name + " changed"));
        Stream.concat(now.inputs.stream(), inputs.stream())
                .map(Source::input)
                .distinct()
                .filter(input -> !digests(input).equals(now.digests(input)))
                .forEach(input -> changes.add("input " + input + " changed"));
        return changes;
    }

    private List<String> digests(String input) {
        return inputs.stream()
                .filter(source -> source.input().equals(input))
                .map(Source::digest)
                .toList();
    }
}
