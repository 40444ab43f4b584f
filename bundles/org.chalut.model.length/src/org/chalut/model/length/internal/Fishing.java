package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Deaths and catches in each step, and their adjoint. A regime is one pattern of F: first those of the seasons of the
 * spin-up, which all its years share, and then one for each step. Every array named "by..." holds the derivatives of
 * the output by the array of that name. Each thread needs its own.
 */
final class Fishing {
    final double[][] curves;
    final double[][] byCurves;
    /** F at full selection, by regime and fleet. */
    final double[][] f;

    final double[][] byF;
    /** Numbers caught for each unit of F, by step, fishery unit and class. */
    final double[][][] caught;

    final double[][][] byCaught;
    /** Tonnes landed for each unit of F, by step and fishery unit. */
    final double[][] landed;

    final double[][] byLanded;
    /** By regime, zone and class: F; the share that survives; the catch of one fish for each unit of F; its slope. */
    final double[][][] total;

    final double[][][] survival;
    final double[][][] exposure;
    final double[][][] slope;

    private final Layout layout;
    private final Fishery.Unit[] units;
    private final Fishery.Fleet[] fleets;
    private final int seasons;
    private final int zones;
    private final int classes;
    private final double dt;
    private final double[] m = new double[2];
    private final double[] spared = new double[2];
    /** The share of each class that has each natural mortality. There is one stage while both are equal. */
    private final double[][] stages;

    private final double[] ones;
    private final double[] unitF;
    private final double[] work;
    private final double[][] byTotal;
    private final double[][] byExposed;
    private final double[][] exposed;
    /** Each conditioned fleet's share of the first year's conditioned landings, by season, with a mean sum of 1. */
    private final double[][] spinUpShares;

