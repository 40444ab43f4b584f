package org.chalut.model.length.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.testing.Depth;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those of Drouineau (2008, tables 6-8), and of an independent rerun where the thesis gives none. */
class ExperimentTest {
    private static final String STOCK = "growth-discretisation";

    @ParameterizedTest
    @CsvSource({"midpoint,0.200 0.200 0.215 0.199 0.237 0.293", "uniform,0.200 0.200 0.201 0.200 0.200 0.208"})
    void shortStepsWithWideClassesOverestimateK(String rule, String expected) {
        List<Dataset> data = Platform.stock(STOCK);
        for (int i = 0; i < 6; i++) {
            Result result = Platform.run(
                    "cohort-growth",
                    data,
                    "linf=110",
                    "rule=" + rule,
                    "width=" + (i < 3 ? 1 : 5),
                    "steps=" + List.of(1, 4, 12).get(i % 3),
                    "mle.starts=1");
            assertEquals(
                    Double.parseDouble(expected.split(" ")[i]),
                    Platform.row(result, "parameters", "K", "estimate"),
                    i == 5 ? 0.01 : 0.003,
                    rule + i);
        }
        Expect.refusal(() -> Platform.run("cohort-growth", data, "linf=110", "steps=5"), "steps", "divisor");
        Expect.refusal(() -> Platform.run("cohort-growth", data, "linf=110", "width=3"), "width", "divides");
    }

    @Test
    @Tag(Depth.LONG_ONLY)
    void theExperimentOf648FitsAgreesWithTheThesis() {
        Result result = TrialStock.ready(STOCK).stored("Experiment", 2).result();
        BiFunction<String, String, Double> effect =
                (response, name) -> TrialStock.value(result, "effects", "estimate", response, name);
        assertEquals(63, result.table("effects").axis("effect").size());
        assertTrue(Platform.row(result, "responses", "LBic", "r2") > 0.99);
        assertEquals(9.05, effect.apply("LBic", "intercept") + 0.15 * effect.apply("LBic", "true k"), 0.25);
        assertEquals(1.37, effect.apply("LBic", "width=1"), 0.12);
        assertEquals(-1.18, effect.apply("LBic", "steps=1"), 0.25);
        assertEquals(0.06, effect.apply("LBic", "steps=4"), 0.08);
        assertEquals(-0.21, effect.apply("LBic", "true c=0.4"), 0.08);
        Stream.of("steps=1", "width=1", "law=gamma", "true law=gamma", "true c=0.4")
                .forEach(name -> assertTrue(effect.apply("LK", name) < 0, name));
        Stream.of("rule=midpoint", "law=normal", "true law=normal", "true k")
                .forEach(name -> assertTrue(effect.apply("LK", name) > 0, name));
        Table tree = result.table("tree");
        assertEquals(648, tree.column("n").number(0));
        assertEquals(1294, tree.column("deviance").number(0), 1e-9);
        Map<String, Integer> nodes = new HashMap<>();
        for (int node = 1; node < tree.size(); node++) {
            nodes.put(
                    tree.column("rule").text((int) tree.column("parent").number(node) - 1) + ", "
                            + tree.column("rule").text(node),
                    node);
        }
        Map.of(
                        "all, width=1", new double[] {0.83, -0.26, 0.05, 0.15},
                        "width=5, steps=1", new double[] {-1.46, -0.17, 0.15, 0.4},
                        "width=5, steps=4 or 12", new double[] {-0.51, 0.48, 0.15, 0.4},
                        "width=1, steps=1", new double[] {0.10, -0.51, 0.15, 0.4},
                        "width=1, steps=4 or 12", new double[] {1.19, -0.14, 0.15, 0.4})
                .forEach((path, published) -> {
                    assertEquals(published[0], tree.column("response-1").number(nodes.get(path)), published[2], path);
                    assertEquals(published[1], tree.column("response-2").number(nodes.get(path)), published[3], path);
                });
    }

    /** The landings of a forward run are the product of two settings, so their log is a sum. */
    @Test
    void anyAnalysisCanBeStudiedAndFailuresAreCounted() {
        String[] design = {
            "factor.1.setting=weight.a", "factor.1.values=0.005,0.01", "factor.2.setting=parameter.1.value",
                    "factor.2.values=1e8,2e8,8e8",
            "response.1.output=summary.landings@2005", "response.1.transform=log", "response.1.name=Y", "leaves=2"
        };
        Supplier<TrialStock> stock = () -> TrialStock.ready(Hake.ID)
                .set("Truth", "parameter.1.name=R.*")
                .add("factorial", design)
                .bind("factorial", "analysis", "Truth");
        Result result = stock.get().run("factorial");
        assertEquals(-Math.log(2) / 2, TrialStock.value(result, "effects", "estimate", "Y", "weight.a=0.005"), 1e-9);
        assertEquals(
                -Math.log(2) * 4 / 3,
                TrialStock.value(result, "effects", "estimate", "Y", "parameter.1.value=1e8"),
                1e-9);
        assertEquals(
                0,
                TrialStock.value(result, "effects", "estimate", "Y", "weight.a=0.005 × parameter.1.value=2e8"),
                1e-9);
        // In units of ln 2, the sums of squares are 6/4 and 28/3.
        assertEquals(100 * 1.5 / (1.5 + 28.0 / 3), TrialStock.value(result, "terms", "share", "Y", "weight.a"), 1e-6);
        assertEquals(
                "parameter.1.value=1e8 or 2e8",
                result.table("tree").column("rule").text(1));

        Result failing = stock.get()
                .set("factorial", "factor.1.setting=classes.to", "factor.1.values=110,111")
                .run("factorial");
        Expect.finding(failing.findings(), "3 of 6 runs", "53.5 classes");
        Expect.finding(failing.findings(), "no linear model");
        Expect.refusal(
                () -> stock.get().set("factorial", "factor.1.values=0.005,-1").run("factorial"),
                "weight.a",
                "out of range");
        Expect.refusal(
                () -> stock.get()
                        .set("factorial", "response.1.output=summary.yield@2005")
                        .run("factorial"),
                "no column yield",
                "landings");
    }
}
