package org.chalut.model.historical.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.HistoricalCases;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stages around the model. Expected values are the reference data's, or worked by hand from the equations. */
class StagesTest {
    private static final String MORTALITY = "life-history-mortality";
    private static final Dataset TWO_WEIGHTS =
            Tables.records(HistoricalRoles.PRIORS, "group,mean_weight_kg|A,2|B,0.25");

    private static List<Dataset> biscay() {
        return Platform.datasets(Reference.path("depletion/biscay/life-history.csv"));
    }

    private static Dataset yearly(Role role, double... values) {
        return Dataset.of(role, List.of(Axis.range(Axis.YEAR, 1870, 1869 + values.length)), values);
    }

    private static void expectColumn(
            String file, String expected, Result result, String table, String column, double unit) {
        for (Row row : Reference.rows("depletion/" + file)) {
            Expect.relative(
                    row.number(expected),
                    unit * Platform.row(result, table, row.text("group"), column),
                    5e-6,
                    expected + row);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "M_length_eta_table_K, m, length, true",
        "M_length_eta_computed_K, m, length, false",
        "M_weight_eta_table_K, m, weight, true",
        "M_weight_eta_computed_K, m, weight, false",
        "K_from_Winf, k, weight, false"
    })
    void mortalitiesOfBiscay(String expected, String column, String eta, boolean givenK) {
        Result result = Platform.run(MORTALITY, biscay(), "given-m=false", "eta-from=" + eta, "given-k=" + givenK);
        expectColumn("biscay/mortality-computed.csv", expected, result, "mortality", column, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "all_from_age_0_g, all, selectivity=0",
        "all_from_age_1_g, all, first-age=1",
        "over_15cm_g, over-15, selectivity=15",
        "over_25cm_g, over-25, selectivity=25"
    })
    void meanWeightsOfBiscay(String expected, String column, String setting) {
        Result result = Platform.run("mean-weights", biscay(), setting);
        expectColumn("biscay/mean-weights-computed.csv", expected, result, "weights", column, 1000);
        expectColumn("biscay/mean-weights-computed.csv", expected, result, "weights", "weight", 1000);
    }

    @Test
    void aGroupTakesTheMedianOfItsEstimates() {
        Inputs inputs = Tables.inputs(
                Tables.records(
                        HistoricalRoles.LIFE_HISTORY,
                        "group,species,Linf_cm,Lmat_cm,Winf_g,b,K,M|G,x,50,25,1000,3,0.1,|G,x,50,,1000,3,0.2,0.3|G,y,50,25,1000,3,,"));
        // K is 0.1, 0.2 and 5.4 / 10; with a fixed η of 0.25, M is 0.95244 K.
        Result fixed = Platform.run(MORTALITY, inputs, "eta-from=fixed", "given-m=false");
        assertEquals(0.95244 * 0.2, Platform.row(fixed, "mortality", "G", "m"), 1e-6);
        assertEquals(
                (0.15 + 0.54) / 2,
                Platform.row(Platform.run(MORTALITY, inputs, "pool=species"), "mortality", "G", "k"),
                1e-12);
        Platform.assertEverySettingCounts(
                MORTALITY,
                inputs,
                "given-m=false",
                "given-k=false",
                "given-k=false eta-from=length",
                "eta=0.4",
                "assimilation=0.4",
                "given-k=false consumption=20",
                "prey-factor=0.2",
                "pool=species");
    }

    @Test
    void meanWeightsFollowTheirSettings() {
        Platform.assertEverySettingCounts(
                "mean-weights", Tables.example(), "selectivity=15", "first-age=1", "last-age=20");
        assertEquals(
                0.590066,
                Platform.row(Platform.run("mean-weights", Tables.example()), "weights", "Hake", "weight"),
                1e-6);
        Expect.refusal(
                () -> Platform.run("mean-weights", Tables.example(), "selectivity=40.08"),
                "Surmullet",
                "below its Linf_cm");
    }

    @Test
    void landingsAreSplitByCatchRateInWeight() {
        Dataset series = Tables.records(HistoricalRoles.SERIES, "group,year,cpue|A,1870,10|B,1870,40");
        Table catches = Platform.run(
                        "split-landings",
                        Tables.inputs(series, TWO_WEIGHTS, yearly(Roles.LANDINGS, 0.9)),
                        "fleet-share=" + 2.0 / 3)
                .table("catches");
        assertArrayEquals(new double[] {200, 800}, catches.column("catch").toArray(), 1e-9);
        assertArrayEquals(
                new double[] {200.0 / 3, 100.0 / 3}, catches.column("share").toArray(), 1e-9);
        Inputs byValue = Tables.inputs(series, TWO_WEIGHTS, yearly(HistoricalRoles.VALUE, 1200));
        Expect.refusal(() -> Platform.run("split-landings", byValue), "price", "only by value");
        assertEquals(
                200,
                Platform.run("split-landings", byValue, "price=2")
                        .table("catches")
                        .column("catch")
                        .number(0),
                1e-9);
        Expect.refusal(
                () -> Platform.run("split-landings", Tables.inputs(series, yearly(Roles.LANDINGS, 1))),
                "A has a CPUE but no mean weight");
    }

    @Test
    void aMissingCatchRateIsInterpolatedOnlyOnRequest() {
        Inputs inputs = Tables.inputs(
                Tables.records(
                        HistoricalRoles.SERIES, "group,year,cpue|A,1870,12|A,1872,8|B,1870,40|B,1871,40|B,1872,40"),
                TWO_WEIGHTS,
                yearly(Roles.LANDINGS, 1, 0.6, 1));
        Expect.refusal(() -> Platform.run("split-landings", inputs), "A has no CPUE in 1871", "interpolate");
        Result result = Platform.run("split-landings", inputs, "interpolate=true");
        assertEquals(200, result.table("catches").column("catch").number(1), 1e-9);
        Expect.finding(result.findings(), "warning", "interpolated as 10");
    }

    @Test
    void theChainGivesTheReferenceCatches() {
        Table catches = Tables.chained().result("catches").orElseThrow().table("catches");
        for (Row row : Reference.rows("depletion/sim-historical-balanced/data.csv")) {
            Expect.relative(
                    row.number("catch"),
                    catches.slice("group", row.text("group")).select("catch").at(row.number("year")),
                    1e-6,
                    row.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({"EVHOE_N_percent, 0.7985", "EVHOE_W_percent, 0.8614"})
    void distancesOfThePublishedShares(String column, double expected) {
        Dataset shares =
                HistoricalCases.records("survey-composition", Reference.rows("depletion/biscay/community-shares.csv"));
        Result result = Platform.run(
                "community-shares", List.of(shares), "survey-column=" + column, "past-column=estimated_percent");
        assertEquals(expected, result.table("distance").column("distance").number(0), 5e-5);
    }

    @Test
    void sharesAreOfTheGroupsOnBothSides() {
        Dataset shares = Tables.records(HistoricalRoles.SURVEY, "group,survey_share,old|A,1,30|B,3,10|C,5,");
        Result result = Platform.run("community-shares", List.of(shares), "past-column=old");
        assertEquals(0.5, result.table("distance").column("distance").number(0), 1e-12);
        Expect.finding(result.findings(), "warning", "C has a value on one side only");
    }
}
