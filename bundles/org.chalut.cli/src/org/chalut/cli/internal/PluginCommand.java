package org.chalut.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Severity;
import org.chalut.plugins.Plugin;
import org.chalut.plugins.PluginKind;
import org.chalut.plugins.PluginKit;
import org.chalut.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write, install, list and remove plug-ins.",
        subcommands = {
            PluginCommand.New.class,
            PluginCommand.Install.class,
            PluginCommand.Listing.class,
            PluginCommand.Remove.class
        },
        footer = {"  chalut plugin new strategy my-rule", "  chalut plugin install lab.jar", "  chalut plugin list"})
final class PluginCommand extends Subcommand {
    @Override
    int execute() {
        throw wrongUsage("Choose among: new, install, list, remove.");
    }

    @Command(
            name = "new",
            description = "Write the Maven project of a small plug-in that works, with a test.",
            footer = {"  chalut plugin new strategy my-rule", "  chalut plugin new model biomass --id org.mylab.biomass"
            })
    static final class New extends Subcommand {
        @Parameters(
                index = "0",
                paramLabel = "KIND",
                description = "importer, model, estimator, study, strategy or stock.")
        PluginKind kind;

        @Parameters(
                index = "1",
                paramLabel = "DIR",
                description = "A new or empty folder. Its name becomes the id that users type.")
        Path folder;

        @Option(
                names = "--id",
                paramLabel = "NAME",
                description = "The name of the plug-in and of its Java package. Default: org.example.DIR.")
        String id;

        @Option(
                names = "--statistical",
                description = "For a model: write one that states a likelihood, for the estimators to fit.")
        boolean statistical;

        @Override
        int execute() {
            PluginKit kit = new PluginKit(kind, folder, Optional.ofNullable(id));
            if (statistical) {
                kit.makeStatistical();
            }
            kit.write();
            Path java = Path.of(System.getProperty("java.home"));
            // Maven often runs on an older Java than the one that the start script found.
            String prefix = Files.exists(java.resolve("bin/javac")) ? "JAVA_HOME=" + word(java) + " " : "";
            out().println("Made " + folder + ". The class to edit is " + kit.source() + ".");
            out().println("With Maven 3 and a JDK 21 or later, build and install it:");
            out().println("  " + prefix + "mvn -f " + word(folder) + " package");
            out().println("  chalut plugin install " + word(kit.jar()));
            return DONE;
        }

        private static String word(Path path) {
            return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : "\"" + path + "\"";
        }
    }

    @Command(
            name = "install",
            description =
                    "Install plug-ins for this user, in place of other versions of them. They run with your rights.",
            footer = {"  chalut plugin install lab.jar", "  chalut plugin install repository.zip --id org.mylab.rules"})
    static final class Install extends Subcommand {
        @Parameters(
                arity = "1..*",
                paramLabel = "SOURCE",
                description = "A jar, or a p2 repository: a folder, a zip file or an https address.")
        List<String> sources;

        @Option(
                names = "--id",
                paramLabel = "NAME",
                description =
                        "A plug-in or feature to take from a repository. Repeatable. Default: all that extend Chalut.")
        List<String> ids = new ArrayList<>();

        @Override
        int execute() {
            Findings warnings = new Findings();
            for (Plugin plugin : Plugins.ofUser().install(sources, ids, warnings)) {
                out().println("Installed " + plugin.id() + " " + plugin.version()
                        + (plugin.extensions().isEmpty() ? "." : ": " + plugin.contents() + "."));
            }
            report("", warnings.list());
            return DONE;
        }
    }

    @Command(
            name = "list",
            description = "List this user's plug-ins with what they contribute, and say why any cannot be used.",
            footer = "  chalut plugin list")
    static final class Listing extends Subcommand {
        @Override
        int execute() {
            Plugins plugins = Plugins.ofUser();
            List<Plugin> all = plugins.list();
            TextTable table = new TextTable();
            all.forEach(one ->
                    table.add(one.id(), one.version(), one.faults().isEmpty() ? "ok" : "faulty", one.contents()));
            table.print(out(), "");
            for (Plugin plugin : all) {
                plugin.faults()
                        .forEach(fault -> err().println(
                                        new Finding(Severity.WARNING, fault.place(), fault.cause(), fault.remedy())));
            }
            if (all.isEmpty()) {
                err().println("note: There is no plug-in in " + plugins.folder() + ".");
            }
            return DONE;
        }
    }

    @Command(
            name = "remove",
            description = "Remove plug-ins. Projects that use them still open, and keep their analyses.",
            footer = "  chalut plugin remove org.mylab.rules")
    static final class Remove extends Subcommand {
        @Parameters(arity = "1..*", paramLabel = "NAME", description = "A plug-in; \"chalut plugin list\" lists them.")
        List<String> ids;

        @Override
        int execute() {
            Plugins.ofUser().remove(ids);
            ids.forEach(id -> out().println("Removed " + id + "."));
            return DONE;
        }
    }
}
