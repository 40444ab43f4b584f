package org.chalut.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Event;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.engine.registry.Method;
import org.chalut.engine.store.StoredResult;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;

/**
 * Every study on every model, and every estimator on every statistical model. A pair must work, or be refused by the
 * check that comes before a run. The manual's tables of pairs are made here.
 */
class EveryPairTest {
    private final List<String> faults = new ArrayList<>();

    private static List<Method> methods(boolean studies) {
        return Platform.registry().methods().stream()
                .filter(method -> method.isStudy() == studies)
                .sorted(Comparator.comparing(Method::group).thenComparing(Method::id))
                .toList();
    }

    @Test
    void everyStudyWorksOnEveryModelOrSaysWhyNot() throws IOException {
        PairTable table = new PairTable("studies");
        for (Method model : methods(false)) {
            SmallCase small = SmallCase.of(model);
            small.stock.add("retrospective", "peels=1").renameLast("Probe").bind("Probe", "analysis", small.name);
            Map<String, StoredResult> results = small.upstreamOf("Probe");
            Plan plan = small.stock.plan();
            Chain chain = PlannedChain.of(plan, SmallCase.step(plan, "Probe"), results);
            StudySettings settings = new StudySettings(chain, model);
            settings.declareUncertainty(small.stock);
            for (Method study : methods(true)) {
                String name = "Trial of " + study.id();
                small.stock
                        .add(study.id(), SmallCase.least(study.fields(), ""))
                        .renameLast(name)
                        .set(name, settings.of(study.id()))
                        .bind(name, "analysis", small.name);
                table.put(model.id(), study.id(), attempt(small, name, results, model.id() + " and " + study.id()));
            }
        }
        assertEquals("", String.join("\n", faults));
        table.assertInManual();
    }

    @Test
    void everyEstimatorFitsEveryStatisticalModelOrSaysWhyNot() throws IOException {
        PairTable table = new PairTable("estimators");
        for (Method model : methods(false)) {
            if (model.estimators().isEmpty()) {
                continue;
            }
            Map<String, StoredResult> results = SmallCase.of(model).upstreamOf(SmallCase.of(model).name);
            for (String variant : model.id().equals("production") ? List.of("", "process-error=true") : List.of("")) {
                for (EstimatorChoice estimator : Platform.registry().estimators()) {
                    if (estimator.id().equals("at-start")) {
                        continue;
                    }
                    SmallCase small = SmallCase.of(model);
                    small.stock
                            .chooseEstimator(small.name, estimator.id())
                            .set(small.name, SmallCase.least(estimator.fields(), estimator.id() + "."))
                            .set(
                                    small.name,
                                    Stream.of(variant)
                                            .filter(one -> !one.isEmpty())
                                            .toArray(String[]::new));
                    if (model.id().equals("depletion")) {
                        // Plain Monte Carlo has too few useful paths in a longer season.
                        small.stock.set(small.name, "steps=4");
                    }
                    String row = (model.id() + " " + variant).strip();
                    table.put(row, estimator.id(), attempt(small, small.name, results, row + " and " + estimator.id()));
                }
            }
        }
        assertEquals("", String.join("\n", faults));
        table.assertInManual();
    }

    /** Checks an analysis and runs it, and gives the reason if the check refuses it. */
    private Optional<Finding> attempt(SmallCase small, String name, Map<String, StoredResult> results, String pair) {
        Plan plan = small.stock.plan();
        Step step = SmallCase.step(plan, name);
        step.findings().stream()
                .filter(Finding::isError)
                .forEach(error -> faults.add(pair + " is set wrongly: " + error));
        Optional<Finding> objection =
                plan.check(step, results).stream().filter(Finding::isError).findFirst();
        if (objection.isEmpty()) {
            try {
                Result result = plan.run(step, results, Platform.CONTEXT);
                if (result.tables().isEmpty()) {
                    faults.add(pair + " gives no table");
                }
                result.findings().stream()
                        .filter(finding -> finding.cause().contains(Event.FAILED.title() + ":"))
                        .forEach(finding -> faults.add(pair + " has runs that fail: " + finding));
            } catch (Refusal late) {
                faults.add(pair + " is refused only as it runs: " + late.getMessage());
            }
        } else if (objection.get().cause().contains("of plug-in")
                || objection.get().remedy().isEmpty()) {
            faults.add(pair + " has no proper reason: " + objection.get());
        }
        return objection;
    }
}
