package org.chalut.engine.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.chalut.api.model.Derivatives;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.study.Source;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/** Carries a change of one source through the exact derivatives of each link that it reaches. */
final class ChainDerivatives implements Function<double[], List<Result>> {
    private static final Result UNKNOWN = Result.builder().build();

    private final Plan plan;
    private final List<PlannedLink> links;
    private final PlannedSource source;
    private final Map<String, Optional<Derivatives>> reached = new HashMap<>();
    private final Map<String, Result> still = new HashMap<>();

    ChainDerivatives(Plan plan, List<PlannedLink> links, PlannedSource source) {
        this.plan = plan;
        this.links = links;
        this.source = source;
        for (PlannedLink link : links) {
            String id = link.step().id();
            if (id.equals(source.itemId())
                    && (source.kind() == Source.Kind.SETTING || source.kind() == Source.Kind.ESTIMATES)) {
                reached.put(id, Optional.empty());
            } else if (link.step().sourceIds().stream().anyMatch(this::moves)) {
                reached.put(
                        id,
                        source.kind() == Source.Kind.COLUMN
                                ? Optional.empty()
                                : link.model().derivatives(link.inputs()));
            } else {
                still.put(id, zeroed(link.result()));
            }
        }
    }

    private boolean moves(String id) {
        return id.equals(source.itemId()) || reached.containsKey(id);
    }

    private static Result zeroed(Result result) {
        Result.Builder zero = Result.builder();
        for (Result.NamedTable named : result.tables()) {
            List<Column> columns = named.table().columns().stream()
                    .map(column -> column.isNumeric() ? column.withValues(new double[column.size()]) : column)
                    .toList();
            zero.table(
                    named.section(),
                    named.name(),
                    named.title(),
                    Table.of(named.table().axes(), columns));
        }
        return zero.build();
    }

    @Override
    public List<Result> apply(double[] direction) {
        Table change = source.table().with(source.column(direction));
        Map<String, Result> rates = new LinkedHashMap<>();
        for (PlannedLink link : links) {
            String id = link.step().id();
            if (reached.containsKey(id)) {
                rates.put(
                        id,
                        reached.get(id)
                                .map(exact -> along(link, exact, change, rates))
                                .orElse(UNKNOWN));
            } else {
                rates.put(
                        id,
                        id.equals(source.itemId()) ? still.get(id).withTable(source.part(), change) : still.get(id));
            }
        }
        return List.copyOf(rates.values());
    }

    private Result along(PlannedLink link, Derivatives exact, Table change, Map<String, Result> rates) {
        Inputs inputs = Inputs.NONE;
        for (Input input : link.fed()) {
            List<String> ids = link.step().sources().get(input.name());
            if (ids.stream().noneMatch(this::moves)) {
                continue;
            }
            boolean known = ids.stream()
                    .filter(rates::containsKey)
                    .map(rates::get)
                    .allMatch(rate -> input.role()
                            .map(role -> rate.findTable(role.id()).isPresent())
                            .orElse(!rate.tables().isEmpty()));
            if (!known) {
                return UNKNOWN;
            }
            inputs = plan.feed(
                    inputs,
                    input,
                    ids,
                    id -> plan.stock()
                            .dataset(id)
                            .filter(old -> moves(id))
                            .map(old -> new Dataset(old.name(), old.role(), change)),
                    rates::get);
        }
        return exact.along(inputs);
    }
}
