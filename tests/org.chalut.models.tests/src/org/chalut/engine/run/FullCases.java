package org.chalut.engine.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.model.Input;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Method;
import org.chalut.testing.Platform;

/**
 * Cases that between them give data to every input of a model: its example, and for each input that the example leaves
 * empty, the example with made-up data for that input.
 */
final class FullCases {
    private static final String AT_AGE = "year age";
    private static final String PARAMETERS = "parameter-values";

    /** How to make up a dataset: its axes, which are taken from the example's data, its level, and its fleet if any. */
    private record Recipe(String axes, double level, String fleet) {}

    /** For an example that has no dataset with such an axis. */
    private static final Map<String, Axis> USUAL_AXES = Map.of(
            Axis.YEAR,
            Axis.range(Axis.YEAR, 2005, 2023),
            Axis.AGE,
            Axis.range(Axis.AGE, 1, 7),
            "step",
            Axis.range("step", 1, 10));

    private static final Map<String, Recipe> RECIPES = new HashMap<>();

    static {
        add(AT_AGE, 500, "", "catch-numbers");
        add(AT_AGE, 1, "", "landings-numbers discard-numbers");
        add(AT_AGE, 0.5, "", "catch-weights landings-weights discard-weights stock-weights landed-fraction maturity");
        add(AT_AGE, 0.4, "", "f-before-spawning m-before-spawning terminal-f fishing-mortality natural-mortality");
        add("year", 900, "", "catch landings discards");
        add(AT_AGE, 50, "made up", "fleet-catch");
        add("year", 5, "made up", "fleet-effort fleet-biomass");
        add("year", 5, "Trawl", "season-landings season-discards weight-index number-index");
        add("step", 0.05, "", "step-mortality step-recruit-mortality step-recruit-share");
        add("step", 40, "", "step-catch step-effort step-index");
    }

    private static final Map<String, Recipe> LENGTH_RECIPES = Map.ofEntries(
            Map.entry("season-discards", new Recipe("year", 5, "UP01SP")),
            Map.entry("discard-errors", new Recipe("year", 0.3, "UP01SP")),
            Map.entry("discarded-lengths", new Recipe("year length", 5, "UP01SP")),
            Map.entry("caught-lengths", new Recipe("year length", 5, "UP01SP")),
            Map.entry("landed-samples", new Recipe("year", 50, "UP01SP")),
            Map.entry("discarded-samples", new Recipe("year", 50, "UP01SP")),
            Map.entry("caught-samples", new Recipe("year", 50, "UP01SP")),
            Map.entry("number-index", new Recipe("year", 5, "Counts")),
            Map.entry("weight-index", new Recipe("year", 5, "Weights")),
            Map.entry("index-errors", new Recipe("year", 0.2, "Weights")));

    private FullCases() {}

    private static void add(String axes, double level, String fleet, String roles) {
        Stream.of(roles.split(" ")).forEach(role -> RECIPES.put(role, new Recipe(axes, level, fleet)));
    }

    /** For each input of datasets, a case in which it has some. */
    static Map<Input, ModelCase> of(Method method) {
        ModelCase given = ModelCase.ofExample(method);
        ModelCase example =
                method.fields().stream().anyMatch(field -> field.name().equals("replicates"))
                        ? given.with("replicates=10")
                        : given;
        Map<Input, ModelCase> cases = new LinkedHashMap<>();
        for (Input input : method.inputs()) {
            if (input.role().isPresent()) {
                cases.put(input, example.inputs().datasets(input.name()).isEmpty() ? filled(example, input) : example);
            }
        }
        return cases;
    }

    private static ModelCase filled(ModelCase example, Input input) {
        Role role = input.role().orElseThrow();
        String method = example.method().id();
        if (method.contains("length") && LENGTH_RECIPES.containsKey(role.id())) {
            // Sample sizes and errors count only beside their observations.
            ModelCase full = example;
            for (Input other : example.method().inputs()) {
                if (LENGTH_RECIPES.containsKey(other.name())) {
                    full = full.adding(other.name(), madeUp(example, other, LENGTH_RECIPES.get(other.name())));
                }
            }
            return full.inputs().dataset(PARAMETERS).isPresent() ? withValuesFor(full) : full;
        } else if (method.equals("depletion-regression")) {
            ModelCase plain = ModelCase.of("closed-season", method, Platform.stock("closed-season"), "m=0.01");
            return plain.inputs().dataset(role).isPresent() ? plain : filledFrom(plain, input);
        }
        return switch (role.id()) {
            case "aged-fish" -> ModelCase.of("a list of fish", method, List.of(fish(role)));
            case "forecast-recruits" ->
                example.adding(input.name(), Dataset.of(role, List.of(Axis.range(Axis.YEAR, 1988, 1989)), 3000, 4000));
            case "fleet-timing" ->
                example.adding(
                        input.name(),
                        new Dataset(
                                role.id() + "/made up",
                                role,
                                Table.of(List.of(), Column.of("start", "", 0.2), Column.of("end", "", 0.6))));
            default -> filledFrom(example, input);
        };
    }

    /** A run with no fit needs the parameters that the made-up data bring. */
    private static ModelCase withValuesFor(ModelCase full) {
        Dataset old = full.inputs().dataset(PARAMETERS).orElseThrow();
        Column names = old.table().column("parameter");
        Table table = Table.of(
                List.of(Axis.range("row", 1, names.size() + 3)),
                Column.ofText(
                        "parameter",
                        Stream.concat(
                                        IntStream.range(0, names.size()).mapToObj(names::text),
                                        Stream.of("retention-L50.UP01", "survey-q.Counts", "survey-q.Weights"))
                                .toList()),
                Column.of(
                        "value",
                        "",
                        DoubleStream.concat(
                                        DoubleStream.of(
                                                old.table().column("value").toArray()),
                                        DoubleStream.of(25, 1e-4, 1e-4))
                                .toArray()));
        return full.changing(PARAMETERS, old, table);
    }

    private static ModelCase filledFrom(ModelCase example, Input input) {
        String role = input.role().orElseThrow().id();
        Recipe recipe = Objects.requireNonNull(RECIPES.get(role), "Add a recipe for the role " + role);
        return example.adding(input.name(), madeUp(example, input, recipe));
    }

    private static Dataset madeUp(ModelCase example, Input input, Recipe recipe) {
        List<Axis> known = example.method().inputs().stream()
                .flatMap(other -> example.inputs().datasets(other.name()).stream())
                .flatMap(dataset -> dataset.table().axes().stream())
                .toList();
        List<Axis> axes = Stream.of(recipe.axes().split(" "))
                .map(name -> known.stream()
                        .filter(axis -> axis.name().equals(name))
                        .findFirst()
                        .orElse(USUAL_AXES.get(name)))
                .toList();
        int size = axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
        double[] values = new Random(1)
                .doubles(size, 0.9 * recipe.level(), 1.1 * recipe.level())
                .toArray();
        Dataset dataset = Dataset.of(input.role().orElseThrow(), axes, values);
        return recipe.fleet().isEmpty() ? dataset : dataset.qualified(recipe.fleet());
    }

    private static Dataset fish(Role role) {
        return new Dataset(
                role.id(),
                role,
                Table.of(
                        List.of(Axis.range("row", 1, 8)),
                        Column.of("length", "", 10, 10, 11, 12, 12, 14, 15, 15),
                        Column.of("age", "", 2, 3, 2, 3, 3, 4, 3, 4),
                        Column.of("count", "", 5, 2, 7, 3, 4, 6, 2, 3)));
    }
}
