package org.chalut.ui.internal.analysis;

import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.choose;
import static org.chalut.ui.internal.testing.Robot.click;
import static org.chalut.ui.internal.testing.Robot.field;
import static org.chalut.ui.internal.testing.Robot.fill;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.open;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.turnTo;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.testing.InWorkbench;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The choice of an estimator in the form of a statistical model. */
class EstimatorPartTest extends InWorkbench {
    @Test
    void anotherEstimatorDropsTheSettingsOfTheOldInOneStep() throws IOException {
        Path file = folder.resolve("p.chalut");
        chalut("new", file);
        chalut(
                "import",
                file,
                Files.writeString(
                        folder.resolve("simulated.csv"),
                        "step,catch,effort\n1,310,10\n2,205,10\n3,150,10\n4,98,10\n5,75,10\n6,48,10\n"));
        chalut("add", file, "depletion", "--set", "m=0");
        Ref analysis = openProject(file).withItem("depletion");
        open("depletion");
        fill("chains", "1");
        see("depletion  –  has errors");
        fill("chains", "3");
        assertEquals(List.of("m=0", "nuts.chains=3"), settingsOf(analysis));

        choose("estimator", "Maximum likelihood");
        see("maxit");
        assertEquals(List.of("estimator=mle", "m=0"), settingsOf(analysis));

        menu("Edit", "Undo change of estimator");
        assertEquals(List.of("m=0", "nuts.chains=3"), settingsOf(analysis));
        Text chains = field(Text.class, "chains");
        assertEquals("3", ask(chains::getText));
        click("Run");
        turnTo("Diagnostics");
        see("3 chains of");
    }
}
