package org.chalut.engine.registry;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.setting.Schema;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Knowledge;
import org.chalut.api.strategy.Strategies;
import org.chalut.api.strategy.Strategy;

/** The strategies of the installed plug-ins, for the methods that run them. */
public final class InstalledStrategies implements Strategies {
    private final List<Contribution<Strategy<?>>> all;

    InstalledStrategies(List<Contribution<Strategy<?>>> all) {
        this.all = all;
    }

    /** All of them, sorted by id. */
    public List<Contribution<Strategy<?>>> all() {
        return all;
    }

    private Contribution<Strategy<?>> find(String id) {
        return all.stream()
                .filter(strategy -> strategy.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Place.WHOLE,
                        "No installed plug-in provides a strategy \"" + id + "\".",
                        "Choose among: " + all.stream().map(Contribution::id).collect(Collectors.joining(", ")) + "."));
    }

    @Override
    public List<Field> fields(String id) {
        return find(id).call(strategy -> Schema.of(strategy.settings()).fields());
    }

    @Override
    public Rule rule(String id, List<Assignment> settings) {
        Contribution<Strategy<?>> contribution = find(id);
        return contribution.call(strategy -> prepare(contribution, strategy, settings));
    }

    private static <S extends Record> Rule prepare(
            Contribution<?> contribution, Strategy<S> strategy, List<Assignment> settings) {
        Schema<S> schema = Schema.of(strategy.settings());
        S parsed = schema.parse(settings);
        return new Prepared<>(contribution, strategy, parsed, schema.describe(parsed));
    }

    private record Prepared<S extends Record>(
            Contribution<?> contribution, Strategy<S> strategy, S parsed, List<Assignment> settings) implements Rule {
        @Override
        public String origin() {
            return contribution.bundle() + " " + contribution.version();
        }

        @Override
        public Decision decide(Knowledge known, Decision proposed) {
            return contribution.call(
                    same -> Objects.requireNonNull(strategy.decide(known, proposed, parsed), "no decision"));
        }
    }
}
