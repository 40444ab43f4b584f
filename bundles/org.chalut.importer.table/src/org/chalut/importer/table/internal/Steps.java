package org.chalut.importer.table.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.importer.table.internal.Heading.Content;
import org.chalut.importer.table.internal.Heading.Use;
import org.chalut.importer.table.internal.Vocabulary.Term;

/** Tables whose rows are the steps of a season. Their catch, effort, index and M have roles of their own. */
final class Steps {
    static final String STEP = "step";
    static final String SEASON = "season";

    private static final Set<String> STEPS = Set.of(STEP, "day", "week", "month");
    private static final Set<String> SEASONS = Set.of(SEASON, Axis.YEAR);
    private static final Map<Role, Role> BY_ROLE = Map.of(
            Roles.CATCH,
            Roles.STEP_CATCH,
            Roles.FLEET_EFFORT,
            Roles.STEP_EFFORT,
            Roles.FLEET_BIOMASS,
            Roles.STEP_INDEX,
            Roles.NATURAL_MORTALITY,
            Roles.STEP_MORTALITY);
    private static final Map<String, Role> BY_HEADER = Map.of(
            "m-recruits",
            Roles.STEP_RECRUIT_MORTALITY,
            "m-recrues",
            Roles.STEP_RECRUIT_MORTALITY,
            "lambda",
            Roles.STEP_RECRUIT_SHARE);

    private Steps() {}

    /** Whether the method reads catches by step and none by year, so that any series in time is one of steps. */
    static boolean areWanted(List<Role> wanted) {
        return wanted.contains(Roles.STEP_CATCH) && !wanted.contains(Roles.CATCH);
    }

    /** What a role becomes in a table by step. */
    static Role byStep(Role role) {
        return BY_ROLE.getOrDefault(role, role);
    }

    /** The role that a column has in a table by step, if that is one of the roles by step. */
    static Optional<Role> byStep(Term term, String name) {
        Role role = term.isExact()
                ? term.role()
                : term.role().equals(Roles.OTHER) ? BY_HEADER.getOrDefault(name, Roles.OTHER) : byStep(term.role());
        return Optional.of(role).filter(found -> BY_ROLE.containsValue(found) || BY_HEADER.containsValue(found));
    }

    /** The role that a draft has if it is by step, or by season and step. */
    static Optional<Role> roleOf(Draft draft, List<Role> wanted) {
        List<Keys> axes = draft.axes();
        boolean byStep = !axes.isEmpty()
                && (STEPS.contains(axes.getLast().name)
                        || areWanted(wanted) && axes.getLast().name.matches("quarter|year"))
                && (axes.size() == 1 || axes.size() == 2 && SEASONS.contains(axes.getFirst().name));
        return byStep && !draft.term().isExact() && !isWantedByYear(draft, wanted)
                ? byStep(draft.term(), draft.qualifier())
                : Optional.empty();
    }

    /** A method that reads catches by year, and none by step, takes the months of a year as parts of its total. */
    private static boolean isWantedByYear(Draft draft, List<Role> wanted) {
        return draft.has(Axis.YEAR)
                && wanted.contains(Roles.CATCH)
                && !wanted.contains(Roles.STEP_CATCH)
                && draft.role().equals(Roles.CATCH);
    }

    /** Gives the drafts that may be by step the axes that follow the order of time. */
    static void putInOrder(List<Draft> drafts, Frame frame, List<Role> wanted) {
        Predicate<Draft> byStep = draft -> draft.across().isEmpty()
                && !isWantedByYear(draft, wanted)
                && byStep(draft.term(), draft.qualifier()).isPresent();
        drafts.stream()
                .filter(byStep)
                .findFirst()
                .flatMap(draft -> new CalendarSteps(frame, draft.axes(), wanted).axes())
                .ifPresent(axes -> drafts.replaceAll(draft -> byStep.test(draft) ? draft.on(axes) : draft));
    }

    /** Says why a catch that is also by site or by species did not become one by step. */
    static void warnOfSpareAxis(List<Draft> drafts, Columns columns, List<Role> wanted) {
        if (areWanted(wanted) && drafts.stream().anyMatch(draft -> draft.role().equals(Roles.CATCH))) {
            columns.of(Use.AXIS).stream()
                    .filter(axis -> !Roles.STEP_CATCH.columns().containsKey(axis.name()))
                    .findFirst()
                    .ifPresent(axis -> columns.frame
                            .sheet()
                            .warning(
                                    columns.frame.headerRow(),
                                    "The catch is given by " + Sheet.quoted(axis.header())
                                            + ", so it is not one series of steps.",
                                    "If these are separate depletions, give --column \"" + axis.header()
                                            + "=season\". If not, add them up."));
        }
    }

    /** Whether a table has a catch and no column of steps, so that its rows are the steps. */
    static boolean areRows(Columns columns, List<Role> wanted) {
        List<Heading> quantities = columns.of(Use.QUANTITY);
        List<Heading> axes = columns.of(Use.AXIS);
        List<Role> roles = quantities.stream()
                .map(heading -> byStep(heading.term().role()))
                .toList();
        if (columns.frame.rows().length < 2
                || !roles.contains(Roles.STEP_CATCH)
                || quantities.size() + axes.size() + columns.of(Use.IGNORED).size()
                        < columns.all().size()) {
            return false;
        } else if (areWanted(wanted)) {
            return axes.stream().allMatch(axis -> SEASONS.contains(axis.name())) && !columns.tellRowsApart(axes);
        }
        long labels = quantities.stream().filter(Steps::isLabel).count();
        boolean isDepletion = roles.contains(Roles.STEP_EFFORT) || roles.contains(Roles.STEP_INDEX);
        return axes.isEmpty()
                && (labels == 0
                        || labelOf(columns)
                                .filter(label -> followEachOther(columns, label)
                                        && (labels == 1 || isDepletion && label.content() == Content.DATES))
                                .isPresent());
    }

    static boolean isLabel(Heading heading) {
        return heading.use() == Use.QUANTITY
                && heading.content() != Content.NUMBERS
                && heading.term().equals(Term.OTHER);
    }

    /** The column that names the steps: the first with dates, or else the first with a text that never repeats. */
    static Optional<Heading> labelOf(Columns columns) {
        return columns.all().stream()
                .filter(heading ->
                        isLabel(heading) && (heading.content() == Content.DATES || followEachOther(columns, heading)))
                .min(Comparator.comparing(heading -> heading.content() != Content.DATES));
    }

    private static boolean followEachOther(Columns columns, Heading label) {
        List<String> texts = Arrays.stream(columns.frame.rows())
                .mapToObj(columns.texts(label))
                .toList();
        return texts.stream().distinct().count() == texts.size()
                && (label.content() != Content.DATES
                        || texts.equals(texts.stream().sorted().toList()));
    }

    /** A step that has no row, between steps that have, is closed: its catch and its effort are zero. */
    static Column withClosedSteps(Draft draft, Column column, Assembler.Assembled assembled) {
        if (draft.axes().stream().noneMatch(Keys::isRange)
                || !List.of(Roles.STEP_CATCH, Roles.STEP_EFFORT).contains(draft.role())) {
            return column;
        }
        int steps = assembled.table().axes().getLast().size();
        double[] values = column.toArray();
        boolean inSeason = false;
        for (int cell = values.length - 1; cell >= 0; cell--) {
            inSeason = assembled.lines()[cell] > 0 || inSeason && cell % steps < steps - 1;
            if (inSeason && assembled.lines()[cell] == 0) {
                values[cell] = 0;
            }
        }
        return column.withValues(values);
    }
}
