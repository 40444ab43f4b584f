package org.chalut.ui.internal.app;

import org.chalut.ui.internal.importing.Drops;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The one window. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private Menus menus;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        menus = new Menus(configurer);
        return menus;
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(screen.width, 1500), Math.min(screen.height, 950)));
        configurer.setTitle(Texts.get("app.chalut"));
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new Drops());
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        if (window.getShell().getData(DND.DROP_TARGET_KEY) == null) {
            Drops.accept(window.getShell());
        }
        Session.get().follow(window.getShell(), () -> {
            update();
            Session.onUiThread(Editors::closeOrphans);
        });
        window.getSelectionService().addSelectionListener((part, selection) -> update());
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                update();
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                Session.onUiThread(WindowAdvisor.this::update);
            }
        });
        update();
    }

    private void update() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            menus.update();
            getWindowConfigurer()
                    .setTitle(Editors.target()
                            .map(ref -> (ref.project().isDirty() ? "*" : "")
                                    + Texts.get("app.chalut2", ref.file().getFileName()))
                            .orElse(Texts.get("app.chalut")));
        }
    }
}
