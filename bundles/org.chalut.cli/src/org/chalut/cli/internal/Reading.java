package org.chalut.cli.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Dataset;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.engine.data.Importing;
import picocli.CommandLine.Option;

/** The options of every command that reads data files. */
final class Reading {
    @Option(
            names = "--role",
            paramLabel = "[FILE=]ROLE",
            order = 20,
            description =
                    "What a file, sheet or table holds, such as catch-numbers; \"ignore\" leaves it out. Repeatable.")
    List<String> roles = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "HEADER=MEANING",
            order = 21,
            description = "What a column of a table is: year, age, value, a role, or ignore. Repeatable.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", order = 22, description = "Read only this sheet of a workbook.")
    String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 23,
            description = "The decimal mark, where 1,234 is ambiguous.")
    Decimal decimal;

    @Option(
            names = "--dates",
            paramLabel = "dmy|mdy",
            order = 24,
            description = "The order in dates, where 03/04/2001 is ambiguous.")
    Dates dates;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 25,
            description = "The encoding of text that is not UTF-8, UTF-16 or Windows-1252.")
    String encoding;

    enum Decimal {
        POINT,
        COMMA
    }

    enum Dates {
        DMY,
        MDY
    }

    /**
     * Reads files, and prints what became what and the findings.
     *
     * @param methodId the method that guides the import, or null
     * @throws Refusal if there is an error
     */
    ImportOutcome read(Subcommand command, String methodId, List<Path> paths, Collection<Dataset> existing) {
        ImportOutcome outcome = Importing.read(paths, options(command, methodId), existing, command.registry());
        TextTable mappings = new TextTable();
        for (Mapping mapping : outcome.mappings()) {
            mappings.add(
                    mapping.source(),
                    "-> " + mapping.became(),
                    mapping.reason().isEmpty() ? "" : "(" + mapping.reason() + ")");
        }
        mappings.print(command.err(), "");
        if (outcome.hasErrors()) {
            throw new Refusal(outcome.findings());
        }
        command.report("", outcome.findings());
        return outcome;
    }

    ImportOptions options(Subcommand command, String methodId) {
        ImportOptions options = methodId == null
                ? ImportOptions.NONE
                : ImportOptions.NONE.withWanted(command.method(methodId).inputs().stream()
                        .flatMap(input -> input.role().stream())
                        .toList());
        for (String text : roles) {
            int sign = text.lastIndexOf('=');
            // Sources are known by their base names, but a shell completes whole paths.
            String source = text.substring(0, Math.max(0, sign));
            String role = text.substring(sign + 1).strip();
            if (options.roles().containsKey(baseName(source))) {
                throw command.wrongUsage(
                        "--role is given twice for " + (source.isEmpty() ? "all files" : source) + ".");
            }
            options = options.withRole(baseName(source), role);
        }
        for (String text : columns) {
            int sign = text.lastIndexOf('=');
            if (sign < 1 || options.columns().containsKey(text.substring(0, sign))) {
                throw command.wrongUsage("--column takes HEADER=MEANING, once for each header, not \"" + text + "\".");
            }
            options = options.withColumn(
                    text.substring(0, sign), text.substring(sign + 1).strip());
        }
        options = sheet == null ? options : options.withHint("sheet", sheet);
        options = encoding == null ? options : options.withHint("encoding", encoding);
        options = decimal == null
                ? options
                : options.withHint("decimal", decimal.name().toLowerCase(Locale.ROOT));
        return dates == null ? options : options.withHint("dates", dates.name().toLowerCase(Locale.ROOT));
    }

    private static String baseName(String source) {
        File file = new File(source);
        return file.isFile() ? file.getName() : source;
    }
}
