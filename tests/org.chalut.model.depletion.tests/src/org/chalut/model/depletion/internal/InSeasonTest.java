package org.chalut.model.depletion.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;

/** In-season advice, against the lognormal distribution and visible arithmetic. */
class InSeasonTest {
    private static final String METHOD = "in-season";

    /** A stock that started at 1000 and is now 500. */
    private static MadeFit fit(double cv) {
        return new MadeFit(1, 1000)
                .with("N1", draw -> 1000)
                .with("logNend", draw -> Math.log(500))
                .with("CV", draw -> cv);
    }

    private static Result run(MadeFit fit, String settings) {
        return Platform.run(METHOD, fit.among(Inputs.NONE), settings.split(" "));
    }

    /** One sd below the median, the normal table gives 0.158655. Four errors fail once in 16 000 seeds. */
    @Test
    void oneStepHasTheLognormalChance() {
        double median = 500 * Math.exp(-0.1) - 100 * Math.exp(-0.05);
        double threshold = median * Math.exp(-Math.sqrt(Math.log(1 + 0.2 * 0.2)));
        Result result = run(fit(0.1), "steps-left=1 catches=100 repeats=100 threshold=" + threshold);
        double error = Math.sqrt(0.158655 * 0.841345 / 100_000);
        assertEquals(0.158655, Platform.at(result, "options", "chance", 2), 4 * error);
        Expect.relative(1.25 * error, Platform.at(result, "options", "mcse", 2), 0.35, "Monte Carlo error");
    }

    @Test
    void withoutNoiseTheSurvivorsFollowTheDynamics() {
        Result result = run(
                fit(0).with("R", draw -> 200).arriving(0, 0.3, 0.3),
                "steps-left=2 catches=100,400,600 pattern=3,1 threshold-share=0.3 m=0.1,0.1,0.1,0.2,0.4 recruit-m=0.06 pulse=0,0.3,0.3,0.4");
        double first = 500 * Math.exp(-0.2) - 75 * Math.exp(-0.1) + 0.4 * 200 * Math.exp(-0.03);
        assertEquals(
                first * Math.exp(-0.4) - 25 * Math.exp(-0.2), Platform.at(result, "options", "survivors", 2), 1e-9);
        assertArrayEquals(
                new double[] {0, 1, 1, 1},
                result.table("options").column("chance").toArray());
        assertArrayEquals(
                new double[] {0, 0, 0, 1},
                result.table("options").column("exhausted").toArray());
        assertTrue(result.statements().getFirst().text().contains("No proposed catch"));
    }

    @Test
    void allProposalsMeetTheSameNoise() {
        Result alone = run(fit(0.1), "steps-left=3 threshold=170 catches=100");
        Result among = run(fit(0.1), "steps-left=3 threshold=170 catches=20,100,100.001");
        assertEquals(Platform.at(alone, "options", "survivors", 2), Platform.at(among, "options", "survivors", 3));
        assertEquals(
                Platform.at(among, "options", "survivors", 3), Platform.at(among, "options", "survivors", 4), 0.002);
        assertTrue(
                among.statements().getFirst().text().contains("risk of 5 % is 20 in"),
                among.statements().toString());
    }

    @Test
    void repeatsDoNotHideTheErrorOfFewDraws() {
        MadeFit half = fit(0).with("logNend", draw -> Math.log(draw % 2 == 0 ? 100 : 500));
        Result result = run(half, "steps-left=1 threshold=200 repeats=50");
        assertEquals(Math.sqrt(0.25 / 999), Platform.at(result, "options", "mcse", 1), 1e-12);
    }

    @Test
    void whatCannotGiveAdviceIsRefused() {
        String usual = "steps-left=2 threshold=100";
        Expect.refusal(() -> run(fit(0.1).unconverged(), usual), "not converged");
        Expect.refusal(() -> run(new MadeFit(1, 1), usual), "no posterior draws");
        Expect.refusal(() -> run(fit(0.1), usual + " m=0.2"), "0.2 here, but 0.1 in the fit");
        Expect.refusal(() -> run(fit(0.1).arriving(0, 0, 0.5), usual), "second recruitment of step 3");
        Expect.refusal(() -> run(fit(0.1), usual + " pattern=1"), "each of the 2 steps");
        Expect.refusal(() -> run(fit(0.1), usual + " season=1990"), "no such season");
        Expect.refusal(() -> run(fit(0.1), "steps-left=2"), "threshold-share");
        Expect.finding(run(fit(0.1), usual + " pulse=0,0,0,1").findings(), "has not begun");
        Expect.finding(run(fit(0.1), usual + " risk=0.001").findings(), "too few");
    }

    @Test
    void everySettingCounts() {
        MadeFit two = new MadeFit(2, 200)
                .with("N1", draw -> 1000)
                .with("R", draw -> 200)
                .with("CV", draw -> 0.1)
                .with("logNend[1]", draw -> 6)
                .with("logNend[2]", draw -> 7);
        // The octopus's pulse starts after the three fitted steps, and the settings go before its mortality.
        Stream<String> changes = Stream.of(
                        "threshold=400",
                        "steps-left=3",
                        "risk=0.5",
                        "catches=7",
                        "pattern=1,0",
                        "season=2001",
                        "repeats=3",
                        "m=0.1,0.1,0.1,1,1",
                        "pulse=0,0,0,1",
                        "pulse=0,0,0,1 recruit-m=1",
                        "m=0.1 octopus=true",
                        "m=0.1 octopus=true first-months=11,10")
                .map(change -> "threshold=99 " + change);
        Platform.assertEverySettingCounts(
                METHOD,
                two.among(Inputs.NONE),
                Stream.concat(changes, Stream.of("threshold-share=0.1 threshold-share=0.4"))
                        .map(change -> "steps-left=2 " + change)
                        .toArray(String[]::new));
    }
}
