package org.chalut.api.assessment;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Derivatives;
import org.chalut.api.model.Input;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.Model;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/**
 * A stock estimated by year and age. A model that {@linkplain Model#produces produces} this {@link #KIND} and adds one to its result
 * feeds reference points, forecasts, strategies and the closed loop.
 *
 * <p>Its arrays run as those of {@link AgeData} do. They are shared, not copied: nobody writes to them.
 */
public final class AgeAssessment {
    /** The kind of result. */
    public static final String KIND = "age-assessment";
    /** The quantity of scales and reference lines that show mean F. */
    public static final String FBAR = "fbar";
    /** The quantity of scales and reference lines that show spawning biomass. */
    public static final String SSB = "ssb";

    /** The input of a model that builds on an assessment. */
    public static final Input INPUT = Input.result("assessment", KIND, "The assessment: numbers and F at age");

    /** The figures of the {@link #summary} that studies follow. */
    public static final List<KeyOutput> KEY_OUTPUTS =
            KeyOutput.of("summary.ssb", "summary.fbar", "summary.recruits", "summary.biomass");

    static final String INPUTS_TABLE = "inputs-at-age";

    private final AgeData data;
    private final Span fbarAges;
    private final double[] numbers;
    private final double[] f;
    private final double[] survivors;

    private AgeAssessment(Builder builder) {
        data = builder.data;
        fbarAges = builder.fbarAges;
        numbers = builder.numbers;
        f = builder.f;
        survivors = builder.survivors != null ? builder.survivors : builder.aged();
    }

    /**
     * Starts an assessment of some data.
     *
     * @param fbarAges the ages over which mean F is taken
     */
    public static Builder builder(AgeData data, Span fbarAges) {
        return new Builder(data, fbarAges);
    }

    /** The assessment in a result of this {@link #KIND}. */
    public static AgeAssessment from(Result result) {
        Table atAge = result.table("at-age");
        Table conventions = result.table("conventions");
        Map<AtAge, double[]> values = new EnumMap<>(AtAge.class);
        for (AtAge quantity : AtAge.values()) {
            values.put(quantity, quantity.from(result.table(INPUTS_TABLE)));
        }
        Axis years = atAge.axis(Axis.YEAR);
        Axis ages = atAge.axis(Axis.AGE);
        return builder(
                        new AgeData(
                                new Span(years.first(), years.last()),
                                new Span(ages.first(), ages.last()),
                                PlusGroup.valueOf(
                                        conventions.column("plus-rule").text(0).toUpperCase(Locale.ROOT)),
                                values),
                        new Span((int) conventions.column("fbar-first").number(0), (int)
                                conventions.column("fbar-last").number(0)))
                .numbers(atAge.column("N").toArray())
                .f(atAge.column("F").toArray())
                .survivors(result.table("survivors").column("N").toArray())
                .build();
    }

    /** F at age in a result that may hold only part of an assessment, as one of {@link Derivatives} does. */
    public static Optional<Column> findF(Result result) {
        return result.findTable("at-age").flatMap(table -> table.findColumn("F"));
    }

    /** Likewise, a quantity of its data. */
    public static Optional<Column> find(Result result, AtAge quantity) {
        return result.findTable(INPUTS_TABLE).flatMap(quantity::find);
    }

    /** Stores it in a result, as the tables at-age, survivors, inputs-at-age and conventions. */
    public void addTo(Result.Builder result) {
        List<Axis> grid = List.of(data.yearAxis(), data.ageAxis());
        int next = data.years().last() + 1;
        result.table(
                Section.DETAIL,
                "at-age",
                "The stock at age",
                Table.of(
                        grid,
                        Column.of("N", "thousands", numbers).titled("Numbers on 1 January"),
                        Column.of("F", "per year", f).titled("Fishing mortality")));
        result.table(
                Section.DETAIL,
                "survivors",
                "Survivors on 1 January " + next,
                Table.of(
                        List.of(Axis.range(Axis.YEAR, next, next), grid.getLast()),
                        Column.of("N", "thousands", survivors).titled("Numbers")));
        result.table(
                Section.SUPPORT,
                INPUTS_TABLE,
                "Catch and biology as assessed",
                Table.of(
                        grid,
                        Stream.of(AtAge.values())
                                .map(quantity -> quantity.toColumn(data.get(quantity)))
                                .toList()));
        result.table(
                Section.SUPPORT,
                "conventions",
                "Conventions of the assessment",
                Table.of(
                        List.of(),
                        Column.of("fbar-first", "", fbarAges.first()),
                        Column.of("fbar-last", "", fbarAges.last()),
                        Column.ofText(
                                "plus-rule", List.of(data.plusGroup().name().toLowerCase(Locale.ROOT)))));
    }

    /** By year: recruits, ssb, fbar, catch, biomass, landings and discards. A model may add columns, such as intervals. */
    public Table summary() {
        return AgeSummary.table(this);
    }

    /** Adds the {@link #summary} under that name, a statement on the last year, and the standard charts. Gaps in it get warnings. */
    public void addSummaryTo(Result.Builder result, Findings findings) {
        AgeSummary.addTo(result, this, findings);
    }

    public AgeData data() {
        return data;
    }

    /** The ages over which mean F is taken. */
    public Span fbarAges() {
        return fbarAges;
    }

