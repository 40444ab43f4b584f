package org.chalut.cli.internal;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The catalogue as the manual's reference page, in Markdown. */
final class ReferencePage {
    private final PrintWriter out;

    ReferencePage(PrintWriter out) {
        this.out = out;
    }

    void print(Catalogue catalogue) {
        out.println("# Reference");
        paragraph("[Commands](#commands), [methods](#methods), [estimators](#estimators), [strategies](#strategies),"
                + " [stocks](#stocks) and [importers](#importers).");
        paragraph("`./chalut reference > docs/reference.md` generates this page. [Command line](command-line.md) says"
                + " how values are written.");
        paragraph("## Commands");
        paragraph("Each also takes `--help`, and `--verbose` for stack traces.");
        catalogue.commands().forEach(this::command);
        List<Catalogue.Entry> methods = entries(catalogue, "method", "Methods");
        table(
                List.of("Group", "Methods"),
                catalogue.groups().entrySet().stream()
                        .map(group -> List.of(
                                group.getKey().title(),
                                group.getValue().stream()
                                        .map(method -> "[" + method.name() + "](#" + method.id() + ")")
                                        .collect(Collectors.joining("; ")))));
        methods.forEach(this::entry);
        entries(catalogue, "estimator", "Estimators").forEach(this::entry);
        entries(catalogue, "strategy", "Strategies").forEach(this::entry);
        summaries(entries(catalogue, "stock", "Stocks"));
        summaries(entries(catalogue, "importer", "Importers"));
    }

    /** Starts the section of one kind, and gives its entries. */
    private List<Catalogue.Entry> entries(Catalogue catalogue, String kind, String heading) {
        paragraph("## " + heading);
        return catalogue.entries().stream()
                .filter(one -> one.kind().equals(kind))
                .toList();
    }

    private void command(CommandSpec command) {
        paragraph("### " + command.qualifiedName());
        paragraph(String.join(" ", command.usageMessage().description()));
        table(
                List.of("Argument", "Meaning"),
                Stream.<ArgSpec>concat(
                                command.positionalParameters().stream(),
                                command.options().stream()
                                        .filter(one -> !one.usageHelp()
                                                && !one.longestName().equals("--verbose"))
                                        .sorted(Comparator.comparing(OptionSpec::longestName)))
                        .map(one -> List.of(code(spelling(one)), String.join(" ", one.description()))));
    }

    private static String spelling(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
        }
        String label = argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
        return argument.required() ? label : "[" + label + "]";
    }

    private void entry(Catalogue.Entry entry) {
        paragraph("### " + entry.id());
        paragraph(entry.summary());
        if (!entry.estimators().isEmpty()) {
            paragraph("Estimators, the default first: "
                    + entry.estimators().stream().map(ReferencePage::code).collect(Collectors.joining(", ")) + ".");
        }
        table(
                List.of("Input", "Need", "Meaning"),
                entry.inputs().stream()
                        .map(input -> List.of(code(input.name()), MethodsCommand.need(input), input.meaning())));
        settings("Setting", entry.settings());
        settings("Truth of its simulator", entry.truth());
    }

    private void settings(String heading, List<SettingHelp> settings) {
        table(
                List.of(heading, "Label", "Value", "Unit, bounds and default", "Meaning"),
                settings.stream()
                        .map(help -> List.of(
                                code(help.name()),
                                help.field().label(),
                                code(help.type()),
                                help.facts(),
                                help.field().meaning())));
    }

    private void summaries(List<Catalogue.Entry> entries) {
        table(List.of("Id", "Summary"), entries.stream().map(one -> List.of(code(one.id()), one.summary())));
    }

    private void table(List<String> headings, Stream<List<String>> cells) {
        List<List<String>> rows = cells.toList();
        if (!rows.isEmpty()) {
            paragraph(row(headings));
            out.println("|---".repeat(headings.size()) + "|");
            rows.forEach(one -> out.println(row(one)));
        }
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private void paragraph(String text) {
        out.println();
        out.println(text);
    }
}
