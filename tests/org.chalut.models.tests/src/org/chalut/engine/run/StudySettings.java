package org.chalut.engine.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Field;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Source;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Method;
import org.chalut.testing.TrialStock;

/** What a user must tell each study, worked out from a chain: something to vary, and a figure to follow. */
final class StudySettings {
    private static final List<Source.Kind> GIVEN =
            List.of(Source.Kind.DATASET, Source.Kind.COLUMN, Source.Kind.SETTING);

    private final Chain chain;
    private final Method model;
    /** The smallest dataset that can be varied, or else a setting. */
    private final Optional<Source> source;

    StudySettings(Chain chain, Method model) {
        this.chain = chain;
        this.model = model;
        source = chain.sources().stream()
                .filter(one -> GIVEN.contains(one.kind()) && !one.name().endsWith(":year"))
                .filter(one -> Arrays.stream(values(one)).anyMatch(value -> value > 0 && 1.1 * value < one.max()))
                .min(Comparator.comparing(StudySettings::holdsCounts)
                        .thenComparing(one -> one.kind() == Source.Kind.SETTING)
                        .thenComparing(one -> one.table().size()));
    }

    /** Counts must stay whole, so they are the last choice. */
    private static boolean holdsCounts(Source source) {
        return source.kind() != Source.Kind.SETTING
                && Arrays.stream(values(source)).noneMatch(value -> value % 1 > 0);
    }

    private static double[] values(Source source) {
        return source.table().columns().getFirst().toArray();
    }

    private String axes() {
        return source.stream()
                .flatMap(one -> one.table().axes().stream())
                .map(Axis::name)
                .collect(Collectors.joining(","));
    }

    /** One error for all the values of the source, so that the delta method needs two runs. */
    void declareUncertainty(TrialStock stock) {
        source.ifPresent(one -> stock.uncertain(one.name(), "cv=0.01", "shared=" + axes()));
    }

    String[] of(String study) {
        String name = source.map(Source::name).orElse("");
        List<String> change = change();
        return (switch (study) {
                    case "sensitivity" -> Stream.of("sources=" + name, "together=" + axes());
                    case "propagation" -> Stream.of("sources=" + estimates().orElse(name), "methods=delta,monte-carlo");
                    case "uncertainty-budget" -> Stream.of("sources=" + name);
                    case "biased-input" -> Stream.of("source=" + name, "factors=1.02");
                    case "scenario-grid" ->
                        Stream.of(
                                "vary.1.setting=" + change.get(0),
                                "vary.1.values=" + change.get(1) + "," + change.get(2));
                    case "factorial" ->
                        Stream.of(
                                "factor.1.setting=" + change.get(0),
                                "factor.1.values=" + change.get(1) + "," + change.get(2),
                                "replicates=2",
                                "response.1.output=" + figure());
                    case "compare-fits" ->
                        Stream.of(
                                "alternative.1.name=Other", "alternative.1.set=" + change.get(0) + "=" + change.get(2));
                    case "closed-loop", "closed-loop-length" ->
                        Stream.of("years=1", "strategy.1.rules=constant-effort");
                    default -> Stream.<String>empty();
                })
                .toArray(String[]::new);
    }

    /** The estimates of a statistical fit, whose error needs no declaring. */
    private Optional<String> estimates() {
        return chain.sources().stream()
                .filter(one -> one.kind() == Source.Kind.ESTIMATES)
                .map(Source::name)
                .findFirst();
    }

    /** The name of a setting of the model, and two values that it can take. */
    private List<String> change() {
        List<Field> fields = flat(model.fields()).toList();
        String prefix = chain.name() + ":";
        if (fields.stream().anyMatch(field -> field.name().equals("previous-tac"))) {
            return List.of("previous-tac", "1000", "2000");
        }
        return chain.sources().stream()
                .filter(one -> one.kind() == Source.Kind.SETTING && one.name().startsWith(prefix))
                .filter(one -> !one.name().contains("classes."))
                .filter(one -> one.table().size() == 1 && values(one)[0] > 0 && 1.02 * values(one)[0] < one.max())
                .map(one -> List.of(
                        one.name().substring(prefix.length()),
                        Numbers.exact(values(one)[0]),
                        Numbers.exact(1.02 * values(one)[0])))
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> field.kind() == Field.Kind.BOOLEAN
                                && !field.name().equals("octopus"))
                        .map(field -> List.of(field.name(), "true", "false"))
                        .findFirst())
                .or(() -> fields.stream()
                        .filter(field -> field.name().equals("steps"))
                        .map(field -> List.of("steps", "4", "5"))
                        .findFirst())
                .or(() -> fields.stream()
                        .filter(field -> field.choices().size() > 1)
                        .map(field -> List.of(
                                field.name(),
                                field.choices().get(0),
                                field.choices().get(1)))
                        .findFirst())
                .orElseGet(() -> {
                    Axis years = chain.datasets()
                            .getFirst()
                            .table()
                            .findAxis(Axis.YEAR)
                            .orElse(Axis.range(Axis.YEAR, 1900, 2100));
                    return List.of("years", years.first() + "-" + years.last(), years.first() + 1 + "-" + years.last());
                });
    }

    private static Stream<Field> flat(List<Field> fields) {
        return fields.stream().flatMap(field -> field.name().isEmpty() ? flat(field.members()) : Stream.of(field));
    }

    /** One value of the model's chief output, or else of its first table. */
    private String figure() {
        Result result = chain.links().getLast().result();
        for (KeyOutput output : chain.links().getLast().keyOutputs()) {
            String[] parts = output.name().split("@");
            String[] names = parts[0].split("\\.", 2);
            Optional<Table> table = result.findTable(names[0])
                    .filter(found -> found.findColumn(names[1])
                            .filter(column -> !column.isMissing(column.size() / 2))
                            .isPresent());
            if (table.isPresent()) {
                return output.name()
                        + table.get().axes().stream()
                                .skip(parts.length - 1L)
                                .map(axis -> "@" + axis.key(axis.size() / 2))
                                .collect(Collectors.joining());
            }
        }
        Result.NamedTable first = result.tables().getFirst();
        return first.name() + "."
                + first.table().columns().stream()
                        .filter(Column::isNumeric)
                        .findFirst()
                        .orElseThrow()
                        .name()
                + first.table().axes().stream().map(axis -> "@" + axis.key(0)).collect(Collectors.joining());
    }
}
