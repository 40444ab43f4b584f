package org.chalut.ui.internal.session;

import static org.chalut.ui.internal.testing.Robot.act;
import static org.chalut.ui.internal.testing.Robot.await;
import static org.chalut.ui.internal.testing.Robot.click;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.open;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.typeInCell;
import static org.chalut.ui.internal.testing.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chalut.ui.internal.testing.InWorkbench;
import org.chalut.ui.internal.testing.SimulatedStock;
import org.chalut.workspace.ProjectFile;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Nothing is lost: neither the user's edits nor anyone else's. */
class ProjectSafetyTest extends InWorkbench {
    private Ref stock;

    @BeforeEach
    void openSimulated() throws IOException {
        stock = simulated("p");
    }

    private void editACell() {
        open("catch-numbers");
        typeInCell(0, 0, "42");
    }

    @Test
    void changesByTheCommandLineAppearInACleanProject() {
        chalut("add", stock.file(), "xsa");
        see("xsa  –  ");
        chalut("run", stock.file(), "vpa");
        see("vpa  –  fresh");
    }

    @Test
    void aFileChangedOnDiskIsOverwrittenOnlyWhenTheUserSaysSo() throws IOException {
        editACell();
        chalut("add", stock.file(), "xsa");
        String theirs = Files.readString(stock.file());
        click("Keep my version");
        menu("File", "Save");
        see("Saving would overwrite those changes");
        click("Cancel");
        assertEquals(theirs, Files.readString(stock.file()));
        menu("File", "Save");
        click("Overwrite");
        until("the save", () -> !stock.project().isDirty());
        assertEquals(
                42,
                ProjectFile.open(stock.file()).project().getStocks().getFirst().getDatasets().stream()
                        .filter(entry -> entry.getId().equals("catch-numbers"))
                        .findFirst()
                        .orElseThrow()
                        .getTable()
                        .at(2001, 1));
    }

    @Test
    void aDamagedFileLeavesWhatIsOpenAlone() throws IOException {
        Files.writeString(stock.file(), "<<<<<<< HEAD\n");
        click("OK");
        see("*p.chalut");
        assertEquals(
                SimulatedStock.caught(2001, 1), tableOf(stock, "catch-numbers").at(2001, 1));
    }

    /** Leaves on disk what a kill would, and starts again from it. */
    private void crashAndRecover(Runnable meanwhile) throws IOException {
        editACell();
        Path copy = await(
                "the copy of unsaved work", () -> Recovery.copies().stream().findFirst());
        byte[] kept = Files.readAllBytes(copy);
        act(() -> Session.get().close(stock.project()));
        Files.write(copy, kept);
        meanwhile.run();
        act(() -> Recovery.offer(copy));
        click("Restore");
        see("*p.chalut");
        assertEquals(42, tableOf(stock, "catch-numbers").at(2001, 1));
    }

    @Test
    void unsavedWorkIsOfferedBackAfterACrash() throws IOException {
        crashAndRecover(() -> {});
        menu("File", "Save");
        assertEquals(List.of(), Recovery.copies());
    }

    @Test
    void recoveredWorkDoesNotSilentlyOverwriteALaterChange() throws IOException {
        crashAndRecover(() -> chalut("add", stock.file(), "xsa"));
        menu("File", "Save");
        see("Saving would overwrite those changes");
    }

    @Test
    void quittingAsksAboutUnsavedWorkAndCanBeCancelled() {
        editACell();
        act(() -> PlatformUI.getWorkbench().close());
        see("Save the changes to p.chalut?");
        click("Cancel");
        see("*p.chalut");
    }

    @Test
    void anAnalysisWhosePlugInIsMissingIsShownAndKept() throws IOException {
        String foreign = Files.readString(stock.file()).replace("method=\"vpa\"", "method=\"from-elsewhere\"");
        Files.writeString(stock.file(), foreign);
        see("vpa  –  plug-in missing");
        open("vpa");
        see("terminal-f = 0.4");
        editACell();
        menu("File", "Save");
        menu("Edit", "Undo");
        menu("File", "Save");
        assertEquals(foreign, Files.readString(stock.file()));
    }
}
