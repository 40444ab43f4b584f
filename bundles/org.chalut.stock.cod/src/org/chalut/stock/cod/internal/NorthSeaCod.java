package org.chalut.stock.cod.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.fisheries.CatchEquation;

/** The constructed North Sea cod of Pelletier (1991). The thesis prints its truth, from which the data are built here. */
public final class NorthSeaCod implements StockSource {
    private static final Axis YEARS = Axis.range(Axis.YEAR, 1978, 1987);
    private static final Axis AGES = Axis.range(Axis.AGE, 1, 13).withPlusGroup(true);
    private static final double UNIT_OF_CATCHABILITY = 1e-5;

    @Override
    public String description() {
        return "A constructed stock that resembles North Sea cod in 1978-87 (Pelletier 1991). Its catches and its nine fleets are"
                + " simulated without error from the true F and numbers of the thesis: they are not observations. It has no maturity.";
    }

    @Override
    public List<Dataset> datasets() {
        List<Axis> grid = List.of(YEARS, AGES);
        List<CSVRecord> truth = DataFiles.rows("north-sea-cod-stock");
        double[] f = DataFiles.fromLong(truth, "f", grid);
        double[] m = DataFiles.fromLong(truth, "m", grid);
        double[] numbers = DataFiles.fromLong(truth, "n_thousands", grid);
        double[] weights = DataFiles.fromLong(truth, "weight_kg", grid);
        fillPlusGroupWeights(weights);
        double[] catches = new double[f.length];
        int ages = AGES.size();
        for (int cell = 0; cell < catches.length; cell++) {
            boolean plus = cell % ages == ages - 1;
            if (cell >= ages && cell % ages > 0 && !plus) {
                // The printed numbers are rounded. Following each cohort from its start makes them exact.
                int before = cell - ages - 1;
                numbers[cell] = numbers[before] * Math.exp(-f[before] - m[before]);
            }
            catches[cell] = numbers[cell] * CatchEquation.caughtShare(f[cell], m[cell], plus);
        }
        List<Dataset> datasets = new ArrayList<>(List.of(
                Dataset.of(Roles.CATCH_NUMBERS, grid, catches),
                Dataset.of(Roles.CATCH_WEIGHTS, grid, weights),
                Dataset.of(Roles.STOCK_WEIGHTS, grid, weights),
                Dataset.of(Roles.NATURAL_MORTALITY, grid, m)));
        addFleets(datasets, catches, f);
        return datasets;
    }

    /** The thesis leaves five weights of the plus group blank. They take the mean of the other five. */
    private static void fillPlusGroupWeights(double[] weights) {
        int[] cells = IntStream.rangeClosed(1, YEARS.size())
                .map(year -> year * AGES.size() - 1)
                .toArray();
        double mean = Arrays.stream(cells)
                .mapToDouble(cell -> weights[cell])
                .filter(weight -> weight > 0)
                .average()
                .orElseThrow();
        Arrays.stream(cells).filter(cell -> Double.isNaN(weights[cell])).forEach(cell -> weights[cell] = mean);
    }

    /** A fleet takes the share q E / F of the catch. */
    private static void addFleets(List<Dataset> datasets, double[] catches, double[] f) {
        List<CSVRecord> efforts = DataFiles.rows("north-sea-cod-effort");
        List<CSVRecord> catchabilities = DataFiles.rows("north-sea-cod-catchability");
        for (String name :
                efforts.stream().map(row -> row.get(Axis.FLEET)).distinct().toList()) {
            Predicate<CSVRecord> own = row -> row.get(Axis.FLEET).equals(name);
            double[] effort =
                    DataFiles.fromLong(efforts.stream().filter(own).toList(), "effort_thousand_hours", List.of(YEARS));
            double[] q = DataFiles.fromLong(
                    catchabilities.stream().filter(own).toList(), "q_per_hour_times_1e8", List.of(AGES));
            int ages = (int) Arrays.stream(q).takeWhile(value -> value > 0).count();
            double[] caught = new double[YEARS.size() * ages];
            Arrays.setAll(caught, i -> {
                int cell = i / ages * AGES.size() + i % ages;
                return catches[cell] * q[i % ages] * effort[i / ages] * UNIT_OF_CATCHABILITY / f[cell];
            });
            Axis fleet = Axis.labels(Axis.FLEET, List.of(name));
            Table allYear = Table.of(List.of(fleet), Column.of("start", "", 0), Column.of("end", "", 1));
            datasets.add(Dataset.of(Roles.FLEET_CATCH, List.of(fleet, YEARS, Axis.range(Axis.AGE, 1, ages)), caught)
                    .qualified(name));
            datasets.add(Dataset.of(Roles.FLEET_EFFORT, List.of(fleet, YEARS), effort)
                    .qualified(name));
            datasets.add(new Dataset(Roles.FLEET_TIMING.id(), Roles.FLEET_TIMING, allYear).qualified(name));
        }
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of("Tuned VPA", "laurec-shepherd", "plus-rule=closed", "oldest-ages=5", "fbar=2-8"),
                AnalysisPlan.of("Reference points", "per-recruit", "biology-years=1"),
                AnalysisPlan.of(
                        "Catch options",
                        "forecast",
                        "biology-years=1",
                        "interim-years=0",
                        "recruitment-mean=arithmetic",
                        "advice=fmax"));
    }
}
