package org.chalut.cli.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.chalut.engine.data.ImportOutcome;

/** Tells apart the files of two stocks, for a method that reads both. */
final class StockFiles {
    private StockFiles() {}

    /**
     * The files of the first stock, and those of the second. The second starts with the first file that gives a dataset
     * which the first stock already has. A single list comes back if there is no such file.
     */
    static List<List<Path>> split(List<Path> files, Function<Path, ImportOutcome> reader) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < files.size(); i++) {
            List<String> own = reader.apply(files.get(i)).datasets().stream()
                    .map(one -> one.dataset().name())
                    .toList();
            if (own.stream().anyMatch(names::contains)) {
                return List.of(files.subList(0, i), files.subList(i, files.size()));
            }
            names.addAll(own);
        }
        return List.of(files);
    }
}
