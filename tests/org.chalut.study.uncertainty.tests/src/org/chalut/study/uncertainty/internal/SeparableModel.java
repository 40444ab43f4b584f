package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.setting.Span;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.numerics.Expr;
import org.chalut.testing.SimulatedStock;

/**
 * A lab's statistical assessment by age, written against the public API: F is a level for each year times a selectivity
 * for each age, and the recruits are random effects. It fits the catches and one survey of a {@link SimulatedStock}.
 */
public final class SeparableModel implements StatisticalModel<SeparableModel.Settings> {
    static final int YEARS = 10;
    static final int AGES = 5;

    private static final double[] M = {0.35, 0.2, 0.2, 0.2, 0.2};
    private static final double[] WEIGHT = {0.2, 0.4, 0.6, 0.8, 1};
    private static final double[] MATURITY = {0, 0.5, 1, 1, 1};

    /** It has none. */
    public record Settings() {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return Stream.of(Roles.CATCH_NUMBERS, Roles.FLEET_CATCH, Roles.FLEET_EFFORT)
                .map(Input::dataset)
                .toList();
    }

    @Override
    public Set<String> produces() {
        return Set.of(AgeAssessment.KIND);
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return AgeAssessment.KEY_OUTPUTS;
    }

    @Override
    public String defaultEstimator() {
        return "laplace";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.GRADIENT, Capability.RANDOM_EFFECTS);
    }

    private static double[] values(Inputs inputs, Role role) {
        return inputs.dataset(role).orElseThrow().table().column(Column.VALUE).toArray();
    }

    private static Expr unknowns(Problem.Builder problem, String name, int count, double start, Parameter.Kind kind) {
        return problem.parameters(IntStream.range(0, count)
                .mapToObj(i -> Parameter.of(name + i, start).as(kind))
                .toList());
    }

    @Override
    public Problem define(Inputs inputs, Settings settings, Findings findings) {
        double[] catches = values(inputs, Roles.CATCH_NUMBERS);
        double[] survey = values(inputs, Roles.FLEET_CATCH);
        double[] effort = values(inputs, Roles.FLEET_EFFORT);
        Problem.Builder problem = Problem.builder();
        Expr levels =
                unknowns(problem, "log-f", YEARS, -1, Parameter.Kind.AUXILIARY).exp();
        Expr selectivity = Expr.concat(List.of(
                unknowns(problem, "log-s", AGES - 2, -0.5, Parameter.Kind.AUXILIARY)
                        .exp(),
                Expr.constant(1, 1)));
        Expr older = unknowns(problem, "log-n", AGES - 1, 8, Parameter.Kind.AUXILIARY)
                .exp();
        Expr logQ = problem.parameter(Parameter.of("log-q", -4.5));
        Expr recruits = unknowns(problem, "log-r", YEARS + 1, 9, Parameter.Kind.LATENT);
        problem.likelihood(
                recruits.normalLogDensity(problem.parameter(Parameter.of("log-r", 9)), Expr.constant(0.16)), 0);
        Expr n = Expr.concat(List.of(recruits.at(0).exp(), older));
        for (int y = 0; y < YEARS; y++) {
            Expr f = selectivity.times(levels.at(y));
            Expr z = f.plus(M);
            Expr alive = n.times(z.times(-1).exp());
            problem.likelihood(
                    Expr.constant(Arrays.copyOfRange(catches, y * AGES, (y + 1) * AGES))
                            .log()
                            .normalLogDensity(n.minus(alive).times(f).over(z).log(), Expr.constant(0.01)),
                    AGES);
            problem.likelihood(
                    Expr.constant(Arrays.copyOfRange(survey, y * (AGES - 1), (y + 1) * (AGES - 1)))
                            .log()
                            .normalLogDensity(
                                    n.log()
                                            .minus(z.times(0.5))
                                            .at(0, 1, 2, 3)
                                            .plus(logQ)
                                            .plus(Math.log(effort[y])),
                                    Expr.constant(0.04)),
                    AGES - 1);
            for (int a = 0; a < AGES; a++) {
                problem.detail("N" + (y * AGES + a), n.at(a)).detail("F" + (y * AGES + a), f.at(a));
            }
            n = Expr.concat(List.of(recruits.at(y + 1).exp(), alive.sumInto(AGES - 1, new int[] {0, 1, 2, 3, 3})));
        }
        problem.derived("log-ssb-next", n.times(WEIGHT).times(MATURITY).sum().log())
                .derived(
                        "fbar",
                        selectivity
                                .at(1, 2, 3)
                                .sum()
                                .times(levels.at(YEARS - 1))
                                .times(1.0 / 3));
        AgeData data = new AgeData(
                new Span(SimulatedStock.FIRST_YEAR, SimulatedStock.FIRST_YEAR + YEARS - 1),
                new Span(1, AGES),
                PlusGroup.DYNAMIC,
                Map.of(
                        AtAge.CATCH,
                        catches,
                        AtAge.M,
                        grid(cell -> M[cell % AGES]),
                        AtAge.CATCH_WEIGHT,
                        grid(cell -> WEIGHT[cell % AGES]),
                        AtAge.STOCK_WEIGHT,
                        grid(cell -> WEIGHT[cell % AGES]),
                        AtAge.MATURITY,
                        grid(cell -> MATURITY[cell % AGES])));
        return problem.describedBy((fit, result, more) -> {
                    AgeAssessment stock = AgeAssessment.builder(data, new Span(2, 4))
                            .numbers(grid(cell -> fit.estimate("N" + cell)))
                            .f(grid(cell -> fit.estimate("F" + cell)))
                            .build();
                    stock.addSummaryTo(result, more);
                    stock.addTo(result);
                })
                .build();
    }

    private static double[] grid(IntToDoubleFunction value) {
        return IntStream.range(0, YEARS * AGES).mapToDouble(value).toArray();
    }
}
