package org.chalut.model.inout.internal;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.setting.Assignment;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.fisheries.CatchEquation;
import org.chalut.numerics.RandomStreams;

/**
 * Two simulated flatfish fisheries. A wide stock lives in both areas, and a local one in area A alone. The effort of A
 * rises evenly from 0.3 to 1, and the local recruitment is such that it gives a chosen share of A's last catches.
 */
public final class SimulatedPair {
    private static final Axis AGES = Axis.range(Axis.AGE, 1, 10).withPlusGroup(true);
    private static final double[] SELECTIVITY = {0.1, 0.55, 1, 1, 1, 1, 1, 1, 1, 1};
    private static final double[] WEIGHT = {0.08, 0.15, 0.22, 0.29, 0.35, 0.41, 0.46, 0.5, 0.53, 0.6};
    private static final double M = 0.1;
    private static final double LOCAL_F = 0.5;
    private static final double WIDE_F_INSIDE = 0.04;
    private static final double WIDE_F_OUTSIDE = 0.4;
    private static final double WIDE_RECRUITS = 100_000;
    private static final int LAST_YEAR = 2023;
    private static final double EXAMPLE_SHARE = 0.6;

    private final Axis years;
    private final double noise;
    private final double[] wide;
    private final double[] local;
    private final double localRecruits;

    /**
     * A pair.
     *
     * @param share the local share of the numbers caught in area A in the last three years
     * @param noise the sd of the log of the errors in catches and CPUE
     */
    SimulatedPair(int length, double share, double noise) {
        this.noise = noise;
        years = Axis.range(Axis.YEAR, LAST_YEAR - length + 1, LAST_YEAR);
        wide = exposed(this::wideF);
        local = exposed(this::localF);
        int from = wide.length - 3 * AGES.size();
        double fromWide =
                IntStream.range(from, wide.length).mapToDouble(this::wideInside).sum();
        localRecruits = share
                / (1 - share)
                * fromWide
                / IntStream.range(from, wide.length)
                        .mapToDouble(cell -> local[cell] * localF(cell))
                        .sum();
    }

    private static SimulatedPair example() {
        return new SimulatedPair(40, EXAMPLE_SHARE, 0.03);
    }

    private double effort(int year) {
        return 0.3 + 0.7 * year / (years.size() - 1);
    }

    private double insideF(int cell, double full) {
        return full * effort(cell / AGES.size()) * SELECTIVITY[cell % AGES.size()];
    }

    private double localF(int cell) {
        return insideF(cell, LOCAL_F);
    }

    private double wideF(int cell) {
        return insideF(cell, WIDE_F_INSIDE) + WIDE_F_OUTSIDE * SELECTIVITY[cell % AGES.size()];
    }

    private double wideInside(int cell) {
        return WIDE_RECRUITS * wide[cell] * insideF(cell, WIDE_F_INSIDE);
    }

    /** The mean numbers over each year, for one recruit a year, from an equilibrium in the first. */
    private double[] exposed(IntToDoubleFunction f) {
        int ages = AGES.size();
        double[] numbers = new double[years.size() * ages];
        for (int cell = 0; cell < numbers.length; cell++) {
            int before = cell < ages ? cell : cell - ages;
            numbers[cell] = cell % ages == 0 ? 1 : numbers[before - 1] * Math.exp(-M - f.applyAsDouble(before - 1));
            if (cell % ages == ages - 1) {
                double staying = Math.exp(-M - f.applyAsDouble(before));
                numbers[cell] = cell < ages ? numbers[cell] / (1 - staying) : numbers[cell] + numbers[before] * staying;
            }
        }
        return cells(cell -> numbers[cell] * CatchEquation.meanSurvival(M + f.applyAsDouble(cell)));
    }

    private double[] cells(IntToDoubleFunction ofCell) {
        return IntStream.range(0, years.size() * AGES.size())
                .mapToDouble(ofCell)
                .toArray();
    }

