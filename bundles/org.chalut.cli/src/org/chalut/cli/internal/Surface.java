package org.chalut.cli.internal;

import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.chalut.api.model.Input;
import org.chalut.api.setting.Field;
import org.chalut.api.table.Role;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The catalogue as bare facts, one a line. A compatible change only adds lines. */
final class Surface {
    private Surface() {}

    static SortedSet<String> of(Catalogue catalogue) {
        SortedSet<String> lines = new TreeSet<>();
        for (CommandSpec command : catalogue.commands()) {
            String subject = "command " + command.qualifiedName().substring("chalut ".length());
            lines.add(subject);
            command.options()
                    .forEach(option -> Stream.of(option.names())
                            .forEach(name -> argument(lines, subject + ": option " + name, option)));
            command.positionalParameters()
                    .forEach(one -> argument(
                            lines, subject + ": argument " + one.index().min(), one));
        }
        for (Catalogue.Entry entry : catalogue.entries()) {
            String subject = entry.kind() + " " + entry.id();
            lines.add(subject);
            for (Input input : entry.inputs()) {
                String line = subject + ": input " + input.name();
                lines.add(line + " reads "
                        + input.role().map(Role::id).or(input::resultKind).orElseThrow());
                traits(lines, line, !input.isRequired(), input.takesMany());
            }
            entry.settings().forEach(help -> setting(lines, subject + ": setting " + help.name(), help.field()));
            entry.truth().forEach(help -> setting(lines, subject + ": truth " + help.name(), help.field()));
            entry.estimators().forEach(id -> lines.add(subject + ": estimator " + id));
            entry.estimators().stream().limit(1).forEach(id -> lines.add(subject + ": default estimator " + id));
        }
        return lines;
    }

    private static void argument(Set<String> lines, String line, ArgSpec argument) {
        lines.add(line + (argument.arity().max() == 0 ? " is a switch" : " takes a value"));
        traits(lines, line, !argument.required(), argument.isMultiValue());
        if (argument.completionCandidates() != null) {
            argument.completionCandidates()
                    .forEach(one -> lines.add(line + " accepts " + one.toLowerCase(Locale.ROOT)));
        }
    }

    private static void setting(Set<String> lines, String line, Field field) {
        lines.add(line + " is " + field.kind().name().toLowerCase(Locale.ROOT));
        traits(lines, line, !field.isRequired(), field.isList());
        field.choices().forEach(choice -> lines.add(line + " accepts " + choice));
        if (!field.byDefault().isEmpty()) {
            lines.add(line + " defaults to " + field.byDefault());
        }
    }

    private static void traits(Set<String> lines, String line, boolean optional, boolean several) {
        if (optional) {
            lines.add(line + " is optional");
        }
        if (several) {
            lines.add(line + " takes several");
        }
    }
}
