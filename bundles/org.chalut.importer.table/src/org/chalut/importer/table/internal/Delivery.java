package org.chalut.importer.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.chalut.api.finding.Place;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.importer.table.internal.Assembler.Leeway;
import org.chalut.importer.table.internal.Assembler.Part;
import org.chalut.text.Units;

/** Turns the settled drafts of one table into datasets: one for each fleet, named, and in the unit of their role. */
final class Delivery {

    private final Frame frame;
    private final Sheet sheet;
    private final Assembler assembler;
    private final ImportJob job;

    Delivery(Frame frame, Assembler assembler, ImportJob job) {
        this.frame = frame;
        this.sheet = frame.sheet();
        this.assembler = assembler;
        this.job = job;
    }

    void deliver(List<Draft> drafts) {
        List<Role> order = job.roles();
        long rivals = drafts.stream()
                .filter(draft -> draft.term().isIndex()
                        || Shapes.isByFleet(draft.role()) && !draft.role().equals(Roles.FLEET_TIMING))
                .count();
        long indices = drafts.stream()
                .filter(draft -> draft.role().equals(Roles.STEP_INDEX))
                .count();
        for (Draft draft : drafts.stream()
                .sorted(Comparator.<Draft>comparingInt(one -> order.indexOf(one.role()))
                        .thenComparing(one -> one.role().equals(Roles.STEP_INDEX) ? "" : one.qualifier()))
                .toList()) {
            job.map(draft.mapping());
            if (Shapes.isByFleet(draft.role())
                    && (draft.name().isEmpty() || !draft.name().contains("/"))) {
                // An index gets a fleet of its own, or it would be divided by the effort beside it.
                boolean several = drafts.stream()
                                .filter(one -> one.role().equals(draft.role())
                                        && !one.term().isIndex())
                                .count()
                        > 1;
                deliverByFleet(
                        draft,
                        draft.term().isIndex() && (rivals > 1 || !frame.part().isEmpty())
                                ? sheet.stem() + " " + draft.qualifier()
                                : several ? draft.mapping().source() : sheet.stem());
            } else {
                boolean other = draft.role().equals(Roles.OTHER);
                boolean qualified = other || draft.role().equals(Roles.STEP_INDEX) && indices > 1;
                String name = !draft.name().isEmpty()
                        ? draft.name()
                        : draft.role().id() + (qualified ? "/" + draft.qualifier() : "");
                add(
                        draft,
                        name,
                        draft.axes(),
                        draft.parts(),
                        other
                                        || draft.role().equals(Roles.TERMINAL_F)
                                        || draft.axes().stream().anyMatch(Keys::isRange)
                                ? Leeway.SPARSE
                                : Leeway.NONE);
            }
        }
        warnOfOthers(drafts.stream()
                .filter(draft ->
                        draft.role().equals(Roles.OTHER) && !draft.term().isExact())
                .toList());
    }

    private void warnOfOthers(List<Draft> others) {
        for (Mapping.Kind kind : Mapping.Kind.values()) {
            List<Mapping> mappings = others.stream()
                    .map(Draft::mapping)
                    .filter(mapping -> mapping.kind() == kind)
                    .toList();
            if (!mappings.isEmpty()) {
                String list = mappings.stream()
                        .map(mapping -> Sheet.quoted(mapping.source())
                                + (mapping.reason().equals(Naming.UNKNOWN) ? "" : " (" + mapping.reason() + ")"))
                        .collect(Collectors.joining(", "));
                sheet.warning(
                        frame.headerRow(),
                        "Kept as other data, which no method reads: " + list + ".",
                        "To give a role, use " + (kind == Mapping.Kind.COLUMN ? "--column" : "--role") + " \""
                                + mappings.getFirst().source() + "=ROLE\"." + Guide.choices(job, kind));
            }
        }
    }

