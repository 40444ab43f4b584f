package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chalut.length.GrowthMatrix;

/**
 * The stock through the spin-up and all steps, and the adjoint of that run. In each step fish recruit, grow and move at
 * once, in that order, and then die (Drouineau 2008, eq. 12-20). Each thread needs its own.
 */
final class Population {
    final Layout layout;
    final Fishing fishing;
    final GrowthMatrix growth;
    /** The derivatives by what surveys see, by step, zone and class. */
    final double[][][] bySeen;

    private final Conditioning conditioning;
    private final int seasons;
    private final int zones;
    /** The steps of the spin-up, which come first in the arrays of numbers. */
    private final int lead;

    private final double[][][] recruited;
    private final double[][][] grown;
    private final double[][][] moved;
    private final double[][][] byGrown;
    private final double[][] allRecruited;
    private final double[][] allByGrown;
    /** The first class before recruitment. */
    private final double[][] smallest;

    private final double[] spawning;
    private final double[][] spawners;
    private final double[][] byStart;
    private final double[][] byMoved;
    private final double[][][] bySpinUpTotal;
    private final double[] work;
    private double[] rates;

    Population(Layout layout) {
        this.layout = layout;
        fishing = new Fishing(layout);
        conditioning = new Conditioning(layout, fishing);
        growth = new GrowthMatrix(layout.growth);
        seasons = layout.frame.seasons();
        zones = layout.frame.zones().size();
        lead = layout.settings.dynamics().spinUp() * seasons;
        int steps = layout.frame.steps();
        int classes = layout.weights.length;
        int row = growth.newRow().length;
        recruited = new double[lead + steps + 1][zones][row];
        grown = new double[lead + steps][zones][row];
        moved = new double[lead + steps][zones][classes];
        byGrown = new double[lead + steps][zones][classes];
        allRecruited = Stream.of(recruited).flatMap(Stream::of).toArray(double[][]::new);
        allByGrown = Stream.of(byGrown).flatMap(Stream::of).toArray(double[][]::new);
        bySeen = new double[steps][zones][classes];
        smallest = new double[steps + 1][zones];
        spawners = new double[steps + 1][zones];
        spawning = new double[classes];
        Rows.product(spawning, layout.weights, layout.maturity);
        byStart = new double[zones][row];
        byMoved = new double[zones][classes];
        bySpinUpTotal = new double[seasons][zones][classes];
        work = new double[classes];
    }

    /** Runs the stock at rates laid out as {@link Layout} says. The caller must not change them while it reads this. */
    void run(double[] given) {
        rates = given;
        growth.set(rates[Layout.K], rates[Layout.C], rates[Layout.LINF]);
        fishing.set(rates);
        for (int season = 0; season < seasons; season++) {
            fishing.applyF(season);
        }
        Rows.clear(recruited[0]);
        for (int k = 0; k < grown.length; k++) {
            count(k);
            recruit(k);
            for (int zone = 0; zone < zones; zone++) {
                growth.grow(recruited[k][zone], grown[k][zone]);
            }
            move(k);
            die(k);
        }
        count(grown.length);
    }

    private int regime(int k) {
        return k < lead ? k % seasons : seasons + k - lead;
    }

    private int year(int k) {
        return k < lead ? -1 : (k - lead) / seasons;
    }

    private void count(int k) {
        for (int zone = 0; k >= lead && zone < zones; zone++) {
            smallest[k - lead][zone] = recruited[k][zone][0];
            spawners[k - lead][zone] = Rows.dot(spawning, recruited[k][zone]);
        }
    }

    private void recruit(int k) {
        for (int i = 0; i < layout.pulses.size(); i++) {
            Layout.Pulse pulse = layout.pulses.get(i);
            if (pulse.season() == k % seasons) {
                recruited[k][pulse.zone()][0] += rates[layout.recruits(i, year(k))];
            }
        }
    }

    private void move(int k) {
        for (int zone = 0; zone < zones; zone++) {
            System.arraycopy(grown[k][zone], 0, moved[k][zone], 0, work.length);
        }
        for (int i = 0; i < layout.flows.size(); i++) {
            Layout.Flow flow = layout.flows.get(i);
            if (flow.season() == k % seasons) {
                double share = rates[layout.share(i)];
                Rows.add(moved[k][flow.to()], share, flow.movers(), grown[k][flow.from()]);
                Rows.add(moved[k][flow.from()], -share, flow.movers(), grown[k][flow.from()]);
            }
        }
    }

    private void die(int k) {
        if (k >= lead && conditioning.isNeeded(k - lead)) {
            conditioning.solve(k - lead, moved[k]);
        } else if (k >= lead) {
            fishing.applyF(regime(k));
            fishing.catchFrom(k - lead, moved[k]);
        }
        for (int zone = 0; zone < zones; zone++) {
            Rows.product(recruited[k + 1][zone], moved[k][zone], fishing.survival[regime(k)][zone]);
        }
    }

