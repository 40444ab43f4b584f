package org.chalut.model.production.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.numerics.Expr;
import org.chalut.numerics.Tape;

/**
 * The best point of a grid of r and K, with each index's catchability and error at their best for it.
 *
 * @param logShares the log of the biomass over K in each year, and in the year after the last
 */
record Start(double r, double k, double[] logShares, double[] q, double[] sigma, double cost) {
    private static final int RATES = 14;
    private static final int CAPACITIES = 200;
    private static final double LEAST_SIGMA = 0.02;

    static Start search(Fishery fishery, Production.Settings settings) {
        Expr point = Expr.variable(2);
        Curve curve = new Curve(settings.form(), point.at(0), point.at(1), Expr.constant(settings.form().shape));
        List<Expr> shares = new ArrayList<>(List.of(Expr.constant(settings.initialDepletion())));
        for (double caught : fishery.catches()) {
            shares.add(Curve.guarded(curve.next(shares.getLast(), caught)));
        }
        Tape tape = new Tape(List.of(point), Expr.concat(shares).log());
        Start best = null;
        for (int i = 0; i < RATES; i++) {
            for (int j = 0; j < CAPACITIES; j++) {
                double r = 0.02 * Math.pow(75, i / (RATES - 1.0));
                double k = fishery.largestCatch() * Math.pow(500, j / (CAPACITIES - 1.0));
                tape.evaluate(new double[] {r, k});
                Start here = at(
                        fishery,
                        r,
                        k,
                        IntStream.range(0, shares.size())
                                .mapToDouble(tape::value)
                                .toArray());
                if (best == null || here.cost < best.cost) {
                    best = here;
                }
            }
        }
        return best;
    }

    private static Start at(Fishery fishery, double r, double k, double[] logShares) {
        double[] q = new double[fishery.indices().size()];
        double[] sigma = new double[q.length];
        double cost = 0;
        for (double log : logShares) {
            double under = Math.min(0, log - Math.log(Curve.FLOOR));
            cost += under * under;
        }
        for (int i = 0; i < q.length; i++) {
            double[] values = fishery.indices().get(i).values();
            double sum = 0;
            double squares = 0;
            int count = 0;
            for (int t = 0; t < values.length; t++) {
                if (values[t] > 0) {
                    double ratio = Math.log(values[t]) - logShares[t];
                    sum += ratio;
                    squares += ratio * ratio;
                    count++;
                }
            }
            q[i] = Math.exp(sum / count) / k;
            sigma[i] = Math.sqrt(Math.max(LEAST_SIGMA * LEAST_SIGMA, (squares - sum * sum / count) / count));
            cost += count * Math.log(sigma[i]);
        }
        return new Start(r, k, logShares, q, sigma, cost);
    }
}