    private void deliverByFleet(Draft draft, String unnamed) {
        Keys fleets = draft.axes().stream()
                .filter(keys -> keys.name.equals(Axis.FLEET))
                .findFirst()
                .orElseGet(() -> Keys.constant(frame, Axis.FLEET, unnamed));
        List<Keys> axes = new ArrayList<>(List.of(fleets));
        draft.axes().stream()
                .filter(keys -> keys != fleets && !draft.role().equals(Roles.FLEET_TIMING))
                .filter(keys -> !(draft.role().equals(Roles.FLEET_EFFORT)
                        && keys.name.equals(Axis.AGE)
                        && draft.across().isEmpty()))
                .forEach(axes::add);
        boolean narrowed = !axes.containsAll(draft.axes());
        Map<String, List<Part>> byFleet = new LinkedHashMap<>();
        for (Part part : draft.parts()) {
            for (int[] rows : fleets.groups(part.rows())) {
                if (fleets.label(rows[0]).isEmpty()) {
                    Arrays.stream(rows)
                            .forEach(row ->
                                    sheet.error(row, "This row has no fleet.", "Write the fleet's name in every row."));
                } else {
                    byFleet.computeIfAbsent(fleets.label(rows[0]), fleet -> new ArrayList<>())
                            .add(new Part(part.name(), part.header(), rows, part.columns(), part.texts()));
                }
            }
        }
        byFleet.forEach((fleet, parts) ->
                add(draft, draft.role().id() + "/" + fleet, axes, parts, narrowed ? Leeway.REPEATS : Leeway.NONE));
    }

    private void add(Draft draft, String name, List<Keys> axes, List<Part> parts, Leeway leeway) {
        assembler
                .assemble(axes, draft.across().filter(axes::contains), parts, leeway)
                .ifPresent(assembled -> {
                    Table table = Table.of(
                            assembled.table().axes(),
                            assembled.table().columns().stream()
                                    .map(column -> converted(
                                            sheet,
                                            frame.headerRow(),
                                            Steps.withClosedSteps(draft, column, assembled),
                                            draft.unit(),
                                            draft.role(),
                                            draft.mapping().source()))
                                    .toList());
                    int[] lines = assembled.lines();
                    job.add(new ImportedDataset(
                            new Dataset(name, draft.role(), table), sheet.file, cell -> lines[cell]));
                    if (draft.term().isIndex() && draft.role().equals(Roles.FLEET_CATCH)) {
                        addUnitEffort(name, table, lines[0]);
                    }
                });
    }

    /** An index takes up its fleet's effort, so that one from another file cannot divide it unseen. */
    private void addUnitEffort(String name, Table index, int line) {
        List<Axis> axes = index.axes().stream()
                .filter(axis -> !axis.name().equals(Axis.AGE))
                .toList();
        double[] ones = new double[axes.stream().mapToInt(Axis::size).reduce(1, (a, b) -> a * b)];
        Arrays.fill(ones, 1);
        job.add(new ImportedDataset(
                new Dataset(
                        name.replaceFirst(Roles.FLEET_CATCH.id(), Roles.FLEET_EFFORT.id()),
                        Roles.FLEET_EFFORT,
                        Table.of(axes, Column.of(Column.VALUE, "", ones))),
                sheet.file,
                cell -> line));
    }

    /** A column in the unit of a role. */
    static Column converted(Sheet sheet, int row, Column column, String unit, Role role, String source) {
        if (!column.isNumeric()) {
            return column;
        }
        OptionalInt power = Units.powerTo(role, unit);
        String target = Units.nameOf(role);
        double[] values = column.toArray();
        if (power.isEmpty()) {
            sheet.error(
                    row,
                    Sheet.quoted(source) + " is in " + Sheet.quoted(unit) + ", which cannot be converted to " + target
                            + ", the unit of " + role + ".",
                    "Convert the values, or choose another role.");
        } else if (power.getAsInt() != 0) {
            values = Units.scaled(values, power.getAsInt(), Place.line(sheet.file, sheet.line(row)));
            sheet.note(row, Sheet.quoted(source) + " is converted from " + unit + " to " + target + ".", "");
        } else if (unit.isEmpty() && !role.unit().isEmpty() && !role.unit().equals(Roles.NATURAL_MORTALITY.unit())) {
            sheet.note(row, Sheet.quoted(source) + " states no unit, and is taken to be in " + target + ".", "");
        }
        return Column.of(column.name(), Units.isFree(role) ? unit : role.unit(), values)
                .titled(column.title());
    }
}
