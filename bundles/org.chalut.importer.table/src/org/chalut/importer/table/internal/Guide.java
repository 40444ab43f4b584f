package org.chalut.importer.table.internal;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.importer.table.internal.Heading.Content;
import org.chalut.importer.table.internal.Heading.Use;
import org.chalut.importer.table.internal.Vocabulary.Term;
import org.chalut.text.Words;

/** Gives a meaning to columns that their own headers do not explain, from the table's name and the roles that are wanted. */
final class Guide {
    private static final Pattern INDEX_OF_ABUNDANCE =
            Pattern.compile("[cl]pue|^(index|indice)|(survey|biomass|abundance)-?ind(ex|ice)");

    private final Columns columns;
    private final Frame frame;
    private final Sheet sheet;
    private final Vocabulary vocabulary;
    private final ImportJob job;
    private final List<Role> wanted;

    Guide(Columns columns, Vocabulary vocabulary, ImportJob job) {
        this.columns = columns;
        this.frame = columns.frame;
        this.sheet = frame.sheet();
        this.vocabulary = vocabulary;
        this.job = job;
        wanted = job.options().wanted().stream()
                .filter(role -> role.headers().isEmpty())
                .distinct()
                .toList();
    }

    /** A sentence on the roles that the method could use, or the empty string. */
    static String choices(ImportJob job, Mapping.Kind kind) {
        String roles = job.options().wanted().stream()
                .filter(role -> kind != Mapping.Kind.COLUMN || role.headers().isEmpty())
                .map(Role::id)
                .distinct()
                .collect(Collectors.joining(", "));
        return roles.isEmpty() ? "" : " The method reads: " + roles + ".";
    }

    void apply() {
        if (!columns.of(Use.DATASET).isEmpty()) {
            return;
        }
        findNumberedIndices();
        wanted.forEach(role -> role.columns().forEach((name, aliases) -> findAlias(role, name, aliases)));
        if (columns.of(Use.WIDE).isEmpty() && columns.of(Use.VALUE).isEmpty()) {
            Overrides.role(sheet, job, vocabulary).ifPresentOrElse(this::spread, this::findByName);
        }
        dropSpareAxes();
    }

    private boolean has(Role role) {
        return columns.of(Use.QUANTITY).stream()
                .map(heading -> heading.term().role())
                .anyMatch(own -> own.equals(role) || Steps.byStep(own).equals(role));
    }

    private boolean isWanted(Role role) {
        return wanted.contains(columns.isAxis(Axis.AGE) ? Shapes.atAge(role) : role)
                || wanted.contains(Steps.byStep(role));
    }

    private List<Heading> unknown() {
        return columns.all().stream()
                .filter(heading -> heading.isUnknown() && !Vocabulary.isStatistic(heading.header()))
                .toList();
    }

    private static String quoted(List<Heading> headings) {
        return headings.stream().map(heading -> Sheet.quoted(heading.header())).collect(Collectors.joining(", "));
    }

    /** In "index,time,value", the column index says which series a value belongs to. */
    private void findNumberedIndices() {
        if (!columns.isAxis(Axis.YEAR)
                && columns.all().stream().noneMatch(heading -> heading.name().equals("time"))) {
            return;
        }
        for (Heading heading : columns.of(Use.QUANTITY)) {
            if (heading.name().equals("index")
                    && !heading.isChosen()
                    && !columns.isAxis(Axis.FLEET)
                    && columns.of(Use.VALUE).size() == 1
                    && !columns.of(Use.VALUE).getFirst().isChosen()
                    && 2 * columns.keys(heading).count() <= frame.rows().length
                    && Overrides.role(sheet, job, vocabulary)
                            .map(Shapes::isByFleet)
                            .orElse(true)) {
                columns.change(heading::equals, series -> series.as(Use.AXIS, Axis.FLEET));
                columns.change(other -> other.use() == Use.VALUE, values -> values.as(Term.INDEX));
                columns.change(
                        other -> other.name().equals("time") && !columns.isAxis(Axis.YEAR),
                        time -> time.as(Use.AXIS, Axis.YEAR));
            }
        }
    }

    private void findAlias(Role role, String name, List<String> aliases) {
        boolean isValue = name.equals(Column.VALUE);
        List<Heading> found = columns.of(Use.QUANTITY).stream()
                .filter(heading -> !heading.isChosen()
                        && !isWanted(heading.term().role())
                        && (!isValue || heading.content() == Content.NUMBERS))
                .filter(heading -> Records.isAlias(heading, aliases))
                .toList();
        if (found.size() != 1
                || (isValue
                        ? has(role) || role.equals(Roles.CATCH) && has(Roles.LANDINGS)
                        : columns.isAxis(name) || columns.tellRowsApart(columns.of(Use.AXIS)))) {
            return;
        }
        columns.change(
                found::contains,
                heading -> isValue ? heading.as(new Term(role, false, false)) : heading.as(Use.AXIS, name));
        sheet.note(
                frame.headerRow(),
                "The column " + quoted(found) + " is read as " + (isValue ? role : name) + ".",
                "If that is wrong, give --column \"" + found.getFirst().header() + "=other\".");
    }

