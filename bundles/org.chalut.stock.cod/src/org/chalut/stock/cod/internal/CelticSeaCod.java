package org.chalut.stock.cod.internal;

import java.util.Arrays;
import java.util.List;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;

/** Celtic Sea cod, 1971-87, assessed as in Pelletier (1991). */
public final class CelticSeaCod implements StockSource {
    private static final Axis YEARS = Axis.range(Axis.YEAR, 1971, 1987);
    private static final Axis AGES = Axis.range(Axis.AGE, 1, 7).withPlusGroup(true);

    @Override
    public String description() {
        return "Real catches and weights of Celtic Sea cod, 1971-87, with the terminal F of the published VPA (Pelletier 1991)."
                + " The thesis has one table of weights, used here for both catch and stock, and no maturity, so there is no spawning biomass.";
    }

    @Override
    public List<Dataset> datasets() {
        List<Axis> grid = List.of(YEARS, AGES);
        double[] weights = DataFiles.fromWide("celtic-cod-weights", YEARS.size());
        double[] m = new double[AGES.size()];
        Arrays.fill(m, 0.2);
        return List.of(
                Dataset.of(Roles.CATCH_NUMBERS, grid, DataFiles.fromWide("celtic-cod-catch-vpa-input", YEARS.size())),
                Dataset.of(Roles.CATCH_WEIGHTS, grid, weights),
                Dataset.of(Roles.STOCK_WEIGHTS, grid, weights),
                Dataset.of(Roles.NATURAL_MORTALITY, List.of(AGES), m),
                Dataset.of(
                        Roles.TERMINAL_F,
                        grid,
                        DataFiles.fromLong(DataFiles.rows("celtic-cod-terminal-f"), "f", grid)));
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of("VPA", "vpa", "plus-rule=closed", "fbar=2-5"),
                AnalysisPlan.of("Reference points", "per-recruit", "f-years=7", "biology-years=7"),
                AnalysisPlan.of(
                        "Catch options", "forecast", "f-years=7", "biology-years=7", "interim-years=0", "advice=fmax"));
    }
}
