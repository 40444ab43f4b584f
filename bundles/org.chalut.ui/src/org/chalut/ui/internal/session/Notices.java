package org.chalut.ui.internal.session;

import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;

/** Short messages that need no answer. The status line shows the last one for a while. */
public final class Notices {
    private static final int SHOWN_MILLIS = 12_000;
    private static final Runnable CLEAR = () -> say("");
    private static Supplier<String> last = () -> "";

    private Notices() {}

    public static void say(String message) {
        follow(() -> message);
    }

    /** Shows a message on how something stands. It is asked for anew after each change, so it never falls behind. */
    public static void follow(Supplier<String> message) {
        last = message;
        Display.getCurrent().timerExec(message.get().isEmpty() ? -1 : SHOWN_MILLIS, CLEAR);
        Session.get().changed();
    }

    public static String last() {
        return last.get();
    }
}
