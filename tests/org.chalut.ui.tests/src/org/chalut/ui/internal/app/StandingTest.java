package org.chalut.ui.internal.app;

import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.click;
import static org.chalut.ui.internal.testing.Robot.fill;
import static org.chalut.ui.internal.testing.Robot.find;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.open;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.settle;
import static org.chalut.ui.internal.testing.Robot.turnTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chalut.engine.store.StoredResult;
import org.chalut.ui.internal.chart.ChartCanvas;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Standing;
import org.chalut.ui.internal.testing.InWorkbench;
import org.chalut.ui.internal.testing.SimulatedStock;
import org.chalut.ui.internal.widgets.Banner;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

/** The navigator, the diagram, the banners and the status line all tell the truth about a result. */
class StandingTest extends InWorkbench {
    private static final String BUILT_ON = "Not converged: these figures are built on \"xsa\", which did not converge.";

    @Test
    void aFitThatDidNotConvergeIsMarkedWithAllThatIsBuiltOnIt() throws IOException {
        Path file = folder.resolve("p.chalut");
        chalut("new", file);
        chalut("import", file, SimulatedStock.write(folder.resolve("files")));
        chalut("add", file, "xsa", "--set", "maxit=2", "--set", "shk.ages=2", "--set", "qage=3");
        chalut("add", file, "forecast");
        openProject(file);
        menu("Run", "Run All");
        see("that have not converged, or are built on one that has not: 2.");
        see("xsa  –  not converged");
        see("forecast  –  not converged");

        open("forecast");
        click("Run");
        see("forecast – " + BUILT_ON);
        for (String tab : List.of("Advice", "Tables", "Provenance")) {
            turnTo(tab);
            find(Label.class, label -> label.getText().startsWith(BUILT_ON) && label.getParent() instanceof Banner);
        }
        open("xsa");
        click("Result");
        see("the fit behind these figures did not converge");
        find(ChartCanvas.class, canvas -> canvas.chart().orElseThrow().title().endsWith("(not converged)"));
    }

    @Test
    void undoAndRedoAfterARunBringBackItsResultAndThoseBuiltOnIt() {
        Path file = folder.resolve("cod.chalut");
        chalut("new", file, "--stock", "celtic-sea-cod");
        chalut("run", file);
        Ref stock = openProject(file);
        Supplier<List<Optional<StoredResult>>> results =
                () -> ask(() -> stock.analyses().stream().map(Ref::stored).toList());
        List<Optional<StoredResult>> before = results.get();

        open("VPA");
        fill("terminal-f", "0.9");
        menu("Run", "Run All");
        see("is fresh.");
        List<Optional<StoredResult>> after = results.get();
        assertNotEquals(before, after);

        menu("Edit", "Undo");
        settle();
        assertEquals(before, results.get());
        assertEquals(
                Set.of(Standing.FRESH),
                ask(() -> stock.analyses().stream().map(Standing::of).collect(Collectors.toSet())));
        chalut("replay", file);
        menu("Edit", "Redo");
        settle();
        assertEquals(after, results.get());
    }

    @Test
    void theStatusLineFollowsTheBanner() throws IOException {
        simulated("p");
        open("vpa");
        click("Run");
        see("vpa – Fresh");
        open("vpa");
        fill("terminal-f", "0.8");
        see("vpa – Stale: setting terminal-f changed");
    }

    @Test
    void aNewProjectTakesOverFromTheOneThatWasOpen() throws IOException {
        Ref old = simulated("p");
        menu("File", "New Project");
        fill("Project name", "q");
        click("Create");
        see("The project is empty");
        assertEquals(Optional.of("q.chalut"), ask(() -> Editors.target().map(Ref::name)));
        assertEquals(Optional.empty(), ask(Editors::targetStock));

        menu("Stock", "New Stock");
        fill("Name:", "Sole");
        click("OK");
        menu("Stock", "New Dataset");
        see("It is added to the stock Sole, in q.chalut.");
        assertFalse(ask(old.project()::isDirty));
    }
}
