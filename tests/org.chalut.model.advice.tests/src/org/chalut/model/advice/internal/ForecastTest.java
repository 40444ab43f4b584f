package org.chalut.model.advice.internal;

import static org.chalut.testing.Platform.at;
import static org.chalut.testing.Platform.row;
import static org.chalut.testing.Platform.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Roles;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.testing.SimulatedStock;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final String OPTIONS = "options";

    private static Inputs withPoints(Result assessment, String... settings) {
        return Inputs.NONE
                .withResults("assessment", List.of(assessment))
                .withResults("reference-points", List.of(run("per-recruit", assessment, settings)));
    }

    /** Pelletier (1991), tables 4.8 and 4.11 and chapter 4, in thousand tonnes. */
    @Test
    void northSeaCodHasThePublishedTacs() {
        Result result = run(
                "forecast",
                withPoints(Assessed.northSeaCod(), "biology-years=1"),
                "biology-years=1",
                "interim-years=0",
                "recruitment-mean=arithmetic",
                "target-catch=208000");
        Expect.relative(186, row(result, OPTIONS, "Status quo", "catch") / 1000, 0.02, "status quo");
        Expect.relative(57, row(result, OPTIONS, "Fmax", "catch") / 1000, 0.02, "Fmax");
        Expect.relative(36, row(result, OPTIONS, "F0.1", "catch") / 1000, 0.02, "F0.1");
        assertEquals(1.2, row(result, OPTIONS, "Catch = 208000 t", "multiplier"), 0.03);

        Result wrongM = run(
                "forecast",
                withPoints(Assessed.northSeaCod("m=0.2"), "biology-years=1"),
                "biology-years=1",
                "interim-years=0",
                "recruits=427997");
        Expect.relative(208, row(wrongM, OPTIONS, "Status quo", "catch") / 1000, 0.025, "status quo, wrong M");
        Expect.relative(59, row(wrongM, OPTIONS, "Fmax", "catch") / 1000, 0.025, "Fmax, wrong M");
        Expect.relative(39, row(wrongM, OPTIONS, "F0.1", "catch") / 1000, 0.025, "F0.1, wrong M");
    }

    /** The option table of the ICES herring working group for Celtic Sea herring, 2017. */
    @Test
    void matchesAWorkingGroupsOptionTable() throws IOException {
        String folder = "per-recruit/forecast-herring-celtic-2017/";
        List<Row> ages = Row.parse(String.join(
                "\n", Files.readAllLines(Reference.path(folder + "input.csv")).subList(1, 11)));
        Result assessment = Assessed.oneYear(
                PlusGroup.DYNAMIC,
                new Span(2, 5),
                Assessed.column(ages, "Sel"),
                Assessed.column(ages, "N"),
                Map.of(
                        AtAge.M,
                        Assessed.column(ages, "M"),
                        AtAge.MATURITY,
                        Assessed.column(ages, "Mat"),
                        AtAge.STOCK_WEIGHT,
                        Assessed.column(ages, "SWt"),
                        AtAge.LANDINGS_WEIGHT,
                        Assessed.column(ages, "CWt"),
                        AtAge.F_BEFORE_SPAWNING,
                        Assessed.column(ages, "PF"),
                        AtAge.M_BEFORE_SPAWNING,
                        Assessed.column(ages, "PM")));
        for (Row expected : Reference.rows(folder + "summary.csv")) {
            String target = expected.text("Rationale").startsWith("Catch") ? "target-catch" : "target-f";
            String value = expected.text(target.equals("target-f") ? "Fbar (2018)" : "Catch (2018)");
            Result result = run(
                    "forecast",
                    assessment,
                    "f-years=1",
                    "biology-years=1",
                    "recruits=496445",
                    "interim-catch=15817",
                    "advice=" + target,
                    target + "=" + value,
                    "afterwards=" + (value.equals("0") ? "same-f" : "status-quo"));
            for (String heading : List.of(
                    "Fbar (2017)",
                    "Catch (2017)",
                    "SSB (2017)",
                    "Fbar (2018)",
                    "Catch (2018)",
                    "SSB (2018)",
                    "SSB (2019)")) {
                String[] words = heading.toLowerCase(Locale.ROOT).split("[ ()]+");
                Expect.relative(
                        expected.number(heading),
                        at(result, "advised", words[0], Integer.parseInt(words[1])),
                        1e-6,
                        heading + " of " + expected);
            }
        }
    }

    /** The catch equation, worked out here on the true survivors of a simulated stock. */
    @Test
    void landingsAndDiscardsAreForecastApart() {
        SimulatedStock stock = SimulatedStock.typical(0);
        Result result = run(
                "forecast", Assessed.simulated(1), "f-years=1", "biology-years=1", "interim-years=0", "recruits=8000");
        double landings = 0;
        double discards = 0;
        for (int age = 1; age <= 8; age++) {
            double f = 0.5 * stock.trueF(2009, age);
            double z = f + stock.table(Roles.NATURAL_MORTALITY).at(2009, age);
            double tonnes = (age == 1 ? 8000 : stock.trueN(2010, age))
                    * f
                    / z
                    * (1 - Math.exp(-z))
                    * stock.table(Roles.CATCH_WEIGHTS).at(2009, age);
            double landed = 0.75 + stock.table(Roles.MATURITY).at(2009, age) / 4;
            landings += tonnes * landed;
            discards += tonnes * (1 - landed);
        }
        Expect.relative(landings, row(result, OPTIONS, "F × 0.5", "landings"), 1e-9, "landings");
        Expect.relative(discards, row(result, OPTIONS, "F × 0.5", "discards"), 1e-9, "discards");
        Expect.relative(landings + discards, row(result, OPTIONS, "F × 0.5", "catch"), 1e-9, "catch");
    }

    @Test
    void eachTargetIsShownBesideWhatWasAchieved() {
        Result result =
                run("forecast", Assessed.simulated(1), "target-f=0.3", "target-catch=2000", "target-landings=2000");
        assertEquals(0.3, row(result, OPTIONS, "F = 0.3", "fbar"), 1e-12);
        assertEquals(2000, row(result, OPTIONS, "Catch = 2000 t", "catch"), 1e-8);
        assertEquals(2000, row(result, OPTIONS, "Landings = 2000 t", "landings"), 1e-8);
        assertTrue(row(result, OPTIONS, "Landings = 2000 t", "catch") > 2000);
        assertArrayEquals(
                result.table(OPTIONS).column("target").toArray(),
                result.table(OPTIONS).column("achieved").toArray(),
                1e-8);
    }

    @Test
    void aCatchThatCannotBeTakenIsAShortfall() {
        Result result =
                run("forecast", Assessed.simulated(1), "target-catch=1000000", "advice=target-catch", "max-f=2");
        String option = "Catch = 1000000 t";
        assertEquals(2, row(result, OPTIONS, option, "fbar"), 1e-12);
        assertEquals(1e6, row(result, OPTIONS, option, "achieved") + row(result, OPTIONS, option, "shortfall"), 1e-6);
        Expect.finding(result.findings(), "warning", option, "shortfall");
        assertTrue(result.statements().getFirst().text().contains("short of the target"));
        Expect.finding(
                run("forecast", Assessed.simulated(1), "interim-catch=1000000").findings(),
                "warning",
                "interim constraint",
                "2010",
                "shortfall");
    }

    @Test
    void refusesAdviceThatItCannotBase() {
        Result assessment = Assessed.simulated(1);
        Expect.refusal(() -> run("forecast", assessment, "advice=fmsy"), "setting advice", "not among the options");
        Expect.refusal(
                () -> run("forecast", assessment, "interim-catch=100", "interim-f=0.2"), "more than one constraint");
        Expect.refusal(() -> run("forecast", assessment, "interim-catch=100", "interim-years=0"), "no such year");
        Inputs otherAges = withPoints(Assessed.northSeaCod()).withResults("assessment", List.of(assessment));
        Expect.refusal(() -> run("forecast", otherAges), "over ages 2-8", "uses 2-6");
    }

    @Test
    void warnsWhenTheAdviceLeavesTheStockBelowItsLimit() {
        Expect.finding(
                run("forecast", Assessed.simulated(1), "ssb-limit=1000000").findings(),
                "warning",
                "in 2012",
                "below the limit");
    }

    @Test
    void everySettingCanChangeAResult() {
        Platform.assertEverySettingCounts(
                "forecast",
                withPoints(Assessed.simulated(1)),
                "advice=fmax",
                "advice=spr",
                "advice=recent-catch",
                "multipliers=0.9",
                "target-f=0.3",
                "target-catch=900",
                "target-landings=900",
                "years=3",
                "afterwards=status-quo",
                "target-catch=1e6 max-f=2",
                "ssb-limit=900",
                "interim-years=0",
                "interim-catch=900",
                "interim-landings=900",
                "interim-f=0.1",
                "recruits=900",
                "recruitment-mean=arithmetic",
                "recruitment-years=2000-2005",
                "f-years=5",
                "scale-f=true",
                "biology-years=6",
                "pattern=0,1,1,1,1,1,1,1");
    }

    @Test
    void theFirstAgeChangesNoNumber() {
        IntFunction<double[]> catches = first -> run("forecast", withPoints(Assessed.simulated(first)))
                .table("projection")
                .column("catch")
                .toArray();
        assertArrayEquals(catches.apply(1), catches.apply(0));
        assertArrayEquals(catches.apply(1), catches.apply(3));
    }
}
