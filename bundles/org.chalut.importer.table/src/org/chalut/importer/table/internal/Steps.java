package org.chalut.importer.table.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.importer.table.internal.Heading.Content;
import org.chalut.importer.table.internal.Heading.Use;
import org.chalut.importer.table.internal.Vocabulary.Term;

/** Tables whose rows are the steps of a season. Their catch, effort, index and M have roles of their own. */
final class Steps {
    static final String STEP = "step";

    private static final Set<String> STEPS = Set.of(STEP, "day", "week", "month");
    private static final Set<String> SEASONS = Set.of("season", Axis.YEAR);
    private static final Map<Role, Role> BY_ROLE = Map.of(
            Roles.CATCH, Roles.STEP_CATCH,
            Roles.FLEET_EFFORT, Roles.STEP_EFFORT,
            Roles.FLEET_BIOMASS, Roles.STEP_INDEX,
            Roles.NATURAL_MORTALITY, Roles.STEP_MORTALITY);
    private static final Map<String, Role> BY_HEADER = Map.of(
            "m-recruits", Roles.STEP_RECRUIT_MORTALITY,
            "m-recrues", Roles.STEP_RECRUIT_MORTALITY,
            "lambda", Roles.STEP_RECRUIT_SHARE);

    private Steps() {}

    /** The role that a draft has if it is by step, or by season and step. */
    static Optional<Role> roleOf(Draft draft) {
        List<Keys> axes = draft.axes();
        boolean byStep = !axes.isEmpty()
                && STEPS.contains(axes.getLast().name)
                && (axes.size() == 1 || axes.size() == 2 && SEASONS.contains(axes.getFirst().name));
        if (!byStep || draft.term().isExact()) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                draft.role().equals(Roles.OTHER) ? BY_HEADER.get(draft.qualifier()) : BY_ROLE.get(draft.role()));
    }

    /** Whether a table with no axis is one season: it has a catch, and at most one label, which never repeats. */
    static boolean areRows(Columns columns) {
        List<Heading> quantities = columns.of(Use.QUANTITY);
        List<Heading> labels = quantities.stream().filter(Steps::isLabel).toList();
        return columns.frame.rows().length > 1
                && quantities.size() + columns.of(Use.IGNORED).size()
                        == columns.all().size()
                && quantities.stream()
                        .map(heading -> heading.term().role())
                        .anyMatch(role -> role.equals(Roles.CATCH) || role.equals(Roles.STEP_CATCH))
                && (labels.isEmpty() || labels.size() == 1 && followEachOther(columns, labels.getFirst()));
    }

    static boolean isLabel(Heading heading) {
        return heading.content() != Content.NUMBERS && heading.term().equals(Term.OTHER);
    }

    private static boolean followEachOther(Columns columns, Heading label) {
        List<String> texts = Arrays.stream(columns.frame.rows())
                .mapToObj(columns.texts(label))
                .map(String::valueOf)
                .toList();
        boolean dated = texts.stream().allMatch(text -> text.matches("\\d{4}-\\d\\d-\\d\\d.*"));
        return texts.stream().distinct().count() == texts.size()
                && (!dated || texts.equals(texts.stream().sorted().toList()));
    }
}
