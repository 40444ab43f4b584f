package org.chalut.model.production.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;

/**
 * The operating model of a production fit: B(t + 1) = (B + P(B) - F B) exp(e), with P the fitted surplus production, F the share of
 * the biomass that is caught, and e a normal process error. An effort of 1 is the mean F of the last three years with a catch. Each
 * index is q B at the start of the year, with a lognormal error.
 */
final class ProductionTruth implements OperatingModel<ProductionTruth.Settings> {
    private static final int RECENT_YEARS = 3;

    /** The share of K under which the biomass does not fall. */
    private static final double LEAST_SHARE = 1e-9;

    private final StockStatus fit;
    private final StockStatus.Production fitted;
    private final List<Index> indices = new ArrayList<>();
    private final double statusQuo;

    /** The settings of the truth. */
    public record Settings(
            @Setting(
                    name = "sigma-process",
                    label = "Process error",
                    min = 0,
                    max = 2,
                    meaning = "The standard deviation of the log process error. Unset: that of the fit")
            OptionalDouble processSd,

            @Setting(
                    name = "correlation",
                    byDefault = "0",
                    min = 0,
                    below = 1,
                    meaning = "Its correlation from year to year")
            double correlation,

            @Setting(
                    name = "r-factor",
                    label = "Factor on r",
                    byDefault = "1",
                    above = 0,
                    max = 10,
                    meaning = "The true r under management, over the fitted one")
            double rFactor,

            @Setting(
                    name = "max-f",
                    label = "Highest F",
                    byDefault = "0.9",
                    above = 0,
                    below = 1,
                    meaning = "The largest share of the biomass that can be caught in a year")
            double maxF) {}

    /** An index goes on if it has a value in one of the last fitted years. */
    private record Index(String name, Column observed, double q, double sd, boolean goesOn) {}

    /** A truth from the status of a fit, and its table of observed and fitted indices. */
    ProductionTruth(StockStatus fit, Table byFleet) {
        this.fit = fit;
        fitted = fit.production().orElseThrow();
        int years = fit.years().size();
        Axis fleets = byFleet.axis(Axis.FLEET);
        for (int i = 0; i < fleets.size(); i++) {
            Table own = byFleet.slice(Axis.FLEET, fleets.key(i));
            Column observed = own.column("observed");
            double variance = Arrays.stream(own.column("residual").toArray())
                    .filter(Double::isFinite)
                    .map(residual -> residual * residual)
                    .average()
                    .orElseThrow();
            indices.add(new Index(
                    fleets.key(i),
                    observed,
                    own.column("fitted").number(0) / fit.biomass()[0],
                    Math.sqrt(variance),
                    IntStream.range(years - RECENT_YEARS, years).anyMatch(t -> !observed.isMissing(t))));
        }
        statusQuo = IntStream.iterate(years - 1, t -> t >= 0, t -> t - 1)
                .mapToDouble(t -> fit.catches()[t] / fit.biomass()[t])
                .filter(rate -> rate > 0)
                .limit(RECENT_YEARS)
                .average()
                .orElseThrow();
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public String describe(Settings truth) {
        StockStatus.Production curve = curve(truth);
        return "The true stock follows a production curve with r = " + Numbers.rounded(curve.r(), 3) + ", K = "
                + (Numbers.rounded(curve.k(), 3) + " " + fit.unit()).strip()
                + " and a shape of " + Numbers.rounded(curve.shape(), 3)
                + (curve.processSd() == 0
                        ? ". It has no process error, so the risks are understated."
                        : ", with a log process error of " + Numbers.rounded(curve.processSd(), 3) + ".")
                + (indices.stream().anyMatch(Index::goesOn)
                        ? ""
                        : " No index has a value in the last " + RECENT_YEARS + " fitted years, so none goes on.");
    }

    private StockStatus.Production curve(Settings truth) {
        return new StockStatus.Production(
                truth.rFactor() * fitted.r(),
                fitted.k(),
                fitted.shape(),
                truth.processSd().orElse(fitted.processSd()));
    }

    @Override
    public Run start(Settings truth, Errors errors, RandomStreams random) {
        return new Stock(truth, errors, random);
    }

    private final class Stock implements Run {
        private final Settings truth;
        private final Errors errors;
        private final RandomStreams random;
        private final int first = fit.years().first();
        private double[] catches = fit.catches();
        private double[] biomass = fit.biomass();
        private double now = fit.now();
        private double deviation;

        Stock(Settings truth, Errors errors, RandomStreams random) {
            this.truth = truth;
            this.errors = errors;
            this.random = random;
        }

        @Override
        public StockStatus status() {
            return StockStatus.builder(
                            Axis.range(Axis.YEAR, first, first + catches.length - 1), fit.unit(), catches, biomass, now)
                    .production(curve(truth))
                    .build();
        }

        @Override
        public double catchAt(double effort) {
            return effort * statusQuo * now;
        }

        @Override
        public double highestEffort() {
            return truth.maxF() / statusQuo;
        }

        @Override
        public void fish(double effort) {
            int t = catches.length;
            catches = Arrays.copyOf(catches, t + 1);
            biomass = Arrays.copyOf(biomass, t + 1);
            catches[t] = catchAt(effort);
            biomass[t] = now;
            double kept = t == fit.years().size() ? 0 : truth.correlation();
            deviation = kept * deviation
                    + Math.sqrt(1 - kept * kept)
                            * random.of("process", first + t).nextGaussian();
            StockStatus.Production curve = curve(truth);
            now = Math.max(LEAST_SHARE * curve.k(), now + curve.at(now) - catches[t])
                    * Math.exp(curve.processSd() * deviation);
        }

        @Override
        public double reported(int year) {
            return errors.reported(catches[year - first], random.of("catch", year));
        }

        @Override
        public List<Dataset> data(Span years) {
            List<Axis> axes = List.of(Axis.range(Axis.YEAR, years.first(), years.last()));
            List<Dataset> data = new ArrayList<>(List.of(new Dataset(
                    Roles.CATCH.id(),
                    Roles.CATCH,
                    Table.of(
                            axes,
                            Column.of(
                                    Column.VALUE,
                                    fit.unit(),
                                    Band.each(years.size(), i -> reported(years.first() + i)))))));
            for (int k = 0; k < indices.size(); k++) {
                Index index = indices.get(k);
                RandomStreams noise = random.within("index", k);
                double[] values = Band.each(years.size(), i -> {
                    int t = years.first() + i - first;
                    boolean seen = t < fit.years().size() ? !index.observed.isMissing(t) : index.goesOn;
                    return seen
                            ? index.q * biomass[t] * errors.indexFactor(index.sd, noise.of("year", first + t))
                            : Double.NaN;
                });
                if (Arrays.stream(values).anyMatch(Double::isFinite)) {
                    data.add(Dataset.of(
                                    Roles.FLEET_BIOMASS,
                                    List.of(Axis.labels(Axis.FLEET, List.of(index.name)), axes.getFirst()),
                                    values)
                            .qualified(index.name));
                }
            }
            return data;
        }
    }
}
