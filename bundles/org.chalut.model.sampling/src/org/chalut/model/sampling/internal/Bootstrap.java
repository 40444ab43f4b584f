package org.chalut.model.sampling.internal;

import java.util.List;
import java.util.random.RandomGenerator;

/** Redraws the market samples of some strata (Pelletier 1991, equation 4.7). Any thread may use it. */
final class Bootstrap {
    private final List<Stratum> strata;
    private final List<List<double[]>> totals;
    private final boolean rescale;
    private final int ages;

    Bootstrap(List<Stratum> strata, boolean rescale) {
        this.strata = strata;
        this.rescale = rescale;
        totals = strata.stream().map(Stratum::dayTotals).toList();
        ages = strata.getFirst().ages();
    }

    /** Draws days in each stratum, and for each as many fish as were aged that day. With rescaling it can be negative. */
    double[] byDesign(RandomGenerator random) {
        double[] sum = new double[ages];
        for (int h = 0; h < strata.size(); h++) {
            Stratum stratum = strata.get(h);
            int n = stratum.days().size();
            double[] mean = new double[ages];
            double boxes = 0;
            for (int draw = 0; draw < n; draw++) {
                int j = random.nextInt(n);
                double[] total = totals.get(h).get(j);
                int aged = stratum.days().get(j).aged();
                boxes += stratum.days().get(j).landed() / n;
                if (aged > 0) {
                    Vectors.add(mean, Vectors.sum(total) / aged / n, Vectors.multinomial(aged, total, random));
                }
            }
            double kept = rescale && n > 1 ? Math.sqrt((1 - n / stratum.possibleDays()) * n / (n - 1)) : 1;
            Vectors.add(sum, kept * stratum.expansion(boxes), mean);
            if (kept != 1) {
                Vectors.add(
                        sum, (1 - kept) * stratum.expansion(stratum.meanBoxes()), Vectors.mean(totals.get(h), ages));
            }
        }
        return sum;
    }

    /** Takes all the aged fish for one simple random sample of an estimate, which they are not. */
    double[] naive(double[] estimate, RandomGenerator random) {
        int aged = strata.stream()
                .flatMap(stratum -> stratum.days().stream())
                .mapToInt(Stratum.Day::aged)
                .sum();
        return aged == 0
                ? estimate
                : Vectors.times(Vectors.sum(estimate) / aged, Vectors.multinomial(aged, estimate, random));
    }
}
