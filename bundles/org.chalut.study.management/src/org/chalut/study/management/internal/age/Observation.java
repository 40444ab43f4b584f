package org.chalut.study.management.internal.age;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.Noise;
import org.chalut.study.management.internal.yearly.YearlySettings;

/** The data of one run. The error of each observation is drawn once, and stays in all later assessments. */
final class Observation {
    private static final List<AtAge> WEIGHTS =
            List.of(AtAge.CATCH_WEIGHT, AtAge.STOCK_WEIGHT, AtAge.LANDINGS_WEIGHT, AtAge.DISCARD_WEIGHT);

    private final AgeAssessment truth;
    private final List<TrueFleet> fleets;
    private final Design design;
    private final YearlySettings settings;
    private final RandomStreams random;
    private final Map<AtAge, double[]> values;
    private final double[][] fleetCatches;
    private final double[][] efforts;
    private final AgeData whole;
    private final int ages;
    private int observed;

    /**
     * What is the same in all runs.
     *
     * @param m the natural mortality that assessments assume, in all years
     * @param roles the role of each quantity that the stock has
     */
    record Design(List<TrueFleet> fleets, double[] m, Map<AtAge, Role> roles) {
        static Design of(List<TrueFleet> fleets, AgeData assumed, double mFactor) {
            BiPredicate<AtAge, DoublePredicate> any =
                    (quantity, test) -> Arrays.stream(assumed.get(quantity)).anyMatch(test);
            Map<AtAge, Role> roles = new EnumMap<>(Map.of(
                    AtAge.CATCH,
                    Roles.CATCH_NUMBERS,
                    AtAge.CATCH_WEIGHT,
                    Roles.CATCH_WEIGHTS,
                    AtAge.M,
                    Roles.NATURAL_MORTALITY));
            if (any.test(AtAge.STOCK_WEIGHT, Double::isFinite)) {
                roles.put(AtAge.STOCK_WEIGHT, Roles.STOCK_WEIGHTS);
            }
            if (any.test(AtAge.MATURITY, Double::isFinite)) {
                roles.putAll(Map.of(
                        AtAge.MATURITY,
                        Roles.MATURITY,
                        AtAge.F_BEFORE_SPAWNING,
                        Roles.F_BEFORE_SPAWNING,
                        AtAge.M_BEFORE_SPAWNING,
                        Roles.M_BEFORE_SPAWNING));
            }
            if (any.test(AtAge.LANDED_FRACTION, share -> share < 1)) {
                roles.putAll(Map.of(
                        AtAge.LANDED_FRACTION,
                        Roles.LANDED_FRACTION,
                        AtAge.LANDINGS_WEIGHT,
                        Roles.LANDINGS_WEIGHTS,
                        AtAge.DISCARD_WEIGHT,
                        Roles.DISCARD_WEIGHTS));
            }
            return new Design(
                    fleets,
                    Arrays.stream(assumed.get(AtAge.M)).map(m -> mFactor * m).toArray(),
                    roles);
        }
    }

    Observation(AgeAssessment truth, Design design, YearlySettings settings, RandomStreams random) {
        this.truth = truth;
        this.fleets = design.fleets();
        this.design = design;
        this.settings = settings;
        this.random = random;
        AgeData data = truth.data();
        ages = data.ages().size();
        values = new EnumMap<>(data.values());
        values.put(AtAge.M, design.m());
        values.put(AtAge.CATCH, new double[data.cells()]);
        WEIGHTS.forEach(weight -> values.put(weight, data.get(weight).clone()));
        whole = new AgeData(data.years(), data.ages(), data.plusGroup(), values);
        fleetCatches = new double[fleets.size()][data.cells()];
        efforts = new double[fleets.size()][data.years().size()];
    }

