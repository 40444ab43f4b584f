package org.chalut.stock.hake.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.numerics.RandomStreams;

/** Draws the data of the simulated stock: normal errors on landings, multinomial length samples, and gamma survey catches. */
final class Sampling {
    private static final double LANDINGS_CV = 0.15;
    private static final int MEASURED = 500;
    private static final int SURVEY_SHAPE = 4;
    private static final Axis YEARS = Axis.range(Axis.YEAR, Truth.FIRST_YEAR, Truth.FIRST_YEAR + Truth.YEARS - 1);
    private static final Axis SEASONS = Axis.range(LengthRoles.SEASON, 1, Truth.SEASONS);

    private final History history;
    private final RandomStreams random;

    Sampling(History history, RandomStreams random) {
        this.history = history;
        this.random = random;
    }

    List<Dataset> datasets() {
        List<Axis> axes = List.of(
                Axis.labels(
                        Axis.FLEET, Truth.FLEETS.stream().map(Truth.Fleet::name).toList()),
                YEARS,
                SEASONS);
        List<Dataset> all = new ArrayList<>(List.of(
                Dataset.of(
                        LengthRoles.LANDINGS,
                        axes,
                        IntStream.range(0, Truth.FLEETS.size())
                                .mapToObj(this::landings)
                                .flatMapToDouble(Arrays::stream)
                                .toArray()),
                Dataset.of(
                        LengthRoles.EFFORT,
                        axes,
                        Truth.FLEETS.stream()
                                .flatMapToDouble(fleet ->
                                        IntStream.range(0, History.STEPS).mapToDouble(fleet::effort))
                                .toArray())));
        IntStream.range(0, Truth.FLEETS.size())
                .filter(fleet -> !Truth.FLEETS.get(fleet).sampling().matches("-*"))
                .forEach(fleet -> all.add(lengths(fleet)));
        Truth.SURVEYS.forEach(survey -> all.addAll(survey(survey)));
        return all;
    }

    /** Data keep the digits that a file would. */
    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue();
    }

    private double[] landings(int fleet) {
        double[] exact = Stream.of(history.landed[fleet])
                .mapToDouble(numbers -> IntStream.range(0, numbers.length)
                        .mapToDouble(c -> numbers[c] * history.weights[c])
                        .sum())
                .toArray();
        double sd = LANDINGS_CV * Arrays.stream(exact).average().orElseThrow();
        RandomGenerator noise = random.of("landings", fleet);
        return Arrays.stream(exact)
                .map(tonnes -> rounded(Math.max(0, tonnes + sd * noise.nextGaussian())))
                .toArray();
    }

    private static double[] missing(int count) {
        return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
    }

    private Dataset lengths(int fleet) {
        int classes = Truth.CLASSES.count();
        double[] counts = missing(Truth.YEARS * (Truth.SEASONS + 1) * classes);
        for (int year = 0; year < Truth.YEARS; year++) {
            char sampling = Truth.FLEETS.get(fleet).sampling().charAt(year);
            for (int season = 0; season <= Truth.SEASONS; season++) {
                if (sampling == (season == 0 ? 'A' : 'Q')) {
                    int from = year * Truth.SEASONS + Math.max(0, season - 1);
                    double[] sample = measure(
                            Arrays.copyOfRange(history.landed[fleet], from, from + (season == 0 ? Truth.SEASONS : 1)),
                            random.of("lengths", fleet, year, season));
                    System.arraycopy(sample, 0, counts, (year * (Truth.SEASONS + 1) + season) * classes, classes);
                }
            }
        }
        return Dataset.of(
                        LengthRoles.LANDED_LENGTHS,
                        List.of(
                                YEARS,
                                Axis.range(LengthRoles.SEASON, 0, Truth.SEASONS),
                                Truth.CLASSES.axis(LengthClasses.AXIS)),
                        counts)
                .qualified(Truth.FLEETS.get(fleet).name());
    }

    private static double[] measure(double[][] steps, RandomGenerator noise) {
        double[] below = IntStream.range(0, Truth.CLASSES.count())
                .mapToDouble(c -> Stream.of(steps).mapToDouble(step -> step[c]).sum())
                .toArray();
        for (int c = 1; c < below.length; c++) {
            below[c] += below[c - 1];
        }
        double[] counts = new double[below.length];
        for (int fish = 0; fish < MEASURED; fish++) {
            int found = Arrays.binarySearch(below, noise.nextDouble() * below[below.length - 1]);
            counts[found < 0 ? -found - 1 : found]++;
        }
        return counts;
    }

    private List<Dataset> survey(Truth.Survey survey) {
        List<int[]> strata = Stream.of(survey.strata().split(" "))
                .map(text -> text.split(":"))
                .flatMap(parts -> parts[2].chars().mapToObj(zone -> new int[] {
                    (Integer.parseInt(parts[0]) - Truth.FIRST_YEAR) * Truth.SEASONS + Integer.parseInt(parts[1]) - 1,
                    zone - '1'
                }))
                .toList();
        double smallest = strata.stream()
                .mapToDouble(stratum -> Truth.AREAS.get(stratum[1]))
                .min()
                .orElseThrow();
        LengthClasses classes = new LengthClasses(Truth.CLASSES.from(), Truth.CLASSES.width(), (int)
                ((Truth.SURVEY_BELOW - Truth.CLASSES.from()) / Truth.CLASSES.width()));
        double[] selectivity = Truth.Curve.valuesOf(survey.selectivity());
        List<Integer> visited =
                strata.stream().map(stratum -> stratum[1]).distinct().sorted().toList();
        double[] effort = missing(History.STEPS * visited.size());
        double[] catches = missing(effort.length * classes.count());
        for (int[] stratum : strata) {
            int cell = stratum[0] * visited.size() + visited.indexOf(stratum[1]);
            RandomGenerator noise = random.of(survey.name(), stratum[0] * Truth.ZONES.size() + stratum[1]);
            effort[cell] = Truth.SURVEY_EFFORT;
            for (int c = 0; c < classes.count(); c++) {
                double mean = survey.q()
                        * selectivity[c]
                        * Truth.SURVEY_EFFORT
                        * history.numbers[stratum[0]][stratum[1]][c]
                        * smallest
                        / Truth.AREAS.get(stratum[1]);
                // A gamma variable of whole shape is a sum of exponential ones.
                catches[cell * classes.count() + c] = rounded(mean
                        * DoubleStream.generate(() -> -Math.log1p(-noise.nextDouble()))
                                .limit(SURVEY_SHAPE)
                                .average()
                                .orElseThrow());
            }
        }
        Axis zones = Axis.labels(
                LengthRoles.ZONE, visited.stream().map(Truth.ZONES::get).toList());
        return List.of(
                Dataset.of(
                                LengthRoles.SURVEY_CATCH,
                                List.of(YEARS, SEASONS, zones, classes.axis(LengthClasses.AXIS)),
                                catches)
                        .qualified(survey.name()),
                Dataset.of(LengthRoles.SURVEY_EFFORT, List.of(YEARS, SEASONS, zones), effort)
                        .qualified(survey.name()));
    }
}
