package org.chalut.ui.internal.dataset;

import static org.chalut.ui.internal.testing.Robot.act;
import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.choose;
import static org.chalut.ui.internal.testing.Robot.click;
import static org.chalut.ui.internal.testing.Robot.fill;
import static org.chalut.ui.internal.testing.Robot.find;
import static org.chalut.ui.internal.testing.Robot.grid;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.open;
import static org.chalut.ui.internal.testing.Robot.pickRow;
import static org.chalut.ui.internal.testing.Robot.press;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.typeInCell;
import static org.chalut.ui.internal.testing.Robot.until;
import static org.chalut.ui.internal.testing.Robot.visible;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.chalut.api.table.Table;
import org.chalut.ui.internal.chart.ChartCanvas;
import org.chalut.ui.internal.grid.TableGrid;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.testing.InWorkbench;
import org.chalut.ui.internal.testing.Robot;
import org.chalut.ui.internal.testing.SimulatedStock;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Memory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DatasetEditorTest extends InWorkbench {
    private Ref stock;

    @BeforeEach
    void openCatches() throws IOException {
        stock = simulated("p");
        open("catch-numbers");
    }

    private Table catches() {
        return tableOf(stock, "catch-numbers");
    }

    @Test
    void anUncertaintyIsSavedAsTheCommandLineSavesIt() throws IOException {
        Path other = Files.copy(folder.resolve("p.chalut"), folder.resolve("other.chalut"));
        chalut("uncertainty", other, "catch-numbers", "--set", "distribution=normal", "--set", "cv=0.25");
        Robot.click("Uncertainty…");
        Robot.fill("cv", "25");
        Robot.see("out of range");
        Robot.fill("cv", "0.25");
        Robot.choose("distribution", "normal");
        Robot.click("Apply");
        Robot.see("cv=0.25; distribution=normal");
        Robot.menu("File", "Save");
        until("the save", () -> !stock.project().isDirty());
        assertEquals(Files.readString(other), Files.readString(folder.resolve("p.chalut")));
    }

    @Test
    void aBlockWithDecimalCommasIsPastedInOneStepAndThePlotFollows() {
        Table before = catches();
        TableGrid grid = grid();
        act(() -> {
            Controls.copyText("1 234,5\t0\r\n\t7,25\r\n");
            grid.select(new Point(1, 3));
            grid.paste();
        });
        until("the paste", () -> stock.project().isDirty());
        assertArrayEquals(new double[] {1234.5, 0, Double.NaN, 7.25}, new double[] {
            catches().at(2004, 2),
            catches().at(2004, 3),
            catches().at(2005, 2),
            catches().at(2005, 3)
        });
        find(
                ChartCanvas.class,
                canvas -> canvas.chart()
                        .filter(chart -> chart.series().get(1).y()[3] == 1234.5)
                        .isPresent());
        act(() -> {
            Memory.setDecimalComma(true);
            grid.copy();
        });
        assertEquals("1234,5", ask(Controls::clipboardText).orElseThrow().strip());
        menu("Edit", "Undo paste");
        assertEquals(before, catches());
        assertFalse(ask(() -> stock.project().isDirty()));
        menu("Edit", "Redo paste");
        assertEquals(7.25, catches().at(2005, 3));
    }

    @Test
    void textThatIsNoNumberLeavesTheCellAlone() {
        typeInCell(0, 0, "12o");
        see("\"12o\" is not a number");
        assertEquals(SimulatedStock.caught(2001, 1), catches().at(2001, 1));
    }

    @Test
    void aProblemLeadsToItsMarkedCell() {
        typeInCell(4, 2, "-9");
        assertEquals(0L, ask(() -> visible(Text.class).count()), "Enter ends the editing");
        see("vpa  –  has errors");
        open("maturity");
        pickRow("year 2005, age 3", true);
        TableGrid grid = find(TableGrid.class, one -> one.anchor().equals(Optional.of(new Point(2, 4))));
        assertTrue(ask(() -> grid.findingAt(4, 2).orElseThrow().isError()));
        assertEquals(Optional.empty(), ask(() -> grid.findingAt(4, 1)));
        act(() -> press(grid, SWT.DEL));
        assertEquals(Double.NaN, catches().at(2005, 3));
        until(
                "the mark of a value that the VPA lacks",
                () -> grid.findingAt(4, 2)
                        .filter(finding -> finding.cause().contains("missing"))
                        .isPresent());
    }

    @Test
    void valuesStayWithTheirKeysWhenYearsAndAgesChange() {
        click("Years and Ages…");
        fill("year", "2000-2013");
        fill("age", "2-5+");
        click("Apply");
        see("outside the new keys: 12");
        click("Drop them");
        see("year 2000-2013  ·  age 2-5+");
        assertEquals(SimulatedStock.caught(2001, 2), catches().at(2001, 2));
        assertEquals(Double.NaN, catches().at(2013, 5));
    }

    @Test
    void aNewDatasetHasTheYearsAndAgesOfTheStock() {
        menu("Stock", "New Dataset");
        choose("Role", "Discard numbers");
        click("Add");
        see("Discard numbers (thousands)  ·  year 2001-2012  ·  age 1-5");
        assertEquals(0, Shapes.values(tableOf(stock, "discard-numbers")));
    }
}
