package org.chalut.benchmarks;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Quantity;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.estimator.standard.internal.Nuts;
import org.chalut.estimator.standard.internal.Sampling;
import org.chalut.model.depletion.internal.Depletion;
import org.chalut.model.historical.internal.HistoricalAbundance;
import org.chalut.testing.HistoricalCases;
import org.chalut.testing.OctopusCases;
import org.chalut.testing.Row;

/**
 * Samples one reference case, and prints the CPU seconds of the whole process from stating the model to the last draw.
 * Summing up is left out, as it is for the peers. The arguments are the folder, the case, the draws and a file for them.
 */
public final class SamplerRun {
    private SamplerRun() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        String name = arguments[1];
        int draws = Integer.parseInt(arguments[2]);
        int model = name.startsWith("octopus") ? Integer.parseInt(name.substring(name.length() - 1)) : 0;
        Inputs inputs =
                Inputs.byRole(model == 0 ? HistoricalCases.datasets(folder) : OctopusCases.datasets(folder, model));
        Duration before = cpu();
        Problem problem = model == 0
                ? define(new HistoricalAbundance(), inputs, HistoricalCases.settings(name.endsWith("balanced")))
                : define(new Depletion(), inputs, OctopusCases.settings(model));
        Sampling sampling = Nuts.warmUp(
                problem, Schema.of(Nuts.Settings.class).parse("chains=" + SamplerBenchmark.CHAINS), RunContext.QUIET);
        sampling.extendTo(draws);
        Duration spent = cpu().minus(before);
        List<String> names = problem.quantities().stream().map(Quantity::name).toList();
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[3]))))) {
            for (Row row : Row.read(folder.resolve("sim-" + name + "/posterior.csv"))) {
                for (double value : Stream.of(sampling.draws(names.indexOf(row.text("parameter"))))
                        .flatMapToDouble(Arrays::stream)
                        .toArray()) {
                    out.writeDouble(value);
                }
            }
        }
        System.out.println(spent.toMillis() / 1000.0);
    }

    private static <S extends Record> Problem define(StatisticalModel<S> model, Inputs inputs, List<String> settings) {
        return model.define(inputs, Schema.of(model.settings()).parse(settings.toArray(String[]::new)), new Findings());
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
