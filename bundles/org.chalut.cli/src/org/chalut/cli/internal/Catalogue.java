package org.chalut.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.model.Input;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.MethodGroup;
import org.chalut.engine.registry.Registry;
import picocli.CommandLine.Model.CommandSpec;

/** All that a user can type: the commands, and what the installed bundles add to them. */
record Catalogue(List<CommandSpec> commands, List<Entry> entries, Map<MethodGroup, List<Method>> groups) {
    /**
     * One method, estimator, strategy, stock or importer.
     *
     * @param truth the settings of a method's simulator
     * @param estimators the ids of those that apply, the default first
     */
    record Entry(
            String kind,
            String id,
            String summary,
            List<Input> inputs,
            List<SettingHelp> settings,
            List<SettingHelp> truth,
            List<String> estimators) {
        Entry(String kind, String id, String summary, List<SettingHelp> settings) {
            this(kind, id, summary, List.of(), settings, List.of(), List.of());
        }
    }

    static Catalogue of(Registry registry) {
        List<Entry> entries = new ArrayList<>();
        registry.methods()
                .forEach(method -> entries.add(new Entry(
                        "method",
                        method.id(),
                        method.summary(),
                        method.inputs(),
                        SettingHelp.values(method.fields(), ""),
                        SettingHelp.values(method.truthFields(), ""),
                        method.estimators().stream().map(EstimatorChoice::id).toList())));
        registry.estimators()
                .forEach(one -> entries.add(
                        new Entry("estimator", one.id(), one.summary(), SettingHelp.values(one.fields(), one.id()))));
        registry.strategies()
                .all()
                .forEach(one -> entries.add(new Entry(
                        "strategy",
                        one.id(),
                        one.summary(),
                        SettingHelp.values(registry.strategies().fields(one.id()), ""))));
        registry.stocks().forEach(one -> entries.add(new Entry("stock", one.id(), one.summary(), List.of())));
        registry.importers().forEach(one -> entries.add(new Entry("importer", one.id(), one.summary(), List.of())));
        return new Catalogue(
                under(Chalut.whole().getCommandSpec()).toList(),
                entries,
                registry.methods().stream()
                        .collect(Collectors.groupingBy(Method::group, TreeMap::new, Collectors.toList())));
    }

    private static Stream<CommandSpec> under(CommandSpec command) {
        return command.subcommands().values().stream()
                .map(line -> line.getCommandSpec())
                .filter(one -> !one.usageMessage().hidden())
                .flatMap(one -> Stream.concat(Stream.of(one), under(one)));
    }
}
