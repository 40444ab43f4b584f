package org.chalut.model.sampling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.setting.Assignment;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.fisheries.CatchEquation;
import org.chalut.numerics.RandomStreams;

/** A simulated cod-like stock whose catch at age is known only through market samples. */
public final class SimulatedMarket implements StockSource {
    static final Axis YEARS = Axis.range(Axis.YEAR, 2009, 2023);

    private static final Axis AGES = Axis.range(Axis.AGE, 1, 7).withPlusGroup(true);
    private static final double M = 0.2;
    private static final double[] WEIGHT = {0.7, 1.9, 3.8, 6.1, 8.3, 10.2, 12.5};
    private static final double[] MATURITY = {0, 0.4, 0.85, 1, 1, 1, 1};
    private static final double[] SELECTIVITY = {0.2, 0.75, 1, 1, 1, 1, 1};

    /** The share of each age that is sold as large fish. */
    private static final double[] LARGE = {0, 0.03, 0.4, 0.9, 1, 1, 1};

    private static final int POSSIBLE_DAYS = 26;
    private static final int SAMPLED_DAYS = 5;
    private static final int AGED_IN_A_BOX = 12;
    private static final double BOX_KG = 100;
    private static final RandomStreams STREAMS = new RandomStreams(1991);

    @Override
    public String description() {
        return "A simulated cod-like stock, 2009-23. Its market samples (5 days a quarter, 3 boxes a day, two size categories), its survey"
                + " and its recruit index are drawn from a known truth: they are not observations.";
    }

    static double noise(RandomGenerator random, double sd) {
        return Math.exp(sd * random.nextGaussian() - sd * sd / 2);
    }

    private static double f(int year, int age) {
        return SELECTIVITY[age] * (0.45 + 0.15 * Math.sin(year / 4.0));
    }

    /** The true numbers in thousands, by year and age, with one year more than there are data. */
    static double[][] numbers() {
        int last = AGES.size() - 1;
        RandomGenerator random = STREAMS.of("recruits");
        double[][] numbers = new double[YEARS.size() + 1][AGES.size()];
        for (int year = 0; year < numbers.length; year++) {
            numbers[year][0] = 6000 * noise(random, 0.45);
            for (int age = 1; age <= last; age++) {
                numbers[year][age] = numbers[Math.max(0, year - 1)][age - 1] * Math.exp(-M - f(year - 1, age - 1));
            }
            numbers[year][last] += numbers[Math.max(0, year - 1)][last] * Math.exp(-M - f(year - 1, last));
        }
        return numbers;
    }

    /** The true catch at age of a year, in thousands. */
    static double[] caught(double[][] numbers, int year) {
        return IntStream.range(0, AGES.size())
                .mapToDouble(age -> numbers[year][age] * CatchEquation.caughtShare(f(year, age), M, false))
                .toArray();
    }

    static double weigh(double[] atAge) {
        return IntStream.range(0, atAge.length)
                .mapToDouble(age -> atAge[age] * WEIGHT[age])
                .sum();
    }

    static List<Dataset> biology() {
        return List.of(
                Dataset.of(Roles.CATCH_WEIGHTS, List.of(AGES), WEIGHT),
                Dataset.of(Roles.STOCK_WEIGHTS, List.of(AGES), WEIGHT),
                Dataset.of(Roles.MATURITY, List.of(AGES), MATURITY),
                Dataset.of(Roles.NATURAL_MORTALITY, List.of(), M));
    }

    /** An index of the mean numbers over each year, whose catchability grows by a factor a year; and its timing. */
    static List<Dataset> survey(String name, double[][] numbers, double creep, RandomGenerator random) {
        int tuned = AGES.size() - 2;
        double[] index = IntStream.range(0, YEARS.size() * tuned)
                .mapToDouble(cell -> {
                    int year = cell / tuned;
                    double mean = numbers[year][cell % tuned] * CatchEquation.meanSurvival(M + f(year, cell % tuned));
                    return Math.round(20 * Math.pow(creep, year) * mean * noise(random, 0.2)) / 100.0;
                })
                .toArray();
        Axis fleet = Axis.labels(Axis.FLEET, List.of(name));
        Table allYear = Table.of(List.of(fleet), Column.of("start", "", 0), Column.of("end", "", 1));
        return List.of(
                Dataset.of(Roles.FLEET_CATCH, List.of(fleet, YEARS, Axis.range(Axis.AGE, 1, tuned)), index)
                        .qualified(name),
                new Dataset(Roles.FLEET_TIMING.id(), Roles.FLEET_TIMING, allYear).qualified(name));
    }

