package org.chalut.importer.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.importer.table.internal.Vocabulary.Term;

/** A role, and a few words on why. */
record Naming(Term term, String reason) {
    static final String CHOSEN = "your choice";
    static final String UNKNOWN = "no known role";

    static Naming chosen(Role role) {
        return new Naming(new Term(role, false, true), CHOSEN);
    }

    /** The role that the titles or the name of the table tell. */
    static Naming guessed(Frame frame, Vocabulary vocabulary, boolean evenInPart) {
        Sheet sheet = frame.sheet();
        List<String> names = new ArrayList<>(frame.titles());
        names.add(frame.headers().getFirst());
        names.add(sheet.stem());
        for (boolean whole : evenInPart ? List.of(true, false) : List.of(true)) {
            for (String name : names) {
                Optional<Vocabulary.Guess> guess = vocabulary.guess(name).filter(found -> found.isWhole() == whole);
                if (guess.isPresent()) {
                    if (!whole) {
                        sheet.warning(
                                frame.headerRow(),
                                "The table is taken to hold "
                                        + guess.get()
                                                .term()
                                                .role()
                                                .title()
                                                .toLowerCase(Locale.ROOT)
                                                .replaceFirst("^total ", "")
                                        + ", from the words " + Sheet.quoted(name) + ".",
                                "If that is wrong, give --role \"" + sheet.source() + "=ROLE\".");
                    }
                    return new Naming(guess.get().term(), "the words " + Sheet.quoted(name));
                }
            }
        }
        return new Naming(Term.OTHER, UNKNOWN);
    }

    /** The unit that the titles or the name of a table state, or the empty string. */
    String unitIn(Frame frame) {
        return Stream.of(
                        frame.titles(),
                        List.of(frame.headers().getFirst(), frame.sheet().stem()))
                .flatMap(List::stream)
                .map(title -> Units.split(title).unit())
                .filter(unit -> Units.mayBeOne(unit)
                        && !Words.folded(unit).matches("years?|ans?|cm|mm|\\d")
                        && !term.role().equals(Roles.OTHER))
                .findFirst()
                .orElse("");
    }
}
