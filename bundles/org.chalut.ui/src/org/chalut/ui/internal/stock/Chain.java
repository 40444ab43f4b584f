package org.chalut.ui.internal.stock;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.api.finding.Severity;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.StockState;
import org.chalut.ui.internal.session.FleetGroups;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Standing;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Look;
import org.eclipse.swt.graphics.RGB;

/** The chain of a stock as boxes in columns, with a link from each source to what reads it. */
final class Chain {
    /**
     * One dataset, the datasets of one fleet, or an analysis.
     *
     * @param items a click opens the first
     * @param detail a second line, for an analysis
     */
    record Node(List<Ref> items, int column, String title, String detail, Icon icon, RGB colour, String tip) {
        boolean isAnalysis() {
            return column > 0;
        }
    }

    /** An arrow. */
    record Arrow(Node from, Node to) {}

    private final List<Node> nodes = new ArrayList<>();
    private final Set<Arrow> arrows = new LinkedHashSet<>();

    Chain(Ref stock) {
        FleetGroups.of(stock).forEach((fleet, datasets) -> {
            if (fleet.isEmpty()) {
                datasets.forEach(dataset -> nodes.add(data(List.of(dataset), dataset.name(), Icon.DATASET)));
            } else {
                nodes.add(data(datasets, fleet, Icon.FLEET));
            }
        });
        for (AnalysisState state : stock.stockState().map(StockState::analyses).orElse(List.of())) {
            Ref analysis = stock.withItem(state.id());
            if (!analysis.exists()) {
                continue;
            }
            List<Node> sources = nodes.stream()
                    .filter(node -> node.items().stream()
                            .anyMatch(item -> state.step().sourceIds().contains(item.itemId())))
                    .toList();
            Standing standing = Standing.of(analysis);
            Node node = new Node(
                    List.of(analysis),
                    1 + sources.stream().mapToInt(Node::column).max().orElse(0),
                    analysis.name(),
                    // A narrow box cuts the line, and this mark must stay whole.
                    standing == Standing.NOT_CONVERGED
                            ? standing.label()
                            : state.step().analysis().method() + " · " + standing.label(),
                    standing.icon(),
                    standing.colour(),
                    state.step().method().map(method -> method.name() + "\n").orElse("") + Standing.explain(analysis));
            nodes.add(node);
            sources.forEach(source -> arrows.add(new Arrow(source, node)));
        }
    }

    private static Node data(List<Ref> datasets, String title, Icon icon) {
        Optional<Severity> gravest = FleetGroups.gravest(datasets);
        return new Node(
                datasets,
                0,
                title,
                "",
                gravest.map(Icon::of).orElse(icon),
                gravest.map(Look::colourOf).orElse(Look.GREY),
                datasets.stream().map(Ref::name).collect(Collectors.joining("\n")));
    }

    List<Node> nodes() {
        return nodes;
    }

    Set<Arrow> arrows() {
        return arrows;
    }

    int columns() {
        return 1 + nodes.stream().mapToInt(Node::column).max().orElse(0);
    }

    List<Node> column(int column) {
        return nodes.stream().filter(node -> node.column() == column).toList();
    }
}
