package org.chalut.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A dialog with a few fields, which cannot be confirmed while there is an objection to them. */
public abstract class FormDialog extends TitleAreaDialog {
    private final String title;
    private final String explanation;
    private final String verb;

    protected FormDialog(String title, String explanation, String verb) {
        super(Dialogs.shell());
        this.title = title;
        this.explanation = explanation;
        this.verb = verb;
        setHelpAvailable(false);
        setTitleImage(Icon.CHALUT.image());
    }

    /** Adds the fields to a grid of two columns. */
    protected abstract void createFields(Composite form);

    /** Why the fields cannot be confirmed, if they cannot. */
    protected abstract Optional<String> objection();

    /** Does what the dialog is for. Returns whether it may close; a refusal keeps it open too. */
    protected abstract boolean confirm();

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText(title);
        setTitle(title);
        setMessage(explanation);
        Composite form = Controls.fill(new Composite(area, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(14, 14)
                .spacing(10, 8)
                .applyTo(form);
        createFields(form);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, Texts.get("widgets.cancel"), false);
        createButton(parent, IDialogConstants.OK_ID, verb, true);
        validate();
    }

    @Override
    protected Point getInitialSize() {
        int width = convertWidthInCharsToPixels(88);
        return new Point(width, getShell().computeSize(width, SWT.DEFAULT, true).y);
    }

    /** Call it when a field has changed. */
    protected final void validate() {
        Button ok = getButton(IDialogConstants.OK_ID);
        if (ok != null) {
            Optional<String> objection = objection();
            setErrorMessage(objection.orElse(null));
            ok.setEnabled(objection.isEmpty());
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        Dialogs.guard(() -> {
            if (objection().isEmpty() && confirm()) {
                super.okPressed();
            }
        });
    }
}
