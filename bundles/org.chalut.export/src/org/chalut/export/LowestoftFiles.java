package org.chalut.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** Writes a stock as an index file, its data files and a tuning file. What they cannot hold is written as CSV. */
final class LowestoftFiles {
    private static final String PLACEHOLDER = "********";
    private static final int TUNING_POSITION = 11;
    private static final int LAST_CLASSIC_CODE = 8;
    private static final int CATCH_CODE_OFFSET = 23;
    private static final List<Role> TOTALS = List.of(Roles.CATCH, Roles.LANDINGS, Roles.DISCARDS);

    /** The usual name and type code of a file. The classic ones also stand at that place in the index. */
    private record Slot(Role role, String name, int code) {}

    private static final List<Slot> CAUGHT = List.of(
            new Slot(Roles.CATCH, "caton", 1),
            new Slot(Roles.CATCH_NUMBERS, "canum", 2),
            new Slot(Roles.CATCH_WEIGHTS, "weca", 3));
    private static final List<Slot> PARTS = List.of(
            new Slot(Roles.LANDINGS, "laton", 1),
            new Slot(Roles.LANDINGS_NUMBERS, "lanum", 2),
            new Slot(Roles.LANDINGS_WEIGHTS, "wela", 3),
            new Slot(Roles.DISCARDS, "diton", 21),
            new Slot(Roles.DISCARD_NUMBERS, "dinum", 22),
            new Slot(Roles.DISCARD_WEIGHTS, "wedi", 23));
    private static final List<Slot> OTHERS = List.of(
            new Slot(Roles.STOCK_WEIGHTS, "west", 4),
            new Slot(Roles.NATURAL_MORTALITY, "natmor", 5),
            new Slot(Roles.MATURITY, "matprop", 6),
            new Slot(Roles.F_BEFORE_SPAWNING, "fprop", 7),
            new Slot(Roles.M_BEFORE_SPAWNING, "mprop", 8),
            new Slot(Roles.TERMINAL_F, "fterm", 11),
            new Slot(Roles.FISHING_MORTALITY, "f", 12),
            new Slot(Roles.STOCK_NUMBERS, "n", 13),
            new Slot(Roles.LANDED_FRACTION, "lf", 29));

    private final String title;
    private final List<Dataset> datasets;
    private final List<Dataset> left;
    private final Folder folder;

    LowestoftFiles(String stockName, List<Dataset> datasets, Folder folder) {
        this.title = Lowestoft.title(stockName);
        this.datasets = datasets;
        this.left = new ArrayList<>(datasets);
        this.folder = folder;
    }

    void write() {
        List<String> index = new ArrayList<>(Collections.nCopies(TUNING_POSITION, PLACEHOLDER));
        boolean inParts = PARTS.stream()
                .anyMatch(slot ->
                        datasets.stream().anyMatch(dataset -> dataset.role().equals(slot.role)));
        Stream<Slot> caught = CAUGHT.stream()
                .map(slot -> inParts ? new Slot(slot.role, slot.name, slot.code + CATCH_CODE_OFFSET) : slot);
        for (Slot slot : Stream.of(PARTS.stream(), caught, OTHERS.stream())
                .flatMap(slots -> slots)
                .toList()) {
            if (writeData(slot)) {
                if (slot.code <= LAST_CLASSIC_CODE) {
                    index.set(slot.code - 1, slot.name + ".dat");
                } else {
                    index.add(slot.name + ".dat");
                }
            }
        }
        // FLCore takes the years and ages from the first entry, so that must be a file.
        index.stream()
                .filter(name -> !name.equals(PLACEHOLDER))
                .findFirst()
                .ifPresent(first -> Collections.swap(index, 0, index.indexOf(first)));
        new TuningText(left, folder.findings).of(title).ifPresent(text -> {
            folder.writeText("fleet.dat", text);
            index.set(TUNING_POSITION - 1, "fleet.dat");
        });
        if (!index.stream().allMatch(PLACEHOLDER::equals)) {
            folder.writeText("index.dat", title + "\n1\n" + String.join("\n", index) + "\n");
        }
        for (Dataset dataset : left) {
            String file = CsvFiles.write(Page.of(dataset, folder.findings), "other/", folder);
            folder.findings.warning(
                    Place.dataset(dataset.name()),
                    "The Lowestoft format cannot hold it, so it is written as " + file + ".",
                    "To have it back, import that file too.");
        }
    }

