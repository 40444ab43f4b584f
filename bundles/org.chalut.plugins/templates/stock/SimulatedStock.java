package org.example.template;

import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;

/** A ready stock, which users copy into a project. Put your own data in place of the simulated ones. */
public final class SimulatedStock implements StockSource {
    private static final Axis YEARS = Axis.range(Axis.YEAR, 2001, 2012);
    private static final Axis AGES = Axis.range(Axis.AGE, 1, 6);
    private static final double F = 0.4;
    private static final double M = 0.2;

    @Override
    public String description() {
        return "Simulated: a million recruits a year, F = 0.4 and M = 0.2 at all ages, and no error.";
    }

    @Override
    public List<Dataset> datasets() {
        // The last axis runs fastest. The catch is that of Baranov's equation, in thousands.
        double[] catches = IntStream.range(0, YEARS.size() * AGES.size())
                .mapToDouble(
                        cell -> 1000 * Math.exp(-(F + M) * (cell % AGES.size())) * F / (F + M) * -Math.expm1(-F - M))
                .toArray();
        double[] terminal = IntStream.range(0, catches.length)
                .mapToDouble(cell ->
                        cell % AGES.size() == AGES.size() - 1 || cell >= catches.length - AGES.size() ? F : Double.NaN)
                .toArray();
        double[] weights = {0.1, 0.3, 0.6, 0.9, 1.2, 1.4};
        return List.of(
                Dataset.of(Roles.CATCH_NUMBERS, List.of(YEARS, AGES), catches),
                Dataset.of(Roles.TERMINAL_F, List.of(YEARS, AGES), terminal),
                Dataset.of(Roles.CATCH_WEIGHTS, List.of(AGES), weights),
                Dataset.of(Roles.STOCK_WEIGHTS, List.of(AGES), weights),
                Dataset.of(Roles.MATURITY, List.of(AGES), 0, 0.5, 1, 1, 1, 1),
                Dataset.of(Roles.NATURAL_MORTALITY, List.of(), M));
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(AnalysisPlan.of("VPA", "vpa", "fbar=2-5", "plus-rule=none"));
    }
}
