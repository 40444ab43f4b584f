package org.chalut.engine.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Schema;
import org.chalut.api.study.Source;
import org.chalut.api.study.Uncertainty;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.engine.project.NumericSetting;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.project.UncertainPart;
import org.chalut.engine.registry.Method;
import org.chalut.workspace.Digests;

/** Finds what can be varied in a chain, with the uncertainty that each thing carries. */
final class ChainSources {
    private final StockSnapshot stock;
    private final List<PlannedSource> found = new ArrayList<>();
    private final Findings findings = new Findings();

    private ChainSources(StockSnapshot stock) {
        this.stock = stock;
    }

    /**
     * The sources of a chain.
     *
     * @throws Refusal if an uncertainty is in error, or belongs to something that is no longer there
     */
    static List<Source> of(Plan plan, List<PlannedLink> links, List<String> datasetIds) {
        StockSnapshot stock = plan.stock();
        ChainSources sources = new ChainSources(stock);
        for (String id : datasetIds) {
            Dataset dataset = stock.dataset(id).orElseThrow();
            for (String part : UncertainPart.partsOf(dataset.table())) {
                sources.add(
                        part.isEmpty() ? Source.Kind.DATASET : Source.Kind.COLUMN,
                        id,
                        part,
                        part.isEmpty() ? dataset.table() : dataset.table().select(part),
                        dataset.role().min(),
                        dataset.role().max(),
                        Optional.empty());
            }
            sources.requireCarriers(id);
        }
        links.forEach(sources::addPartsOf);
        links.stream().filter(link -> link.model().isStatistical()).forEach(link -> sources.addEstimates(plan, link));
        sources.findings.refuseIfErrors();
        return List.copyOf(sources.found);
    }

    private void addPartsOf(PlannedLink link) {
        Method method = link.step().method().orElseThrow();
        String id = link.step().id();
        for (Role role : method.supplies()) {
            link.result()
                    .findTable(role.id())
                    .ifPresent(table ->
                            add(Source.Kind.SUPPLIED, id, role.id(), table, role.min(), role.max(), Optional.of(link)));
        }
        for (NumericSetting setting : NumericSetting.of(method, link.settings())) {
            add(
                    Source.Kind.SETTING,
                    id,
                    setting.name(),
                    setting.table(),
                    setting.field().lower(),
                    setting.field().upper(),
                    Optional.empty());
        }
        requireCarriers(id);
    }

    private void addEstimates(Plan plan, PlannedLink link) {
        Set<String> observations = link.model().observations();
        Set<String> covered = new HashSet<>();
        link.step().sources().forEach((input, ids) -> {
            // Data also reach a fit through the analyses that prepare them.
            Set<String> behind = Stream.concat(
                            ids.stream(), plan.chainOf(ids).stream().flatMap(step -> step.sourceIds().stream()))
                    .collect(Collectors.toSet());
            found.stream()
                    .filter(source -> source.kind() != Source.Kind.SETTING
                            && source.kind() != Source.Kind.ESTIMATES
                            && behind.contains(source.itemId())
                            && (observations.contains(input) || observations.contains(input + ":" + source.part())))
                    .forEach(source -> covered.add(source.name()));
        });
        Table table = link.fit()
                .joint()
                .map(joint -> Table.of(List.of(joint.names()), Column.of(Column.VALUE, "", joint.values())))
                .orElseGet(() -> Table.of(List.of(), Column.of(Column.VALUE, "", Double.NaN)));
        String id = link.step().id();
        found.add(new PlannedSource(
                nameOf(id, LinkFit.PART),
                Source.Kind.ESTIMATES,
                id,
                LinkFit.PART,
                table,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                Optional.empty(),
                Optional.empty(),
                Optional.of(link),
                Set.copyOf(covered)));
    }

    private String nameOf(String id, String part) {
        return stock.nameOf(id) + (part.isEmpty() ? "" : ":" + part);
    }

    private void add(
            Source.Kind kind,
            String id,
            String part,
            Table table,
            double min,
            double max,
            Optional<PlannedLink> supplier) {
        String name = nameOf(id, part);
        Optional<Uncertainty> uncertainty = Optional.empty();
        try {
            uncertainty = Optional.ofNullable(stock.uncertaintiesOf(id).get(part))
                    .map(settings -> Schema.of(Uncertainty.class).parse(settings));
        } catch (Refusal refusal) {
            refusal.findings()
                    .forEach(fault -> findings.error(
                            Place.WHOLE,
                            "In the uncertainty of " + name + ", " + fault.place() + ": " + fault.cause(),
                            fault.remedy()));
        }
        Optional<String> wanted =
                uncertainty.flatMap(given -> given.covariance().or(given::draws));
        Optional<Dataset> named = wanted.flatMap(other -> named(stock, id, other));
        if (wanted.isPresent() && named.isEmpty()) {
            findings.error(
                    Place.WHOLE,
                    "The uncertainty of " + name + " names the dataset \"" + wanted.get()
                            + "\", which was deleted or renamed.",
                    "Set that uncertainty again.");
        }
        found.add(new PlannedSource(name, kind, id, part, table, min, max, uncertainty, named, supplier, Set.of()));
    }

    private static Optional<Dataset> named(StockSnapshot stock, String itemId, String name) {
        return stock.ownerOf(itemId).datasets().values().stream()
                .filter(dataset -> dataset.name().equals(name))
                .findFirst();
    }

    private void requireCarriers(String id) {
        for (String part : stock.uncertaintiesOf(id).keySet()) {
            if (found.stream().noneMatch(source -> source.name().equals(nameOf(id, part)))) {
                findings.error(
                        Place.WHOLE,
                        nameOf(id, part) + " carries an uncertainty, but has no value now.",
                        "Give it a value, or remove its uncertainty.");
            }
        }
    }

    /** Texts that change when an uncertainty of a chain does; none if it has none. */
    static Stream<String> fingerprint(StockSnapshot stock, List<Step> chain) {
        return chain.stream()
                .flatMap(step -> Stream.concat(Stream.of(step.id()), step.sourceIds().stream()))
                .distinct()
                .flatMap(id -> stock.uncertaintiesOf(id).entrySet().stream()
                        .flatMap(entry -> Stream.concat(
                                Stream.of(id + ":" + entry),
                                entry.getValue().stream()
                                        .flatMap(setting -> named(stock, id, setting.value()).stream())
                                        .map(dataset -> Digests.of(dataset.table())))));
    }
}
