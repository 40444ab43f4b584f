package org.chalut.ui.internal.parts;

import static org.chalut.ui.internal.testing.Robot.act;
import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.pick;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.settle;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.testing.InWorkbench;
import org.junit.jupiter.api.Test;

class SavingTest extends InWorkbench {

    @Test
    void saveAsTakesTheResultsAlongAndLeavesTheOldFileAlone() throws IOException {
        Ref stock = simulated("p");
        byte[] old = Files.readAllBytes(stock.file());
        menu("Run", "Run All");
        settle();
        pick("vpa");
        menu("Edit", "Duplicate");
        act(() -> Saving.saveAs(stock.project(), folder.resolve("q.chalut")));
        see("q.chalut");
        see("vpa  –  fresh");
        see("vpa 2  –  not run");
        assertArrayEquals(old, Files.readAllBytes(stock.file()));
        assertEquals(1, ask(Session.get()::projects).size());
    }
}
