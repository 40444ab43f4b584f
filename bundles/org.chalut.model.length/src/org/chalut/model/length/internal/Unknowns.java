package org.chalut.model.length.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.table.Numbers;

/** The parameters of a model by name, while their starts, bounds and ties are settled. All are positive, but for latent ones. */
final class Unknowns {
    /** How far a parameter of scale may go from its start, as a factor. */
    private static final double REACH = 1e5;

    /** One parameter. NaN bounds follow its start. */
    static final class Unknown {
        final String name;
        double start;
        double lower;
        double upper;
        boolean fixed;
        boolean latent;
        /** Whether it is one of too many to list. Latent ones are never listed. */
        boolean auxiliary;
        /** Whether the user chose its start. */
        boolean given;

        int phase = 1;
        private Unknown twin;
        private boolean boundedByUser;

        private Unknown(String name, double start, double lower, double upper) {
            this.name = name;
            this.start = start;
            this.lower = lower;
            this.upper = upper;
        }

        /** The parameter whose value it has. */
        Unknown root() {
            return twin == null ? this : twin.root();
        }

        /** Takes a start that was worked out from the data, unless it has one from the user. */
        void suggest(double value) {
            if (!given && twin == null && Double.isFinite(value) && (latent || value > 0)) {
                double margin = upper / lower < 1.3 ? Math.sqrt(upper / lower) : 1.05;
                start = value < lower * margin ? lower * margin : value > upper / margin ? upper / margin : value;
            }
        }

        boolean isListed() {
            return !latent && !auxiliary;
        }

        private Parameter toParameter() {
            if (latent) {
                return Parameter.of(name, start).as(Parameter.Kind.LATENT).withSpread(0.1);
            }
            Parameter parameter =
                    Parameter.of(name, start).as(auxiliary ? Parameter.Kind.AUXILIARY : Parameter.Kind.ESTIMATED);
            return fixed
                    ? parameter.as(Parameter.Kind.FIXED)
                    : parameter
                            .within(
                                    Double.isNaN(lower) ? start / REACH : lower,
                                    Double.isNaN(upper) ? start * REACH : upper)
                            .inPhase(phase)
                            .withSpread(0.3);
        }
    }

    private final Map<String, Unknown> all = new LinkedHashMap<>();

    /** Adds a parameter. A start outside these bounds widens them. */
    Unknown add(String name, double start, double lower, double upper) {
        Unknown unknown = new Unknown(name, start, lower, upper);
        if (all.putIfAbsent(name, unknown) != null) {
            throw new Refusal(
                    Place.WHOLE,
                    "Two parameters would be named " + name + ".",
                    "Rename a zone, fleet, unit or survey.");
        }
        return unknown;
    }

    /** Adds a parameter of scale, whose bounds follow its start. */
    Unknown add(String name, double start) {
        return add(name, start, Double.NaN, Double.NaN);
    }

    Optional<Unknown> find(String name) {
        return Optional.ofNullable(all.get(name));
    }

    Unknown get(String name) {
        return find(name).orElseThrow(() -> new NoSuchElementException(name));
    }

    Collection<Unknown> all() {
        return all.values();
    }

    /** Those that are not shared, in the order of the problem's parameters. */
    List<Unknown> roots() {
        return all.values().stream().filter(unknown -> unknown.twin == null).toList();
    }

    /** Whether a parameter is shared with no other. */
    boolean isAlone(Unknown unknown) {
        return unknown.twin == null
                && all.values().stream().noneMatch(other -> other != unknown && other.root() == unknown);
    }

    boolean varies(String... names) {
        return Stream.of(names).anyMatch(name -> !get(name).root().fixed);
    }

    List<Parameter> parameters() {
        return roots().stream().map(Unknown::toParameter).toList();
    }

    /** The parameters whose names match a pattern. There is an error if none does. */
    List<Unknown> matching(String pattern, Place place, Findings findings) {
        Pattern regex = Pattern.compile(
                Stream.of(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
        List<Unknown> named = all.values().stream().filter(Unknown::isListed).toList();
        List<Unknown> found = named.stream()
                .filter(unknown -> regex.matcher(unknown.name).matches())
                .toList();
        if (found.isEmpty()) {
            findings.error(
                    place,
                    "The model has no parameter \"" + pattern + "\".",
                    "Choose among: "
                            + named.stream().map(unknown -> unknown.name).collect(Collectors.joining(", ")) + ".");
        }
        return found;
    }

    /** Applies the user's changes, in their order. */
    void change(LengthSettings settings, Findings findings) {
        settings.fixed()
                .forEach(pattern ->
                        matching(pattern, Place.setting("fix"), findings).forEach(unknown -> unknown.fixed = true));
        for (int i = 0; i < settings.changes().size(); i++) {
            LengthSettings.Change change = settings.changes().get(i);
            String item = "parameter." + (i + 1);
            for (Unknown unknown : matching(change.name(), Place.setting(item + ".name"), findings)) {
                unknown.start = change.value().orElse(unknown.start);
                unknown.given |= change.value().isPresent();
                unknown.fixed = change.fixed().orElse(unknown.fixed);
                unknown.phase = change.phase().orElse(unknown.phase);
                if (change.lower().isPresent() || change.upper().isPresent()) {
                    bound(unknown, change, item, findings);
                }
                change.sameAs().ifPresent(other -> share(unknown, other, change, item, findings));
            }
        }
        for (Unknown unknown : all.values()) {
            if (unknown.boundedByUser
                    && unknown.given
                    && !unknown.fixed
                    && (unknown.start <= unknown.lower || unknown.start >= unknown.upper)) {
                findings.error(
                        Place.setting("parameter"),
                        unknown.name + " starts at " + Numbers.rounded(unknown.start, 4)
                                + ", which is not between its bounds.",
                        "Give it a value between them.");
            } else if (!unknown.boundedByUser) {
                unknown.lower = unknown.start <= unknown.lower ? unknown.start / 2 : unknown.lower;
                unknown.upper = unknown.start >= unknown.upper ? unknown.start * 2 : unknown.upper;
            }
        }
    }

    private static void bound(Unknown unknown, LengthSettings.Change change, String item, Findings findings) {
        double lower = change.lower().orElse(unknown.lower);
        double upper = change.upper().orElse(unknown.upper);
        if (lower >= upper && change.lower().isPresent() && change.upper().isPresent()) {
            findings.error(
                    Place.setting(item + ".upper"),
                    "It is not above the lower bound.",
                    "To hold a parameter, set fixed.");
            return;
        }
        // A usual bound gives way to the user's.
        unknown.lower = lower >= upper && change.lower().isEmpty() ? upper / 10 : lower;
        unknown.upper = lower >= upper && change.upper().isEmpty() ? lower * 10 : upper;
        unknown.boundedByUser = true;
        unknown.suggest(unknown.start);
    }

    private void share(Unknown unknown, String name, LengthSettings.Change change, String item, Findings findings) {
        Place place = Place.setting(item + ".same-as");
        List<Unknown> others = matching(name, place, findings);
        if (others.size() > 1
                || change.value().isPresent()
                || change.fixed().isPresent()
                || change.lower().isPresent()
                || change.upper().isPresent()) {
            findings.error(
                    place,
                    "A shared parameter follows one other, and has no value or bounds of its own.",
                    "Name one, and set these on it.");
        } else if (!others.isEmpty() && others.getFirst().root() != unknown.root()) {
            unknown.twin = others.getFirst().root();
        }
    }
}
