package org.chalut.ui.internal.importing;

import static org.chalut.ui.internal.testing.Robot.act;
import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.click;
import static org.chalut.ui.internal.testing.Robot.find;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.pickRow;
import static org.chalut.ui.internal.testing.Robot.press;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.until;
import static org.chalut.ui.internal.testing.Robot.visible;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.testing.InWorkbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

class ImportWizardTest extends InWorkbench {

    @Test
    void aFaultyFileIsNamedWithItsLineAndNothingCanBeMerged() throws IOException {
        Path file = Files.writeString(folder.resolve("cn.dat"), "Catch\n1 2\n2001 2002\n1 2\n1\n10 20\n30 4O\n");
        act(() -> Drops.take(List.of(file), Optional.empty()));
        click("Next >");
        see("cn.dat:7");
        assertEquals(
                List.of("Cancel"),
                ask(() -> visible(Button.class)
                        .filter(Button::isEnabled)
                        .map(Button::getText)
                        .filter(text -> !text.contains("Back"))
                        .toList()));
    }

    @Test
    void aFileCanBeGivenAnotherRoleAndReplacementsAreAnnounced() throws IOException {
        Ref stock = simulated("p");
        Path file = Files.writeString(folder.resolve("w.dat"), "Weights\n1 3\n2001 2012\n1 5\n3\n7\n");
        act(() -> Drops.take(List.of(file), Optional.of(stock)));
        click("Next >");
        see("w.dat | Catch weights");
        org.eclipse.swt.widgets.Table mappings = find(org.eclipse.swt.widgets.Table.class, any -> true);
        pickRow("w.dat", false);
        act(() -> press(mappings, SWT.SPACE));
        CCombo choice = find(CCombo.class, any -> true);
        act(() -> {
            choice.setListVisible(false);
            choice.select(choice.indexOf("Stock weights"));
            choice.notifyListeners(SWT.Selection, new Event());
        });
        see("stock-weights | The stock has other values");
        click("Finish");
        until("the merge", () -> stock.project().isDirty());
        assertEquals(7, tableOf(stock, "stock-weights").columns().getFirst().number(0));
        assertEquals(0.5, tableOf(stock, "catch-weights").columns().getFirst().number(0));
        menu("Edit", "Undo import");
        assertEquals(0.5, tableOf(stock, "stock-weights").columns().getFirst().number(0));
    }
}
