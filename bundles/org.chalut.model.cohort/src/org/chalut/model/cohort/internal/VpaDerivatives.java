package org.chalut.model.cohort.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Derivatives;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** The derivatives of a VPA's tables with respect to its datasets, for a stock that is read cell for cell. */
final class VpaDerivatives implements Derivatives {
    private static final List<Role> PARTS_OF_THE_CATCH = List.of(
            Roles.LANDINGS_NUMBERS,
            Roles.DISCARD_NUMBERS,
            Roles.LANDED_FRACTION,
            Roles.LANDINGS_WEIGHTS,
            Roles.DISCARD_WEIGHTS);

    private final Vpa.Settings settings;
    private final AgeAssessment stock;
    private final AgeData data;

    private final CohortDerivatives recursion;

    private VpaDerivatives(Vpa.Settings settings, Cohorts cohorts, double[] terminal) {
        this.settings = settings;
        stock = cohorts.assessment();
        data = stock.data();

        recursion = new CohortDerivatives(
                data.ages().size(),
                cohorts.oldest(),
                data.plusGroup() == PlusGroup.CLOSED,
                data.get(AtAge.CATCH),
                data.get(AtAge.M),
                stock.f(),
                cell -> Double.isNaN(terminal[cell]),
                settings.cohorts());
    }

    /** There are none where ages are folded, the catch has parts, or cohorts run through a dynamic plus group. */
    static Optional<Derivatives> at(Inputs inputs, Vpa.Settings settings, Cohorts solved, double[] terminal) {
        AgeData data = solved.assessment().data();
        boolean plain = !solved.pooled()
                && PARTS_OF_THE_CATCH.stream()
                        .allMatch(role -> inputs.dataset(role).isEmpty())
                && inputs.dataset(Roles.CATCH_NUMBERS)
                                .orElseThrow()
                                .table()
                                .axis(Axis.AGE)
                                .last()
                        == data.ages().last();
        return plain ? Optional.of(new VpaDerivatives(settings, solved, terminal)) : Optional.empty();
    }

    private double[] rate(Inputs change, Role role) {
        return change.dataset(role)
                .map(dataset -> Arrays.stream(data.read(dataset, new Findings()).orElseThrow())
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray())
                .orElseGet(() -> new double[data.cells()]);
    }

    @Override
    public Result along(Inputs change) {
        Map<AtAge, double[]> moved = new EnumMap<>(AtAge.class);
        moved.put(AtAge.CATCH, rate(change, Roles.CATCH_NUMBERS));
        moved.put(
                AtAge.M,
                settings.stock().m().isEmpty() ? rate(change, Roles.NATURAL_MORTALITY) : new double[data.cells()]);
        moved.put(AtAge.CATCH_WEIGHT, rate(change, Roles.CATCH_WEIGHTS));
        moved.put(AtAge.LANDINGS_WEIGHT, moved.get(AtAge.CATCH_WEIGHT));
        moved.put(AtAge.LANDED_FRACTION, new double[data.cells()]);
        moved.put(AtAge.STOCK_WEIGHT, rate(change, Roles.STOCK_WEIGHTS));
        moved.put(AtAge.MATURITY, rate(change, Roles.MATURITY));
        moved.put(AtAge.F_BEFORE_SPAWNING, rate(change, Roles.F_BEFORE_SPAWNING));
        moved.put(AtAge.M_BEFORE_SPAWNING, rate(change, Roles.M_BEFORE_SPAWNING));
        double[] dTerminal = rate(change, Roles.TERMINAL_F);
        if (!settings.terminalF().isEmpty()) {
            Arrays.fill(dTerminal, data.cells() - data.ages().size(), data.cells(), 0);
        }
        CohortDerivatives.Rates rates = recursion.along(moved.get(AtAge.CATCH), moved.get(AtAge.M), dTerminal);
        double[] dN = new double[data.cells()];
        Arrays.setAll(dN, cell -> stock.numbers()[cell] * rates.logN()[cell]);
        List<Axis> axes = List.of(data.yearAxis(), data.ageAxis());
        return Result.builder()
                .table(
                        Section.DETAIL,
                        "at-age",
                        "",
                        Table.of(axes, Column.of("N", "", dN), Column.of("F", "", rates.f())))
                .table(
                        Section.SUPPORT,
                        "inputs-at-age",
                        "",
                        Table.of(
                                axes,
                                moved.entrySet().stream()
                                        .map(entry -> entry.getKey().toColumn(entry.getValue()))
                                        .toList()))
                .table(Section.DETAIL, "summary", "", summary(moved, dN, rates.f()))
                .build();
    }

    private Table summary(Map<AtAge, double[]> moved, double[] dN, double[] dF) {
        double[] n = stock.numbers();
        double[] weight = data.get(AtAge.STOCK_WEIGHT);
        double[] maturity = data.get(AtAge.MATURITY);
        double[] pf = data.get(AtAge.F_BEFORE_SPAWNING);
        double[] pm = data.get(AtAge.M_BEFORE_SPAWNING);
        double[] m = data.get(AtAge.M);
        IntToDoubleFunction biomass = cell -> dN[cell] * weight[cell] + n[cell] * moved.get(AtAge.STOCK_WEIGHT)[cell];
        IntToDoubleFunction ssb = cell -> {
            double dEarly = pf[cell] * dF[cell]
                    + pm[cell] * moved.get(AtAge.M)[cell]
                    + moved.get(AtAge.F_BEFORE_SPAWNING)[cell] * stock.f()[cell]
                    + moved.get(AtAge.M_BEFORE_SPAWNING)[cell] * m[cell];
            return Math.exp(-pf[cell] * stock.f()[cell] - pm[cell] * m[cell])
                    * (maturity[cell] * biomass.applyAsDouble(cell)
                            + n[cell] * weight[cell] * (moved.get(AtAge.MATURITY)[cell] - maturity[cell] * dEarly));
        };
        IntToDoubleFunction caught = cell -> moved.get(AtAge.CATCH)[cell] * data.get(AtAge.CATCH_WEIGHT)[cell]
                + data.get(AtAge.CATCH)[cell] * moved.get(AtAge.CATCH_WEIGHT)[cell];
        Span first = new Span(data.ages().first(), data.ages().first());
        return Table.of(
                List.of(data.yearAxis()),
                sums("recruits", first, cell -> dN[cell]),
                sums(
                        "fbar",
                        stock.fbarAges(),
                        cell -> dF[cell] / stock.fbarAges().size()),
                sums("biomass", data.ages(), biomass),
                sums("ssb", data.ages(), ssb),
                sums("catch", data.ages(), caught));
    }

    private Column sums(String name, Span ages, IntToDoubleFunction ofCell) {
        return Column.of(
                name,
                "",
                stock.byYear(year -> IntStream.rangeClosed(data.cell(year, ages.first()), data.cell(year, ages.last()))
                        .mapToDouble(ofCell)
                        .sum()));
    }
}
