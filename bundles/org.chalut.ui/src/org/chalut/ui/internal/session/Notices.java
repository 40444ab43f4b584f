package org.chalut.ui.internal.session;

import org.eclipse.swt.widgets.Display;

/** Short messages that need no answer. The status line shows the last one for a while. */
public final class Notices {
    private static final int SHOWN_MILLIS = 12_000;
    private static final Runnable CLEAR = () -> say("");
    private static String last = "";

    private Notices() {}

    public static void say(String message) {
        last = message;
        Display.getCurrent().timerExec(message.isEmpty() ? -1 : SHOWN_MILLIS, CLEAR);
        Session.get().changed();
    }

    public static String last() {
        return last;
    }
}
