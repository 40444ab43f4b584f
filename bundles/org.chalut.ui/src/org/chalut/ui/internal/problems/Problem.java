package org.chalut.ui.internal.problems;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.engine.project.Edits;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Status;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Texts;

/**
 * A finding, and the item at which it can be mended.
 *
 * @param item empty for a finding on the installation
 * @param stockName empty if only one stock is open
 */
record Problem(Finding finding, Optional<Ref> item, String itemName, String stockName) {

    /** The findings on data, settings, failed runs and fresh results, gravest first. */
    static List<Problem> all() {
        Set<Problem> problems = new LinkedHashSet<>();
        Session.get()
                .registry()
                .problems()
                .forEach(finding ->
                        problems.add(new Problem(finding, Optional.empty(), Texts.get("problems.plugIns"), "")));
        for (Ref stock : Session.get().stocks()) {
            stock.stockState()
                    .ifPresent(state -> state.dataFindings().forEach(finding -> problems.add(at(stock, finding))));
            for (Ref analysis : stock.analyses()) {
                Stream.of(
                                analysis.state().map(AnalysisState::findings).orElse(List.of()),
                                Session.get().runs().failureOf(analysis),
                                analysis.state()
                                        .filter(state -> state.status() == Status.FRESH)
                                        .flatMap(AnalysisState::stored)
                                        .map(stored -> stored.result().findings())
                                        .orElse(List.of()))
                        .flatMap(List::stream)
                        .forEach(finding -> problems.add(at(analysis, finding)));
            }
        }
        return problems.stream()
                .sorted(Comparator.comparing(problem -> problem.finding().severity()))
                .toList();
    }

    /** A finding on a dataset belongs to that dataset, whichever analysis met it, so it is listed once. */
    private static Problem at(Ref owner, Finding finding) {
        Ref item = finding.place() instanceof Place.InDataset place
                ? Edits.findDataset(owner.stock().orElseThrow(), place.dataset())
                        .map(entry -> owner.withItem(entry.getId()))
                        .orElse(owner)
                : owner;
        String stock = Session.get().stocks().size() > 1 && !item.itemId().isEmpty()
                ? item.withItem("").name()
                : "";
        return new Problem(finding, Optional.of(item), item.name(), stock);
    }

    /** The item, the place within it, and its stock. */
    String heading() {
        return Texts.withUnit(where().isEmpty() ? itemName : itemName + ", " + where(), stockName);
    }

    private String where() {
        return finding.place() instanceof Place.InDataset place
                        && item.flatMap(Ref::dataset).isPresent()
                ? place.keys().entrySet().stream()
                        .map(key -> key.getKey() + " " + key.getValue())
                        .collect(Collectors.joining(", "))
                : finding.place().toString();
    }
}
