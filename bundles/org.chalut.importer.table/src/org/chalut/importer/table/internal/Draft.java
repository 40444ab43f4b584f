package org.chalut.importer.table.internal;

import java.util.List;
import java.util.Optional;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Role;
import org.chalut.importer.table.internal.Vocabulary.Term;

/**
 * A dataset before its role is final and its fields are read.
 *
 * @param mapping under what name the user can override its role, and why it has the one in {@code term}
 * @param name the name that the file gives it in full, or the empty string
 * @param qualifier what tells it from others of its role
 * @param unit as stated, or the empty string
 * @param across the one of its axes whose keys are headers
 */
record Draft(
        Mapping mapping,
        Term term,
        String name,
        String qualifier,
        String unit,
        List<Keys> axes,
        Optional<Keys> across,
        List<Assembler.Part> parts) {
    Role role() {
        return term.role();
    }

    boolean has(String axis) {
        return axes.stream().anyMatch(keys -> keys.name.equals(axis));
    }

    Draft on(List<Keys> otherAxes) {
        return new Draft(mapping, term, name, qualifier, unit, otherAxes, across, parts);
    }

    Draft as(Role role, String reason) {
        return new Draft(
                new Mapping(mapping.kind(), mapping.source(), role.id(), reason),
                new Term(role, term.isIndex(), term.isExact()),
                name,
                qualifier,
                unit,
                axes,
                across,
                parts);
    }
}
