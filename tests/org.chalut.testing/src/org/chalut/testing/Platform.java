package org.chalut.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.engine.data.Importing;
import org.chalut.engine.registry.Registry;

/** Imports files and runs methods through the installed bundles, as the faces do. */
public final class Platform {
    private static final Registry REGISTRY = Registry.installed();

    /** A context that shows nothing, and offers the installed models. */
    public static final RunContext CONTEXT = new RunContext() {
        @Override
        public void progress(double fraction) {
            // Nobody is watching.
        }

        @Override
        public InstalledModel model(String id) {
            return REGISTRY.model(id);
        }
    };

    private Platform() {}

    public static Registry registry() {
        return REGISTRY;
    }

    /** What the importers make of some files. */
    public static ImportOutcome read(ImportOptions options, Path... paths) {
        return Importing.read(List.of(paths), options, List.of(), REGISTRY);
    }

    /** The datasets of files that must have no error. */
    public static List<Dataset> datasets(Path... paths) {
        ImportOutcome outcome = read(ImportOptions.NONE, paths);
        assertFalse(outcome.hasErrors(), () -> outcome.findings().toString());
        return outcome.datasets().stream().map(ImportedDataset::dataset).toList();
    }

    /** Runs a method on datasets, each given to the input of its role. */
    public static Result run(String method, List<Dataset> datasets, String... settings) {
        return run(method, Inputs.byRole(datasets), settings);
    }

    /** Runs a method on an assessment. */
    public static Result run(String method, Result assessment, String... settings) {
        return run(method, Inputs.NONE.withResults("assessment", List.of(assessment)), settings);
    }

    public static Result run(String method, Inputs inputs, String... settings) {
        return REGISTRY.method(method)
                .orElseThrow()
                .run(inputs, Stream.of(settings).map(Assignment::parse).toList(), CONTEXT);
    }

    /** The datasets of a ready stock. */
    public static List<Dataset> stock(String id) {
        return REGISTRY.stock(id).orElseThrow().call(StockSource::datasets);
    }

    /** The value of a result at numeric keys. */
    public static double at(Result result, String table, String column, double... keys) {
        return result.table(table).select(column).at(keys);
    }

    /** The value in the row of a table whose one axis holds labels. */
    public static double row(Result result, String table, String label, String column) {
        Table found = result.table(table);
        return found.slice(found.axes().getFirst().name(), label).column(column).number(0);
    }

    /**
     * Asserts that each setting of a method changes its tables, charts or reference lines, and that none was forgotten.
     *
     * @param changes for each setting "NAME=VALUE", after any others that it needs in both runs, with spaces between
     */
    public static void assertEverySettingCounts(String method, Inputs inputs, String... changes) {
        Set<String> untried = new TreeSet<>();
        collectNames(REGISTRY.method(method).orElseThrow().fields(), "", untried);
        for (String change : changes) {
            String[] words = change.split(" ");
            String name = Assignment.parse(words[words.length - 1]).name();
            Result before = run(method, inputs, Arrays.copyOf(words, words.length - 1));
            Result after = run(
                    method,
                    inputs,
                    IntStream.range(0, words.length)
                            .filter(i -> i == words.length - 1 || !words[i].startsWith(name + "="))
                            .mapToObj(i -> words[i])
                            .toArray(String[]::new));
            assertFalse(
                    before.tables().equals(after.tables())
                            && before.figures().equals(after.figures())
                            && before.referenceLines().equals(after.referenceLines()),
                    change + " changes nothing");
            untried.remove(name);
        }
        assertEquals(Set.of(), untried, "settings that were not tried");
    }

    private static void collectNames(List<Field> fields, String parent, Set<String> names) {
        for (Field field : fields) {
            if (field.kind() == Field.Kind.GROUP) {
                collectNames(field.members(), field.nameWithin(parent) + (field.isList() ? ".1" : ""), names);
            } else {
                names.add(field.nameWithin(parent));
            }
        }
    }
}
