package org.chalut.ui.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chalut.api.setting.Assignment;
import org.chalut.engine.store.Provenance;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Listing;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** How results were made: all of it for one, and what differs for several. */
final class ProvenancePage {
    private static final int DIGEST_SHOWN = 12;

    private ProvenancePage() {}

    /** One fact, and its value for each result; a dash where a result has no such fact. */
    record Fact(String kind, String name, List<String> values) {
        boolean differs() {
            return values.stream().distinct().count() > 1;
        }
    }

    static List<Fact> facts(List<Shown> results) {
        List<Fact> facts = new ArrayList<>();
        add(
                facts,
                results,
                Texts.get("result.run"),
                made -> List.of(
                        new Assignment(Texts.get("result.method"), made.method()),
                        new Assignment(Texts.get("result.seed"), Long.toString(made.seed()))));
        add(facts, results, Texts.get("result.setting"), Provenance::settings);
        add(
                facts,
                results,
                Texts.get("result.input"),
                made -> made.inputs().stream()
                        .map(source -> new Assignment(
                                source.input(),
                                source.name() + " ["
                                        + source.digest()
                                                .substring(
                                                        0,
                                                        Math.min(
                                                                DIGEST_SHOWN,
                                                                source.digest().length())) + "]"))
                        .toList());
        add(facts, results, Texts.get("result.software"), Provenance::bundles);
        return facts;
    }

    private static void add(
            List<Fact> facts, List<Shown> results, String kind, Function<Provenance, List<Assignment>> part) {
        List<Map<String, String>> values = results.stream()
                .<Map<String, String>>map(shown -> part.apply(shown.stored().provenance()).stream()
                        .collect(Collectors.toMap(
                                Assignment::name,
                                Assignment::value,
                                (one, other) -> one + ", " + other,
                                LinkedHashMap::new)))
                .toList();
        values.stream()
                .flatMap(map -> map.keySet().stream())
                .distinct()
                .forEach(name -> facts.add(new Fact(
                        kind,
                        name,
                        values.stream().map(map -> map.getOrDefault(name, "–")).toList())));
    }

    static Control create(Composite parent, List<Shown> results) {
        boolean several = results.size() > 1;
        List<Fact> facts = facts(results).stream()
                .filter(fact -> !several || fact.differs())
                .toList();
        Composite page = new Composite(parent, SWT.NONE);
        Controls.paper(page);
        GridLayoutFactory.fillDefaults().margins(16, 8).applyTo(page);
        Composite bar = Controls.grid(page, 2);
        Controls.help(
                bar,
                !several
                        ? Texts.get("result.whatThisResult")
                        : facts.isEmpty()
                                ? Texts.get("result.theseResultsWere")
                                : Texts.get("result.theSettingsInputs"));
        Controls.button(
                bar,
                Texts.get("result.copy"),
                () -> Controls.copyText(facts.stream()
                        .map(fact -> fact.kind() + "\t" + fact.name() + "\t" + String.join("\t", fact.values()))
                        .collect(Collectors.joining(System.lineSeparator()))));
        Listing<Fact> list = new Listing<>(page, Fact.class, SWT.BORDER);
        Controls.fill(list.control());
        list.column(Texts.get("result.kind"), 1, Fact::kind);
        list.column(Texts.get("result.name"), 2, Fact::name);
        for (int i = 0; i < results.size(); i++) {
            int which = i;
            list.column(
                    several ? results.get(i).name() : Texts.get("result.value"),
                    several ? 3 : 6,
                    fact -> fact.values().get(which).isEmpty()
                            ? Texts.get("result.notSet")
                            : fact.values().get(which));
        }
        list.setRows(facts);
        return page;
    }
}
