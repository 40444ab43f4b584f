package org.chalut.study.management.internal.length;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.FleetTables;
import org.chalut.study.management.internal.loop.Noise;

/** Draws the data of a simulated year, to be added to the real ones. Immutable. */
final class Sampling {
    /** The name of the survey that runs in the simulated years. */
    static final String SURVEY = "simulated-survey";

    private static final double SURVEY_CATCHABILITY = 1e-5;

    private final LengthAssessment fit;
    private final LengthSettings.Errors errors;
    private final Axis fleets;
    private final Axis seasons;
    private final boolean[] measured;
    /** F for a unit of effort in the last fitted year, by fleet and season; NaN where the effort is unknown. */
    private final double[][] catchability;
    /** By fleet, the factor by which that rose in the last fitted year. */
    private final double[] drift;

    Sampling(LengthAssessment fit, Inputs inputs, LengthSettings.Errors errors) {
        this.fit = fit;
        this.errors = errors;
        List<String> names =
                fit.fleets().stream().map(LengthAssessment.Fleet::name).toList();
        fleets = Axis.labels(Axis.FLEET, names);
        seasons = Axis.range(LengthRoles.SEASON, 1, fit.biology().seasons());
        if (errors.surveySeason().orElse(1) > seasons.size()
                || errors.surveyBelow().orElse(Double.POSITIVE_INFINITY)
                        < fit.biology().classes().lower(1)) {
            throw new Refusal(
                    Place.setting("observation"),
                    "The survey falls after the last season, or below the first class.",
                    "Correct survey-season or survey-below.");
        }
        BiFunction<Role, Integer, Optional<Table>> own = (role, fleet) -> {
            Map<String, Table> all = FleetTables.byFleet(inputs, role);
            return Optional.ofNullable(all.get(names.get(fleet)))
                    .or(() -> Optional.ofNullable(names.size() == 1 ? all.get(FleetTables.UNNAMED) : null));
        };
        measured = new boolean[names.size()];
        catchability = new double[names.size()][];
        drift = new double[names.size()];
        for (int fleet = 0; fleet < names.size(); fleet++) {
            int which = fleet;
            measured[fleet] = Stream.of(LengthRoles.LANDED_LENGTHS, LengthRoles.CAUGHT_LENGTHS)
                    .flatMap(role -> own.apply(role, which).stream())
                    .anyMatch(table ->
                            Arrays.stream(table.columns().getFirst().toArray()).anyMatch(count -> count > 0));
            Optional<Table> effort = own.apply(LengthRoles.EFFORT, fleet)
                    .filter(table -> table.axes().size() == 2 || seasons.size() == 1);
            double[] last = catchability(fleet, effort, fit.years() - 1);
            double[] before = catchability(fleet, effort, Math.max(0, fit.years() - 2));
            catchability[fleet] = last;
            drift[fleet] = IntStream.range(0, last.length)
                    .mapToDouble(season -> last[season] / before[season])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(1);
        }
    }

    private double[] catchability(int fleet, Optional<Table> effort, int year) {
        return IntStream.range(0, seasons.size())
                .mapToDouble(season -> fit.fleets().get(fleet).f()[year][season]
                        / effort.map(table -> FleetTables.value(table, fit.firstYear() + year, season + 1))
                                .orElse(Double.NaN))
                .toArray();
    }

    /** The tonnes that each fleet reports in each season. */
    double[] landings(int year, Logbook log, RandomStreams random) {
        RandomGenerator noise = random.of("landings", year);
        double[] weights = fit.biology().weights();
        return Stream.of(log.landed)
                .flatMap(Stream::of)
                .mapToDouble(numbers -> IntStream.range(0, numbers.length)
                                .mapToDouble(c -> numbers[c] * weights[c])
                                .sum()
                        * Noise.normal(errors.landingsCv(), noise.nextGaussian()))
                .toArray();
    }

    /** The datasets of a year. */
    List<Dataset> of(int year, Logbook log, RandomStreams random) {
        Axis years = Axis.range(Axis.YEAR, year, year);
        List<Axis> axes = List.of(fleets, years, seasons);
        RandomGenerator noise = random.of("effort", year);
        int since = year - fit.firstYear() - fit.years() + 1;
        double[] efforts = new double[fleets.size() * seasons.size()];
        DoubleStream.Builder lengths = DoubleStream.builder();
        for (int cell = 0; cell < efforts.length; cell++) {
            int fleet = cell / seasons.size();
            int season = cell % seasons.size();
            efforts[cell] = log.f[fleet][season]
                    / catchability[fleet][season]
                    / Math.pow(drift[fleet], since)
                    * Noise.lognormal(errors.effortCv(), noise.nextGaussian());
            Arrays.stream(sample(log.landed[fleet][season], measured[fleet], random.of("lengths", year, cell)))
                    .forEach(lengths);
        }
        List<Dataset> datasets = new ArrayList<>(List.of(
                Dataset.of(LengthRoles.LANDINGS, axes, landings(year, log, random)),
                Dataset.of(
                        LengthRoles.EFFORT,
                        axes,
                        Arrays.stream(efforts)
                                .map(effort -> Double.isFinite(effort) ? effort : Double.NaN)
                                .toArray()),
                Dataset.of(
                        LengthRoles.LANDED_LENGTHS,
                        List.of(fleets, years, seasons, fit.biology().classes().axis(LengthClasses.AXIS)),
                        lengths.build().toArray())));
        errors.surveySeason()
                .ifPresent(season ->
                        datasets.add(survey(years, season, log.present[season - 1], random.of("survey", year))));
        return datasets.stream()
                .map(dataset -> dataset.qualified("simulated " + year))
                .toList();
    }

    /** A multinomial sample of lengths; missing if the fleet is not sampled or landed nothing. */
    private double[] sample(double[] numbers, boolean taken, RandomGenerator noise) {
        double[] below = numbers.clone();
        for (int c = 1; c < below.length; c++) {
            below[c] += below[c - 1];
        }
        double total = below[below.length - 1];
        double[] counts = new double[numbers.length];
        if (!taken || total == 0) {
            Arrays.fill(counts, Double.NaN);
            return counts;
        }
        for (int fish = 0; fish < errors.measured(); fish++) {
            int found = Arrays.binarySearch(below, (1 - noise.nextDouble()) * total);
            counts[found < 0 ? -found - 1 : found]++;
        }
        return counts;
    }

    /** A catch at length in each zone, in proportion to the density of fish. */
    private Dataset survey(Axis years, int season, double[][] present, RandomGenerator noise) {
        LengthAssessment.Biology biology = fit.biology();
        LengthClasses all = biology.classes();
        int count = (int) Math.min(
                all.count(), (errors.surveyBelow().orElse(Double.POSITIVE_INFINITY) - all.from()) / all.width() + 1e-9);
        double smallest = Arrays.stream(biology.areas()).min().orElseThrow();
        double[] catches = new double[present.length * count];
        Arrays.setAll(
                catches,
                cell -> SURVEY_CATCHABILITY
                        * present[cell / count][cell % count]
                        * smallest
                        / biology.areas()[cell / count]
                        * Noise.lognormal(errors.surveyCv(), noise.nextGaussian()));
        return Dataset.of(
                LengthRoles.SURVEY_CATCH,
                List.of(
                        Axis.labels(Axis.FLEET, List.of(SURVEY)),
                        years,
                        Axis.range(LengthRoles.SEASON, season, season),
                        Axis.labels(LengthRoles.ZONE, biology.zones()),
                        new LengthClasses(all.from(), all.width(), count).axis(LengthClasses.AXIS)),
                catches);
    }
}