    private List<Dataset> area(String name, double[] catches, IntToDoubleFunction f) {
        RandomGenerator random = new RandomStreams(1998).of(name);
        List<Axis> grid = List.of(years, AGES);
        return List.of(
                Dataset.of(
                        Roles.CATCH_NUMBERS,
                        grid,
                        cells(cell -> catches[cell] * Math.exp(noise * random.nextGaussian()))),
                Dataset.of(Roles.CATCH_WEIGHTS, List.of(AGES), WEIGHT),
                Dataset.of(Roles.NATURAL_MORTALITY, List.of(), M),
                Dataset.of(Roles.FISHING_MORTALITY, grid, cells(f)));
    }

    /** The datasets of area A. Its table of F is the local stock's true one. */
    List<Dataset> inside() {
        double[] catches = cells(cell -> wideInside(cell) + localRecruits * local[cell] * localF(cell));
        double[] tonnes = IntStream.range(0, years.size())
                .mapToDouble(year -> IntStream.range(0, AGES.size())
                        .mapToDouble(age -> catches[year * AGES.size() + age] * WEIGHT[age])
                        .sum())
                .toArray();
        RandomGenerator random = new RandomStreams(1998).of("cpue");
        double[] cpue = IntStream.range(0, years.size())
                .mapToDouble(year -> tonnes[year] / effort(year) / 100 * Math.exp(noise * random.nextGaussian()))
                .toArray();
        return Stream.concat(
                        area("inside", catches, this::localF).stream(),
                        Stream.of(
                                Dataset.of(Roles.CATCH, List.of(years), tonnes),
                                Dataset.of(
                                                Roles.FLEET_BIOMASS,
                                                List.of(Axis.labels(Axis.FLEET, List.of("Trawl")), years),
                                                cpue)
                                        .qualified("Trawl")))
                .toList();
    }

    /** The datasets of area B. Its table of F is the wide stock's true one. */
    List<Dataset> outside() {
        return area(
                "outside",
                cells(cell -> WIDE_RECRUITS * wide[cell] * WIDE_F_OUTSIDE * SELECTIVITY[cell % AGES.size()]),
                this::wideF);
    }

    /** Area A as a ready stock. */
    public static final class Inside implements StockSource {
        @Override
        public String description() {
            return "A simulated flatfish fishery, 1984-2023: these are not observations. In its last three years, "
                    + Numbers.exact(100 * EXAMPLE_SHARE)
                    + " % of the fish caught belong to a local stock, and the rest to a wide one.";
        }

        @Override
        public List<Dataset> datasets() {
            return example().inside();
        }

        @Override
        public List<AnalysisPlan> analyses() {
            return List.of(
                    AnalysisPlan.of("In/Out", "in-out", "outside=Simulated outside area"),
                    AnalysisPlan.of("Interval of β", "propagation", "methods=monte-carlo", "replicates=100"));
        }

        @Override
        public Map<String, List<Assignment>> uncertainties() {
            List<Assignment> small = List.of(new Assignment("cv", "0.03"));
            return Map.of(
                    Roles.CATCH_NUMBERS.id(),
                    small,
                    Roles.FLEET_BIOMASS.id() + "/Trawl",
                    small,
                    Roles.FISHING_MORTALITY.id(),
                    List.of(new Assignment("cv", "0.15"), new Assignment("shared", "year,age")));
        }

        @Override
        public List<String> neighbours() {
            return List.of("simulated-outside");
        }
    }

    /** Area B as a ready stock. */
    public static final class Outside implements StockSource {
        @Override
        public String description() {
            return "The simulated catches of a wide flatfish stock outside the simulated local area, 1984-2023: these are not observations.";
        }

        @Override
        public List<Dataset> datasets() {
            return example().outside();
        }

        @Override
        public List<AnalysisPlan> analyses() {
            return List.of(
                    AnalysisPlan.of("VPA", "vpa", "terminal-f=0.04,0.24,0.44,0.44,0.44,0.44,0.44,0.44", "fbar=3-7"));
        }
    }
}