    Fishing(Layout layout) {
        this.layout = layout;
        Frame frame = layout.frame;
        units = layout.fishery.units.toArray(Fishery.Unit[]::new);
        fleets = layout.fishery.fleets.toArray(Fishery.Fleet[]::new);
        seasons = frame.seasons();
        zones = frame.zones().size();
        classes = frame.classes().count();
        dt = 1.0 / seasons;
        int regimes = seasons + frame.steps();
        curves = new double[layout.fishery.curves.size()][classes];
        byCurves = new double[curves.length][classes];
        f = new double[regimes][fleets.length];
        byF = new double[regimes][fleets.length];
        caught = new double[frame.steps()][units.length][classes];
        byCaught = new double[frame.steps()][units.length][classes];
        landed = new double[frame.steps()][units.length];
        byLanded = new double[frame.steps()][units.length];
        total = new double[regimes][zones][classes];
        survival = new double[regimes][zones][classes];
        exposure = new double[regimes][zones][classes];
        slope = new double[regimes][zones][classes];
        stages = new double[][] {
            Arrays.stream(layout.maturity).map(mature -> 1 - mature).toArray(), layout.maturity
        };
        ones = frame.classes().map(length -> 1);
        unitF = new double[units.length];
        work = new double[classes];
        byTotal = new double[zones][classes];
        byExposed = new double[zones][classes];
        exposed = new double[zones][classes];
        double first = Stream.of(fleets)
                .mapToDouble(fleet -> Arrays.stream(fleet.target(), 0, seasons).sum())
                .sum();
        spinUpShares = Stream.of(fleets)
                .map(fleet -> Arrays.stream(fleet.target(), 0, seasons)
                        .map(own -> own > 0 ? own * seasons / first : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    private int step(int regime) {
        return regime < seasons ? regime : regime - seasons;
    }

    double[] selectivity(int unit, int step) {
        return curves[units[unit].selectivity()[step / seasons]];
    }

    double[] retention(int unit, int step) {
        return curves[units[unit].retention()[step / seasons]];
    }

    /** Reads the rates. An F that is to be solved for starts from 0. */
    void set(double[] rates) {
        for (int curve = 0; curve < curves.length; curve++) {
            System.arraycopy(rates, layout.curve(curve), curves[curve], 0, classes);
        }
        for (int stage = 0; stage < 2; stage++) {
            m[stage] = rates[Layout.M + stage];
            spared[stage] = Math.exp(-dt * m[stage]);
        }
        int first = layout.catchability(0, 0);
        int years = layout.frame.years();
        for (int regime = 0; regime < f.length; regime++) {
            int step = step(regime);
            for (int i = 0; i < fleets.length; i++) {
                f[regime][i] = !fleets[i].isConditioned(step)
                        ? rates[first + i * years + step / seasons] * fleets[i].effort()[step]
                        : regime < seasons
                                ? rates[Layout.SPIN_UP_F] * spinUpShares[i][step]
                                : layout.hasFreeF() ? rates[layout.freeF(i, step)] : 0;
            }
        }
    }

    private void sumByUnit(int regime) {
        Arrays.fill(unitF, 0);
        for (int i = 0; i < fleets.length; i++) {
            unitF[fleets[i].unit()] += f[regime][i];
        }
    }

    /** From the F of the fleets, the share that survives, exp(-dt Z), and the exposure, (1 - exp(-dt Z)) / Z. */
    void applyF(int regime) {
        sumByUnit(regime);
        Rows.clear(total[regime]);
        for (int u = 0; u < units.length; u++) {
            for (int zone : units[u].zones()) {
                Rows.add(total[regime][zone], unitF[u] * units[u].shares()[zone], selectivity(u, step(regime)));
            }
        }
        for (int zone = 0; zone < zones; zone++) {
            double[] fishing = total[regime][zone];
            for (int c = 0; c < classes; c++) {
                work[c] = Math.exp(-dt * fishing[c]);
            }
            Arrays.fill(survival[regime][zone], 0);
            Arrays.fill(exposure[regime][zone], 0);
            Arrays.fill(slope[regime][zone], 0);
            for (int stage = 0; stage < (m[0] == m[1] ? 1 : 2); stage++) {
                addStage(regime, zone, stage, m[0] == m[1] ? ones : stages[stage]);
            }
        }
    }

    private void addStage(int regime, int zone, int stage, double[] share) {
        double[] fishing = total[regime][zone];
        double[] survives = survival[regime][zone];
        double[] exposes = exposure[regime][zone];
        double[] slopes = slope[regime][zone];
        double natural = m[stage];
        double sparedByNature = spared[stage];
        for (int c = 0; c < classes; c++) {
            double left = sparedByNature * work[c];
            double over = 1 / (natural + fishing[c]);
            double mean = (1 - left) * over;
            survives[c] += share[c] * left;
            exposes[c] += share[c] * mean;
            slopes[c] += share[c] * (dt * left - mean) * over;
        }
    }

    /** The catches of a step whose F is applied, from its numbers after movement. */
    void catchFrom(int step, double[][] numbers) {
        for (int zone = 0; zone < zones; zone++) {
            Rows.product(exposed[zone], numbers[zone], exposure[seasons + step][zone]);
        }
        for (int u = 0; u < units.length; u++) {
            double[] own = caught[step][u];
            Rows.product(own, selectivity(u, step), inZones(u, exposed));
            landed[step][u] = Rows.dot(own, retention(u, step), layout.weights);
        }
    }

    /** The mean of some rows over a unit's zones, weighted by its effort. */
    private double[] inZones(int unit, double[][] rows) {
        int[] own = units[unit].zones();
        if (own.length == 1) {
            return rows[own[0]];
        }
        Arrays.fill(work, 0);
        for (int zone : own) {
            Rows.add(work, units[unit].shares()[zone], rows[zone]);
        }
        return work;
    }

    void clearAdjoints() {
        Rows.clear(byCurves);
        Rows.clear(byF);
        Rows.clear(byLanded);
        for (double[][] step : byCaught) {
            Rows.clear(step);
        }
    }

    /** Passes the derivatives by a step's landed weights on to its catches and retentions, and clears them. */
    void landedBack(int step) {
        for (int u = 0; u < units.length; u++) {
            double by = byLanded[step][u];
            if (by != 0) {
                Rows.add(byCaught[step][u], by, layout.weights, retention(u, step));
                int curve = units[u].retention()[step / seasons];
                if (curve != Fishery.FLAT) {
                    Rows.add(byCurves[curve], by, layout.weights, caught[step][u]);
                }
                byLanded[step][u] = 0;
            }
        }
    }

    /** The derivatives by the total F of a step, through its catches and its survivors. It changes no other adjoint. */
    double[][] totalBack(int step, double[][] numbers, double[][] bySurvivors) {
        Rows.clear(byExposed);
        for (int u = 0; u < units.length; u++) {
            for (int zone : units[u].zones()) {
                Rows.add(byExposed[zone], units[u].shares()[zone], selectivity(u, step), byCaught[step][u]);
            }
        }
        for (int zone = 0; zone < zones; zone++) {
            double[] out = byTotal[zone];
            double[] n = numbers[zone];
            double[] by = byExposed[zone];
            double[] byLeft = bySurvivors[zone];
            double[] slopes = slope[seasons + step][zone];
            double[] survives = survival[seasons + step][zone];
            for (int c = 0; c < classes; c++) {
                out[c] = n[c] * (by[c] * slopes[c] - dt * byLeft[c] * survives[c]);
            }
        }
        return byTotal;
    }

    /** The derivative by the F of one unit, from those by the total F. */
    double unitBack(int unit, int step, double[][] byAll) {
        return Rows.dot(selectivity(unit, step), inZones(unit, byAll));
    }

    /** After {@link #totalBack}: adds the derivatives, through the catches, by the selectivities and by the numbers. */
    void catchBack(int step, double[][] numbers, double[][] byNumbers) {
        for (int zone = 0; zone < zones; zone++) {
            Rows.product(exposed[zone], numbers[zone], exposure[seasons + step][zone]);
            Rows.add(byNumbers[zone], 1, byExposed[zone], exposure[seasons + step][zone]);
        }
        for (int u = 0; u < units.length; u++) {
            Rows.add(byCurves[units[u].selectivity()[step / seasons]], 1, byCaught[step][u], inZones(u, exposed));
        }
    }

    /** Passes the derivatives by a regime's total F on to the selectivities, catchabilities and the spin-up's F. */
    void applyBack(int regime, double[][] byAll, double[] gradient) {
        int step = step(regime);
        sumByUnit(regime);
        for (int u = 0; u < units.length; u++) {
            double[] own = inZones(u, byAll);
            Rows.add(byCurves[units[u].selectivity()[step / seasons]], unitF[u], own);
            unitF[u] = Rows.dot(selectivity(u, step), own);
        }
        int first = layout.catchability(0, step / seasons);
        for (int i = 0; i < fleets.length; i++) {
            double by = byF[regime][i] + unitF[fleets[i].unit()];
            if (!fleets[i].isConditioned(step)) {
                gradient[first + i * layout.frame.years()] += by * fleets[i].effort()[step];
            } else if (regime < seasons) {
                gradient[Layout.SPIN_UP_F] += by * spinUpShares[i][step];
            } else if (layout.hasFreeF()) {
                gradient[layout.freeF(i, step)] = by;
            }
        }
    }

    /** Adds one step's derivatives by the natural mortalities. Beyond the spin-up, {@link #totalBack} comes first. */
    void naturalBack(int regime, double[][] numbers, double[][] bySurvivors, double[] gradient) {
        for (int stage = 0; stage < 2; stage++) {
            for (int zone = 0; zone < zones; zone++) {
                for (int c = 0; c < classes; c++) {
                    double z = m[stage] + total[regime][zone][c];
                    double left = Math.exp(-dt * z);
                    double byCatch = regime < seasons ? 0 : byExposed[zone][c] * (dt * left - (1 - left) / z) / z;
                    gradient[Layout.M + stage] +=
                            stages[stage][c] * numbers[zone][c] * (byCatch - dt * left * bySurvivors[zone][c]);
                }
            }
        }
    }
}
