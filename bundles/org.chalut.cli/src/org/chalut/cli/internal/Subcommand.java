package org.chalut.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.stock.StockSource;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.Registry;
import org.chalut.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: its streams, the registry, and the handling of failures. */
@Command(sortOptions = false, footerHeading = "%nExamples:%n")
abstract class Subcommand implements Callable<Integer> {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

    @Spec
    CommandSpec spec;

    @Option(names = "--verbose", order = 100, description = "Show stack traces.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 101,
            description = "Show this help.")
    boolean help;

    private Registry registry;

    /** Does the command's work, and gives its exit status. A refusal ends it with status 1. */
    abstract int execute();

    @Override
    public final Integer call() {
        try {
            return execute();
        } catch (ParameterException usage) {
            throw usage;
        } catch (Refusal refusal) {
            report("", refusal);
        } catch (OutOfMemoryError e) {
            err().println("error: Java ran out of memory. Give it more, for instance with CHALUT_OPTS=-Xmx8g.");
        } catch (RuntimeException | LinkageError fault) {
            err().println("error: Chalut failed: " + fault
                    + ". This is a fault of the program. Please report it, with the output of --verbose.");
            trace(fault);
        }
        return FAILED;
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Standard error, once all that was written to standard output has gone before it. */
    final PrintWriter err() {
        out().flush();
        return spec.commandLine().getErr();
    }

    final Registry registry() {
        if (registry == null) {
            registry = Registry.installed();
            report("", Plugins.startWarnings());
            report("", registry.problems());
        }
        return registry;
    }

    /** The exception that ends a command with status 2. */
    final ParameterException wrongUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    final Method method(String id) {
        return registry()
                .method(id)
                .orElseThrow(() -> wrongUsage("There is no method \"" + id + "\". Choose among: "
                        + registry().methods().stream().map(Method::id).collect(Collectors.joining(", ")) + "."));
    }

    final Contribution<StockSource> stockSource(String id) {
        return registry()
                .stock(id)
                .orElseThrow(() -> wrongUsage("There is no stock \"" + id + "\". Choose among: "
                        + registry().stocks().stream().map(Contribution::id).collect(Collectors.joining(", ")) + "."));
    }

    /** Splits the value of an option at its first equals sign. */
    final Assignment pair(String option, String text) {
        try {
            return Assignment.parse(text);
        } catch (IllegalArgumentException malformed) {
            throw wrongUsage(option + ": " + malformed.getMessage());
        }
    }

    /** Prints findings, each after what it is about, unless that is empty. */
    final void report(String subject, List<Finding> findings) {
        for (Finding finding : findings) {
            err().println(
                            subject.isEmpty()
                                    ? finding.toString()
                                    : finding.toString()
                                            .replaceFirst(": ", Matcher.quoteReplacement(": " + subject + ": ")));
        }
    }

    final void report(String subject, Refusal refusal) {
        report(subject, refusal.findings());
        if (refusal.getCause() != null) {
            trace(refusal.getCause());
        }
    }

    private void trace(Throwable fault) {
        if (verbose) {
            fault.printStackTrace(err());
        }
    }
}
