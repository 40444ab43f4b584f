package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chalut.api.result.Result;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.SimulatedStock;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;

/** Mohn's rho of each kind of model, against its definition worked out from separate fits to shortened data. */
class RetrospectiveTest {
    private static double rho(Result study) {
        assertTrue(study.table("rho").column("basis").text(0).startsWith("last"));
        return study.table("rho").column("rho").number(0);
    }

    @Test
    void cohortsAreComparedInThePeelsLastYear() {
        List<Dataset> data = SimulatedStock.typical(0.3).datasets();
        Result full = Platform.run("xsa", data, "maxit=500");
        double expected = IntStream.of(2008, 2007)
                .mapToDouble(year -> Platform.at(
                                        Platform.run("xsa", data, "maxit=500", "years=1990-" + year),
                                        "summary",
                                        "ssb",
                                        year)
                                / Platform.at(full, "summary", "ssb", year)
                        - 1)
                .average()
                .orElseThrow();
        assertEquals(
                expected, rho(TrialStock.of(data).add("xsa", "maxit=500").study("retrospective", "peels=2")), 1e-9);
    }

    @Test
    void aDepletionIsComparedInThePeelsLastSeason() {
        Table steps = TrialStock.ready("simulated-octopus").run("Monthly data").table("steps");
        List<Dataset> data = List.of(
                new Dataset("step-catch", Roles.STEP_CATCH, steps.select("catch")),
                new Dataset("step-index", Roles.STEP_INDEX, steps.select("index")));
        Function<String, TrialStock> fit = seasons -> TrialStock.of(data)
                .add(
                        "depletion",
                        "model=2",
                        "octopus=true",
                        "steps=4",
                        "estimator=mle",
                        "mle.starts=1",
                        "seasons=" + seasons);
        double expected = Platform.at(fit.apply("2007-2010").run("depletion"), "seasons", "N1", 2010)
                        / Platform.at(fit.apply("2007-2011").run("depletion"), "seasons", "N1", 2010)
                - 1;
        assertEquals(expected, rho(fit.apply("2007-2011").study("retrospective", "peels=1")), 1e-6);
    }

    @Test
    void pastAbundanceIsComparedByYear() {
        Result study = TrialStock.ready("historical-trawl")
                .set("Abundance in 1869", "nuts.draws=200")
                .add("retrospective", "peels=1")
                .bind("retrospective", "analysis", "Abundance in 1869")
                .run("retrospective");
        Table numbers = study.table("abundance-numbers").select("value");
        Table group = numbers.slice("group", numbers.axis("group").key(0));
        assertEquals(
                group.slice("case", "To 1883").at(1883)
                                / group.slice("case", "All data").at(1883)
                        - 1,
                rho(study),
                1e-9);
    }

    @Test
    void aPeelThatChangesNothingIsNamed() {
        Result study = TrialStock.of(Platform.stock("closed-season"))
                .add("leslie", "steps=6")
                .study("retrospective", "peels=2");
        Expect.finding(study.findings(), "warning", "changes no figure");
    }
}
