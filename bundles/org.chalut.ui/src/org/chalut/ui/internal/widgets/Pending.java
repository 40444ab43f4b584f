package org.chalut.ui.internal.widgets;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** A control in which something can have been typed that the project does not have yet. */
public interface Pending {
    void commitTyping();

    /** Takes in what is being typed, so that a command such as Save or Run acts on what the user sees. */
    static void commit() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus != null && focus.getParent() instanceof Pending pending) {
            pending.commitTyping();
        }
    }
}
