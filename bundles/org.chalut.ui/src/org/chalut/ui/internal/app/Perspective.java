package org.chalut.ui.internal.app;

import org.chalut.ui.internal.parts.Editors;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The first layout: the navigator at the left, problems below it all, and the rest for editors. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(Editors.NAVIGATOR, IPageLayout.LEFT, 0.22f, layout.getEditorArea());
        layout.addView(Editors.PROBLEMS, IPageLayout.BOTTOM, 0.82f, layout.getEditorArea());
        layout.getViewLayout(Editors.NAVIGATOR).setCloseable(false);
    }
}
