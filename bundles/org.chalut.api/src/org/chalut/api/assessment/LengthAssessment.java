package org.chalut.api.assessment;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chalut.api.model.Model;
import org.chalut.api.result.Result;

/**
 * A stock estimated by length, zone and season. A model that {@linkplain Model#produces produces} this {@link #KIND} and
 * adds one to its result feeds strategies and the closed loop. It reads data of the {@link LengthRoles}.
 *
 * <p>In arrays, seasons, zones, classes and years are counted from 0. They are shared, not copied: nobody writes to them.
 */
public final class LengthAssessment {
    /** The kind of result. */
    public static final String KIND = "length-assessment";

    /** The stages of maturity, in the order of arrays. */
    public static final List<String> STAGES = List.of("immature", "mature");

    private final Biology biology;
    private final List<Fleet> fleets;
    private final int firstYear;
    private final List<Year> history;
    private final double[][][] recruits;
    private final double[][] numbers;
    private final double fbarFirst;
    private final double fbarLast;

    private LengthAssessment(Builder builder) {
        biology = builder.biology;
        fleets = builder.fleets;
        firstYear = builder.firstYear;
        history = builder.history;
        recruits = builder.recruits;
        numbers = builder.numbers;
        fbarFirst = builder.fbarFirst;
        fbarLast = builder.fbarLast;
    }

    /** Starts an assessment of a stock, with the totals of each year from a first. */
    public static Builder builder(Biology biology, int firstYear, List<Year> history) {
        return new Builder(biology, firstYear, history);
    }

    /**
     * The totals of one year. Weights are in tonnes.
     *
     * @param fbar mean F, per year
     * @param ssb on 1 January
     * @param biomass on 1 January
     * @param recruits in fish
     */
    public record Year(double landings, double discards, double fbar, double ssb, double biomass, double recruits) {}

    /**
     * The stock's life.
     *
     * @param areas by zone
     * @param weights of one fish, in tonnes, by class
     * @param maturity the share that is mature, by class
     * @param mortality natural, per year, by stage
     * @param growth in one season, by origin and destination class
     * @param movement by stage, season, origin and destination zone. Rows add up to 1
     */
    public record Biology(
            LengthClasses classes,
            List<String> zones,
            double[] areas,
            double[] weights,
            double[] maturity,
            double[] mortality,
            double[][] growth,
            double[][][][] movement) {
        public int seasons() {
            return movement[0].length;
        }

        /** New numbers by zone and class, after one season's growth. */
        public double[][] grow(double[][] before) {
            double[][] after = new double[before.length][classes.count()];
            for (int zone = 0; zone < before.length; zone++) {
                for (int from = 0; from < growth.length; from++) {
                    for (int to = from; to < growth.length; to++) {
                        after[zone][to] += before[zone][from] * growth[from][to];
                    }
                }
            }
            return after;
        }

        /** New numbers by zone and class, after the movement of a season. */
        public double[][] move(double[][] before, int season) {
            double[][] after = new double[before.length][classes.count()];
            for (int from = 0; from < before.length; from++) {
                for (int to = 0; to < before.length; to++) {
                    double immature = movement[0][season][from][to];
                    double mature = movement[1][season][from][to];
                    for (int c = 0; immature + mature > 0 && c < maturity.length; c++) {
                        after[to][c] += before[from][c] * ((1 - maturity[c]) * immature + maturity[c] * mature);
                    }
                }
            }
            return after;
        }
    }

    /**
     * One fleet. Its F per year is f[year][season] × shares[zone] × selectivity[class].
     *
     * @param unit the fishery unit, or métier, whose zones and curves it has
     * @param shares of its effort, by zone; 0 where it does not fish
     * @param selectivity by class, in the last year
     * @param retention the share of the catch that is landed, by class, in the last year
     * @param landings as the model has them, in tonnes, by year and season
     */
    public record Fleet(
            String name,
            String unit,
            double[] shares,
            double[] selectivity,
            double[] retention,
            double[][] f,
            double[][] landings) {}

    public Biology biology() {
        return biology;
    }

    public List<Fleet> fleets() {
        return fleets;
    }

    public int firstYear() {
        return firstYear;
    }

    /** The number of years. */
    public int years() {
        return history.size();
    }

    /** The totals of each year. */
    public List<Year> history() {
        return history;
    }

    /** The fish that enter the first class, by year, season and zone. */
    public double[][][] recruits() {
        return recruits;
    }

    /** Fish by zone and class, on 1 January after the last year and before any recruitment. */
    public double[][] numbers() {
        return numbers;
    }

    /** The classes over which mean F is taken. */
    public int[] fbarClasses() {
        return IntStream.range(0, biology.classes.count())
                .filter(c -> biology.classes.midpoint(c) >= fbarFirst && biology.classes.midpoint(c) <= fbarLast)
                .toArray();
    }

    /** Stores it in a result, as supporting tables. Among their names are conventions, history, survivors, fleets and selectivity. */
    public void addTo(Result.Builder result) {
        LengthTables.write(this, fbarFirst, fbarLast, result);
    }

    /** The assessment in a result of this {@link #KIND}. */
    public static LengthAssessment from(Result result) {
        return LengthTables.read(result);
    }

    /** Gathers the estimates, all of which are required. */
    public static final class Builder {
        private final Biology biology;
        private final int firstYear;
        private final List<Year> history;
        private List<Fleet> fleets;
        private double[][][] recruits;
        private double[][] numbers;
        private double fbarFirst = Double.NaN;
        private double fbarLast = Double.NaN;

        private Builder(Biology biology, int firstYear, List<Year> history) {
            this.biology = Objects.requireNonNull(biology);
            this.firstYear = firstYear;
            this.history = List.copyOf(history);
        }

        public Builder fleets(List<Fleet> all) {
            fleets = List.copyOf(all);
            return this;
        }

        /** The fish that enter the first class, by year, season and zone. */
        public Builder recruits(double[][][] fish) {
            recruits = fish;
            return this;
        }

        /** Fish by zone and class, on 1 January after the last year and before any recruitment. */
        public Builder numbers(double[][] fish) {
            numbers = fish;
            return this;
        }

        /** Mean F is taken over the classes whose midpoints lie from one length to another, in cm. */
        public Builder fbarLengths(double first, double last) {
            fbarFirst = first;
            fbarLast = last;
            return this;
        }

        public LengthAssessment build() {
            if (fleets == null || recruits == null || numbers == null || !(fbarFirst <= fbarLast)) {
                throw new IllegalStateException(
                        "An assessment by length needs its fleets, recruits and numbers, and the lengths of mean F.");
            } else if (recruits.length != history.size() || numbers.length != biology.zones.size()) {
                throw new IllegalArgumentException(
                        "The recruits must be for each year of the history, and the numbers for each zone.");
            }
            return new LengthAssessment(this);
        }
    }
}