    /** Observes the years that it has not yet seen, up to one. */
    private void catchUp(int last) {
        YearlySettings.Errors errors = settings.errors();
        double catchCv = errors.cv(errors.catchCv());
        double weightCv = errors.cv(errors.weightCv());
        for (int first = truth.data().years().first(); first + observed <= last; observed++) {
            RandomGenerator noise = random.of("observation", first + observed);
            int row = observed * ages;
            for (int cell = row; cell < row + ages; cell++) {
                values.get(AtAge.CATCH)[cell] =
                        truth.data().get(AtAge.CATCH)[cell] * Noise.normal(catchCv, noise.nextGaussian());
                double error = Noise.normal(weightCv, noise.nextGaussian());
                for (AtAge weight : WEIGHTS) {
                    values.get(weight)[cell] *= error;
                }
            }
            for (int i = 0; i < fleets.size(); i++) {
                TrueFleet fleet = fleets.get(i);
                double effort = fleet.effort(truth, observed, settings.truth().fFactor());
                double effortCv =
                        errors.effortCv().orElse(errors.level() == YearlySettings.Level.EXACT ? 0 : fleet.effortCv());
                efforts[i][observed] = effort * Noise.lognormal(effortCv, noise.nextGaussian());
                for (int cell = row; cell < row + ages; cell++) {
                    fleetCatches[i][cell] =
                            effort * fleet.index(truth, cell) * Noise.normal(catchCv, noise.nextGaussian());
                }
            }
        }
    }

    /** The part of an array of all years that lies in some of them. */
    double[] cut(double[] all, Span years) {
        int from = truth.data().cell(years.first(), truth.data().ages().first());
        return Arrays.copyOfRange(all, from, from + years.size() * ages);
    }

    /** The catch and biology of some years that have been fished. */
    AgeData data(Span years) {
        catchUp(years.last());
        Map<AtAge, double[]> part = new EnumMap<>(AtAge.class);
        values.forEach((quantity, all) -> part.put(quantity, cut(all, years)));
        return new AgeData(years, truth.data().ages(), truth.data().plusGroup(), part);
    }

    /** The tonnes reported in a year that has been fished. */
    double reported(int year) {
        catchUp(year);
        return settings.counted().of(whole, year);
    }

    /** The recruits of a year as a survey with an error has them. */
    double surveyed(int year, double cv) {
        return truth.recruits(year)
                * Noise.normal(cv, random.of("recruit survey", year).nextGaussian());
    }

    /** A survey of the total biomass on 1 January, with a lognormal error. It is missing where that biomass is unknown. */
    Dataset biomassIndex(Span years) {
        double cv = settings.errors().biomassCv();
        return Dataset.of(
                        Roles.FLEET_BIOMASS,
                        List.of(Axis.range(Axis.YEAR, years.first(), years.last())),
                        IntStream.rangeClosed(years.first(), years.last())
                                .mapToDouble(year -> truth.biomass(year)
                                        * Noise.lognormal(
                                                cv,
                                                random.of("biomass index", year).nextGaussian()))
                                .toArray())
                .qualified("biomass survey");
    }

    /** Some years as the datasets that a model reads. */
    List<Dataset> datasets(Span years) {
        catchUp(years.last());
        Axis yearAxis = Axis.range(Axis.YEAR, years.first(), years.last());
        List<Axis> grid = List.of(yearAxis, truth.data().ageAxis());
        List<Dataset> datasets = new ArrayList<>();
        design.roles()
                .forEach((quantity, role) -> datasets.add(Dataset.of(role, grid, cut(values.get(quantity), years))));
        datasets.add(Dataset.of(
                Roles.CATCH,
                List.of(yearAxis),
                IntStream.rangeClosed(years.first(), years.last())
                        .mapToDouble(whole::catchWeight)
                        .toArray()));
        int from = years.first() - truth.data().years().first();
        for (int i = 0; i < fleets.size(); i++) {
            TrueFleet fleet = fleets.get(i);
            datasets.add(Dataset.of(Roles.FLEET_CATCH, grid, cut(fleetCatches[i], years))
                    .qualified(fleet.name()));
            datasets.add(Dataset.of(
                            Roles.FLEET_EFFORT,
                            List.of(yearAxis),
                            Arrays.copyOfRange(efforts[i], from, from + years.size()))
                    .qualified(fleet.name()));
            datasets.add(fleet.timing());
        }
        return datasets;
    }
}
