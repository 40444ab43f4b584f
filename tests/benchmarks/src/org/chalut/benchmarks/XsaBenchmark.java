package org.chalut.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.engine.data.Importing;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Registry;
import org.chalut.importer.lowestoft.internal.LowestoftImporter;
import org.chalut.model.cohort.internal.Xsa;
import org.chalut.model.cohort.internal.XsaSettings;
import org.chalut.testing.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole XSA run on a real stock: from datasets to every table, chart and diagnostic of the result. */
@State(Scope.Benchmark)
public class XsaBenchmark {
    /** A folder of the reference data, and one of its runs. */
    @Param("plaice-7e-2024/ices-settings")
    public String run;

    private Inputs inputs;
    private XsaSettings settings;

    @Setup
    public void readTheStock() {
        Path folder = Benchmarks.REFERENCE.resolve("xsa").resolve(run.split("/")[0]);
        Registry registry = new Registry(
                List.of(new Contribution<>("lowestoft", "", "", "", "", LowestoftImporter::new)), List.of(), List.of());
        inputs = Inputs.byRole(
                Importing.read(List.of(folder.resolve("index.dat")), ImportOptions.NONE, List.of(), registry)
                        .datasets()
                        .stream()
                        .map(ImportedDataset::dataset)
                        .toList());
        Row row = Row.read(folder.resolve("oracle-runs.csv")).stream()
                .filter(one -> one.text("run").equals(run.split("/")[1]))
                .findFirst()
                .orElseThrow();
        settings = Schema.of(XsaSettings.class)
                .parse(row.fields().keySet().stream()
                        .filter(name -> !name.equals("run") && !name.equals("iterations"))
                        .map(name -> new Assignment(name, row.text(name)))
                        .toList());
        if (fit().table("convergence").select("iterations").at() != row.number("iterations")) {
            throw new IllegalStateException(run + " does not take the peer's number of iterations.");
        }
    }

    @Benchmark
    public Result fit() {
        return new Xsa().run(inputs, settings, RunContext.QUIET);
    }
}
