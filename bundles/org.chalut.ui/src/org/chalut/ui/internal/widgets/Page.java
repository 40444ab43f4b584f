package org.chalut.ui.internal.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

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

    private void fit() {
        if (getClientArea().width > 0) {
            setMinHeight(body.computeSize(getClientArea().width, SWT.DEFAULT).y);
        }
    }
}
