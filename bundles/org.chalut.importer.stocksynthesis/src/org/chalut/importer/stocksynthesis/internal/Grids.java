package org.chalut.importer.stocksynthesis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Place;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.text.Limits;

/** The values that a file gives for each role and fleet, until they become datasets. */
final class Grids {
    /** Where a value belongs. Season 0 is the whole year. */
    record Cell(String fleet, int year, int season) {}

    /** Its lengths are null if it is one number. */
    private record Value(Axis lengths, double[] numbers, int line) {}

    private final Header header;
    private final Path file;
    private final Map<Role, Map<Cell, Value>> byRole = new HashMap<>();
    private final Set<String> landing = new HashSet<>();

    Grids(Header header, Path file) {
        this.header = header;
        this.file = file;
    }

    private Map<Cell, Value> of(Role role) {
        return byRole.computeIfAbsent(role, none -> new HashMap<>());
    }

    void addLandings(String fleet, int year, int season, double tonnes, int line) {
        landing.add(fleet);
        of(LengthRoles.LANDINGS)
                .merge(
                        new Cell(fleet, year, season),
                        new Value(null, new double[] {tonnes}, line),
                        (first, next) -> new Value(null, new double[] {first.numbers[0] + tonnes}, line));
    }

    boolean hasLandings(String fleet) {
        return landing.contains(fleet);
    }

    /** False, with no change, if the cell is taken. */
    boolean put(Role role, String fleet, int year, int season, double number, int line) {
        return of(role).putIfAbsent(new Cell(fleet, year, season), new Value(null, new double[] {number}, line))
                == null;
    }

    /** Adds a length sample. True if the cell had one: their proportions are then averaged by sample size. */
    boolean pool(Role role, Role sizes, Cell cell, Axis lengths, double[] numbers, double size, int line) {
        Value earlier = of(role).get(cell);
        double[] pooled = numbers.clone();
        double earlierSize = earlier == null ? 0 : of(sizes).get(cell).numbers[0];
        if (earlier != null) {
            double earlierTotal = Arrays.stream(earlier.numbers).sum();
            double total = Arrays.stream(numbers).sum();
            Arrays.setAll(
                    pooled,
                    i -> (total > 0 ? size * numbers[i] / total : 0)
                            + (earlierTotal > 0 ? earlierSize * earlier.numbers[i] / earlierTotal : 0));
        }
        of(role).put(cell, new Value(lengths, pooled, line));
        of(sizes).put(cell, new Value(null, new double[] {earlierSize + size}, line));
        return earlier != null;
    }

    /** One for each role and fleet. */
    List<ImportedDataset> datasets() {
        List<ImportedDataset> datasets = new ArrayList<>();
        double cells = 0;
        for (Role role : LengthRoles.ALL) {
            Map<String, List<Cell>> byFleet = of(role).keySet().stream().collect(Collectors.groupingBy(Cell::fleet));
            for (Header.Fleet fleet : header.fleets()) {
                if (byFleet.containsKey(fleet.name())) {
                    List<Axis> axes = axes(role, byFleet.get(fleet.name()));
                    cells += axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
                    Limits.requireFewCells(cells, Place.file(file));
                    datasets.add(dataset(role, axes, byFleet.get(fleet.name())));
                }
            }
        }
        Limits.requireFewDatasets(datasets.size(), file);
        return datasets;
    }

    /** Landings cover all the years and seasons; other data, those in which they have values. */
    private List<Axis> axes(Role role, List<Cell> cells) {
        if (role.equals(LengthRoles.LANDINGS)) {
            return List.of(
                    Axis.range(Axis.YEAR, header.years().first(), header.years().last()),
                    Axis.range(LengthRoles.SEASON, 1, header.seasons()));
        }
        int[] years = cells.stream().mapToInt(Cell::year).sorted().toArray();
        return Stream.of(
                        Axis.range(Axis.YEAR, years[0], years[years.length - 1]),
                        Axis.numbers(
                                LengthRoles.SEASON,
                                "",
                                cells.stream()
                                        .mapToDouble(Cell::season)
                                        .distinct()
                                        .sorted()
                                        .toArray()),
                        of(role).get(cells.getFirst()).lengths)
                .filter(Objects::nonNull)
                .toList();
    }

    private ImportedDataset dataset(Role role, List<Axis> axes, List<Cell> cells) {
        int width = axes.size() > 2 ? axes.getLast().size() : 1;
        int[] lines = new int[axes.get(0).size() * axes.get(1).size()];
        double[] values = new double[lines.length * width];
        // A season with no line of catch had none.
        Arrays.fill(values, role.equals(LengthRoles.LANDINGS) ? 0 : Double.NaN);
        for (Cell cell : cells) {
            int position = axes.get(0).positionOf(cell.year) * axes.get(1).size()
                    + axes.get(1).positionOf(cell.season);
            lines[position] = of(role).get(cell).line;
            System.arraycopy(of(role).get(cell).numbers, 0, values, position * width, width);
        }
        return new ImportedDataset(
                Dataset.of(role, axes, values).qualified(cells.getFirst().fleet), file, cell -> lines[cell / width]);
    }
}