    private boolean writeData(Slot slot) {
        Optional<Dataset> found = left.stream()
                .filter(dataset -> dataset.role().equals(slot.role) && fits(dataset))
                .min(Comparator.comparing(dataset -> !dataset.name().equals(slot.role.id())));
        if (found.isEmpty()) {
            return false;
        }
        Dataset dataset = found.get();
        left.remove(dataset);
        Table table = dataset.table();
        boolean byYear = table.findAxis(Axis.YEAR).isPresent();
        boolean byAge = table.findAxis(Axis.AGE).isPresent();
        boolean total = TOTALS.contains(slot.role) && !byAge;
        Axis years = axis(table, Axis.YEAR).orElseThrow();
        // Totals have no ages, but SAM cannot read a file that declares only one.
        Axis ages = axis(table, Axis.AGE).orElse(Axis.range(Axis.AGE, 1, 2));
        int format = total ? 5 : byYear ? 1 : byAge ? 2 : 3;
        // SAM and FLCore allow no comment after the ages, so the title tells of a plus group.
        StringBuilder text =
                new StringBuilder(slot.role.title() + (slot.role.unit().isEmpty() ? "" : " (" + slot.role.unit() + ")")
                        + ": " + title + Lowestoft.plusGroup("; age ", ages) + "\n");
        text.append(
                "1 " + slot.code + "\n" + Lowestoft.span(years) + "\n" + Lowestoft.span(ages) + "\n" + format + "\n");
        Column values = table.columns().getFirst();
        for (int row = 0; row < (byYear ? years.size() : 1); row++) {
            int start = row * (byAge ? ages.size() : 1);
            text.append(Lowestoft.row(IntStream.range(0, format <= 2 ? ages.size() : 1)
                    .mapToDouble(age -> values.number(start + (byAge ? age : 0)))));
        }
        folder.writeText(slot.name + ".dat", text.toString());
        if (!total && !(byYear && byAge)) {
            folder.findings.note(
                    Place.dataset(dataset.name()),
                    "The format has no table without years and ages, so it is spread over " + years + " and " + ages
                            + ".",
                    "");
        }
        if (!dataset.name().equals(slot.role.id())) {
            folder.findings.note(
                    Place.dataset(dataset.name()),
                    "The format holds no names, so it will read back as " + slot.role + ".",
                    "");
        }
        return true;
    }

    private boolean fits(Dataset dataset) {
        Table table = dataset.table();
        List<String> axes = Stream.of(Axis.YEAR, Axis.AGE)
                .filter(name -> table.findAxis(name).isPresent())
                .toList();
        return Lowestoft.holds(table, axes)
                && table.columns().getFirst().unit().equals(dataset.role().unit())
                && (TOTALS.contains(dataset.role())
                        ? axes.contains(Axis.YEAR)
                        : axis(table, Axis.YEAR).isPresent()
                                && axis(table, Axis.AGE).isPresent());
    }

    /** A table's own axis; failing that, the axis of the catch. */
    private Optional<Axis> axis(Table table, String name) {
        return table.findAxis(name)
                .or(() -> datasets.stream()
                        .filter(dataset -> List.of(Roles.CATCH_NUMBERS, Roles.LANDINGS_NUMBERS)
                                .contains(dataset.role()))
                        .filter(dataset -> Lowestoft.holds(dataset.table(), List.of(Axis.YEAR, Axis.AGE)))
                        .map(dataset -> dataset.table().axis(name))
                        .findFirst());
    }
}
