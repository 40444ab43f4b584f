package org.chalut.benchmarks;

import java.util.stream.Stream;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Schema;
import org.chalut.model.cohort.internal.Xsa;
import org.chalut.model.cohort.internal.XsaSettings;
import org.chalut.testing.SimulatedStock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Thirty iterations of XSA on simulated stocks of several sizes. */
@State(Scope.Benchmark)
public class ScalingBenchmark {
    private static final int ITERATIONS = 30;

    /** Years, ages and fleets. */
    @Param({"40x10x3", "400x10x3", "40x100x3", "40x10x30"})
    public String size;

    private Inputs inputs;
    private XsaSettings settings;

    @Setup
    public void simulateTheStock() {
        int[] counts = Stream.of(size.split("x")).mapToInt(Integer::parseInt).toArray();
        inputs = Inputs.byRole(new SimulatedStock(counts[0], 1, counts[1], counts[2], 0.3).datasets());
        settings = Schema.of(XsaSettings.class)
                .parse("tol=0", "maxit=" + ITERATIONS, "tsrange=1000", "tspower=0", "qage=5");
        if (fit().table("convergence").select("iterations").at() != ITERATIONS) {
            throw new IllegalStateException(size + " stopped early.");
        }
    }

    @Benchmark
    public Result fit() {
        return new Xsa().run(inputs, settings, RunContext.QUIET);
    }
}
