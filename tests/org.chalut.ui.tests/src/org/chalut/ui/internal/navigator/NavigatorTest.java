package org.chalut.ui.internal.navigator;

import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.click;
import static org.chalut.ui.internal.testing.Robot.fill;
import static org.chalut.ui.internal.testing.Robot.grid;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.open;
import static org.chalut.ui.internal.testing.Robot.pick;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.until;
import static org.chalut.ui.internal.testing.Robot.visible;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import org.chalut.api.table.Table;
import org.chalut.ui.internal.grid.TableGrid;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.testing.InWorkbench;
import org.junit.jupiter.api.Test;

class NavigatorTest extends InWorkbench {

    @Test
    void itemsAreRenamedAndDeletedAndComeBackWithUndo() throws IOException {
        Ref stock = simulated("p");
        Table catches = tableOf(stock, "catch-numbers");
        pick("vpa");
        menu("Edit", "Rename");
        fill("New name:", "Base case");
        click("OK");
        see("Base case  –  not run");
        open("catch-numbers");
        grid();
        pick("catch-numbers");
        menu("Edit", "Delete");
        see("These analyses read what you are deleting: Base case");
        click("Delete");
        see("Base case  –  has errors");
        until("its editor to close", () -> visible(TableGrid.class).findAny().isEmpty());
        menu("Edit", "Undo deletion of catch-numbers");
        menu("Edit", "Undo renaming");
        see("vpa  –  not run");
        assertEquals(catches, tableOf(stock, "catch-numbers"));
        assertFalse(ask(() -> stock.project().isDirty()));
    }

    @Test
    void aStockIsCopiedToAnotherProject() throws IOException {
        Ref stock = simulated("p");
        menu("File", "New Project");
        fill("Project name", "q");
        click("Create");
        pick("Simulated stock");
        menu("Edit", "Copy");
        pick("q.chalut");
        menu("Edit", "Paste");
        see("*q.chalut");
        Ref copy = ask(() -> Session.get().stocks().getLast());
        assertEquals(folder.resolve("q.chalut"), copy.file());
        assertEquals(ask(stock::snapshot), ask(copy::snapshot));
        assertFalse(ask(() -> stock.project().isDirty()));
    }
}
