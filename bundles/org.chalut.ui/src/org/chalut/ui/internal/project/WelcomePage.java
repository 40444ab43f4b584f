package org.chalut.ui.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chalut.api.stock.StockSource;
import org.chalut.engine.registry.Contribution;
import org.chalut.ui.internal.importing.ImportWizard;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Memory;
import org.chalut.ui.internal.widgets.Page;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** The first page: examples, import, and recent projects. */
public final class WelcomePage extends EditorPart {
    private Page page;
    private Composite recent;
    private List<Path> listed;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new Page(parent);
        Composite body = page.body();
        GridLayoutFactory.fillDefaults().margins(36, 24).spacing(0, 22).applyTo(body);
        Composite head = Controls.grid(body, 2);
        ((GridLayout) head.getLayout()).horizontalSpacing = 18;
        new Label(head, SWT.NONE).setImage(Icon.CHALUT.image());
        Composite words = Controls.grid(head, 1);
        ((GridLayout) words.getLayout()).verticalSpacing = 0;
        Controls.paragraph(words, Texts.get("project.chalut")).setFont(Look.font(14, SWT.BOLD));
        Controls.help(words, Texts.get("project.fromCatchRecords")).setFont(Look.font(2, SWT.NORMAL));

        Composite columns = Controls.grid(body, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(32, 22)
                .applyTo(columns);
        Composite examples = Controls.section(columns, Texts.get("project.openAnExample"));
        for (Contribution<StockSource> example : Session.get().registry().stocks()) {
            card(
                    examples,
                    Icon.STOCK,
                    example.name(),
                    example.summary(),
                    () -> new NewProjectDialog(Optional.of(example)).open());
        }
        if (Session.get().registry().stocks().isEmpty()) {
            Controls.help(examples, Texts.get("project.noPlugIn"));
        }
        Composite own = Controls.section(columns, Texts.get("project.useYourOwn"));
        card(
                own,
                Icon.IMPORT,
                Texts.get("project.importMyFiles"),
                Texts.get("project.chooseFilesOr"),
                () -> ImportWizard.open(List.of(), Optional.empty()));
        card(
                own,
                Icon.OPEN,
                Texts.get("project.openAProject"),
                Texts.get("project.aChalutFile"),
                Projects::chooseAndOpen);
        card(
                own,
                Icon.NEW,
                Texts.get("project.startAnEmpty"),
                Texts.get("project.typeOrPaste"),
                () -> new NewProjectDialog(Optional.empty()).open());
        recent = Controls.grid(Controls.section(body, Texts.get("project.recentProjects")), 2);
        Session.get().follow(page, this::listRecent);
        listRecent();
    }

    private static void card(Composite parent, Icon icon, String title, String explanation, Runnable action) {
        Composite card = Controls.grid(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(14, 10)
                .spacing(10, 2)
                .applyTo(card);
        card.setBackground(Look.tint(Look.BLUE, 0.06));
        card.setBackgroundMode(SWT.INHERIT_FORCE);
        card.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        Label picture = new Label(card, SWT.NONE);
        picture.setImage(icon.image());
        Controls.link(card, title, action).setFont(Look.font(1, SWT.BOLD));
        Label gap = new Label(card, SWT.NONE);
        for (Control part : List.of(card, picture, gap, Controls.help(card, explanation))) {
            part.addListener(SWT.MouseUp, event -> Dialogs.guard(action));
        }
    }

    private void listRecent() {
        if (Memory.recentProjects().equals(listed)) {
            return;
        }
        listed = Memory.recentProjects();
        Controls.clear(recent);
        for (Path file : listed) {
            Controls.link(recent, file.getFileName().toString(), () -> Session.onUiThread(() -> Projects.open(file)));
            Controls.help(recent, file.getParent().toString());
        }
        if (listed.isEmpty()) {
            Controls.help(recent, Texts.get("project.theProjectsThat"));
        }
        page.reflow();
    }

    @Override
    public void setFocus() {
        page.forceFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // It holds nothing to save.
    }

    @Override
    public void doSaveAs() {
        // It holds nothing to save.
    }
}
