package org.chalut.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.study.Uncertainty;
import org.chalut.engine.project.UncertainPart;
import org.chalut.engine.run.AmbiguousLists;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Say how uncertain a dataset or a numeric setting is, for the studies that follow uncertainty. With no SOURCE, list them.",
        footer = {
            "  chalut uncertainty cod.chalut catch-numbers --set cv=0.2",
            "  chalut uncertainty cod.chalut natural-mortality --set cv=0.25 --set shared=year,age",
            "  chalut uncertainty cod.chalut \"VPA:terminal-f\" --set sd=0.1 --set distribution=normal",
            "  chalut uncertainty cod.chalut catch-numbers --clear"
        })
final class UncertaintyCommand extends Subcommand {
    @Mixin
    ProjectArgument project;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SOURCE",
            description = "A dataset, a role for all its datasets, DATASET:COLUMN or ANALYSIS:SETTING.")
    String source;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 1,
            description =
                    "One of cv, sd, covariance and draws; and distribution and shared. They replace what it had. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--clear", order = 2, description = "Take it as exact again.")
    boolean clear;

    @Override
    int execute() {
        boolean changes = clear || !settings.isEmpty();
        if (changes && source == null || clear && !settings.isEmpty()) {
            throw wrongUsage("Name a SOURCE, and give either --set or --clear.");
        }
        List<Assignment> given =
                settings.stream().map(text -> pair("--set", text)).toList();
        try {
            Schema.of(Uncertainty.class).parse(given);
        } catch (Refusal refusal) {
            throw wrongUsage(refusal.getMessage().replaceFirst("^error: ", ""));
        }
        ProjectFile file = project.open();
        List<UncertainPart> parts = chosen(project.stock(file));
        if (changes) {
            parts.forEach(part -> part.set(given));
            file.save();
            report("", AmbiguousLists.among(Schema.of(Uncertainty.class).fields(), given));
        }
        TextTable table = new TextTable();
        parts.forEach(part -> table.add(part.name(), part.describe(registry())));
        table.print(out(), "");
        return DONE;
    }

    private List<UncertainPart> chosen(Stock stock) {
        List<UncertainPart> all = UncertainPart.of(stock, registry());
        if (source == null) {
            return all;
        }
        List<UncertainPart> ofRole = all.stream()
                .filter(part -> part.part().isEmpty()
                        && part.item() instanceof DatasetEntry dataset
                        && dataset.getRole().equals(source))
                .toList();
        return ofRole.isEmpty() || all.stream().anyMatch(part -> part.name().equals(source))
                ? List.of(UncertainPart.named(stock, source, registry()))
                : ofRole;
    }
}
