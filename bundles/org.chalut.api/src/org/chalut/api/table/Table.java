package org.chalut.api.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Values on a grid of named axes. There is a cell for each combination of keys, the last axis varying fastest, and
 * each column has a value for each cell. A list of records is a table with one axis, and a table with no axis has one
 * cell.
 */
public final class Table {
    /** The most cells of one table. */
    static final int MAX_CELLS = 100_000_000;

    private final List<Axis> axes;
    private final List<Column> columns;
    private final int size;

    private Table(List<Axis> axes, List<Column> columns) {
        this.axes = List.copyOf(axes);
        this.columns = List.copyOf(columns);
        Set<String> names = new HashSet<>();
        long cells = 1;
        for (Axis axis : this.axes) {
            requireNew(names, axis.name());
            cells *= axis.size();
            if (cells > MAX_CELLS) {
                throw new IllegalArgumentException("A table holds at most " + MAX_CELLS + " cells.");
            }
        }
        size = (int) cells;
        if (this.columns.isEmpty()) {
            throw new IllegalArgumentException("A table needs a column.");
        }
        for (Column column : this.columns) {
            requireNew(names, column.name());
            if (column.size() != size) {
                throw new IllegalArgumentException(
                        "Column " + column.name() + " has " + column.size() + " values for " + size + " cells.");
            }
        }
    }

    private static void requireNew(Set<String> names, String name) {
        if (!names.add(name)) {
            throw new IllegalArgumentException("Two axes or columns of a table are named " + name + ".");
        }
    }

    public static Table of(List<Axis> axes, List<Column> columns) {
        return new Table(axes, columns);
    }

    public static Table of(List<Axis> axes, Column... columns) {
        return new Table(axes, List.of(columns));
    }

    public List<Axis> axes() {
        return axes;
    }

    public List<Column> columns() {
        return columns;
    }

    /** The number of cells. */
    public int size() {
        return size;
    }

    public Optional<Axis> findAxis(String name) {
        for (Axis axis : axes) {
            if (axis.name().equals(name)) {
                return Optional.of(axis);
            }
        }
        return Optional.empty();
    }

    /** The axis of that name, which must exist. */
    public Axis axis(String name) {
        return findAxis(name).orElseThrow(() -> new NoSuchElementException("No axis " + name + " in " + this + "."));
    }

    public Optional<Column> findColumn(String name) {
        for (Column column : columns) {
            if (column.name().equals(name)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    /** The column of that name, which must exist. */
    public Column column(String name) {
        return findColumn(name)
                .orElseThrow(() -> new NoSuchElementException("No column " + name + " in " + this + "."));
    }

    /** The same axes with one column only. */
    public Table select(String column) {
        return new Table(axes, List.of(column(column)));
    }

    /** A copy in which a column replaces the one of its name, or is added. */
    public Table with(Column column) {
        List<Column> changed = new ArrayList<>(columns);
        changed.replaceAll(old -> old.name().equals(column.name()) ? column : old);
        if (findColumn(column.name()).isEmpty()) {
            changed.add(column);
        }
        return new Table(axes, changed);
    }

    /**
     * The value of a one-column table at real keys, as in {@code catches.at(1998, 3)}; NaN if it is missing.
     *
     * @throws NoSuchElementException if a key is not on its axis
     */
    public double at(double... keys) {
        if (columns.size() != 1) {
            throw new IllegalStateException("Select one of the columns of " + this + " first.");
        }
        requireOnePerAxis(keys.length);
        int cell = 0;
        for (int i = 0; i < keys.length; i++) {
            Axis axis = axes.get(i);
            int position = axis.positionOf(keys[i]);
            if (position < 0) {
                throw new NoSuchElementException(Numbers.exact(keys[i]) + " is not on axis " + axis + ".");
            }
            cell = cell * axis.size() + position;
        }
        return columns.getFirst().number(cell);
    }

    /** The cell at a position on each axis. */
    public int cell(int... positions) {
        requireOnePerAxis(positions.length);
        int cell = 0;
        for (int i = 0; i < positions.length; i++) {
            int length = axes.get(i).size();
            cell = cell * length + Objects.checkIndex(positions[i], length);
        }
        return cell;
    }

    private void requireOnePerAxis(int count) {
        if (count != axes.size()) {
            throw new IllegalArgumentException(count + " keys were given for " + this + ".");
        }
    }

    /** The position of a cell on each axis. */
    public int[] positions(int cell) {
        int rest = Objects.checkIndex(cell, size);
        int[] positions = new int[axes.size()];
        for (int i = positions.length - 1; i >= 0; i--) {
            positions[i] = rest % axes.get(i).size();
            rest /= axes.get(i).size();
        }
        return positions;
    }

    /** The cells at one key of an axis, as a table without that axis. */
    public Table slice(String axisName, String key) {
        Axis axis = axis(axisName);
        int position = axis.positionOf(key);
        if (position < 0) {
            throw new NoSuchElementException(key + " is not on axis " + axis + ".");
        }
        int which = axes.indexOf(axis);
        int stride = 1;
        for (int i = which + 1; i < axes.size(); i++) {
            stride *= axes.get(i).size();
        }
        int[] cells = new int[size / axis.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (i / stride * axis.size() + position) * stride + i % stride;
        }
        List<Axis> others = new ArrayList<>(axes);
        others.remove(which);
        return new Table(
                others, columns.stream().map(column -> column.pick(cells)).toList());
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Table table && axes.equals(table.axes) && columns.equals(table.columns);
    }

    @Override
    public int hashCode() {
        return Objects.hash(axes, columns);
    }

    @Override
    public String toString() {
        return "the table of " + columns + " by " + axes;
    }
}
