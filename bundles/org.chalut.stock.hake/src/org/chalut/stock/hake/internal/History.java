package org.chalut.stock.hake.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.length.Curves;
import org.chalut.length.Growth;

/** The true stock, step by step, written as plainly as its equations. It shares no dynamics with the model that is fitted to it. */
final class History {
    static final int STEPS = Truth.YEARS * Truth.SEASONS;

    final double[] weights = Truth.CLASSES.map(length -> Truth.WEIGHT_A * Math.pow(length, Truth.WEIGHT_B) / 1e6);
    /** After movement, by step, zone and class. */
    final double[][][] numbers = new double[STEPS][][];
    /** By fleet, step and class. */
    final double[][][] landed = new double[Truth.FLEETS.size()][STEPS][weights.length];

    private final double[][] walks;

    /**
     * Runs the stock.
     *
     * @param recruits by nursery and year
     * @param walks the log of what multiplies catchability, by fleet and year
     */
    History(double[][] recruits, double[][] walks) {
        this.walks = walks;
        int zones = Truth.ZONES.size();
        LengthAssessment.Biology biology = new LengthAssessment.Biology(
                Truth.CLASSES,
                Truth.ZONES,
                Truth.AREAS.stream().mapToDouble(Double::doubleValue).toArray(),
                weights,
                Truth.CLASSES.map(Curves.logistic(Truth.MATURITY_L50, Truth.MATURITY_RANGE)),
                new double[] {Truth.M, Truth.M},
                new Growth(
                                Truth.CLASSES,
                                1.0 / Truth.SEASONS,
                                Growth.Law.GAMMA,
                                Growth.Rule.MIDPOINT,
                                Growth.Variance.SQUARED)
                        .matrix(Truth.K, Truth.C, Truth.LINF),
                movement());
        double[][] stock = new double[zones][weights.length];
        for (int k = -Truth.SPIN_UP * Truth.SEASONS; k < STEPS; k++) {
            int season = Math.floorMod(k, Truth.SEASONS);
            int step = k < 0 ? season : k;
            for (int i = 0; i < recruits.length; i++) {
                Truth.Nursery nursery = Truth.NURSERIES.get(i);
                stock[nursery.zone() - 1][0] += nursery.season() == season + 1 ? recruits[i][step / Truth.SEASONS] : 0;
            }
            numbers[step] = biology.move(biology.grow(stock), season);
            stock = fish(step);
        }
    }

    private static double[][][][] movement() {
        int zones = Truth.ZONES.size();
        double[][][][] movement = new double[2][Truth.SEASONS][zones][zones];
        Stream.of(movement)
                .flatMap(Stream::of)
                .forEach(matrix -> IntStream.range(0, zones).forEach(zone -> matrix[zone][zone] = 1));
        for (Truth.Move move : Truth.MOVES) {
            double[] row = movement[LengthAssessment.STAGES.indexOf(move.stage())][move.season() - 1][move.from() - 1];
            row[move.to() - 1] += move.share();
            row[move.from() - 1] -= move.share();
        }
        return movement;
    }

    /** Records the landings of a step, and gives its survivors. */
    private double[][] fish(int step) {
        double[][][] f = IntStream.range(0, landed.length)
                .mapToObj(fleet -> mortality(fleet, step))
                .toArray(double[][][]::new);
        double[][] retention = Truth.FLEETS.stream()
                .map(fleet -> Truth.Curve.valuesOf(fleet.unit().retention()))
                .toArray(double[][]::new);
        Stream.of(landed).forEach(fleet -> Arrays.fill(fleet[step], 0));
        double[][] survivors = new double[Truth.ZONES.size()][weights.length];
        for (int zone = 0; zone < survivors.length; zone++) {
            for (int c = 0; c < weights.length; c++) {
                double z = Truth.M;
                for (double[][] fleet : f) {
                    z += fleet[zone][c];
                }
                survivors[zone][c] = numbers[step][zone][c] * Math.exp(-z / Truth.SEASONS);
                for (int fleet = 0; fleet < f.length; fleet++) {
                    landed[fleet][step][c] +=
                            retention[fleet][c] * f[fleet][zone][c] / z * (numbers[step][zone][c] - survivors[zone][c]);
                }
            }
        }
        return survivors;
    }

    private double[][] mortality(int index, int step) {
        Truth.Fleet fleet = Truth.FLEETS.get(index);
        Truth.Unit unit = fleet.unit();
        int year = step / Truth.SEASONS;
        double area = unit.zones().stream()
                .mapToDouble(zone -> Truth.AREAS.get(zone - 1))
                .sum();
        double full = fleet.q() * Math.pow(fleet.drift(), year) * Math.exp(walks[index][year]) * fleet.effort(step);
        double[][] f = new double[Truth.ZONES.size()][weights.length];
        for (int zone : unit.zones()) {
            f[zone - 1] = Arrays.stream(unit.selectivity().values())
                    .map(selected -> full * selected * Truth.AREAS.get(zone - 1) / area)
                    .toArray();
        }
        return f;
    }
}
