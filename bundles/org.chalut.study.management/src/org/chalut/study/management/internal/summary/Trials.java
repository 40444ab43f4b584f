package org.chalut.study.management.internal.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.table.Axis;
import org.chalut.study.management.internal.loop.Contender;
import org.chalut.study.management.internal.loop.LoopSettings;

/**
 * All that a study ran.
 *
 * @param trials scenario by scenario, with strategies fastest
 * @param exact the same with exact data; or none
 * @param unit that of the catches and of the stock
 */
public record Trials(
        LoopSettings settings,
        List<LoopSettings.Scenario> scenarios,
        List<Contender> contenders,
        List<Trial> trials,
        List<Trial> exact,
        int firstYear,
        Biomass measure,
        String unit) {

    /** The result, after its opening statements. */
    public Result addTo(Result.Builder result, Findings findings) {
        new CriteriaTables(this, result).add();
        new Incidents(this, result, findings).add();
        new TradeOffs(this, result).add();
        new Trajectories(this, result).add();
        return result.findings(findings.list()).build();
    }

    Trial at(int scenario, int contender) {
        return trials.get(scenario * contenders.size() + contender);
    }

    Axis scenarioAxis() {
        return Axis.labels(
                "scenario", scenarios.stream().map(LoopSettings.Scenario::name).toList());
    }

    Axis strategyAxis() {
        return Axis.labels("strategy", contenders.stream().map(Contender::name).toList());
    }

    List<Axis> grid() {
        return List.of(scenarioAxis(), strategyAxis());
    }

    double[] each(ToDoubleFunction<Trial> value) {
        return trials.stream().mapToDouble(value).toArray();
    }

    /** The scenarios that have a weight. */
    IntStream likely() {
        return IntStream.range(0, scenarios.size())
                .filter(scenario -> scenarios.get(scenario).weight() > 0);
    }

    /** The true value of a criterion, averaged over the scenarios by their weights. */
    double expected(Criterion criterion, int contender) {
        return likely().mapToDouble(scenario -> scenarios.get(scenario).weight()
                                * at(scenario, contender).truly(criterion).value())
                        .sum()
                / scenarios.stream().mapToDouble(LoopSettings.Scenario::weight).sum();
    }

    /** The positions of the strategies, by the name of their sweep or their own. */
    Map<String, List<Integer>> families() {
        return IntStream.range(0, contenders.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> contenders.get(i).family(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Those of the families that are sweeps. */
    Map<String, List<Integer>> sweeps() {
        Map<String, List<Integer>> sweeps = families();
        sweeps.values().removeIf(members -> members.size() < 2);
        return sweeps;
    }

    Assignment swept(int contender) {
        return contenders.get(contender).swept().orElseThrow();
    }

    String biomassTitle() {
        return measure == Biomass.SPAWNING ? "Spawning biomass" : "Total biomass";
    }

    /** A unit of a criterion or a quantity, with tonnes replaced by the unit of this stock. */
    String unit(String declared) {
        return declared.equals("t") ? unit : declared;
    }
}
