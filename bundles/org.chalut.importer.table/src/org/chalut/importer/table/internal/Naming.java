package org.chalut.importer.table.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.importer.table.internal.Vocabulary.Term;
import org.chalut.text.Units;
import org.chalut.text.Words;

/**
 * A role, and a few words on why.
 *
 * @param isPartial whether it is a guess from only part of a name
 */
record Naming(Term term, String reason, boolean isPartial) {
    static final String CHOSEN = "your choice";
    static final String UNKNOWN = "no known role";

    Naming(Term term, String reason) {
        this(term, reason, false);
    }

    static Naming chosen(Role role) {
        return new Naming(new Term(role, false, true), CHOSEN);
    }

    /** The role that the titles or the name of the table tell. */
    static Naming guessed(Frame frame, Vocabulary vocabulary, ImportJob job, boolean evenInPart) {
        Sheet sheet = frame.sheet();
        List<String> names = new ArrayList<>(frame.titles());
        names.add(frame.headers().getFirst());
        names.add(sheet.stem());
        for (boolean whole : evenInPart ? List.of(true, false) : List.of(true)) {
            for (String name : names) {
                Optional<Vocabulary.Guess> guess = vocabulary.guess(name).filter(found -> found.isWhole() == whole);
                if (guess.isPresent()) {
                    Optional<Path> better = whole
                            ? Optional.empty()
                            : fileNamedAfter(guess.get().term().role(), vocabulary, job);
                    return better.map(file ->
                                    new Naming(Term.OTHER, file.getFileName() + " has the role that its name suggests"))
                            .orElse(new Naming(guess.get().term(), "the words " + Sheet.quoted(name), !whole));
                }
            }
        }
        return new Naming(Term.OTHER, UNKNOWN);
    }

    /** A stock has one table at age of each role, and "catage.csv" goes before "catage_full.csv". */
    private static Optional<Path> fileNamedAfter(Role role, Vocabulary vocabulary, ImportJob job) {
        return job.files().stream()
                .filter(file -> role.columns().containsKey(Axis.AGE) && !Shapes.isByFleet(role))
                .filter(file -> Overrides.choice(file.getFileName().toString(), job.options())
                        .isEmpty())
                .filter(file -> vocabulary
                        .term(Sheet.stemOf(file))
                        .filter(term -> term.role().equals(role))
                        .isPresent())
                .findFirst();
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
