package org.chalut.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Schema;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.model.length.internal.LengthForward;
import org.chalut.model.length.internal.LengthSettings;
import org.chalut.numerics.RandomStreams;

/** A simulated stock of 106 classes, 12 zones in a ring and 40 years, with a fleet in each zone and a survey of all. */
final class LargeStock {
    static final double K = 0.15;

    private static final int ZONES = 12;
    private static final int MEASURED = 200;
    private static final Axis YEARS = Axis.range(Axis.YEAR, 1981, 2020);
    private static final Axis SEASONS = Axis.range(LengthRoles.SEASON, 1, 4);

    private LargeStock() {}

    private static Axis named(String axis, String prefix) {
        return Axis.labels(
                axis, IntStream.range(0, ZONES).mapToObj(i -> prefix + i).toList());
    }

    private static Dataset filled(Role role, IntToDoubleFunction value, Axis... axes) {
        return Dataset.of(
                role,
                List.of(axes),
                IntStream.range(0, Stream.of(axes).mapToInt(Axis::size).reduce(1, (a, b) -> a * b))
                        .mapToDouble(value)
                        .toArray());
    }

    private static List<String> structure() {
        List<String> all = new ArrayList<>(List.of(
                "m=0.4",
                "weight.a=0.007",
                "maturity.l50=38",
                "maturity.range=11",
                "growth.linf=110",
                "classes.from=4",
                "classes.to=110",
                "classes.width=1",
                "nursery.1.zone=z0",
                "nursery.1.seasons=2",
                "nursery.2.zone=z6",
                "nursery.2.seasons=3",
                "survey.1.name=all",
                "survey.1.selectivity=flat",
                "compositions=multinomial"));
        for (int zone = 0; zone < ZONES; zone++) {
            all.addAll(List.of(
                    "zone." + (zone + 1) + ".name=z" + zone,
                    "unit." + (zone + 1) + ".name=f" + zone,
                    "unit." + (zone + 1) + ".zones=z" + zone));
            for (int season = 1; season <= 4; season++) {
                String move = "move." + (4 * zone + season);
                all.addAll(List.of(
                        move + ".season=" + season, move + ".from=z" + zone, move + ".to=z" + (zone + 1) % ZONES));
            }
        }
        return all;
    }

    /** Runs the model forwards on data that only say what is observed when, and adds noise to its predictions. */
    static LengthCase simulate() {
        RandomGenerator random = new RandomStreams(1).of("large stock");
        Axis fleets = named(Axis.FLEET, "f");
        Dataset effort =
                filled(LengthRoles.EFFORT, cell -> Math.exp(0.3 * random.nextGaussian()), fleets, YEARS, SEASONS);
        List<Dataset> blank = List.of(
                filled(LengthRoles.LANDINGS, cell -> 1, fleets, YEARS, SEASONS),
                filled(
                        LengthRoles.LANDED_LENGTHS,
                        cell -> 1,
                        fleets,
                        YEARS,
                        new LengthClasses(4, 1, 106).axis(LengthClasses.AXIS)),
                filled(LengthRoles.NUMBER_INDEX, cell -> 1, YEARS, SEASONS, named(LengthRoles.ZONE, "z")));
        Map<String, Double> values = new LinkedHashMap<>();
        Stream.of("q.*=0.3", "drift.*=1", "L50.*=25", "SR.*=6", "odds.*=0.7", "survey-q.*=1e-6", "C=0.8", "K=" + K)
                .map(Assignment::parse)
                .forEach(one -> values.put(one.name(), Double.valueOf(one.value())));
        for (int year = YEARS.first(); year <= YEARS.last(); year++) {
            values.put("R.z0." + year, 2e8 * Math.exp(0.4 * random.nextGaussian()));
            values.put("R.z6." + year, 2e8 * Math.exp(0.4 * random.nextGaussian()));
        }
        Dataset truth = new Dataset(
                "truth",
                LengthRoles.PARAMETERS,
                Table.of(
                        List.of(Axis.range("row", 1, values.size())),
                        Column.ofText("parameter", List.copyOf(values.keySet())),
                        Column.of(
                                Column.VALUE,
                                "",
                                values.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray())));
        LengthSettings settings =
                Schema.of(LengthSettings.class).parse(structure().toArray(String[]::new));
        Table fits = new LengthForward()
                .run(
                        Inputs.byRole(Stream.concat(blank.stream(), Stream.of(effort, truth))
                                .toList()),
                        settings,
                        RunContext.QUIET)
                .table("fits");
        List<Dataset> data = new ArrayList<>(List.of(effort));
        for (Dataset dataset : blank) {
            String kind = dataset.role().id().replace("season-", "") + "/";
            double[] predicted = IntStream.range(0, fits.size())
                    .filter(row -> fits.column("component").text(row).startsWith(kind))
                    .mapToDouble(fits.column("predicted")::number)
                    .toArray();
            data.add(filled(
                    dataset.role(),
                    cell -> dataset.role().equals(LengthRoles.LANDED_LENGTHS)
                            ? IntStream.range(0, MEASURED)
                                    .filter(fish -> random.nextDouble() < predicted[cell])
                                    .count()
                            : predicted[cell] * Math.exp(0.15 * random.nextGaussian()),
                    dataset.table().axes().toArray(Axis[]::new)));
        }
        return new LengthCase(data, settings);
    }
}
