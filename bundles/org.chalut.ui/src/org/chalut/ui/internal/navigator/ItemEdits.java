package org.chalut.ui.internal.navigator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chalut.api.stock.StockSource;
import org.chalut.engine.project.Edits;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.run.AnalysisState;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.Notices;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.Named;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.Stock;

/** Adds, renames, copies and deletes stocks, datasets and analyses. Each is one step for undo in its project. */
public final class ItemEdits {
    private ItemEdits() {}

    public static void addStock(Ref project) {
        Dialogs.askText(
                        Texts.get("navigator.newStock2"),
                        Texts.get("navigator.name"),
                        "",
                        name -> name.isBlank() ? Optional.of(Texts.get("navigator.nameTheStock")) : Optional.empty())
                .ifPresent(name -> addStock(project, name, model -> Edits.addStock(model, name)));
    }

    public static void addStock(Ref project, Contribution<StockSource> source) {
        addStock(
                project,
                source.name(),
                model -> Edits.addStock(model, source, Session.get().registry()));
    }

    private static void addStock(Ref project, String name, Function<Project, Stock> adder) {
        Editors.open(project.withStock(project.project()
                .make(
                        Texts.get("navigator.additionOf", name),
                        () -> adder.apply(project.project().model()))
                .getId()));
    }

    static void rename(Ref ref) {
        Named item = ref.named().orElseThrow();
        Dialogs.askText(
                        Texts.get("navigator.rename2"),
                        Texts.get("navigator.newName"),
                        item.getName(),
                        name -> Edits.objectionToName(item, name))
                .filter(name -> !name.equals(item.getName()))
                .ifPresent(name -> ref.project()
                        .edit(Texts.get("navigator.renamingOf", item.getName()), () -> Edits.rename(item, name)));
    }

    /** Deletes items, after a question if analyses that stay read them. */
    static void delete(List<Ref> refs) {
        List<Ref> items = outermost(refs);
        List<String> readers = items.stream()
                .flatMap(item -> item.analyses().stream()
                        .filter(other -> !items.contains(other)
                                && other.state()
                                        .filter(state ->
                                                state.step().sourceIds().contains(item.itemId()))
                                        .isPresent()))
                .map(Ref::name)
                .distinct()
                .toList();
        if (!readers.isEmpty()
                && Dialogs.ask(
                                Texts.get("navigator.delete2"),
                                Texts.get("navigator.theseAnalysesRead", String.join(", ", readers)),
                                Texts.get("navigator.delete"),
                                Texts.get("navigator.cancel"))
                        != 0) {
            return;
        }
        String what = nameOf(items);
        items.stream()
                .collect(Collectors.groupingBy(Ref::project))
                .forEach((project, own) -> project.edit(
                        Texts.get("navigator.deletionOf", what),
                        () -> own.forEach(item -> Edits.remove(item.named().orElseThrow()))));
        Notices.say(Texts.get("navigator.deletedUndoBrings", what));
    }

    /** Copies each item beside itself. */
    static List<Ref> duplicate(List<Ref> refs) {
        List<Ref> copies = new ArrayList<>();
        outermost(refs).stream()
                .collect(Collectors.groupingBy(ref -> ref.itemId().isEmpty() ? ref.withStock("") : ref.withItem("")))
                .forEach((parent, items) -> copies.addAll(copy(items, parent)));
        return copies;
    }

    /** Whether items can be copied to a place: stocks to any project, and the rest to a stock. */
    static boolean fit(List<Ref> items, Ref place) {
        return !items.isEmpty()
                && items.stream()
                        .allMatch(item -> item.named().isPresent()
                                && (item.itemId().isEmpty() || place.stocks().size() == 1));
    }

    /** Copies items to a place that they fit, and returns the copies. Sources go first, so that analyses find them. */
    static List<Ref> copy(List<Ref> refs, Ref place) {
        List<Ref> items = outermost(refs).stream()
                .sorted(Comparator.comparingInt(ItemEdits::runningOrder))
                .toList();
        List<Ref> stocks = place.stocks();
        return place.project()
                .make(
                        Texts.get("navigator.copyOf", nameOf(items)),
                        () -> items.stream()
                                .map(item -> switch (item.named().orElseThrow()) {
                                    case Stock stock ->
                                        place.withStock(Edits.copy(
                                                        stock, place.project().model())
                                                .getId());
                                    case DatasetEntry dataset ->
                                        stocks.getFirst()
                                                .withItem(Edits.copy(
                                                                dataset,
                                                                stocks.getFirst()
                                                                        .stock()
                                                                        .orElseThrow())
                                                        .getId());
                                    case Named other ->
                                        stocks.getFirst()
                                                .withItem(Edits.copy(
                                                                (Analysis) other,
                                                                stocks.getFirst()
                                                                        .stock()
                                                                        .orElseThrow())
                                                        .getId());
                                })
                                .toList());
    }

    private static int runningOrder(Ref item) {
        return item.stockState()
                .map(state -> state.analyses().stream()
                        .map(AnalysisState::id)
                        .toList()
                        .indexOf(item.itemId()))
                .orElse(-1);
    }

    /** Leaves out the items of stocks that are themselves among the references. */
    private static List<Ref> outermost(List<Ref> refs) {
        return refs.stream()
                .filter(ref -> ref.itemId().isEmpty() || !refs.contains(ref.withItem("")))
                .distinct()
                .toList();
    }

    private static String nameOf(List<Ref> items) {
        return items.size() == 1 ? items.getFirst().name() : Texts.get("navigator.items", items.size());
    }
}
