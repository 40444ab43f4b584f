package org.chalut.cli.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chalut.engine.run.Portion;
import org.chalut.engine.store.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Run the analyses that are stale or have no result, and print the advice. An interrupted study resumes.",
        footer = {
            "  chalut run plaice.chalut",
            "  chalut run plaice.chalut forecast    (and what it is built on)",
            "  chalut run cod.chalut Strategies --shard 2/4"
        })
final class RunCommand extends UpdatingCommand {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    @Option(names = "--again", order = 0, description = "Run them even if their results are fresh, and resume nothing.")
    boolean again;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            order = 1,
            description =
                    "Compute only part I of N of a study's replicates, counted from 1. \"chalut merge\" joins the parts.")
    String shard;

    @Override
    int execute() {
        return update(again, shard == null ? new Portion.All() : new Portion.Only(shard()));
    }

    private Shard shard() {
        Matcher matcher = SHARD.matcher(shard);
        try {
            return matcher.matches()
                    ? new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)))
                    : new Shard(0, 0);
        } catch (IllegalArgumentException malformed) {
            throw wrongUsage("--shard " + shard + ": " + malformed.getMessage());
        }
    }
}