    /** The role of a table goes to its columns of unknown numbers, if it is one that several columns can have. */
    private void spread(Role role) {
        List<Heading> unknown = unknown();
        if (columns.all().stream()
                                .filter(heading ->
                                        heading.use() == Use.QUANTITY && heading.content() == Content.NUMBERS)
                                .count()
                        < 2
                || role.equals(Roles.OTHER)
                || has(role) && (unknown.isEmpty() || !Shapes.isByFleet(role))) {
            return;
        }
        if (unknown.size() == 1
                || !unknown.isEmpty()
                        && (Shapes.isByFleet(role) || Shapes.isTotal(role) || role.equals(Roles.STEP_INDEX))) {
            give(unknown, Naming.chosen(role));
        } else {
            sheet.warning(
                    frame.headerRow(),
                    "The role " + role + " is not given to this table, because it has several columns of values.",
                    "Name the column: --column HEADER=" + role + ".");
        }
    }

    private void give(List<Heading> headings, Naming naming) {
        columns.change(
                headings::contains,
                heading ->
                        heading.as(naming.term()).in(heading.unit().isEmpty() ? naming.unitIn(frame) : heading.unit()));
    }

    private void findByName() {
        List<Heading> unknown = unknown();
        Naming table = Naming.guessed(frame, vocabulary, job, true);
        Role role = table.term().role();
        List<Heading> indices = unknown.stream()
                .filter(heading -> namesAnIndex(heading.header()))
                .toList();
        // Beside a column that is known, such as the landings, one that is not may be anything, such as the quota.
        boolean nameDecides =
                columns.all().stream().allMatch(heading -> heading.term().role().equals(Roles.OTHER))
                        && (table.isPartial() || columns.of(Use.QUANTITY).size() > 1)
                        && (!table.isPartial()
                                || !table.term().isIndex()
                                || namesAnIndex(sheet.stem())
                                || Words.folded(sheet.stem()).startsWith("survey"));
        if (isWanted(Roles.FLEET_BIOMASS)
                && !has(Roles.FLEET_BIOMASS)
                && !has(Roles.FLEET_EFFORT)
                && !indices.isEmpty()) {
            guess(indices, new Naming(Term.INDEX, "the headers"));
        } else if (isWanted(role) && nameDecides && !unknown.isEmpty()) {
            List<Heading> totals = unknown.stream()
                    .filter(heading -> heading.name().matches("total(-.*)?"))
                    .toList();
            if (table.term().isIndex() || unknown.size() == 1) {
                guess(unknown, table);
            } else if (Shapes.isTotal(role) && totals.size() == 1) {
                guess(totals, table);
            } else if (Shapes.isTotal(role)) {
                columns.change(unknown::contains, heading -> heading.as(new Term(Roles.OTHER, false, true)));
                sheet.warning(
                        frame.headerRow(),
                        "No column is known to hold the " + role + ", and these are kept as other data: "
                                + quoted(unknown) + ".",
                        "If they add up to it, give --role \"" + sheet.source() + "=" + role
                                + "\". If it is one of them, give --column \""
                                + unknown.getFirst().header() + "=" + role + "\".");
            }
        }
    }

    /** Not every index is one of abundance: "NAO index" is none. */
    private static boolean namesAnIndex(String name) {
        return INDEX_OF_ABUNDANCE.matcher(Words.folded(name)).find();
    }

    private void guess(List<Heading> headings, Naming naming) {
        give(headings, naming);
        sheet.warning(
                frame.headerRow(),
                "Taken as "
                        + (!naming.term().isIndex()
                                ? naming.term().role()
                                : headings.size() > 1 ? "indices of abundance" : "an index of abundance")
                        + ", from " + naming.reason() + ": " + quoted(headings) + ".",
                "If that is wrong for a column, give --column \""
                        + headings.getLast().header() + "=other\".");
    }

    /** A column such as the zone of a stock or the month of a survey describes the rows, if no wanted role has that axis. */
    private void dropSpareAxes() {
        Set<String> declared = wanted.stream()
                .flatMap(role -> role.columns().keySet().stream())
                .collect(Collectors.toSet());
        boolean axesAreUnknown = Stream.concat(
                        columns.all().stream().map(heading -> heading.term().role()),
                        Stream.of(Overrides.role(sheet, job, vocabulary)
                                .orElseGet(() -> Naming.guessed(frame, vocabulary, job, true)
                                        .term()
                                        .role())))
                .anyMatch(role -> role.columns().isEmpty() && !role.equals(Roles.OTHER));
        if (axesAreUnknown
                || columns.of(Use.AXIS).stream().noneMatch(axis -> declared.contains(axis.name()))
                        && !Steps.areWanted(wanted)) {
            return;
        }
        // Beside an effort or an age, a fleet's catch is that of a tuning fleet, and not the total.
        boolean isWholeFishery =
                (has(Roles.CATCH) || has(Roles.LANDINGS)) && !has(Roles.FLEET_EFFORT) && !columns.isAxis(Axis.AGE);
        for (Heading axis : columns.of(Use.AXIS)) {
            List<Heading> others = columns.of(Use.AXIS).stream()
                    .filter(other -> other.column() != axis.column())
                    .toList();
            boolean spare = !declared.contains(axis.name()) && !axis.name().equals(Axis.AGE)
                    || axis.name().equals(Axis.FLEET) && isWholeFishery;
            if (spare && (columns.keys(axis).count() == 1 || !others.isEmpty() && columns.tellRowsApart(others))) {
                columns.change(axis::equals, heading -> heading.as(Use.QUANTITY, heading.name()));
            }
        }
    }
}
