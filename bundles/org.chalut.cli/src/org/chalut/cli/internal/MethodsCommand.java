package org.chalut.cli.internal;

import java.util.stream.Collectors;
import org.chalut.api.model.Input;
import org.chalut.api.table.Role;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.engine.registry.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the methods, or explain the inputs and settings of one.",
        footer = {"  chalut methods", "  chalut methods xsa", "  chalut methods production --estimator nuts"})
final class MethodsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "A method.")
    String id;

    @Option(names = "--estimator", paramLabel = "ID", description = "Explain this estimator of the method instead.")
    String estimator;

    @Override
    int execute() {
        if (id == null && estimator != null) {
            throw wrongUsage("--estimator needs a method, as in \"chalut methods METHOD --estimator ID\".");
        }
        if (id == null) {
            TextTable table = new TextTable();
            registry().methods().forEach(method -> table.add(method.id(), method.summary()));
            table.print(out(), "");
            return DONE;
        }
        Method method = method(id);
        if (estimator != null) {
            explain(chosenEstimator(method));
            return DONE;
        }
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
            inputs.add(input.name(), need(input), input.meaning() + unit);
        }
        inputs.print(out(), "  ");
        out().println();
        out().println("Settings (--set NAME=VALUE)");
        SettingHelp.print(out(), method.fields(), "");
        if (!method.truthFields().isEmpty()) {
            out().println();
            out().println("The truth of its simulator, for studies");
            SettingHelp.print(out(), method.truthFields(), "");
        }
        if (!method.estimators().isEmpty()) {
            EstimatorChoice usual = method.estimators().getFirst();
            out().println();
            out().println("Estimators (--estimator ID; \"chalut methods " + id + " --estimator ID\" explains one)");
            TextTable estimators = new TextTable();
            method.estimators()
                    .forEach(one -> estimators.add(one.id(), (one == usual ? "The default. " : "") + one.summary()));
            estimators.print(out(), "  ");
            out().println();
            explain(usual);
        }
        return DONE;
    }

    static String need(Input input) {
        return (input.isRequired() ? "required" : "optional") + (input.takesMany() ? ", several" : "");
    }

    private EstimatorChoice chosenEstimator(Method method) {
        if (method.estimators().isEmpty()) {
            throw wrongUsage(id + " computes its result directly, so it takes no --estimator.");
        }
        return method.estimators().stream()
                .filter(one -> one.id().equals(estimator))
                .findFirst()
                .orElseThrow(() -> wrongUsage(id + " has no estimator \"" + estimator + "\". Choose among: "
                        + method.estimators().stream().map(EstimatorChoice::id).collect(Collectors.joining(", "))
                        + "."));
    }

    private void explain(EstimatorChoice choice) {
        out().println(choice.name() + " (--estimator " + choice.id() + ")");
        out().println("  " + choice.summary());
        SettingHelp.print(out(), choice.fields(), choice.id());
    }
}
