package org.chalut.model.length.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;
import org.chalut.testing.Platform;

/** The simulated stock, and ways to vary it. */
final class Hake {
    static final String ID = "synthetic-hake";
    static final List<Dataset> DATA = Platform.stock(ID);

    private Hake() {}

    /** The data of another seed. The stock's class is internal to its bundle. */
    static List<Dataset> data(long seed) {
        return Platform.registry().stock(ID).orElseThrow().call(source -> {
            try {
                return ((List<?>) source.getClass()
                                .getMethod("datasets", long.class)
                                .invoke(null, seed))
                        .stream().map(Dataset.class::cast).toList();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** The settings of one of its analyses, with some changed or added. */
    static String[] settings(String analysis, String... changes) {
        Map<String, String> all = new LinkedHashMap<>();
        Stream.concat(
                        Platform.registry().stock(ID).orElseThrow().call(StockSource::analyses).stream()
                                .filter(plan -> plan.name().equals(analysis))
                                .flatMap(plan -> plan.settings().stream()),
                        Stream.of(changes).map(Assignment::parse))
                .forEach(setting -> all.put(setting.name(), setting.toString()));
        return all.values().toArray(String[]::new);
    }

    static Result forward(List<Dataset> data, String... changes) {
        return Platform.run("length-forward", data, settings("Truth", changes));
    }

    static Result fit(List<Dataset> data, String... changes) {
        return Platform.run(
                "length-spatial",
                data,
                settings(
                        "Fit",
                        Stream.concat(Stream.of("mle.starts=1"), Stream.of(changes))
                                .toArray(String[]::new)));
    }

    static Problem problem(List<Dataset> data, String... settings) {
        return new LengthSpatial()
                .define(
                        Inputs.byRole(data),
                        Schema.of(LengthSettings.class)
                                .parse(Stream.of(settings)
                                        .filter(setting -> !setting.startsWith("mle."))
                                        .toArray(String[]::new)),
                        new Findings());
    }

    /** New values for the cells of a dataset, from their keys joined by spaces and their old values. */
    static List<Dataset> changed(List<Dataset> data, String name, BiFunction<String, Double, Double> change) {
        return data.stream()
                .map(dataset -> {
                    Table table = dataset.table();
                    if (!dataset.name().startsWith(name)) {
                        return dataset;
                    }
                    Column old = table.column(Column.VALUE);
                    return new Dataset(
                            dataset.name(),
                            dataset.role(),
                            table.with(Column.of(
                                    Column.VALUE,
                                    old.unit(),
                                    IntStream.range(0, table.size())
                                            .mapToDouble(cell -> change.apply(
                                                    IntStream.range(
                                                                    0,
                                                                    table.axes().size())
                                                            .mapToObj(i -> table.axes()
                                                                    .get(i)
                                                                    .key(table.positions(cell)[i]))
                                                            .collect(Collectors.joining(" ")),
                                                    old.number(cell)))
                                            .toArray())));
                })
                .toList();
    }

    static List<Dataset> with(List<Dataset> data, Dataset... more) {
        return Stream.concat(
                        data.stream()
                                .filter(old -> Stream.of(more)
                                        .noneMatch(one -> one.name().equals(old.name()))),
                        Stream.of(more))
                .toList();
    }

    /** Compares the gradient of the likelihood and of some quantities with central differences, away from the start. */
    static void assertGradient(Problem problem, String... quantities) {
        RandomGenerator random = new RandomStreams(1).of("point");
        double[] point = problem.parameters().stream()
                .mapToDouble(one -> one.start()
                        + (one.kind() == Parameter.Kind.LATENT ? 1 : one.start()) * 0.02 * random.nextGaussian())
                .toArray();
        List<Expr> outputs = Stream.concat(
                        Stream.of(problem.logLikelihood()),
                        Stream.of(quantities)
                                .map(name -> problem.quantities().stream()
                                        .filter(one -> one.name().equals(name))
                                        .findFirst()
                                        .orElseThrow()
                                        .value()))
                .toList();
        Tape tape = problem.tape(Expr.concat(outputs));
        double[][] exact = new double[outputs.size()][point.length];
        tape.evaluate(point);
        IntStream.range(0, exact.length).forEach(k -> tape.gradient(k, exact[k]));
        for (int i = 0; i < point.length; i++) {
            Parameter parameter = problem.parameters().get(i);
            double unit = parameter.kind() == Parameter.Kind.LATENT ? 1 : point[i];
            double[] difference = new double[exact.length];
            for (int sign = -1; sign <= 1 && parameter.kind() != Parameter.Kind.FIXED; sign += 2) {
                double[] moved = point.clone();
                moved[i] += sign * 1e-6 * unit;
                tape.evaluate(moved);
                for (int k = 0; k < exact.length; k++) {
                    difference[k] += sign * tape.value(k) / 2e-6;
                    if (sign > 0) {
                        assertEquals(
                                difference[k],
                                exact[k][i] * unit,
                                1e-6 * Math.abs(difference[k]) + (k == 0 ? 5e-4 : 1e-7),
                                parameter.name() + " in output " + k);
                    }
                }
            }
        }
    }
}
