package org.chalut.model.advice.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.fisheries.Equilibrium;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.RecruitmentFit;
import org.chalut.fisheries.StockRecruit;

/** The tables and charts of a per-recruit analysis. */
final class PerRecruitResult {
    private static final int CURVE_STEPS = 100;

    private final Fishery fishery;
    private final Optional<StockRecruit> relation;
    private final Map<String, Double> points;
    private final Result.Builder result = Result.builder();

    PerRecruitResult(Fishery fishery, Optional<StockRecruit> relation, Map<String, Double> points) {
        this.fishery = fishery;
        this.relation = relation;
        this.points = points;
        double[] multipliers =
                points.values().stream().mapToDouble(Double::doubleValue).toArray();
        List<Column> columns =
                new ArrayList<>(List.of(Column.of("multiplier", "", multipliers).titled("Multiplier of status quo F")));
        columns.addAll(columns(multipliers));
        Table table = Table.of(List.of(Axis.labels("point", List.copyOf(points.keySet()))), columns);
        result.statement(Section.ADVICE, diagnosis())
                .table(Section.ADVICE, ReferencePoints.TABLE, "Reference points", table);
        for (String name : List.of(ReferencePoints.F01, ReferencePoints.FMAX, ReferencePoints.FMSY)) {
            if (exists(name)) {
                result.referenceLine(new ReferenceLine(AgeAssessment.FBAR, name, points.get(name) * fishery.fbar()));
            }
        }
        if (exists(ReferencePoints.FMSY)) {
            result.referenceLine(new ReferenceLine(
                    AgeAssessment.SSB,
                    "Bmsy",
                    table.slice("point", ReferencePoints.FMSY).column("ssb").number(0)));
        }
    }

    private boolean exists(String point) {
        return !Double.isNaN(points.getOrDefault(point, Double.NaN));
    }

    private String diagnosis() {
        StringBuilder text = new StringBuilder("Status quo mean F is " + Numbers.rounded(fishery.fbar(), 3));
        for (String name : List.of(ReferencePoints.F01, ReferencePoints.FMAX, ReferencePoints.FMSY)) {
            if (exists(name)) {
                text.append("; ")
                        .append(name)
                        .append(" is ")
                        .append(Numbers.rounded(points.get(name) * fishery.fbar(), 3));
            }
        }
        text.append('.');
        if (points.get(ReferencePoints.FMAX) < 1) {
            double gain =
                    Equilibrium.of(fishery, points.get(ReferencePoints.FMAX)).landings()
                                    / Equilibrium.of(fishery, 1).landings()
                            - 1;
            text.append(" The stock is growth-overfished: at Fmax each recruit would yield ")
                    .append(Numbers.rounded(100 * gain, 2))
                    .append(" % more.");
        }
        return text.toString();
    }

