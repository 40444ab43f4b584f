package org.chalut.ui.internal.parts;

import org.chalut.api.finding.Place;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/**
 * An editor of something in a project. It has no state of its own: edits go straight to the project's command stack,
 * so it is the project that is dirty and saved, and closing an editor loses nothing.
 */
public abstract class ItemEditor extends EditorPart {
    private Composite root;
    private Label title;
    private Label subtitle;
    private boolean shownDirty;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    public final ItemInput input() {
        return (ItemInput) getEditorInput();
    }

    /** The item, or the first of several. */
    public final Ref ref() {
        return input().refs().getFirst();
    }

    /** Adds the buttons that stand beside the title. */
    protected abstract void createButtons(Composite bar);

    /** Adds all that is below the title, to a grid of one column. */
    protected abstract void createBody(Composite parent);

    /** Shows the item as it is now. It is called after every change, so it does little when little has changed. */
    protected abstract void refresh();

    /** The line under the title. */
    protected abstract String subtitle();

    /** The text of the tab. */
    protected String tabName() {
        return input().getName();
    }

    /** Moves to the cell or field that a finding points at. */
    public void reveal(Place place) {
        setFocus();
    }

    @Override
    public final void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        if (!input().exists()) {
            return;
        }
        Controls.paper(root);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        Composite header = Controls.grid(root, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(16, 8)
                .spacing(16, 0)
                .applyTo(header);
        Composite words = Controls.grid(header, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(words);
        title = Controls.paragraph(words, "");
        title.setFont(Look.font(4, SWT.BOLD));
        subtitle = Controls.help(words, "");
        Composite bar = new Composite(header, SWT.NONE);
        createButtons(bar);
        GridLayoutFactory.fillDefaults().numColumns(bar.getChildren().length).applyTo(bar);
        Controls.rule(root);
        createBody(root);
        Session.get().follow(root, this::update);
        update();
    }

    private void update() {
        if (!input().exists()) {
            return;
        }
        setPartName(tabName());
        String heading = Texts.literal(input().getName());
        String line = Texts.literal(subtitle());
        if (!heading.equals(title.getText()) || !line.equals(subtitle.getText())) {
            title.setText(heading);
            subtitle.setText(line);
            relayout();
        }
        if (shownDirty != isDirty()) {
            shownDirty = isDirty();
            firePropertyChange(PROP_DIRTY);
        }
        refresh();
    }

    protected final void relayout() {
        root.layout(true, true);
    }

    @Override
    public void setFocus() {
        root.forceFocus();
    }

    @Override
    public boolean isDirty() {
        return input().exists() && ref().project().isDirty();
    }

    @Override
    public boolean isSaveOnCloseNeeded() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Saving.save(ref().project());
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        Saving.saveAs(ref().project());
    }
}