    /** Numbers on 1 January in each cell, in thousands. */
    public double[] numbers() {
        return numbers;
    }

    /** Fishing mortality in each cell, per year. */
    public double[] f() {
        return f;
    }

    /** Numbers at each age on 1 January after the last year. The first is NaN unless the model estimates those recruits. */
    public double[] survivors() {
        return survivors;
    }

    /** The heading of mean F, with its ages. */
    public String fbarTitle() {
        return "Mean F, " + (fbarAges.size() == 1 ? "age " : "ages ") + fbarAges;
    }

    /** Mean F in a year. */
    public double fbar(int year) {
        double sum = 0;
        for (int age = fbarAges.first(); age <= fbarAges.last(); age++) {
            sum += f[data.cell(year, age)];
        }
        return sum / fbarAges.size();
    }

    /** Numbers at the first age in a year. */
    public double recruits(int year) {
        return numbers[data.cell(year, data.ages().first())];
    }

    /** Spawning biomass in tonnes, at spawning time; NaN if weights or maturity are unknown. */
    public double ssb(int year) {
        double[] maturity = data.get(AtAge.MATURITY);
        double[] weight = data.get(AtAge.STOCK_WEIGHT);
        double[] pf = data.get(AtAge.F_BEFORE_SPAWNING);
        double[] pm = data.get(AtAge.M_BEFORE_SPAWNING);
        double[] m = data.get(AtAge.M);
        return data.sum(
                year,
                cell -> AgeData.spawners(
                        numbers[cell], maturity[cell], weight[cell], pf[cell] * f[cell] + pm[cell] * m[cell]));
    }

    /** Total biomass in tonnes on 1 January; NaN if weights are unknown. */
    public double biomass(int year) {
        double[] weight = data.get(AtAge.STOCK_WEIGHT);
        return data.sum(year, cell -> AgeData.times(numbers[cell], weight[cell]));
    }

    /** A value for each year. */
    public double[] byYear(IntToDoubleFunction ofYear) {
        double[] values = new double[data.years().size()];
        Arrays.setAll(values, i -> ofYear.applyAsDouble(data.years().first() + i));
        return values;
    }

    /** Gathers the estimates. Numbers and F are required. */
    public static final class Builder {
        private final AgeData data;
        private final Span fbarAges;
        private double[] numbers;
        private double[] f;
        private double[] survivors;

        private Builder(AgeData data, Span fbarAges) {
            if (!data.ages().contains(fbarAges)) {
                throw new IllegalArgumentException(
                        "The ages of mean F, " + fbarAges + ", are not within " + data.ages() + ".");
            }
            this.data = data;
            this.fbarAges = fbarAges;
        }

        /** Numbers on 1 January in each cell, in thousands. */
        public Builder numbers(double[] thousands) {
            numbers = sized("numbers", thousands, data.cells());
            return this;
        }

        /** Fishing mortality in each cell, per year. */
        public Builder f(double[] perYear) {
            f = sized("F", perYear, data.cells());
            return this;
        }

        /**
         * Numbers at each age on 1 January after the last year. Unset, they are N exp(-F - M) of the last year, one age older.
         * Forecasts choose their own recruits, and do not read the first.
         */
        public Builder survivors(double[] thousands) {
            survivors = sized("survivors", thousands, data.ages().size());
            return this;
        }

        /** The same, from the fish of each age that are alive at the end of the last year. A dynamic plus group keeps its own. */
        public Builder aliveAtEnd(double[] thousands) {
            survivors = aged(sized("survivors", thousands, data.ages().size()));
            return this;
        }

        private static double[] sized(String what, double[] values, int size) {
            if (values.length != size) {
                throw new IllegalArgumentException(
                        "There are " + values.length + " values of " + what + ", not " + size + ".");
            }
            return values;
        }

        private double[] aged() {
            double[] m = data.get(AtAge.M);
            return aged(IntStream.range(data.cells() - data.ages().size(), data.cells())
                    .mapToDouble(cell -> numbers[cell] * Math.exp(-f[cell] - m[cell]))
                    .toArray());
        }

        private double[] aged(double[] alive) {
            int last = alive.length - 1;
            double[] older = new double[alive.length];
            older[0] = Double.NaN;
            System.arraycopy(alive, 0, older, 1, last);
            if (data.plusGroup() == PlusGroup.DYNAMIC) {
                older[last] += alive[last];
            }
            return older;
        }

        /**
         * Ends the building.
         *
         * @throws Refusal if a number or an F is negative or not finite
         */
        public AgeAssessment build() {
            if (numbers == null || f == null) {
                throw new IllegalStateException("An assessment by age needs its numbers and its F.");
            }
            for (int cell = 0; cell < numbers.length; cell++) {
                if (!Double.isFinite(numbers[cell] + f[cell]) || numbers[cell] < 0 || f[cell] < 0) {
                    throw new Refusal(
                            Place.WHOLE,
                            "The fit broke down: its estimate for year " + data.yearOf(cell) + ", age "
                                    + data.ageOf(cell) + " is negative or not finite.",
                            "Look for extreme catches or indices in that cohort, or constrain the fit more.");
                }
            }
            return new AgeAssessment(this);
        }
    }
}
