package org.chalut.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.chalut.api.strategy.Strategy;
import org.chalut.engine.registry.Contribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the management strategies, or explain the settings of one.",
        footer = {"  chalut strategies", "  chalut strategies hockey-stick"})
final class StrategiesCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "A strategy.")
    String id;

    @Override
    int execute() {
        List<Contribution<Strategy<?>>> all = registry().strategies().all();
        if (id == null) {
            TextTable table = new TextTable();
            all.forEach(strategy -> table.add(strategy.id(), strategy.summary()));
            table.print(out(), "");
            return DONE;
        }
        Contribution<Strategy<?>> strategy = all.stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow(() -> wrongUsage("There is no strategy \"" + id + "\". Choose among: "
                        + all.stream().map(Contribution::id).collect(Collectors.joining(", ")) + "."));
        out().println(strategy.name() + " (" + id + "), from " + strategy.bundle() + " " + strategy.version());
        out().println(strategy.summary());
        out().println();
        out().println("Settings, written as " + id + "(NAME=VALUE; NAME=VALUE)");
        SettingHelp.print(out(), registry().strategies().fields(id), "");
        return DONE;
    }
}
