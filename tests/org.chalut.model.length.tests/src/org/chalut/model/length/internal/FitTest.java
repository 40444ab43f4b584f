package org.chalut.model.length.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The truth is that of the simulated stock. The bounds of its recovery were set from fits by an independent implementation. */
class FitTest {
    private static double estimate(Result result, String parameter) {
        return Platform.row(result, "parameters", parameter, "estimate");
    }

    private static void assertConverged(Result result) {
        assertEquals(
                "true",
                result.table("convergence").column("converged").text(0),
                result.findings().toString());
    }

    /** The bounds are two or more standard errors wide, and these seeds are the first three. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theTruthIsRecoveredFromTheUsualStart(long seed) {
        Result result = Hake.fit(Hake.data(seed), "mle.identifiability=" + (seed == 1));
        assertConverged(result);
        assertEquals(86, Platform.at(result, "convergence", "free-parameters"));
        assertEquals(504 + 15_794 + 720, Platform.at(result, "convergence", "observations"));
        assertEquals(0.124, estimate(result, "K"), 0.006);
        assertEquals(1.1, estimate(result, "C"), 0.2);
        assertEquals(0.570, estimate(result, "move.mature.2.biscay-slope.celtic-slope"), 0.05);
        assertEquals(0.428, estimate(result, "move.mature.4.celtic-slope.celtic-shelf"), 0.10);
        Table truth = Hake.DATA.getLast().table();
        for (int row = 0; row < truth.size(); row++) {
            String name = truth.column("parameter").text(row);
            if (name.startsWith("R.")) {
                Expect.relative(
                        truth.column("value").number(row),
                        estimate(result, name),
                        name.endsWith("2005") ? 0.5 : 0.3,
                        name);
            }
        }
        Expect.finding(result.findings(), "UP08 has no length samples", "undetermined");
        assertTrue(TrialStock.value(result, "stock", "ssb-q2.5", "2005", "3", "biscay-shelf")
                < TrialStock.value(result, "stock", "ssb", "2005", "3", "biscay-shelf"));
        if (seed == 1) {
            Expect.finding(result.findings(), "The data leave", "UP08", "undetermined");
            assertTrue(result.table("spectrum").column("parameters").text(0).contains("UP08"));
            assertEquals(
                    -0.6, TrialStock.value(result, "correlations", "correlation", "q.UP04SP", "drift.UP04SP"), 0.25);
        }
    }

    @Test
    void parametersAreSharedHeldAndBoundedAndGapsAreBridged() {
        // A closed year, a zone that no survey sees, and empty hauls.
        List<Dataset> data =
                Hake.changed(Hake.DATA, "season-", (keys, old) -> keys.startsWith("UP12SP 2002") ? 0 : old);
        data = Hake.changed(
                data,
                "survey-catch",
                (keys, old) -> keys.contains("biscay-slope") ? Double.NaN : keys.endsWith(" 38") ? 0 * old : old);
        Result result = Hake.fit(
                data,
                "fix=drift.*EW",
                "parameter.2.name=L50.UP08",
                "parameter.2.same-as=L50.UP05",
                "parameter.3.name=SR.UP08",
                "parameter.3.same-as=SR.UP05",
                "parameter.4.name=C",
                "parameter.4.upper=0.9",
                "parameter.5.name=survey-q.UK-WCGFS",
                "parameter.5.phase=2",
                "mle.identifiability=false",
                // The survey's smallest zone is now three times as large.
                "parameter.1.value=" + 1e-6 / 3);
        assertConverged(result);
        assertEquals(86 - 2 - 4, Platform.at(result, "convergence", "free-parameters"));
        assertEquals(estimate(result, "L50.UP05"), estimate(result, "L50.UP08"));
        assertEquals(1, estimate(result, "drift.UP04EW"));
        assertEquals(0.9, estimate(result, "C"), 1e-4);
        assertEquals(0.124, estimate(result, "K"), 0.01);
        assertEquals(0, TrialStock.value(result, "fishing", "F", "UP12SP", "2002", "2"));
        Expect.finding(result.findings(), "on a bound", "C");
        Expect.finding(result.findings(), "survey-catch/FR-RESSGASCS is fitted without its 4");
        Expect.finding(result.findings(), "landed-lengths/UP12SP, year 2002", "left out");
        assertTrue(
                result.findings().stream().noneMatch(finding -> finding.cause().contains("UP08")));
    }

    @Test
    void fleetsWithNoEffortAreFittedThroughTheirLandings() {
        Result result = Hake.fit(
                Hake.changed(Hake.DATA, "season-effort", (keys, old) -> keys.matches("UP(09|10).*") ? Double.NaN : old),
                "fix=*.UP08",
                "mle.identifiability=false");
        assertConverged(result);
        assertEquals(0.124, estimate(result, "K"), 0.006);
        Expect.relative(90_534.84, Platform.at(result, "summary", "ssb", 2005), 0.1, "the true spawning biomass");
        Table landings = Hake.DATA.getFirst().table().slice(Axis.FLEET, "UP10FR");
        assertArrayEquals(
                landings.column(Column.VALUE).toArray(),
                result.table("fishing")
                        .slice(Axis.FLEET, "UP10FR")
                        .column("landings")
                        .toArray(),
                1e-6);
    }

    @Test
    void theGradientOfTheThesisModelIsExact() {
        Hake.assertGradient(
                Hake.problem(Hake.DATA, Hake.settings("Fit")), "log-ssb.0", "log-zone-ssb.41", "log-ssb.28");
    }

    /** Every other path: conditioned fleets, discards, totals, other classes, two mortalities, changes of curve, random effects. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "compositions=multinomial variances=maximum m-mature=0.5 survey-constant=0.1",
                "compositions=robust-observed variances=explicit recruitment=random drift=random max-f=0.02",
                "landings-error=0.1 growth.law=lognormal growth.variance=linear"
            })
    void theGradientOfEveryOptionIsExact(String options) {
        List<Axis> years = List.of(Axis.range(Axis.YEAR, 1999, 2001));
        List<Axis> byLength = List.of(years.getFirst(), Axis.numbers(LengthClasses.AXIS, "cm", 10, 15, 25));
        double[] lengths = {10, 60, 5, 20, 40, 9, 0, 30, 12};
        List<Dataset> data = Hake.with(
                Hake.changed(
                        Hake.DATA,
                        "season-effort",
                        (keys, old) -> keys.matches("UP03.*|UP09.*|UP13FR 200.*") ? Double.NaN : old),
                Dataset.of(LengthRoles.DISCARDS, years, 300, 0, 500).qualified("UP09FR"),
                Dataset.of(LengthRoles.DISCARDED_LENGTHS, byLength, lengths).qualified("UP09FR"),
                Dataset.of(LengthRoles.CAUGHT_LENGTHS, byLength, lengths).qualified("UP10FR"),
                Dataset.of(LengthRoles.CAUGHT_LENGTHS, byLength, lengths).qualified("Beam"),
                Dataset.of(LengthRoles.NUMBER_INDEX, years, 5, 7, 4).qualified("Beam"),
                Dataset.of(LengthRoles.INDEX_ERRORS, years, 0.2, 0.3, 0.2).qualified("Beam"),
                Dataset.of(LengthRoles.WEIGHT_INDEX, years, 50, 40, 45).qualified("UP04SP"));
        String common =
                " years=1999-2001 classes.width=5.3 spin-up=3 spin-up-recruits=estimated nursery.1.seasons=2,1 unit.6.retention-changes=2001 unit.2.selectivity-changes=2000"
                        + " parameter.2.name=M* parameter.2.fixed=false parameter.3.name=Linf parameter.3.fixed=false parameter.3.value=120";
        Hake.assertGradient(Hake.problem(data, Hake.settings("Fit", (options + common).split(" "))), "log-ssb.12");
    }

    @Test
    void aTrendInCatchabilityIsTestedAgainstNone() {
        Result result = TrialStock.ready(Hake.ID)
                .set("Fit", "mle.starts=1", "mle.identifiability=false", "fix=*.UP08")
                .add(
                        "compare-fits",
                        "alternative.1.name=No drift",
                        "alternative.1.set=drift=none",
                        "alternative.1.nested=true",
                        "alternative.2.name=Short",
                        "alternative.2.set=years=1999-2001; mle.maxit=1")
                .bind("compare-fits", "analysis", "Fit")
                .run("compare-fits");
        double ratio = 2
                * (Platform.row(result, "comparison", "Fit", "log-likelihood")
                        - Platform.row(result, "comparison", "No drift", "log-likelihood"));
        assertEquals(84 - 18, Platform.row(result, "comparison", "No drift", "parameters"));
        assertEquals(ratio, Platform.row(result, "comparison", "No drift", "ratio"), 1e-9);
        // The upper tail of chi-squared with 18 degrees of freedom is a sum of nine Poisson terms.
        double tail = 0;
        for (double k = 0, term = Math.exp(-ratio / 2); k < 9; k++, term *= ratio / 2 / k) {
            tail += term;
        }
        assertEquals(tail, Platform.row(result, "comparison", "No drift", "p"), 1e-9);
        assertEquals(
                ratio - 36,
                Platform.row(result, "comparison", "No drift", "aic")
                        - Platform.row(result, "comparison", "Fit", "aic"),
                1e-6);
        assertEquals(
                ratio - 18 * Math.log(17_018),
                Platform.row(result, "comparison", "No drift", "bic")
                        - Platform.row(result, "comparison", "Fit", "bic"),
                1e-6);
        Expect.finding(result.findings(), "Short", "cannot be compared");
    }
}