    /** A list of records. */
    static Table list(List<String> names, List<double[]> rows) {
        return Table.of(
                List.of(Axis.range("row", 1, rows.size())),
                IntStream.range(0, names.size())
                        .mapToObj(i -> Column.of(
                                names.get(i),
                                "",
                                rows.stream().mapToDouble(row -> row[i]).toArray()))
                        .toList());
    }

    /** Some names of columns, and then one for each age. */
    static List<String> withAges(String... names) {
        return Stream.concat(
                        Stream.of(names),
                        IntStream.rangeClosed(AGES.first(), AGES.last()).mapToObj(age -> "age" + age))
                .toList();
    }

    @Override
    public List<Dataset> datasets() {
        double[][] numbers = numbers();
        RandomGenerator random = STREAMS.of("surveys");
        List<Dataset> all =
                new ArrayList<>(List.of(new Dataset(MarketSamples.ROLE.id(), MarketSamples.ROLE, samples(numbers))));
        all.addAll(biology());
        all.add(survey("Survey", numbers, 1, random).getFirst());
        List<double[]> index = IntStream.range(0, numbers.length)
                .mapToObj(year ->
                        new double[] {YEARS.first() + year, Math.round(numbers[year][0] * noise(random, 0.25)) / 100.0})
                .toList();
        all.add(new Dataset(
                RecruitmentIndex.INDEX.id(),
                RecruitmentIndex.INDEX,
                list(List.of(Axis.YEAR, RecruitmentIndex.INDEX.id()), index)));
        return all;
    }

    private static Table samples(double[][] numbers) {
        List<double[]> rows = new ArrayList<>();
        for (int year = 0; year < YEARS.size(); year++) {
            for (int stratum = 0; stratum < 8; stratum++) {
                double[] daily = caught(numbers, year);
                for (int age = 0; age < daily.length; age++) {
                    daily[age] *= 1000 * (stratum % 2 == 0 ? 1 - LARGE[age] : LARGE[age]) / (4 * POSSIBLE_DAYS);
                }
                sampleDays(
                        daily,
                        new double[] {YEARS.first() + year, stratum / 2 + 1, stratum % 2 + 1},
                        STREAMS.of("market", year, stratum),
                        rows);
            }
        }
        return list(withAges(Axis.YEAR, "quarter", "category", "days", "day", "boxes", "box", "fish"), rows);
    }

    /** Days differ in how much is landed, and in its ages. */
    private static void sampleDays(double[] daily, double[] stratum, RandomGenerator random, List<double[]> rows) {
        for (int day = 1; day <= SAMPLED_DAYS; day++) {
            double size = noise(random, 0.45);
            double[] landed = Arrays.stream(daily)
                    .map(mean -> mean * size * noise(random, 0.35))
                    .toArray();
            double boxes = Math.max(3, Math.rint(weigh(landed) / BOX_KG));
            for (int box = 1; box <= 3; box++) {
                double fish = Math.max(2, Math.rint(Vectors.sum(landed) / boxes * noise(random, 0.1)));
                rows.add(Vectors.concat(Stream.of(
                        stratum,
                        new double[] {POSSIBLE_DAYS, day, boxes, box, fish},
                        Vectors.multinomial((int) Math.min(fish, AGED_IN_A_BOX), landed, random))));
            }
        }
    }

    @Override
    public Map<String, List<Assignment>> uncertainties() {
        return Map.of(
                Roles.NATURAL_MORTALITY.id(),
                cv("0.2"),
                Roles.CATCH_WEIGHTS.id(),
                cv("0.05"),
                Roles.STOCK_WEIGHTS.id(),
                cv("0.05"),
                Roles.FLEET_CATCH.id() + "/Survey",
                cv("0.2"));
    }

    private static List<Assignment> cv(String value) {
        return List.of(new Assignment("cv", value));
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of("Catch at age", "catch-at-age", "plus-group=7"),
                AnalysisPlan.of("Bootstrap", "catch-bootstrap", "plus-group=7"),
                AnalysisPlan.of("Tuned VPA", "laurec-shepherd", "fbar=2-5"),
                AnalysisPlan.of("Recruitment", "recruitment-index"),
                AnalysisPlan.of("Reference points", "per-recruit"),
                AnalysisPlan.of(
                        "Catch options",
                        "forecast",
                        "interim-years=0",
                        "advice=fmax",
                        "ssb-limit=20000",
                        "multipliers=0,0.5,1,1.5"),
                AnalysisPlan.of("Sensitivity", "sensitivity"),
                AnalysisPlan.of("Propagation", "propagation"),
                AnalysisPlan.of("Budget", "uncertainty-budget"),
                AnalysisPlan.of("Wrong M", "biased-input", "source=natural-mortality"),
                AnalysisPlan.of("Retrospective", "retrospective"),
                AnalysisPlan.of("Forecast record", "forecast-record"));
    }
}
