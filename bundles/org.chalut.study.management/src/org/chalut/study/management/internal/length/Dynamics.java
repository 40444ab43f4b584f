package org.chalut.study.management.internal.length;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.strategy.Biomass;
import org.chalut.fisheries.CatchEquation;

/**
 * Carries numbers by zone and class through one year, month by month. Immutable.
 *
 * @param biology with the growth and movement of one step of the calendar
 * @param mFactor on the fitted natural mortality
 * @param fbarClasses the classes of mean F
 * @param seasonal whether like months of a season are taken in one step, which is exact in the standard calendar
 *     when both stages have one natural mortality
 */
record Dynamics(
        LengthAssessment.Biology biology, Calendar calendar, double mFactor, int[] fbarClasses, boolean seasonal) {
    private static final int MONTHS = Fishing.MONTHS;

    /**
     * The stock on 1 January. Nobody may change the arrays.
     *
     * @param pool the recruits that are spawned and waiting, by the month in which they are due and by zone
     */
    record State(double[][] numbers, double[][] pool) {}

    /** A year that has been lived. Weights are in tonnes. */
    record Year(State next, double landings, double discards, double fbar, double recruits) {}

    /** What the spawners produce. */
    interface Spawning {
        /** The recruits by zone that will be due in a month, counted from January of this year and perhaps beyond it. */
        double[] recruits(int due, DoubleSupplier ssb);
    }

    /** What the fleets do. */
    interface Effort {
        /** The F of a month, before the multiplier, given the numbers that it acts on. */
        Fishing.Month in(int month, double[][] numbers);
    }

    /** Follows the fishing of each month. */
    interface Witness {
        Witness NOBODY = (month, rates, atStartOfSeason, exposed) -> {
            // Forecasts need only the totals.
        };

        void saw(int month, Fishing.Month rates, double[][] atStartOfSeason, double[][] exposed);
    }

    /** A state whose pool holds what was spawned before it. */
    State start(double[][] numbers, Spawning spawning) {
        return new State(
                numbers,
                IntStream.range(0, calendar.lag())
                        .mapToObj(due -> spawning.recruits(due, () -> size(numbers, Biomass.SPAWNING)))
                        .toArray(double[][]::new));
    }

    double size(double[][] numbers, Biomass measure) {
        double tonnes = 0;
        for (double[] zone : numbers) {
            for (int c = 0; c < zone.length; c++) {
                tonnes += zone[c] * biology.weights()[c] * (measure == Biomass.SPAWNING ? biology.maturity()[c] : 1);
            }
        }
        return tonnes;
    }

    /** A year with every fleet at a multiple of its effort. */
    Year live(State state, Fishing fishing, double multiplier, Spawning spawning) {
        return live(state, (month, numbers) -> fishing.month(month), multiplier, spawning, Witness.NOBODY);
    }

    Year live(State state, Effort effort, double multiplier, Spawning spawning, Witness witness) {
        return new Course(state, effort, multiplier, spawning, witness).run();
    }

    /**
     * Takes the deaths of some months from numbers, in place.
     *
     * @return the mean numbers over that time, times its length in years. Times F, that is the catch
     */
    double[][] die(double[][] numbers, double[][] f, double multiplier, int months) {
        double dt = (double) months / MONTHS;
        double immature = mFactor * biology.mortality()[0];
        double mature = mFactor * biology.mortality()[1];
        double[][] exposed = new double[numbers.length][numbers[0].length];
        for (int zone = 0; zone < numbers.length; zone++) {
            for (int c = 0; c < numbers[zone].length; c++) {
                double before = numbers[zone][c];
                for (int stage = immature == mature ? 1 : 0; stage < 2; stage++) {
                    double share =
                            immature == mature ? 1 : stage == 0 ? 1 - biology.maturity()[c] : biology.maturity()[c];
                    double z = (stage == 0 ? immature : mature) + multiplier * f[zone][c];
                    double part = before * share * dt * CatchEquation.meanSurvival(z * dt);
                    exposed[zone][c] += part;
                    numbers[zone][c] = Math.max(0, numbers[zone][c] - part * z);
                }
            }
        }
        return exposed;
    }

    static double[][] copy(double[][] numbers) {
        return Stream.of(numbers).map(double[]::clone).toArray(double[][]::new);
    }

    /** The work of one year. */
    private final class Course {
        private final Effort effort;
        private final double multiplier;
        private final Spawning spawning;
        private final Witness witness;
        private final int seasonLength = MONTHS / biology.seasons();
        private final double[][] pool;
        private double[][] numbers;
        private double[][] zoneWeights;
        private int fishedUntil;
        private double landings;
        private double discards;
        private double fbar;
        private double recruits;

        Course(State state, Effort effort, double multiplier, Spawning spawning, Witness witness) {
            this.witness = witness;
            this.effort = effort;
            this.multiplier = multiplier;
            this.spawning = spawning;
            numbers = copy(state.numbers());
            pool = Arrays.copyOf(state.pool(), MONTHS + calendar.lag());
        }

        Year run() {
            for (int month = 0; month < MONTHS; month++) {
                for (Calendar.Process process : calendar.order()) {
                    act(process, month);
                }
            }
            return new Year(
                    new State(numbers, Arrays.copyOfRange(pool, MONTHS, pool.length)),
                    landings,
                    discards,
                    fbar,
                    recruits);
        }

        private void act(Calendar.Process process, int month) {
            switch (process) {
                case SPAWNING ->
                    pool[month + calendar.lag()] =
                            spawning.recruits(month + calendar.lag(), () -> size(numbers, Biomass.SPAWNING));
                case RECRUITMENT -> {
                    for (int zone = 0; zone < numbers.length; zone++) {
                        numbers[zone][0] += pool[month][zone];
                        recruits += pool[month][zone];
                    }
                }
                case GROWTH -> change(process, month, biology::grow);
                case MOVEMENT -> change(process, month, before -> biology.move(before, month / seasonLength));
                case MORTALITY -> fish(month);
            }
        }

        private void change(Calendar.Process process, int month, UnaryOperator<double[][]> step) {
            if (month % seasonLength == 0 || calendar.monthly().contains(process)) {
                numbers = step.apply(numbers);
            }
        }

        private void fish(int month) {
            if (month < fishedUntil) {
                return;
            }
            if (month % seasonLength == 0) {
                zoneWeights = copy(numbers);
            }
            Fishing.Month rates = effort.in(month, numbers);
            fishedUntil = month + 1;
            while (seasonal && fishedUntil % seasonLength != 0 && effort.in(fishedUntil, numbers) == rates) {
                fishedUntil++;
            }
            double[][] exposed = die(numbers, rates.f(), multiplier, fishedUntil - month);
            witness.saw(month, rates, zoneWeights, exposed);
            for (int zone = 0; zone < numbers.length; zone++) {
                for (int c = 0; c < numbers[zone].length; c++) {
                    double tonnes = multiplier * exposed[zone][c] * biology.weights()[c];
                    landings += tonnes * rates.landed()[zone][c];
                    discards += tonnes * (rates.f()[zone][c] - rates.landed()[zone][c]);
                }
            }
            fbar += multiplier * meanF(rates.f()) * (fishedUntil - month) / MONTHS;
        }

        /** In each class, zones are weighted by their numbers at the start of the season's fishing. */
        private double meanF(double[][] f) {
            double sum = 0;
            for (int c : fbarClasses) {
                double fish = 0;
                double weighted = 0;
                for (int zone = 0; zone < f.length; zone++) {
                    fish += zoneWeights[zone][c];
                    weighted += zoneWeights[zone][c] * f[zone][c];
                }
                sum += fish > 0 ? weighted / fish : 0;
            }
            return sum / fbarClasses.length;
        }
    }
}
