package org.chalut.ui.internal.analysis;

import static org.chalut.ui.internal.testing.Robot.act;
import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.boxes;
import static org.chalut.ui.internal.testing.Robot.choose;
import static org.chalut.ui.internal.testing.Robot.click;
import static org.chalut.ui.internal.testing.Robot.field;
import static org.chalut.ui.internal.testing.Robot.fill;
import static org.chalut.ui.internal.testing.Robot.find;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.open;
import static org.chalut.ui.internal.testing.Robot.pick;
import static org.chalut.ui.internal.testing.Robot.pickRow;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.until;
import static org.chalut.ui.internal.testing.Robot.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.chalut.api.finding.Place;
import org.chalut.engine.project.Edits;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.testing.InWorkbench;
import org.chalut.ui.internal.testing.Robot;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The form of a method that the workbench has never heard of. */
class AnalysisEditorTest extends InWorkbench {
    private Ref probe;

    @BeforeEach
    void addProbe() throws IOException {
        probe = simulated("p").withItem("probe");
        menu("Stock", "New Analysis");
        pickRow("Probe", false);
        click("Add");
    }

    @Test
    void listsAndNestedGroupsReachTheMethod() {
        click("Add gear");
        see("A value is missing");
        fill("title", "trawl");
        click("Add gear");
        see("gear 2");
        Text second = find(Text.class, text -> Place.setting("gear.2.title").equals(text.getData()));
        Text spread = find(Text.class, text -> Place.setting("gear.2.prior.sd").equals(text.getData()));
        act(() -> {
            second.setText("net");
            spread.setText("0.3");
        });
        click("Remove");
        until("one gear", () -> !words().contains("gear 2"));
        fill("levels", "5, 6");
        assertEquals(List.of("gear.1.prior.sd=0.3", "gear.1.title=net", "levels=5, 6"), settingsOf(probe));
        click("Run");
        see("[5.0, 6.0] [Gear[title=net, prior=Prior[sd=0.3]]]");
    }

    @Test
    void aLongListIsFoldedExceptWhereItIsInErrorOrOpened() {
        act(() -> probe.project().edit("gears", () -> {
            for (int gear = 1; gear <= 4; gear++) {
                Edits.set(probe.analysis().orElseThrow(), "gear." + gear + ".title", "net" + gear);
            }
            Edits.set(probe.analysis().orElseThrow(), "gear.4.prior.sd", "wide");
        }));
        see("title = net2");
        assertEquals(
                "wide",
                ask(find(Text.class, text -> Place.setting("gear.4.prior.sd").equals(text.getData()))::getText));
        click("gear 2");
        assertEquals(
                "net2",
                ask(find(Text.class, text -> Place.setting("gear.2.title").equals(text.getData()))::getText));
        see("title = net3");
    }

    @Test
    void anErrorShowsWhileTypingAndTheKeystrokesAreOneStep() {
        fill("levels", "1,x");
        see("\"x\" is not a number");
        see("probe  –  has errors");
        menu("Edit", "Undo change of levels");
        assertEquals(List.of(), settingsOf(probe));
        assertEquals(List.of("1", "2", ""), levels());
        see("probe  –  not run");
    }

    @Test
    void onlyWhatFitsIsOfferedAndASecondCandidateForcesAChoice() {
        pick("catch-numbers");
        menu("Edit", "Duplicate");
        open("probe");
        see("It takes one source, and there are several");
        Combo sources = field(Combo.class, "Catch numbers");
        assertEquals(List.of("Choose one…", "catch-numbers", "catch-numbers 2"), List.of(ask(sources::getItems)));
        choose("Catch numbers", "catch-numbers 2");
        see("probe  –  not run");
    }

    @Test
    void aRunCanBeStoppedAndTheWindowAnswersMeanwhile() {
        choose("conduct", "linger");
        click("Run");
        see("probe  –  running");
        fill("levels", "3");
        assertEquals(List.of("conduct=linger", "levels=3"), settingsOf(probe));
        click("Stop");
        see("probe  –  not run");
    }

    @Test
    void aFailureIsMarkedUntilSomethingChanges() {
        choose("conduct", "fail");
        click("Run");
        see("probe  –  failed");
        see("It did not converge.");
        choose("conduct", "finish");
        see("probe  –  not run");
    }

    private static List<String> levels() {
        List<Text> boxes = boxes("levels");
        return ask(() -> boxes.stream().map(Text::getText).toList());
    }

    @Test
    void eachValueOfAListHasItsBoxAndACommaThereIsTheDecimalMark() {
        fill("levels", "0,25");
        for (String value : List.of("12,500", "3")) {
            Text next = boxes("levels").getLast();
            act(() -> next.setText(value));
        }
        see("“12,500” is read as 12.5.");
        click("Run");
        see("[0.25, 12.5, 3.0]");
        assertFalse(ask(Robot::words).contains("two values"));
    }

    @Test
    void aStoredListKeepsItsMeaningAndItsWarningUntilItIsConfirmed() {
        act(() ->
                probe.project().edit("levels", () -> Edits.set(probe.analysis().orElseThrow(), "levels", "0,25")));
        see("is read as two values, 0 and 25");
        assertEquals(List.of("0", "25", ""), levels());
        click("Keep separate");
        until("the warning to go", () -> !words().contains("two values"));
        assertEquals(List.of("levels=0, 25"), settingsOf(probe));
    }

    @Test
    void aMethodIsCalledReadyOnlyIfItsOwnCheckAgrees() {
        menu("Stock", "New Analysis");
        see("to the stock Simulated stock, in p.chalut");
        see("Probe | ready");
        until("every method to be checked", () -> !words().contains("checking"));
        for (String id : List.of("age-length-key", "delury", "length-spatial")) {
            String name = Session.get().registry().method(id).orElseThrow().name();
            String words = ask(Robot::words);
            assertTrue(words.contains(name + " | ") && !words.contains(name + " | ready"), words);
        }
        see(Session.get().registry().method("forecast").orElseThrow().name() + " | needs a fresh result");
    }
}
