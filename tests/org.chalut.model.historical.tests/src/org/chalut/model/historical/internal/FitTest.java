package org.chalut.model.historical.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.testing.Expect;
import org.chalut.testing.HistoricalCases;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;

/** Whole fits. The reference posteriors are from JAGS 4.3.1. */
class FitTest {
    private static final String MODEL = "historical-abundance";

    private static List<Finding> warnings(Result result) {
        return result.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .toList();
    }

    /** The tolerance is that of the reference data: four Monte Carlo errors of the difference, and 0.05 sd. */
    private static void expectPosterior(String folder, Result result) {
        for (Row row : Reference.rows("depletion/" + folder + "/posterior.csv")) {
            String name = row.text("parameter");
            double ratio = row.number("ess") / Platform.row(result, "parameters", name, "ess");
            for (String column : List.of("mean", "q2.5", "q25", "q50", "q75", "q97.5")) {
                double error = row.number(column.equals("mean") ? "mcse" : "mcse_" + column) * Math.sqrt(1 + ratio);
                assertEquals(
                        row.number(column),
                        Platform.row(result, "parameters", name, column),
                        4 * error + 0.05 * row.number("sd"),
                        name + " " + column);
            }
        }
    }

    @Test
    void balancedRecruitmentFromTheFiles() {
        Path folder = Reference.path("depletion/sim-historical-balanced");
        Result result =
                Platform.run(MODEL, Platform.datasets(folder.resolve("data.csv"), folder.resolve("groups.csv")));
        expectPosterior("sim-historical-balanced", result);
        assertEquals(List.of(), warnings(result));
        // The reference's median N0 of hake, times its mean weight.
        Expect.relative(989224 * 0.9237784e-3, Platform.row(result, "groups", "Hake", "biomass"), 0.01, "biomass");
        // The mean of hake's observed CPUE.
        Expect.relative(
                42.804, Group.mean(HistoricalCharts.of(result.table("index"), "Hake", "fitted")), 0.01, "fitted CPUE");
    }

    @Test
    void withoutRecruitmentTheBoundsDecide() {
        Result result = Platform.run(
                MODEL,
                HistoricalCases.datasets(Reference.path("depletion")),
                HistoricalCases.settings(false).toArray(String[]::new));
        expectPosterior("sim-historical-no-recruitment", result);
        Expect.finding(warnings(result), "upper bound on N0 of Rajidae", "bound-factor=2", "log-uniform");
        assertFalse(warnings(result).toString().contains("Angelshark"));
    }

    @Test
    void theExampleRunsEveryStageAndFindsItsTruth() {
        Result fit = Platform.run(MODEL, Tables.chained(), "catchability=shared", "nuts.draws=500");
        assertEquals(List.of(), warnings(fit));
        // The example was simulated with these.
        Map.of("Hake", 9e5, "Angelshark", 2e4)
                .forEach((group, truth) -> assertTrue(
                        Platform.row(fit, "groups", group, "n0-low") < truth
                                && truth < Platform.row(fit, "groups", group, "n0-high"),
                        group));
        Inputs inputs = Tables.example().withResults("abundance", List.of(fit));
        Result shares = Platform.run("community-shares", inputs);
        assertEquals(List.of(), shares.findings());
        assertEquals(Platform.row(fit, "groups", "Hake", "share"), Platform.row(shares, "shares", "Hake", "past"), 0.1);
        Platform.assertEverySettingCounts(
                "community-shares",
                inputs.withDatasets(
                        "survey-composition",
                        List.of(Tables.records(
                                HistoricalRoles.SURVEY, "group,survey_share,later|Hake,3,1|Rajidae,1,1"))),
                "basis=weight",
                "past-column=later",
                "survey-column=later");
    }

    @Test
    void everySettingCounts() {
        Inputs inputs = Tables.chained()
                .withDatasets(
                        "group-priors",
                        List.of(Tables.records(HistoricalRoles.PRIORS, "group,N0_max|Rajidae,2e6|Angelshark,2e5")));
        String quick = "nuts.chains=2 nuts.warm-up=150 nuts.draws=100 nuts.ess=0 ";
        Platform.assertEverySettingCounts(
                MODEL,
                inputs,
                Stream.of(
                                "recruitment=none",
                                "catchability=separate",
                                "variance-ratio=0.1",
                                "relative-index=false",
                                "floor=0.6",
                                "n0-prior=log-uniform",
                                "n0-prior=log-uniform n0-lowest=0.01",
                                "bound-factor=2",
                                "m-level=0.2",
                                "m-level-as=sd",
                                "q-a=3",
                                "q-b=50000",
                                "variance-max=0.5")
                        .map(quick::concat)
                        .toArray(String[]::new));
    }
}
