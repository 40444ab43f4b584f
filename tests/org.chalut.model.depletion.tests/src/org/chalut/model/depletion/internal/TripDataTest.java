package org.chalut.model.depletion.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Trips to seasons, on a simulated fleet small enough to work by hand. */
class TripDataTest {
    private static final String METHOD = "depletion-data";
    private static final String SEASON = "limits=2001-09/2001-12";
    private static final String TRIPS = """
            vessel,start,end,catch
            A,2001-01-05,2001-01-15,1000
            A,2001-08-28,2001-09-07,3000
            B,2001-09-10,2001-09-30,3000
            A,2001-10-25,2001-11-02,1200
            B,2001-12-01,2001-12-21,1800
            """;

    @TempDir
    Path folder;

    /** Files of a fishery of 100 t, whose animals weigh 2 kg in September and 1 kg otherwise. */
    private List<Dataset> fishery(String trips) throws IOException {
        String weights = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> month + "," + (month == 9 ? 2 : 1) + "\n")
                .collect(Collectors.joining());
        return Platform.datasets(
                Files.writeString(folder.resolve("logbook.csv"), trips),
                Files.writeString(folder.resolve("totals.csv"), "year,catch (t)\n2001,100\n"),
                Files.writeString(folder.resolve("weights.csv"), "month,individual-weight (kg)\n" + weights));
    }

    private static Inputs prepared(Result data) {
        return Inputs.NONE.withResults("prepared", List.of(data));
    }

    @Test
    void tripsFallInTheMonthOfTheirMiddleAndAreRaisedToTheFishery() throws IOException {
        Result result = Platform.run(METHOD, fishery(TRIPS), SEASON);
        Table steps = result.table("steps");
        // The fleet landed 10 t, a tenth of the total. November was closed.
        assertArrayEquals(
                new double[] {10 * 6000 / 2, 10 * 1200, 0, 10 * 1800},
                steps.column("catch").toArray(),
                1e-9);
        assertArrayEquals(
                new double[] {6000.0 / 30 / 2, 1200.0 / 8, Double.NaN, 1800.0 / 20},
                steps.column("index").toArray(),
                1e-9);
        assertEquals(2, result.findings().size());
        Expect.finding(result.findings(), "note", "column vessel is not used");
        Expect.finding(result.findings(), "note", "month 2-8, 11 are not used");
    }

    @Test
    void theResultFeedsADepletionAsDatasetsWould() throws IOException {
        Result data = Platform.run(METHOD, fishery(TRIPS), SEASON);
        List<Dataset> copies = List.of(
                new Dataset("c", Roles.STEP_CATCH, data.table("steps").select("catch")),
                new Dataset("i", Roles.STEP_INDEX, data.table("steps").select("index")));
        assertEquals(Platform.run("leslie", copies), Platform.run("leslie", prepared(data)));
        Expect.refusal(
                () -> Platform.run("leslie", Inputs.byRole(copies).withResults("prepared", List.of(data))),
                "two sources");
        Expect.refusal(() -> Platform.run("leslie", Inputs.NONE), "needs the catch");
    }

    @ParameterizedTest
    @ValueSource(strings = {"catch (t)", "Catch (tonnes)", "catch_t"})
    void tripsMayBeWeighedInTonnes(String header) throws IOException {
        Result result = Platform.run(METHOD, fishery(TRIPS.replace("catch", header)), SEASON);
        assertEquals(1000 * 1200.0 / 8, Platform.at(result, "steps", "index", 2001, 2), 1e-6);
        List<Dataset> pounds = fishery(TRIPS.replace("catch", "catch (lb)"));
        Expect.refusal(() -> Platform.run(METHOD, pounds, SEASON), "kg or t");
    }

    @Test
    void faultsOfTripsComeInOnePass() throws IOException {
        List<Dataset> data = fishery(TRIPS + "C,2001-05-09,2001-05-01,10\nC,2001-06-01,2001-06-09,\n");
        Refusal refusal = Expect.refusal(() -> Platform.run(METHOD, data, SEASON), "row 6", "ends before");
        Expect.finding(refusal.findings(), "row 7", "missing");
    }

    @Test
    void whatWouldBiasTheDataIsWarnedOf() throws IOException {
        Expect.finding(
                Platform.run(METHOD, fishery(TRIPS + "C,2001-10-01,2001-10-01,10\n"), SEASON)
                        .findings(),
                "no effort");
        Expect.finding(
                Platform.run(METHOD, fishery(TRIPS.replace("-01-", "-03-")), SEASON)
                        .findings(),
                "cover only 2001-03/2001-12");
        Expect.finding(
                Platform.run(METHOD, fishery(TRIPS.replace("1800", "180000")), SEASON)
                        .findings(),
                "more than the whole");
        List<Dataset> beyond = fishery(TRIPS + "C,2002-01-01,2002-01-09,10\n");
        Expect.refusal(() -> Platform.run(METHOD, beyond, "limits=2001-09/2002-01"), "catch of 2002");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2001-13/2002-02|not two months",
                "2001-09/2001-10|fewer than 3",
                "2001-09/2002-03|beyond the trips",
                "2001-01/2001-04,2001-09/2001-12|same year"
            })
    void badLimitsAreRefused(String limits, String words) throws IOException {
        List<Dataset> data = fishery(TRIPS);
        Expect.refusal(() -> Platform.run(METHOD, data, "limits=" + limits), words);
    }

    @Test
    void aProposedSeasonRunsFromThePeakToTheTrough() throws IOException {
        int[] kg = {5, 30, 20, 12, 15, 9, 6, 7, 8, 9, 10, 11};
        String trips = IntStream.range(0, kg.length)
                .mapToObj(i -> String.format(Locale.ROOT, "A,2001-%1$02d-01,2001-%1$02d-11,%2$d%n", i + 1, kg[i]))
                .collect(Collectors.joining("", "vessel,start,end,catch\n", ""));
        Result result = Platform.run(METHOD, fishery(trips), "start-months=1-3", "length=3-7");
        assertEquals("2001-02/2001-07", result.table("seasons").column("limits").text(0));
    }

    @Test
    void everySettingCounts() {
        Platform.assertEverySettingCounts(
                METHOD,
                Inputs.byRole(Platform.stock("simulated-octopus")),
                "both-days=true",
                "limits=2003-11/2004-06",
                "start-months=12",
                "length=8");
    }
}
