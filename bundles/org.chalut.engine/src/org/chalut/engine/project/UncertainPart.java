package org.chalut.engine.project;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.study.Uncertainty;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Registry;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.ChalutFactory;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.SettingEntry;
import org.chalut.workspace.model.Stock;
import org.chalut.workspace.model.StockItem;
import org.chalut.workspace.model.UncertaintyEntry;

/**
 * Something of a project that can carry an uncertainty.
 *
 * @param part a column of a dataset, or a setting or supplied role of an analysis; empty for a dataset of one column
 */
public record UncertainPart(StockItem item, String part) {
    /** Every such part of a stock. */
    public static List<UncertainPart> of(Stock stock, Registry registry) {
        return Stream.<StockItem>concat(stock.getDatasets().stream(), stock.getAnalyses().stream())
                .flatMap(item -> of(item, registry).stream())
                .toList();
    }

    /** The parts of a dataset or analysis that can carry an uncertainty, and any others that do. */
    public static List<UncertainPart> of(StockItem item, Registry registry) {
        Stream<String> possible = item instanceof DatasetEntry dataset
                ? partsOf(dataset.getTable()).stream()
                : partsOf(AnalysisSpec.of((Analysis) item), registry);
        return Stream.concat(possible, item.getUncertainties().stream().map(UncertaintyEntry::getPart))
                .distinct()
                .map(part -> new UncertainPart(item, part))
                .toList();
    }

    /** The parts of a dataset. */
    public static List<String> partsOf(Table table) {
        return table.columns().stream()
                .filter(Column::isNumeric)
                .map(column -> table.columns().size() == 1 ? "" : column.name())
                .toList();
    }

    private static Stream<String> partsOf(AnalysisSpec analysis, Registry registry) {
        try {
            return registry.method(analysis.method())
                    .filter(method -> !method.isStudy())
                    .map(method -> Stream.concat(
                            method.supplies().stream().map(Role::id),
                            NumericSetting.of(method, analysis.settings()).stream()
                                    .map(NumericSetting::name)))
                    .orElse(Stream.empty());
        } catch (Refusal faulty) {
            // The analysis reports its own faults, and has no parts until they are mended.
            return Stream.empty();
        }
    }

    /**
     * The part with a name.
     *
     * @throws Refusal if there is none
     */
    public static UncertainPart named(Stock stock, String name, Registry registry) {
        List<UncertainPart> all = of(stock, registry);
        return all.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Place.WHOLE,
                        "\"" + name + "\" is neither a dataset of numbers nor a numeric setting that has a value.",
                        "Choose among: " + all.stream().map(UncertainPart::name).collect(Collectors.joining(", "))
                                + "."));
    }

    /** Such as "catch-numbers" or "VPA:m". */
    public String name() {
        return part.isEmpty() ? item.getName() : item.getName() + ":" + part;
    }

    /** The settings of its uncertainty; none if it is taken as exact. */
    public List<Assignment> settings() {
        return item.getUncertainties().stream()
                .filter(entry -> entry.getPart().equals(part))
                .flatMap(entry -> entry.getSettings().stream())
                .map(setting -> new Assignment(setting.getName(), setting.getValue()))
                .toList();
    }

    /** Its uncertainty in a few words. */
    public String describe(Registry registry) {
        if (!settings().isEmpty()) {
            return settings().stream().map(Assignment::toString).collect(Collectors.joining("; "));
        }
        boolean supplied = item instanceof Analysis analysis
                && registry.method(analysis.getMethod()).stream()
                        .flatMap(method -> method.supplies().stream())
                        .anyMatch(role -> role.id().equals(part));
        return supplied ? "as its analysis estimates" : "exact";
    }

    /**
     * Refuses settings that it cannot take, whatever its values.
     *
     * @throws Refusal with their faults
     */
    public void check(List<Assignment> settings) {
        Uncertainty uncertainty = Schema.of(Uncertainty.class).parse(settings);
        Findings findings = new Findings();
        if (!settings.isEmpty() && !uncertainty.hasSize() && item instanceof DatasetEntry) {
            findings.error(Place.WHOLE, "The uncertainty has no size.", "Give one of cv, sd, covariance and draws.");
        }
        uncertainty.covariance().ifPresent(name -> requireDataset(name, Roles.COVARIANCE, findings));
        uncertainty.draws().ifPresent(name -> requireDataset(name, Roles.DRAWS, findings));
        findings.refuseIfErrors();
    }

    private void requireDataset(String name, Role role, Findings findings) {
        List<String> fitting = datasetsWith(role);
        if (!fitting.contains(name)) {
            findings.error(
                    Place.setting(role.id()),
                    "The stock has no dataset \"" + name + "\" of the role " + role + ".",
                    fitting.isEmpty() ? "Import one first." : "Choose among: " + String.join(", ", fitting) + ".");
        }
    }

    /** The names of its stock's datasets of a role. */
    public List<String> datasetsWith(Role role) {
        return ((Stock) item.eContainer())
                .getDatasets().stream()
                        .filter(dataset -> dataset.getRole().equals(role.id()))
                        .map(DatasetEntry::getName)
                        .toList();
    }

    /**
     * Replaces its uncertainty. With no settings, it is taken as exact.
     *
     * @throws Refusal if they are in error. Nothing is changed then
     */
    public void set(List<Assignment> settings) {
        check(settings);
        List<UncertaintyEntry> all = item.getUncertainties();
        all.removeIf(entry -> entry.getPart().equals(part));
        if (settings.isEmpty()) {
            return;
        }
        UncertaintyEntry entry = ChalutFactory.eINSTANCE.createUncertaintyEntry();
        entry.setPart(part);
        settings.stream().sorted(Comparator.comparing(Assignment::name)).forEach(given -> {
            SettingEntry setting = ChalutFactory.eINSTANCE.createSettingEntry();
            setting.setName(given.name());
            setting.setValue(Edits.printable(given.value()));
            entry.getSettings().add(setting);
        });
        all.add(
                (int) all.stream()
                        .filter(other -> other.getPart().compareTo(part) < 0)
                        .count(),
                entry);
    }
}
