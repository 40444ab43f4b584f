package org.chalut.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.chalut.engine.registry.Registry;
import org.chalut.workspace.ProjectFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command: parses the arguments, and turns every failure into a message and an exit status. */
@Command(
        name = "chalut",
        versionProvider = Chalut.Version.class,
        description =
                "Fish stock assessment: from catch records to the state of a stock and a quota. With no command, it opens the workbench.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  chalut demo",
            "  chalut fit xsa index.dat --set fbar=3-6 --out plaice",
            "  chalut methods xsa",
            "",
            "\"chalut COMMAND --help\" explains a command.",
            "Exit status: 0 done, 1 the input or the run failed, 2 wrong usage."
        })
public final class Chalut {
    private static final int HELP_WIDTH = 100;
    private static final Map<String, Supplier<Subcommand>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("demo", DemoCommand::new);
        COMMANDS.put("show", ShowCommand::new);
        COMMANDS.put("fit", FitCommand::new);
        COMMANDS.put("new", NewCommand::new);
        COMMANDS.put("import", ImportCommand::new);
        COMMANDS.put("add", AddCommand::new);
        COMMANDS.put("uncertainty", UncertaintyCommand::new);
        COMMANDS.put("rename", RenameCommand::new);
        COMMANDS.put("check", CheckCommand::new);
        COMMANDS.put("run", RunCommand::new);
        COMMANDS.put("merge", MergeCommand::new);
        COMMANDS.put("submit", SubmitCommand::new);
        COMMANDS.put("replay", ReplayCommand::new);
        COMMANDS.put("report", ReportCommand::new);
        COMMANDS.put("export", ExportCommand::new);
        COMMANDS.put("methods", MethodsCommand::new);
        COMMANDS.put("strategies", StrategiesCommand::new);
        COMMANDS.put("stocks", StocksCommand::new);
        COMMANDS.put("plugin", PluginCommand::new);
        COMMANDS.put("reference", ReferenceCommand::new);
        COMMANDS.put("open", OpenCommand::new);
    }

    // picocli's standard pair has variables in its names, which are not filled in here.
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Chalut() {}

    /** The top command with all the others under it. */
    static CommandLine whole() {
        CommandLine top = new CommandLine(new Chalut());
        COMMANDS.forEach((name, command) -> top.addSubcommand(name, command.get()));
        return top;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Chalut " + Registry.platformVersion() + ", project format " + ProjectFormat.version()
            };
        }
    }

    /** Runs one command and gives its exit status. */
    public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        List<String> words = new ArrayList<>(arguments);
        if (!words.isEmpty() && words.getFirst().equals("help")) {
            words.removeFirst();
            words.add("--help");
        }
        CommandLine top = new CommandLine(new Chalut());
        // Reading a command's annotations takes time, so only the one that is asked for is read.
        boolean known = !words.isEmpty() && COMMANDS.containsKey(words.getFirst());
        COMMANDS.forEach((name, command) -> {
            if (!known || name.equals(words.getFirst())) {
                top.addSubcommand(name, command.get());
            }
        });
        top.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((fault, given) -> explainUsage(fault, err));
        int status = top.execute(words.toArray(String[]::new));
        out.flush();
        err.flush();
        return status;
    }

    private static int explainUsage(ParameterException fault, PrintWriter err) {
        err.println("error: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See \"" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return Subcommand.WRONG_USAGE;
    }
}
