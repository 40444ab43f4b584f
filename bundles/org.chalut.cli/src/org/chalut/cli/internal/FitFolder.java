package org.chalut.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;
import org.chalut.engine.store.ResultStore;
import org.chalut.engine.store.StoredResult;
import org.chalut.engine.store.TableCsv;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.SafeFiles;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.Stock;

/** The output folder of a fit. It replaces an earlier fit, but no project that someone has built on since. */
final class FitFolder {
    static final String PROJECT = "project" + ProjectFile.EXTENSION;

    private final Path folder;
    private final Optional<ProjectFile> earlier;

    /**
     * Looks at what the folder holds, for a fit that reads so many stocks.
     *
     * @throws Refusal if a fit would destroy work there
     */
    FitFolder(Path folder, int stockCount) {
        this.folder = folder;
        earlier = Optional.of(folder.resolve(PROJECT)).filter(Files::exists).map(ProjectFile::open);
        earlier.map(file -> file.project().getStocks()).ifPresent(stocks -> {
            if (stocks.isEmpty()
                    || stocks.size() > stockCount
                    || stocks.getFirst().getAnalyses().size() != 1
                    || stocks.stream()
                            .skip(1)
                            .anyMatch(stock -> !stock.getAnalyses().isEmpty())) {
                throw new Refusal(
                        Place.file(folder.resolve(PROJECT)),
                        "This project holds more than one fit, and is left as it is.",
                        "Choose another folder with --out.");
            }
        });
    }

    /** Writes a project of one analysis, its result, and that result's tables. */
    void write(Project project, StoredResult stored, List<Path> inputFiles) {
        List<Result.NamedTable> tables = stored.result().tables();
        ProjectFile file = ProjectFile.create(folder.resolve(PROJECT), project);
        ResultStore store = new ResultStore(file.resultsFolder());
        try {
            for (Result.NamedTable table : tables) {
                requireNoInput(csv(table), inputFiles);
                requireNotOwn(csv(table), store);
            }
            List<Path> earlierTables = earlierTables(store);
            for (Path table : earlierTables) {
                requireNoInput(table, inputFiles);
            }
            Stock stock = project.getStocks().getFirst();
            String analysis = stock.getAnalyses().getFirst().getId();
            if (earlier.isPresent()) {
                // Its data may have been edited since, so one copy is kept.
                SafeFiles.replace(folder.resolve(PROJECT + ".bak"), out -> Files.copy(file.path(), out));
                store.write(stock.getId(), analysis, stored);
                file.overwrite();
            } else {
                file.save();
                store.write(stock.getId(), analysis, stored);
            }
            // A table that only the earlier method gave must not pass for part of the new result.
            for (Path table : earlierTables) {
                Files.deleteIfExists(table);
            }
            if (!earlierTables.isEmpty() && !earlierResult(store).equals(store.folder(stock.getId(), analysis))) {
                SafeFiles.deleteTree(earlierResult(store));
            }
            for (Result.NamedTable table : tables) {
                SafeFiles.replace(csv(table), out -> TableCsv.write(table.table(), out));
            }
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(folder, e);
        }
    }

    private Path csv(Result.NamedTable table) {
        return folder.resolve(table.name() + ".csv");
    }

    private static void requireNoInput(Path file, List<Path> inputFiles) throws IOException {
        for (Path input : inputFiles) {
            if (Files.exists(file) && Files.isSameFile(file, input)) {
                throw new Refusal(
                        Place.file(file),
                        "This input has the name of a table of the result, and would be overwritten.",
                        "Choose another folder with --out.");
            }
        }
    }

    private Path earlierResult(ResultStore store) {
        Stock stock = earlier.orElseThrow().project().getStocks().getFirst();
        return store.folder(stock.getId(), stock.getAnalyses().getFirst().getId());
    }

    private void requireNotOwn(Path file, ResultStore store) {
        if (Files.exists(file)
                && (earlier.isEmpty() || !Files.exists(earlierResult(store).resolve(file.getFileName())))) {
            throw new Refusal(
                    Place.file(file),
                    "This file has the name of a table of the result, but is not from an earlier fit.",
                    "Move it, or choose another folder with --out.");
        }
    }

    /** A warning if a project is that of a fit, whose tables a later run has left behind. */
    static List<Finding> outdatedBy(ProjectFile file, Result later) {
        List<String> copies = later.tables().stream()
                .map(table -> table.name() + ".csv")
                .filter(name -> file.path().endsWith(PROJECT)
                        && Files.exists(file.path().resolveSibling(name)))
                .toList();
        return copies.isEmpty()
                ? List.of()
                : List.of(new Finding(
                        Severity.WARNING,
                        Place.file(file.path().resolveSibling(copies.getFirst())),
                        "This table and those beside it are still from \"chalut fit\".",
                        "The tables of this run are in " + file.resultsFolder() + "."));
    }

    /** The copies that the earlier fit made of its tables. */
    private List<Path> earlierTables(ResultStore store) throws IOException {
        if (earlier.isEmpty()
                || !Files.isDirectory(earlierResult(store), LinkOption.NOFOLLOW_LINKS)
                || Files.isSymbolicLink(earlierResult(store).getParent())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(earlierResult(store))) {
            return files.map(table -> folder.resolve(table.getFileName()))
                    .filter(path -> path.toString().endsWith(".csv"))
                    .toList();
        }
    }
}
