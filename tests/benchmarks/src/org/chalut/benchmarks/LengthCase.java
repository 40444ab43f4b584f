package org.chalut.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.model.length.internal.LengthSettings;
import org.chalut.model.length.internal.LengthSpatial;
import org.chalut.stock.hake.internal.SyntheticHake;

/** A length-structured stock with its settings, as Chalut and TMB both get it. */
record LengthCase(List<Dataset> data, LengthSettings settings) {
    /** The simulated hake stock's own analysis, with more settings. */
    static LengthCase hake(List<Dataset> data, String... more) {
        return new LengthCase(
                data,
                Schema.of(LengthSettings.class)
                        .parse(Stream.concat(
                                        new SyntheticHake()
                                                .analyses().getLast().settings().stream()
                                                        .filter(setting ->
                                                                !setting.name().startsWith("mle.")),
                                        Stream.of(more).map(Assignment::parse))
                                .toList()));
    }

    Problem problem() {
        return new LengthSpatial().define(Inputs.byRole(data), settings, new Findings());
    }

    /** A whole fit: stating the problem, finding its starts, and all that the estimator does. */
    <S extends Record> Fit fit(Estimator<S> estimator, int threads, String... estimatorSettings) {
        RunContext context = new RunContext() {
            @Override
            public void progress(double fraction) {
                // Nobody is watching.
            }

            @Override
            public int threads() {
                return threads;
            }
        };
        return estimator.estimate(
                problem(), Schema.of(estimator.settings()).parse(estimatorSettings), context, new Findings());
    }

    /** Writes what the peer's script reads: the data, the settings, and each parameter with Chalut's estimate. */
    void write(Path folder, Fit fit) throws IOException {
        Files.createDirectories(folder);
        List<String> lines = new ArrayList<>(List.of("role,source,year,season,zone,length,value"));
        for (Dataset dataset : data.stream()
                .filter(one -> LengthRoles.ALL.contains(one.role()))
                .toList()) {
            Table table = dataset.table();
            for (int cell = 0; cell < table.size(); cell++) {
                Map<String, String> keys = new HashMap<>(((Place.InDataset) Place.cell(dataset, cell)).keys());
                keys.putIfAbsent(Axis.FLEET, dataset.name().replaceAll(".*/", ""));
                if (!table.column(Column.VALUE).isMissing(cell)) {
                    lines.add(dataset.role() + ","
                            + Stream.of(Axis.FLEET, Axis.YEAR, "season", "zone", "length")
                                    .map(axis -> keys.getOrDefault(axis, ""))
                                    .collect(Collectors.joining(","))
                            + "," + table.column(Column.VALUE).text(cell));
                }
            }
        }
        Files.write(folder.resolve("data.csv"), lines);
        Files.write(
                folder.resolve("settings.csv"),
                Stream.concat(
                                Stream.of("name,value"),
                                Schema.of(LengthSettings.class).describe(settings).stream()
                                        .map(setting -> setting.name() + ",\"" + setting.value() + "\""))
                        .toList());
        Files.write(
                folder.resolve("parameters.csv"),
                Stream.concat(
                                Stream.of("name,kind,start,lower,upper,estimate"),
                                problem().parameters().stream()
                                        .map(one -> one.name() + "," + one.kind() + "," + one.start() + ","
                                                + one.lower() + "," + one.upper() + "," + estimate(fit, one)))
                        .toList());
    }

    static double estimate(Fit fit, Parameter parameter) {
        return fit.estimate((parameter.kind() == Parameter.Kind.LATENT ? "unlisted." : "") + parameter.name());
    }

    /** Runs the peer's script, and gives the figures that it prints. */
    static Map<String, Double> tmb(Path folder) throws IOException, InterruptedException {
        Path peers = Benchmarks.ROOT.resolve("tests/benchmarks/peers");
        return ProcessBenchmark.output(
                        "Rscript",
                        peers.resolve("length.R").toString(),
                        peers.resolve("length.cpp").toString(),
                        folder.toString())
                .lines()
                .map(line -> line.strip().split(" "))
                .filter(words -> words.length == 2 && Numbers.parse(words[1]).isPresent())
                .collect(Collectors.toMap(words -> words[0], words -> Double.parseDouble(words[1])));
    }
}