    double rate(int position) {
        return rates[position];
    }

    /** A copy of the numbers at the start of a step, before recruitment. The step after the last has them too. */
    double[] numbers(int step, int zone) {
        double[] numbers = Arrays.stream(recruited[lead + step][zone], 0, work.length)
                .map(n -> Math.max(0, n))
                .toArray();
        numbers[0] = Math.max(0, smallest[step][zone]);
        return numbers;
    }

    /** The spawning biomass of those numbers, in tonnes. */
    double spawners(int step, int zone) {
        return spawners[step][zone];
    }

    /** What surveys see: the numbers after movement and before any death. */
    double[] seen(int step, int zone) {
        return moved[lead + step][zone];
    }

    /** A fleet's F at full selection. */
    double f(int fleet, int step) {
        return fishing.f[seasons + step][fleet];
    }

    /** A fleet's landings, in tonnes. */
    double landings(int fleet, int step) {
        return f(fleet, step)
                * fishing.landed[step][layout.fishery.fleets.get(fleet).unit()];
    }

    /** Makes ready for observers to add their derivatives. */
    void clearAdjoints() {
        fishing.clearAdjoints();
        for (double[][] step : bySeen) {
            Rows.clear(step);
        }
    }

    /**
     * Runs backwards, and adds to the gradient by the rates.
     *
     * @param weights holds, from {@code first} on, the derivatives by the spawning biomass by step and zone
     * @param growthVaries whether the derivatives by K, C and Linf are wanted; likewise for natural mortality
     */
    void back(double[] weights, int first, boolean growthVaries, boolean mortalityVaries, double[] gradient) {
        Rows.clear(byStart);
        for (double[][] season : bySpinUpTotal) {
            Rows.clear(season);
        }
        for (int k = grown.length - 1; k >= 0; k--) {
            for (int zone = 0; k + 1 >= lead && zone < zones; zone++) {
                double weight = weights[first + (k + 1 - lead) * zones + zone];
                if (weight != 0) {
                    Rows.add(byStart[zone], weight, spawning);
                }
            }
            dieBack(k, gradient);
            if (mortalityVaries) {
                fishing.naturalBack(regime(k), moved[k], byStart, gradient);
            }
            moveBack(k, gradient);
            for (int zone = 0; zone < zones; zone++) {
                growth.growBack(byGrown[k][zone], byStart[zone]);
            }
            for (int i = 0; i < layout.pulses.size(); i++) {
                Layout.Pulse pulse = layout.pulses.get(i);
                if (pulse.season() == k % seasons) {
                    gradient[layout.recruits(i, year(k))] += byStart[pulse.zone()][0];
                }
            }
        }
        for (int season = 0; season < seasons; season++) {
            fishing.applyBack(season, bySpinUpTotal[season], gradient);
        }
        for (int curve = 0; curve < fishing.curves.length; curve++) {
            System.arraycopy(fishing.byCurves[curve], 0, gradient, layout.curve(curve), work.length);
        }
        if (growthVaries) {
            growth.addGradient(allRecruited, allByGrown, allByGrown.length, gradient);
        }
    }

    private void dieBack(int k, double[] gradient) {
        int regime = regime(k);
        int step = k - lead;
        for (int zone = 0; zone < zones; zone++) {
            Rows.product(byMoved[zone], byStart[zone], fishing.survival[regime][zone]);
            if (step < 0) {
                Rows.add(bySpinUpTotal[regime][zone], -1.0 / seasons, byMoved[zone], moved[k][zone]);
            } else {
                Rows.add(byMoved[zone], 1, bySeen[step][zone]);
            }
        }
        if (step >= 0) {
            fishing.landedBack(step);
            if (conditioning.isNeeded(step)) {
                conditioning.solveBack(step, moved[k], byStart);
            }
            fishing.applyBack(regime, fishing.totalBack(step, moved[k], byStart), gradient);
            fishing.catchBack(step, moved[k], byMoved);
        }
    }

    private void moveBack(int k, double[] gradient) {
        for (int zone = 0; zone < zones; zone++) {
            System.arraycopy(byMoved[zone], 0, byGrown[k][zone], 0, work.length);
        }
        for (int i = 0; i < layout.flows.size(); i++) {
            Layout.Flow flow = layout.flows.get(i);
            if (flow.season() == k % seasons) {
                double[] there = byMoved[flow.to()];
                double[] here = byMoved[flow.from()];
                double[] movers = flow.movers();
                for (int c = 0; c < work.length; c++) {
                    work[c] = movers[c] * (there[c] - here[c]);
                }
                gradient[layout.share(i)] += Rows.dot(work, grown[k][flow.from()]);
                Rows.add(byGrown[k][flow.from()], rates[layout.share(i)], work);
            }
        }
    }
}
