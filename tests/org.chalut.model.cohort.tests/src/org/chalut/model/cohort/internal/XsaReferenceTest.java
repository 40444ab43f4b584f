package org.chalut.model.cohort.internal;

import static org.chalut.testing.Platform.at;
import static org.chalut.testing.Platform.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** XSA against FLXSA 2.6.6 and the runs that its authors publish, at the tolerances of the reference data. */
class XsaReferenceTest {
    private static final List<String> SETTINGS = List.of(
            "tol",
            "maxit",
            "min.nse",
            "fse",
            "rage",
            "qage",
            "shk.n",
            "shk.f",
            "shk.yrs",
            "shk.ages",
            "tsrange",
            "tspower",
            "vpa");

    private static Map<String, Result> runAll(String stock, String runs) {
        List<Dataset> datasets = Platform.datasets(Reference.path("xsa/" + stock + "/index.dat"));
        Map<String, Result> results = new HashMap<>();
        for (Row row : Reference.rows("xsa/" + stock + "/" + runs)) {
            results.put(
                    row.text("run"),
                    run(
                            "xsa",
                            datasets,
                            SETTINGS.stream()
                                    .map(name -> name + "=" + row.text(name))
                                    .toArray(String[]::new)));
        }
        assertFalse(results.isEmpty());
        return results;
    }

    private static void compareAtAge(Map<String, Result> results, String file, double onN, double onF) {
        for (Row row : Reference.rows(file)) {
            Result result = results.get(row.text("run"));
            Expect.relative(
                    row.number("N"),
                    at(result, "at-age", "N", row.integer("year"), row.integer("age")),
                    onN,
                    row.toString());
            assertEquals(
                    row.number("F"),
                    at(result, "at-age", "F", row.integer("year"), row.integer("age")),
                    onF,
                    row.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cod-north-sea-2005",
                "plaice-7a-2004",
                "plaice-north-sea-2009",
                "plaice-7e-2024",
                "haddock-north-sea-2012"
            })
    void matchesEveryOracleRun(String stock) {
        String folder = "xsa/" + stock + "/";
        Map<String, Result> results = runAll(stock, "oracle-runs.csv");
        for (Row row : Reference.rows(folder + "oracle-runs.csv")) {
            assertEquals(
                    row.number("iterations"),
                    at(results.get(row.text("run")), "convergence", "iterations"),
                    row.toString());
        }
        compareAtAge(results, folder + "oracle-nf.csv", 1e-6, 1e-6);
        for (Row row : Reference.rows(folder + "oracle-summary.csv")) {
            for (String column : List.of("recruits", "ssb")) {
                Expect.relative(
                        row.number(column),
                        at(results.get(row.text("run")), "summary", column, row.integer("year")),
                        1e-6,
                        row.toString());
            }
        }
        for (Row row : Reference.rows(folder + "oracle-survivors.csv")) {
            Table survivors = results.get(row.text("run")).table("survivors");
            // The oracle's plus group holds only the survivors of the last true age.
            if (row.integer("age") < survivors.axis(Axis.AGE).last()) {
                Expect.relative(
                        row.number("survivors"),
                        survivors.at(row.integer("year"), row.integer("age")),
                        1e-6,
                        row.toString());
            }
        }
        for (Row row : Reference.rows(folder + "oracle-catchability.csv")) {
            Table all = results.get(row.text("run")).table("catchability");
            Table fleet = all.slice(Axis.FLEET, all.axis(Axis.FLEET).key(row.integer("fleet") - 1));
            for (String column : List.of("q", "intercept", "slope")) {
                if (!row.text(column).isEmpty()) {
                    Expect.relative(
                            row.number(column), fleet.select(column).at(row.integer("age")), 1e-6, row.toString());
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cod-north-sea-2005", "plaice-7a-2004", "plaice-north-sea-2009"})
    void matchesEveryPublishedRun(String stock) {
        compareAtAge(runAll(stock, "published-runs.csv"), "xsa/" + stock + "/published-nf.csv", 2e-4, 1e-5);
    }

    @Test
    void selectingFleetsAndAgesOfTheRawPlaiceFilesGivesTheOracle() {
        List<Dataset> raw = Platform.datasets(
                Reference.path("lowestoft/plaice-7e-2024/PLE7EIND_C.DAT"),
                Reference.path("lowestoft/plaice-7e-2024/PLE7ETU_full.dat"));
        Result result = run(
                "xsa",
                raw,
                "maxit=100",
                "fse=1",
                "qage=6",
                "shk.n=false",
                "shk.yrs=3",
                "shk.ages=3",
                "tsrange=100",
                "tspower=0",
                "fleets=FSP-7e,Q1SWBeam",
                "trim.1.fleet=FSP-7e",
                "trim.1.ages=2-8");
        compareAtAge(Map.of("ices-settings", result), "xsa/plaice-7e-2024/oracle-nf.csv", 1e-6, 1e-6);
    }

    @Test
    void foldingTheRawHaddockFilesGivesTheOracle() {
        List<Dataset> raw = Platform.datasets(Reference.path("lowestoft/haddock-north-sea-2012/hadividx.dat"));
        Result result = run(
                "xsa", raw, "plus-group=8", "maxit=200", "fse=2", "qage=6", "shk.ages=3", "tsrange=100", "tspower=0");
        for (Row row : Reference.rows("xsa/haddock-north-sea-2012/oracle-summary.csv")) {
            if (row.text("run").equals("power-age0")) {
                Expect.relative(
                        row.number("ssb"), at(result, "summary", "ssb", row.integer("year")), 1e-6, row.toString());
            }
        }
    }
}
