package org.chalut.study.management.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategy;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Registry;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;

/** A strategy and an assessment of other plug-ins that fail in some years. */
class FailuresTest {
    /** A strategy with no settings. */
    public record None() {}

    /** Raises the TAC by 1 000 t a year, and throws in 1990. */
    private static final class Faulty implements Strategy<None> {
        @Override
        public Class<None> settings() {
            return None.class;
        }

        @Override
        public Decision decide(Knowledge known, Decision proposed, None settings) {
            return proposed.withTac(
                    known.year() == 1990 ? Double.NaN : known.previousTac().orElse(99_000) + 1000, "steps");
        }
    }

    /** The tuned VPA, but it refuses data that end in some years. */
    private record Flaky(Set<Integer> years) implements DirectModel<None> {
        @Override
        public Class<None> settings() {
            return None.class;
        }

        @Override
        public List<Input> inputs() {
            return Platform.registry().model("laurec-shepherd").inputs();
        }

        @Override
        public Set<String> produces() {
            return Set.of(AgeAssessment.KIND);
        }

        @Override
        public Result run(Inputs inputs, None settings, RunContext context) {
            int last = inputs.dataset(Roles.CATCH_NUMBERS)
                    .orElseThrow()
                    .table()
                    .axis(Axis.YEAR)
                    .last();
            if (years.contains(last)) {
                throw new Refusal(Place.WHOLE, "No fit in " + last + ".", "");
            }
            return Platform.run("laurec-shepherd", inputs, "plus-rule=closed", "oldest-ages=5", "fbar=2-8");
        }
    }

    private static <T> Contribution<T> contribution(String id, Supplier<T> instance) {
        return new Contribution<>(id, id, "", "org.example", "1.0.0", instance);
    }

    private static Result run(Set<Integer> failing, String... settings) {
        Registry registry = new Registry(
                List.of(),
                List.of(contribution("flaky", () -> new Flaky(failing))),
                List.of(),
                List.of(contribution("closed-loop", YearlyLoop::new)),
                List.of(contribution("faulty", Faulty::new), contribution("index-rule", IndexRule::new)),
                List.of());
        return new Case(registry, Platform.stock("north-sea-cod"), AnalysisPlan.of("Fit", "flaky"))
                .with(
                        "runs=1",
                        "years=5",
                        "observation.level=exact",
                        "strategy.1.name=It",
                        "truth.biology-years=1",
                        "assessment.biology-years=1")
                .with(settings)
                .run();
    }

    /** The example of the manual: a rule on data alone. */
    @Test
    void anotherPlugInsStrategyReadsTheObservedData() {
        Result result = run(Set.of(), "strategy.1.rules=index-rule(fleet=SCOGFS)", "previous-tac=150000");
        Function<Role, Table> survey = role -> Platform.stock("north-sea-cod").stream()
                .filter(dataset -> dataset.name().equals(role.id() + "/SCOGFS"))
                .findFirst()
                .orElseThrow()
                .table()
                .slice(Axis.FLEET, "SCOGFS");
        IntToDoubleFunction index = year -> survey.apply(Roles.FLEET_CATCH).at(year, 2)
                / survey.apply(Roles.FLEET_EFFORT).at(year);
        Expect.relative(
                150_000 * Math.pow(index.applyAsDouble(1987) / index.applyAsDouble(1986), 0.2),
                Case.course(result, "It", "tac")[1],
                1e-4,
                "TAC");
    }

    @Test
    void aStrategyThatThrowsIsNamedCountedAndReplacedByTheRule() {
        Result repeated = run(Set.of(), "strategy.1.rules=faulty");
        assertArrayEquals(
                new double[] {Double.NaN, 100_000, 101_000, 101_000, 102_000, 103_000},
                Case.course(repeated, "It", "tac"));
        assertEquals(1, Case.value(repeated, "incidents", "It", "strategy-failed"));
        Expect.finding(
                repeated.findings(),
                "A strategy failed in 1 of 5",
                "last decision was repeated",
                "org.example",
                "must be finite");
        assertArrayEquals(
                new double[] {80, 20}, repeated.table("terms").column("years").toArray());
        assertEquals(0, Case.course(run(Set.of(), "strategy.1.rules=faulty", "on-failure=close"), "It", "tac")[3]);
    }

    /** With exact data, the last good assessment and the catches since tell nearly all that a new one would. */
    @Test
    void aFailedAssessmentIsCarriedForward() {
        Result result = run(Set.of(1989, 1990), "strategy.1.rules=index-rule(fleet=SCOGFS)", "previous-tac=120000");
        assertEquals(2, Case.value(result, "incidents", "It", "assessment-failed"));
        Expect.finding(result.findings(), "The assessment failed in 2 of 5", "carried forward", "No fit in 1989.");
        Expect.relative(
                Case.course(result, "It", "biomass")[4],
                Case.course(result, "It", "biomass-estimated")[4],
                0.01,
                "biomass");
    }
}
