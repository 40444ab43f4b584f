package org.chalut.cli.internal;

import java.io.PrintWriter;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.model.Input;
import org.chalut.api.setting.Field;
import org.chalut.api.table.Role;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.engine.registry.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the methods, or explain the inputs and settings of one.",
        footer = {"  chalut methods", "  chalut methods xsa"})
final class MethodsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "A method.")
    String id;

    @Override
    int execute() {
        if (id == null) {
            TextTable table = new TextTable();
            registry().methods().forEach(method -> table.add(method.id(), method.summary()));
            table.print(out(), "");
            return DONE;
        }
        Method method = method(id);
        out().println(method.name() + " (" + id + "), from " + method.bundle() + " " + method.version());
        out().println(method.summary());
        out().println();
        out().println("Inputs (--input NAME=SOURCE; by default, what fits)");
        TextTable inputs = new TextTable();
        for (Input input : method.inputs()) {
            String unit = input.role()
                    .map(Role::unit)
                    .filter(text -> !text.isEmpty())
                    .map(text -> " (" + text + ")")
                    .orElse("");
            inputs.add(
                    input.name(),
                    (input.isRequired() ? "required" : "optional") + (input.takesMany() ? ", several" : ""),
                    input.meaning() + unit);
        }
        inputs.print(out(), "  ");
        out().println();
        out().println("Settings (--set NAME=VALUE)");
        method.fields().forEach(field -> explain(out(), field, ""));
        if (!method.truthFields().isEmpty()) {
            out().println();
            out().println("The truth of its simulator, for studies");
            method.truthFields().forEach(field -> explain(out(), field, ""));
        }
        for (EstimatorChoice estimator : method.estimators()) {
            out().println();
            out().println(estimator.name() + " (--estimator " + estimator.id()
                    + (estimator == method.estimators().getFirst() ? ", the default)" : ")"));
            out().println("  " + estimator.summary());
            estimator.fields().forEach(field -> explain(out(), field, estimator.id()));
        }
        return DONE;
    }

    /** Prints one setting, or a group of them. */
    static void explain(PrintWriter out, Field field, String parent) {
        String name = field.nameWithin(parent);
        if (field.kind() == Field.Kind.GROUP) {
            out.println();
            out.println("  " + field.meaning() + (field.isList() ? " (N = 1, 2, ...)" : ""));
            field.members().forEach(member -> explain(out, member, field.isList() ? name + ".N" : name));
            return;
        }
        String type = switch (field.kind()) {
            case CHOICE -> String.join("|", field.choices());
            case BOOLEAN -> "true|false";
            case SPAN -> "FIRST-LAST";
            default -> field.kind().name();
        };
        String facts = Stream.of(
                        field.unit(),
                        field.bounds(),
                        field.isRequired() ? "required" : "",
                        field.byDefault().isEmpty() ? "" : "default " + field.byDefault())
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining("; "));
        out.println("    " + name + "=" + type + (field.isList() ? ",..." : "")
                + (facts.isEmpty() ? "" : "  (" + facts + ")"));
        out.println("        " + field.meaning() + ".");
    }
}
