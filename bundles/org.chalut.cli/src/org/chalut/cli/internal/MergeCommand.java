package org.chalut.cli.internal;

import org.chalut.engine.run.Portion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Make the result of a study from its shards. It names any shard that is missing, unfinished or of other settings.",
        footer = {
            "  chalut run cod.chalut Strategies --shard 1/2",
            "  chalut run cod.chalut Strategies --shard 2/2",
            "  chalut merge cod.chalut Strategies"
        })
final class MergeCommand extends UpdatingCommand {
    @Option(names = "--again", order = 0, description = "Merge even if the result is fresh.")
    boolean again;

    @Override
    int execute() {
        return update(again, new Portion.Merge());
    }
}