    /** What holds at equilibrium for each multiplier. */
    private List<Column> columns(double[] multipliers) {
        List<Equilibrium> states = Arrays.stream(multipliers)
                .mapToObj(multiplier -> Equilibrium.of(fishery, multiplier))
                .toList();
        Function<ToDoubleFunction<Equilibrium>, double[]> each = value -> states.stream()
                .mapToDouble(state -> Double.isNaN(state.multiplier()) ? Double.NaN : value.applyAsDouble(state))
                .toArray();
        double unfished = Equilibrium.of(fishery, 0).ssb();
        double statusQuo = Equilibrium.of(fishery, 1).landings();
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("fbar", "per year", each.apply(state -> state.multiplier() * fishery.fbar()))
                        .titled(fishery.assessment().fbarTitle()),
                Column.of("ypr", "kg", each.apply(Equilibrium::landings)).titled("Yield per recruit"),
                Column.of("gain", "%", each.apply(state -> 100 * (state.landings() / statusQuo - 1)))
                        .titled("Gain over status quo"),
                Column.of("discards-per-recruit", "kg", each.apply(Equilibrium::discards))
                        .titled("Discards per recruit"),
                Column.of("ssb-per-recruit", "kg", each.apply(Equilibrium::ssb)).titled("Spawning biomass per recruit"),
                Column.of("spr", "%", each.apply(state -> 100 * state.ssb() / unfished))
                        .titled("Share of unfished")));
        relation.ifPresent(curve -> columns.addAll(List.of(
                Column.of("recruits", "thousands", each.apply(state -> curve.equilibrium(state.ssb())))
                        .titled("Recruits"),
                Column.of("yield", "t", each.apply(state -> curve.equilibrium(state.ssb()) * state.landings()))
                        .titled("Yield"),
                Column.of("ssb", "t", each.apply(state -> curve.equilibrium(state.ssb()) * state.ssb()))
                        .titled("Spawning biomass"),
                Column.of("biomass", "t", each.apply(state -> curve.equilibrium(state.ssb()) * state.biomass()))
                        .titled("Total biomass"))));
        return columns;
    }

    /** Adds the curves up to a multiplier, by default a whole number past the reference points. */
    void addCurves(OptionalDouble upTo) {
        double furthest = points.entrySet().stream()
                .filter(point -> !point.getKey().equals(ReferencePoints.FCRASH) && exists(point.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .max()
                .orElseThrow();
        double end = upTo.orElse(Math.ceil(1.25 * furthest));
        double[] multipliers = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> end * step / CURVE_STEPS)
                .toArray();
        Table curve = Table.of(List.of(Axis.numbers("multiplier", "", multipliers)), columns(multipliers));
        result.table(Section.SUPPORT, "curve", "Equilibrium curves", curve);
        for (String name : List.of("ypr", "gain", "ssb-per-recruit", "yield")) {
            curve.findColumn(name).filter(column -> !column.isMissing(0)).ifPresent(column -> {
                Column fbar = curve.column("fbar");
                result.chart(
                        Section.DIAGNOSTICS,
                        new Chart(
                                name,
                                name.equals("yield") ? "Equilibrium yield" : column.title(),
                                Scale.of(fbar.title(), fbar.unit()).fromZero().showing(AgeAssessment.FBAR),
                                Scale.of(column.title(), column.unit()).fromZero(),
                                List.of(
                                        Series.of(Series.Mark.LINE, column.title(), fbar.toArray(), column.toArray()),
                                        statusQuo(name))));
            });
        }
    }

    private Series statusQuo(String column) {
        double[] value =
                Table.of(List.of(), columns(new double[] {1})).column(column).toArray();
        return Series.of(Series.Mark.POINTS, ReferencePoints.STATUS_QUO, new double[] {fishery.fbar()}, value);
    }

    /** Adds the parameters of the stock-recruitment relation, and draws it through its data. */
    void addRelation(RecruitmentFit pairs, StockRecruit curve) {
        result.table(
                Section.DIAGNOSTICS,
                "stock-recruit",
                "Stock and recruitment: " + curve.equation(),
                Table.of(
                        List.of(Axis.labels("parameter", List.of("a", "b", "sigma", "pairs"))),
                        Column.of("estimate", "", curve.a(), curve.b(), pairs.sigma(curve), pairs.ssb().length)
                                .titled("Value")));
        double end = 1.1 * Arrays.stream(pairs.ssb()).max().orElse(1);
        double[] ssb = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> end * step / CURVE_STEPS)
                .toArray();
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "stock-recruit",
                        "Stock and recruitment",
                        Scale.of("Spawning biomass", "t").fromZero().showing(AgeAssessment.SSB),
                        Scale.of("Recruits", "thousands").fromZero(),
                        List.of(
                                Series.of(
                                        Series.Mark.LINE,
                                        "Relation",
                                        ssb,
                                        Arrays.stream(ssb).map(curve::recruits).toArray()),
                                Series.of(Series.Mark.POINTS, "Assessment", pairs.ssb(), pairs.recruits()))));
    }

    Result finish(Findings findings) {
        fishery.addTo(result);
        result.table(
                Section.SUPPORT,
                Basis.TABLE,
                "The assessment that the points come from",
                Basis.of(fishery.assessment()));
        return result.findings(findings.list()).build();
    }
}
