package org.chalut.cli.internal;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** For the project's own upkeep, so it is left out of the help. */
@Command(
        hidden = true,
        description = "Print the manual's reference page.",
        footer = {"  chalut reference", "  chalut reference --surface"})
final class ReferenceCommand extends Subcommand {
    @Option(names = "--surface", description = "Print bare facts instead, one a line and sorted.")
    boolean surface;

    @Override
    int execute() {
        Catalogue catalogue = Catalogue.of(registry());
        if (surface) {
            Surface.of(catalogue).forEach(out()::println);
        } else {
            new ReferencePage(out()).print(catalogue);
        }
        return DONE;
    }
}
