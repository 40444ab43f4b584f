package org.chalut.cli.internal;

import picocli.CommandLine.Command;

@Command(
        description = "List the ready stocks.",
        footer = {"  chalut stocks", "  chalut new cod.chalut --stock celtic-sea-cod"})
final class StocksCommand extends Subcommand {
    @Override
    int execute() {
        TextTable table = new TextTable();
        registry().stocks().forEach(stock -> table.add(stock.id(), stock.name(), stock.summary()));
        table.print(out(), "");
        return DONE;
    }
}
