package org.chalut.api.finding;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;

/** Where a finding points. Its {@code toString} is the text shown to people. More kinds may be added. */
public interface Place {
    /** The analysis or import as a whole. */
    Place WHOLE = new Whole();

    /** A line of a file, counted from 1. */
    static Place line(Path file, int line) {
        return new InFile(file.toString(), line);
    }

    static Place file(Path file) {
        return line(file, 0);
    }

    static Place dataset(String name) {
        return new InDataset(name, Map.of());
    }

    /** A cell of a dataset, by its number in the table. */
    static Place cell(Dataset dataset, int cell) {
        int[] positions = dataset.table().positions(cell);
        Map<String, String> keys = new LinkedHashMap<>();
        for (int i = 0; i < positions.length; i++) {
            Axis axis = dataset.table().axes().get(i);
            keys.put(axis.name(), axis.key(positions[i]));
        }
        return new InDataset(dataset.name(), keys);
    }

    /** A setting of the analysis, by its full name. */
    static Place setting(String name) {
        return new InSetting(name);
    }

    /** An input of the analysis. */
    static Place input(String name) {
        return new InInput(name);
    }

    /** No particular place. */
    record Whole() implements Place {
        @Override
        public String toString() {
            return "";
        }
    }

    /** A file, and a line of it unless that is 0. */
    record InFile(String file, int line) implements Place {
        @Override
        public String toString() {
            return line == 0 ? file : file + ":" + line;
        }
    }

    /** A dataset, narrowed by a key for none, some or all of its axes. */
    record InDataset(String dataset, Map<String, String> keys) implements Place {
        public InDataset {
            keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
        }

        @Override
        public String toString() {
            StringBuilder text = new StringBuilder(dataset);
            keys.forEach(
                    (axis, key) -> text.append(", ").append(axis).append(' ').append(key));
            return text.toString();
        }
    }

    /** A setting. */
    record InSetting(String name) implements Place {
        @Override
        public String toString() {
            return "setting " + name;
        }
    }

    /** An input. */
    record InInput(String name) implements Place {
        @Override
        public String toString() {
            return "input " + name;
        }
    }
}
