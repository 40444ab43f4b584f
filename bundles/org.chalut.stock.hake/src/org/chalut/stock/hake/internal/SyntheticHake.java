package org.chalut.stock.hake.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;

/** A simulated stock for the length-structured spatial model, with its truth and a fit of 86 parameters. */
public final class SyntheticHake implements StockSource {
    @Override
    public String description() {
        return "SIMULATED data of no real fishery: 7 years of landings, effort, lengths and surveys, in 4 zones. The structure, biology, K,"
                + " movement and sampling calendar are those of the northern hake model of Drouineau (2008). All else is invented, and must not be shown as hake data.";
    }

    @Override
    public List<Dataset> datasets() {
        return datasets(1);
    }

    /** The data that one seed gives, and the true values. */
    public static List<Dataset> datasets(long seed) {
        double[][] recruits = Truth.NURSERIES.stream()
                .map(nursery -> nursery.factors().stream()
                        .mapToDouble(factor -> factor * nursery.mean())
                        .toArray())
                .toArray(double[][]::new);
        List<Dataset> all = new Sampling(
                        new History(recruits, new double[Truth.FLEETS.size()][Truth.YEARS]), new RandomStreams(seed))
                .datasets();
        all.add(trueValues());
        return all;
    }

    /**
     * The data that one seed gives if recruitment is lognormal about its published means, with a log standard deviation of
     * 0.3, and the log catchability of each fleet takes a random walk with yearly steps of 0.1.
     */
    public static List<Dataset> datasetsWithProcessError(long seed) {
        RandomStreams random = new RandomStreams(seed);
        double[][] recruits = Truth.NURSERIES.stream()
                .map(nursery -> IntStream.range(0, Truth.YEARS)
                        .mapToDouble(year -> nursery.mean()
                                * Math.exp(Truth.SIGMA_R
                                        * random.of("recruits", nursery.zone(), year)
                                                .nextGaussian()))
                        .toArray())
                .toArray(double[][]::new);
        double[][] walks = new double[Truth.FLEETS.size()][Truth.YEARS];
        for (int fleet = 0; fleet < walks.length; fleet++) {
            for (int year = 1; year < Truth.YEARS; year++) {
                walks[fleet][year] = walks[fleet][year - 1]
                        + Truth.SIGMA_Q * random.of("catchability", fleet, year).nextGaussian();
            }
        }
        return new Sampling(new History(recruits, walks), random).datasets();
    }

    /** All but the moves, whose shares are settings. */
    private static Dataset trueValues() {
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("K", Truth.K);
        values.put("C", Truth.C);
        for (Truth.Nursery nursery : Truth.NURSERIES) {
            for (int year = 0; year < Truth.YEARS; year++) {
                values.put(
                        "R." + Truth.zone(nursery.zone()) + "." + (Truth.FIRST_YEAR + year),
                        Math.rint(nursery.mean() * nursery.factors().get(year)));
            }
        }
        Truth.FLEETS.forEach(fleet -> values.put("q." + fleet.name(), fleet.q()));
        Truth.FLEETS.forEach(fleet -> values.put("drift." + fleet.name(), fleet.drift()));
        BiConsumer<String, Truth.Curve> addCurve = (name, curve) -> {
            values.put((curve.dome() ? "mode." : "L50.") + name, curve.position());
            values.put((curve.dome() ? "shape." : "SR.") + name, curve.spread());
        };
        Truth.UNITS.forEach(unit -> addCurve.accept(unit.name(), unit.selectivity()));
        for (Truth.Survey survey : Truth.SURVEYS) {
            values.put("survey-q." + survey.name(), survey.q());
            survey.selectivity().ifPresent(curve -> addCurve.accept(survey.name(), curve));
        }
        return new Dataset(
                LengthRoles.PARAMETERS.id(),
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
    }

    @Override
    public List<AnalysisPlan> analyses() {
        List<String> truth = structure(true);
        List<String> fit = structure(false);
        Truth.Survey known = Truth.SURVEYS.getFirst();
        add(fit, "parameter.1", "name=survey-q." + known.name(), "value=" + Numbers.exact(known.q()), "fixed=true");
        fit.addAll(List.of("mle.starts=2", "mle.identifiability=true"));
        return List.of(
                AnalysisPlan.of("Truth", "length-forward", truth.toArray(String[]::new)),
                AnalysisPlan.of("Fit", "length-spatial", fit.toArray(String[]::new)));
    }

    private static void add(List<String> settings, String item, String... members) {
        Stream.of(members).forEach(member -> settings.add(item + "." + member));
    }

    /** What is known of the stock; and if asked, the true shares of the moves. */
    private static List<String> structure(boolean withShares) {
        List<String> all = new ArrayList<>(List.of(
                "m=" + Truth.M,
                "weight.a=" + Truth.WEIGHT_A,
                "weight.b=" + Truth.WEIGHT_B,
                "maturity.l50=" + Truth.MATURITY_L50,
                "maturity.range=" + Truth.MATURITY_RANGE,
                "growth.linf=" + Numbers.exact(Truth.LINF),
                "fbar=30-70"));
        add(
                all,
                "classes",
                "from=" + Numbers.exact(Truth.CLASSES.from()),
                "to=" + Numbers.exact(Truth.CLASSES.lower(Truth.CLASSES.count())));
        for (int i = 0; i < Truth.ZONES.size(); i++) {
            add(all, "zone." + (i + 1), "name=" + Truth.ZONES.get(i), "area=" + Numbers.exact(Truth.AREAS.get(i)));
        }
        for (Truth.Nursery nursery : Truth.NURSERIES) {
            add(
                    all,
                    "nursery." + (Truth.NURSERIES.indexOf(nursery) + 1),
                    "zone=" + Truth.zone(nursery.zone()),
                    "seasons=" + nursery.season());
        }
        for (Truth.Move move : Truth.MOVES) {
            String item = "move." + (Truth.MOVES.indexOf(move) + 1);
            add(
                    all,
                    item,
                    "stage=" + move.stage(),
                    "season=" + move.season(),
                    "from=" + Truth.zone(move.from()),
                    "to=" + Truth.zone(move.to()));
            if (withShares || move.share() == 1) {
                add(all, item, "share=" + Numbers.exact(move.share()), "fixed=" + (move.share() == 1));
            }
        }
        for (Truth.Unit unit : Truth.UNITS) {
            String item = "unit." + (Truth.UNITS.indexOf(unit) + 1);
            add(
                    all,
                    item,
                    "name=" + unit.name(),
                    "fleets="
                            + Truth.FLEETS.stream()
                                    .filter(fleet -> fleet.unit() == unit)
                                    .map(Truth.Fleet::name)
                                    .collect(Collectors.joining(",")),
                    "zones=" + unit.zones().stream().map(Truth::zone).collect(Collectors.joining(",")),
                    "selectivity=" + (unit.selectivity().dome() ? "dome" : "logistic"));
            unit.retention()
                    .ifPresent(curve -> add(
                            all,
                            item + ".retention",
                            "l50=" + Numbers.exact(curve.position()),
                            "range=" + Numbers.exact(curve.spread())));
        }
        for (Truth.Survey survey : Truth.SURVEYS) {
            add(
                    all,
                    "survey." + (Truth.SURVEYS.indexOf(survey) + 1),
                    "name=" + survey.name(),
                    "selectivity=" + (survey.selectivity().isPresent() ? "logistic" : "flat"),
                    "below=" + Truth.SURVEY_BELOW);
        }
        return all;
    }
}
