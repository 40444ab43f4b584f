package org.chalut.ui.internal.stock;

import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.find;
import static org.chalut.ui.internal.testing.Robot.mouse;
import static org.chalut.ui.internal.testing.Robot.settle;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.engine.project.Edits;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.testing.InWorkbench;
import org.chalut.ui.internal.testing.Robot;
import org.chalut.ui.internal.testing.SimulatedStock;
import org.chalut.ui.internal.widgets.Icon;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;

class ChainTest extends InWorkbench {

    @Test
    void theChainRunsFromDataToAdviceAndAClickOpensAnItem() throws IOException {
        Ref stock = simulated("p");
        ask(() -> stock.project()
                .make(
                        "",
                        () -> Edits.addAnalysis(
                                stock.stock().orElseThrow(),
                                "per-recruit",
                                "Points",
                                Session.get().registry())));
        settle();
        ChainCanvas canvas = find(ChainCanvas.class, any -> true);
        Map<String, Chain.Node> nodes =
                ask(() -> canvas.boxes().keySet().stream().collect(Collectors.toMap(Chain.Node::title, node -> node)));
        assertEquals(
                List.of(0, 0, 1, 2),
                Stream.of("Survey", "catch-numbers", "vpa", "Points")
                        .map(title -> nodes.get(title).column())
                        .toList());
        Rectangle box = ask(() -> canvas.boxes().get(nodes.get("vpa")));
        mouse(canvas, SWT.MouseUp, box.x + 5, box.y + 5);
        assertEquals(Optional.of(stock.withItem("vpa")), ask(Editors::target));
    }

    @Test
    void aResultThatDidNotConvergeHasItsOwnMark() throws IOException {

        chalut(
                "fit",
                "xsa",
                SimulatedStock.write(folder.resolve("files")),
                "--set",
                "maxit=2",
                "--set",
                "shk.ages=2",
                "--set",
                "qage=3",
                "--out",
                folder);
        Ref stock = openProject(folder.resolve("project.chalut"));
        Chain.Node xsa = Robot.ask(() -> new Chain(stock).nodes().getLast());
        assertEquals(List.of("not converged", Icon.WARNING), List.of(xsa.detail(), xsa.icon()));
    }
}
