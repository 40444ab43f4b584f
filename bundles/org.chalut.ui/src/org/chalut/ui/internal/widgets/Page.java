package org.chalut.ui.internal.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page that is as wide as its window, and scrolls up and down. */
public final class Page extends ScrolledComposite {
    private final Composite body;

    public Page(Composite parent) {
        super(parent, SWT.V_SCROLL);
        Controls.paper(this);
        body = new Composite(this, SWT.NONE);
        Controls.paper(body);
        GridLayoutFactory.fillDefaults().margins(16, 12).spacing(16, 14).applyTo(body);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        setScrollbarsMode(SWT.NONE);
        getVerticalBar().setIncrement(24);
        addListener(SWT.Resize, event -> fit());
    }

    public Composite body() {
        return body;
    }

    /** Lays the page out again, after its content has changed. */
    public void reflow() {
        body.layout(true, true);
        fit();
    }

    /** Lets the wheel scroll the page over a control that would keep the wheel to itself. */
    public void scrollOver(Control control) {
        control.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            setOrigin(0, getOrigin().y - event.count * getVerticalBar().getIncrement());
        });
    }

    private void fit() {
        if (getClientArea().width > 0) {
            setMinHeight(body.computeSize(getClientArea().width, SWT.DEFAULT).y);
        }
    }
}
