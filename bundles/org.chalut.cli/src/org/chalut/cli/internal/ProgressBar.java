package org.chalut.cli.internal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Shows how far a step has come, on a terminal and once the step has proved to be long. */
final class ProgressBar {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 30;
    private static final int LONGEST_NAME = 36;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private long nextDraw;
    private int drawn;

    ProgressBar(PrintWriter err, boolean terminal, LongSupplier nanoClock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = nanoClock;
    }

    /** A bar on standard error, which the start script has found to be a terminal or not. */
    static ProgressBar on(PrintWriter err) {
        return new ProgressBar(err, Boolean.getBoolean("chalut.terminal"), System::nanoTime);
    }

    synchronized void start() {
        nextDraw = clock.getAsLong() + QUIET_NANOS;
    }

    synchronized void show(String name, double fraction) {
        if (terminal && clock.getAsLong() - nextDraw >= 0) {
            nextDraw = clock.getAsLong() + REDRAW_NANOS;
            int percent = (int) Math.clamp(100 * fraction, 0, 100);
            int full = percent * WIDTH / 100;
            String line = name.substring(0, Math.min(name.length(), LONGEST_NAME)) + " [" + "#".repeat(full)
                    + " ".repeat(WIDTH - full) + "] " + percent + "%";
            drawn = Math.max(drawn, line.length());
            err.print("\r" + line);
            err.flush();
        }
    }

    /** Wipes the bar, if it was drawn. */
    synchronized void clear() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }
}
