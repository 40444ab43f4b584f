package org.chalut.study.management.internal.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.strategy.Strategies;
import org.chalut.api.study.Rerun;

/**
 * One of the strategies that a study compares.
 *
 * @param item the setting that gave it, such as "strategy.2"
 * @param family the name of its sweep, or its own
 * @param swept the setting that was swept, with its value here
 */
public record Contender(String name, Rules rules, String item, String family, Optional<Assignment> swept) {
    /**
     * Those of a study, with sweeps written out.
     *
     * @throws Refusal with the faults of all
     */
    public static List<Contender> of(LoopSettings settings, Strategies installed) {
        Findings findings = new Findings();
        List<Contender> all = new ArrayList<>();
        for (int i = 0; i < settings.strategies().size(); i++) {
            String item = "strategy." + (i + 1);
            LoopSettings.Candidate candidate = settings.strategies().get(i);
            Rerun.check(item + ".rules", findings, () -> all.addAll(expand(candidate, item, installed)));
        }
        if (settings.strategies().isEmpty()) {
            findings.error(
                    Place.setting("strategy"),
                    "There is no strategy to try.",
                    "Give one, such as strategy.1.rules=mixed(lambda=0.6).");
        }
        Map<String, String> itemOfFamily = new HashMap<>();
        Set<String> names = new LinkedHashSet<>();
        for (Contender one : all) {
            if (!names.add(one.name())
                    || !itemOfFamily
                            .computeIfAbsent(one.family(), family -> one.item())
                            .equals(one.item())) {
                findings.error(
                        Place.setting(one.item()),
                        "Two strategies are named \"" + one.name() + "\".",
                        "Rename one, and list each value once.");
            }
        }
        findings.refuseIfErrors();
        for (String name : settings.show()) {
            if (!names.contains(name)) {
                findings.error(
                        Place.setting("show"),
                        "There is no strategy named \"" + name + "\".",
                        "Choose among: " + String.join(", ", names) + ".");
            }
        }
        findings.refuseIfErrors();
        return all;
    }

    private static List<Contender> expand(LoopSettings.Candidate candidate, String item, Strategies installed) {
        String family = candidate.name().orElse(candidate.rules());
        if (candidate.vary().isEmpty()) {
            return List.of(
                    new Contender(family, Rules.parse(candidate.rules(), installed), item, family, Optional.empty()));
        }
        return candidate.values().stream()
                .map(value -> Optional.of(new Assignment(candidate.vary().get(), value)))
                .map(change -> new Contender(
                        family + " (" + change.get().value() + ")",
                        Rules.parse(candidate.rules(), change, installed),
                        item,
                        family,
                        change))
                .toList();
    }
}
