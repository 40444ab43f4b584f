package org.chalut.cli;

import java.io.PrintWriter;
import java.util.List;
import org.chalut.cli.internal.Chalut;

/** The command line, without a process of its own. */
public final class CommandLineFace {
    private CommandLineFace() {}

    /**
     * Runs one command. Results go to {@code out}; progress and findings go to {@code err}.
     *
     * @return 0 when done, 1 if the input or the run failed, 2 for wrong usage
     */
    public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        return Chalut.run(arguments, out, err);
    }
}
