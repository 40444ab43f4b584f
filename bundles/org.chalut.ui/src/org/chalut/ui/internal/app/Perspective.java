package org.chalut.ui.internal.app;

import org.chalut.ui.internal.parts.Editors;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The first layout: projects and problems at the left, so that editors have the whole height of a small screen. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(Editors.NAVIGATOR, IPageLayout.LEFT, 0.235f, layout.getEditorArea());
        layout.addView(Editors.PROBLEMS, IPageLayout.BOTTOM, 0.66f, Editors.NAVIGATOR);
        layout.getViewLayout(Editors.NAVIGATOR).setCloseable(false);
    }
}
