package org.chalut.importer.table.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.text.Units;

/** Settles the roles of the drafts of one table: "catch" is a weight by year, but numbers when it comes by age. */
final class Shapes {
    private static final Map<Role, Role> AT_AGE = Map.of(
            Roles.CATCH,
            Roles.CATCH_NUMBERS,
            Roles.LANDINGS,
            Roles.LANDINGS_NUMBERS,
            Roles.DISCARDS,
            Roles.DISCARD_NUMBERS,
            Roles.FLEET_BIOMASS,
            Roles.FLEET_CATCH);
    private static final Map<Role, Role> TOTALS = Map.of(
            Roles.CATCH_WEIGHTS,
            Roles.CATCH,
            Roles.LANDINGS_WEIGHTS,
            Roles.LANDINGS,
            Roles.DISCARD_WEIGHTS,
            Roles.DISCARDS);
    private static final Set<String> WITHIN_A_YEAR =
            Set.of("season", "quarter", "month", "week", "day", "step", Vocabulary.ROW);

    private final boolean hasIndex;
    private final boolean hasEffort;

    private Shapes(List<Draft> drafts) {
        hasIndex = drafts.stream().anyMatch(draft -> draft.term().isIndex());
        hasEffort = drafts.stream().anyMatch(draft -> draft.role().equals(Roles.FLEET_EFFORT));
    }

    /** What a role becomes in a table by age. */
    static Role atAge(Role role) {
        return AT_AGE.getOrDefault(role, role);
    }

    /** Whether a stock has a dataset of this role for each fleet. */
    static boolean isByFleet(Role role) {
        return List.of(Roles.FLEET_CATCH, Roles.FLEET_BIOMASS, Roles.FLEET_EFFORT, Roles.FLEET_TIMING)
                .contains(role);
    }

    static boolean areWeightsOf(Role weights, Role total) {
        return total.equals(TOTALS.get(weights));
    }

    /** Whether the values of several fleets or countries add up to it. */
    static boolean isTotal(Role role) {
        return TOTALS.containsValue(role) || role.equals(Roles.STEP_CATCH);
    }

    static List<Draft> settle(List<Draft> drafts, List<Role> wanted) {
        Shapes shapes = new Shapes(drafts);
        return drafts.stream().map(draft -> shapes.settle(draft, wanted)).toList();
    }

    private Draft settle(Draft draft, List<Role> wanted) {
        Optional<Role> byStep = Steps.roleOf(draft, wanted);
        if (byStep.isPresent()) {
            return suited(draft.as(byStep.get(), draft.mapping().reason() + ", in a table by step"), byStep.get());
        }
        if (draft.term().isExact()
                || !Roles.all().contains(draft.role())
                || draft.role().equals(Roles.OTHER)) {
            return draft;
        }
        Role role = draft.role();
        boolean byAge = draft.has(Axis.AGE);
        boolean byFleet = draft.has(Axis.FLEET);
        if (byAge && AT_AGE.containsKey(role) && (draft.term().isIndex() || !Units.isMass(draft.unit()))) {
            role = AT_AGE.get(role);
        } else if (byAge && AT_AGE.containsKey(role)) {
            return draft.as(Roles.OTHER, "it could be a total or a mean weight at age");
        } else if (!byAge && TOTALS.containsKey(role)) {
            role = TOTALS.get(role);
        }
        boolean tuning = role.equals(Roles.CATCH_NUMBERS) && byAge && (byFleet || hasEffort)
                || role.equals(Roles.CATCH) && byFleet && hasEffort;
        if (hasIndex && (byFleet || byAge) && (tuning || role.equals(Roles.FLEET_EFFORT))) {
            return draft.as(Roles.OTHER, "the table has an index, which must not be divided by effort again");
        } else if (tuning) {
            role = byAge ? Roles.FLEET_CATCH : Roles.FLEET_BIOMASS;
        }
        if (role.unit().equals(Roles.NATURAL_MORTALITY.unit())
                && WITHIN_A_YEAR.stream().anyMatch(draft::has)) {
            return draft.as(Roles.OTHER, "it may not be a rate per year");
        } else if (!byAge && (role.equals(Roles.FISHING_MORTALITY) || role.equals(Roles.STOCK_NUMBERS))) {
            return draft.as(Roles.OTHER, "it is not by age");
        }
        return suited(draft, role);
    }

    private static Draft suited(Draft draft, Role role) {
        if (Units.powerTo(role, draft.unit()).isEmpty()) {
            return draft.as(Roles.OTHER, "its unit, " + draft.unit() + ", does not suit " + role);
        }
        return draft.as(role, draft.mapping().reason());
    }
}
