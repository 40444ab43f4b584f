package org.chalut.api.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Model;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/**
 * What an assessment with neither ages nor lengths knows of a stock. A model that {@linkplain Model#produces produces} this
 * {@link #KIND} and adds one to its result feeds strategies, for real advice and in closed loop. With a {@link Production}
 * curve or a {@link Season}, they can also forecast.
 *
 * <p>Catches and sizes of the stock have one unit, which may be numbers. Arrays are shared, not copied: nobody writes to them.
 */
public final class StockStatus {
    /** The kind of result. */
    public static final String KIND = "stock-status";

    private static final String BY_YEAR = "status";
    private static final String NOW = "status-now";
    private static final String BY_STEP = "status-season";

    private final Axis years;
    private final String unit;
    private final double[] catches;
    private final double[] biomass;
    private final double now;
    private final Production production;
    private final Season season;
    private final LastSeason lastSeason;
    private final double[] survivors;

    /**
     * The surplus production of a year, r B (1 - (B / K)^(n - 1)) / (n - 1) (Pella and Tomlinson 1969). Next year's biomass is B, plus
     * that, less the catch.
     *
     * @param r per year
     * @param k the unfished biomass
     * @param shape n: 2 for Schaefer's curve, and 1 for Fox's
     * @param processSd the standard deviation of log biomass around that equation
     */
    public record Production(double r, double k, double shape, double processSd) {
        /** The surplus production of a biomass. */
        public double at(double biomass) {
            double log = Math.log(biomass / k);
            return biomass == 0 ? 0 : -r * biomass * (shape == 1 ? log : Math.expm1((shape - 1) * log) / (shape - 1));
        }

        /** The biomass of the highest production. */
        public double bmsy() {
            return k * Math.exp(shape == 1 ? -1 : -Math.log(shape) / (shape - 1));
        }

        /** The share of that biomass that is caught each year at MSY. */
        public double fmsy() {
            return r / shape;
        }
    }

    /**
     * A usual season of a stock that lives for one. In a step, the catch is C = N exp(-M / 2) (1 - exp(-F)), and N becomes
     * N exp(-M) - C exp(-M / 2) + arrivals (Robert 2008, equation 2).
     *
     * @param m natural mortality in each step
     * @param f the usual fishing mortality in each step
     * @param arrivals the later recruits that join in each step, for each animal at the start of the season
     */
    public record Season(double[] m, double[] f, double[] arrivals) {}

    /**
     * How far the last season has come.
     *
     * @param steps those that have been fished
     * @param removed the animals that would be alive now, had they not been caught
     * @param arrivals the later recruits that join in each step of this season, from its first to the last of a usual one
     */
    public record LastSeason(int steps, double removed, double[] arrivals) {}

    private StockStatus(Builder builder) {
        years = builder.years;
        unit = builder.unit;
        catches = builder.catches;
        biomass = builder.biomass;
        now = builder.now;
        production = builder.production;
        season = builder.season;
        lastSeason = builder.lastSeason;
        survivors = builder.survivors;
    }

    /**
     * Starts a status.
     *
     * @param years increasing whole numbers. A season is named after a year
     * @param catches of each year
     * @param biomass at the start of each year
     * @param now the stock when the last catch has been taken: at the start of the next year, or at the end of the last step
     */
    public static Builder builder(Axis years, String unit, double[] catches, double[] biomass, double now) {
        return new Builder(years, unit, catches, biomass, now);
    }

    public Axis years() {
        return years;
    }

    /** The unit of the catches and of the stock; empty if the data state none. */
    public String unit() {
        return unit;
    }

    /** The catch of each year. */
    public double[] catches() {
        return catches;
    }

    /** The stock at the start of each year. */
    public double[] biomass() {
        return biomass;
    }

    /** The stock when the last catch has been taken. */
    public double now() {
        return now;
    }

    public Optional<Production> production() {
        return Optional.ofNullable(production);
    }

    public Optional<Season> season() {
        return Optional.ofNullable(season);
    }

    /** Present with a {@link #season}. */
    public Optional<LastSeason> lastSeason() {
        return Optional.ofNullable(lastSeason);
    }

    /** The animals that are left to spawn at the end of each season; NaN for a stock with no {@link #season}. */
    public double[] survivors() {
        return survivors;
    }

    /** Stores it in a result, as supporting tables whose names start with "status". */
    public void addTo(Result.Builder result) {
        result.table(
                Section.SUPPORT,
                BY_YEAR,
                "The stock, for strategies",
                Table.of(
                        List.of(years),
                        column("catch", unit, catches),
                        column("biomass", unit, biomass),
                        column("survivors", unit, survivors)));
        List<Column> figures = new ArrayList<>(List.of(column("biomass", unit, now)));
        if (production != null) {
            figures.addAll(List.of(
                    column("r", "per year", production.r),
                    column("K", unit, production.k),
                    column("shape", "", production.shape),
                    column("sigma-process", "", production.processSd)));
        }
        if (season != null) {
            figures.addAll(List.of(column("steps", "", lastSeason.steps), column("removed", unit, lastSeason.removed)));
            result.table(
                    Section.SUPPORT,
                    BY_STEP,
                    "A usual season, for strategies",
                    Table.of(
                            List.of(Axis.range("step", 1, season.m.length)),
                            column("M", "per step", season.m),
                            column("F", "per step", season.f),
                            column("arrivals", "", season.arrivals),
                            column("last-arrivals", unit, lastSeason.arrivals)));
        }
        result.table(Section.SUPPORT, NOW, "The stock now, for strategies", Table.of(List.of(), figures));
    }

    private static Column column(String name, String unit, double... values) {
        return Column.of(
                name,
                unit,
                Arrays.stream(values)
                        .map(value -> Double.isFinite(value) ? value : Double.NaN)
                        .toArray());
    }

    /**
     * The status in a result of this {@link #KIND}.
     *
     * @throws Refusal if it holds none, or its estimates are not usable
     */
    public static StockStatus from(Result result) {
        Table byYear = result.findTable(BY_YEAR)
                .orElseThrow(() -> new Refusal(
                        Place.WHOLE,
                        "The result of the fit does not hold the status of the stock.",
                        "Run that analysis again, even if it is fresh, as with chalut run --again."));
        ToDoubleFunction<String> figure = name -> result.table(NOW).column(name).number(0);
        Column biomass = byYear.column("biomass");
        if (!Arrays.stream(biomass.toArray()).allMatch(size -> size > 0) || !(figure.applyAsDouble("biomass") >= 0)) {
            throw new Refusal(
                    Place.WHOLE,
                    "The fit has no usable estimate of the stock in some years.",
                    "Deal with its warnings.");
        }
        Builder status = builder(
                byYear.axes().getFirst(),
                biomass.unit(),
                byYear.column("catch").toArray(),
                biomass.toArray(),
                figure.applyAsDouble("biomass"));
        if (result.table(NOW).findColumn("K").isPresent()) {
            status.production(new Production(
                    figure.applyAsDouble("r"),
                    figure.applyAsDouble("K"),
                    figure.applyAsDouble("shape"),
                    figure.applyAsDouble("sigma-process")));
        }
        result.findTable(BY_STEP)
                .ifPresent(steps -> status.season(
                        new Season(
                                steps.column("M").toArray(),
                                steps.column("F").toArray(),
                                steps.column("arrivals").toArray()),
                        new LastSeason(
                                (int) figure.applyAsDouble("steps"),
                                figure.applyAsDouble("removed"),
                                steps.column("last-arrivals").toArray()),
                        byYear.column("survivors").toArray()));
        return status.build();
    }

    /** Adds how the stock renews itself, in one of two ways, if that is known. */
    public static final class Builder {
        private final Axis years;
        private final String unit;
        private final double[] catches;
        private final double[] biomass;
        private final double now;
        private Production production;
        private Season season;
        private LastSeason lastSeason;
        private double[] survivors;

        private Builder(Axis years, String unit, double[] catches, double[] biomass, double now) {
            this.years = years;
            this.unit = Objects.requireNonNull(unit);
            this.catches = catches;
            this.biomass = biomass;
            this.now = now;
            survivors = new double[years.size()];
            Arrays.fill(survivors, Double.NaN);
        }

        /** The stock grows from year to year. */
        public Builder production(Production curve) {
            production = Objects.requireNonNull(curve);
            return this;
        }

        /**
         * The stock is recruited anew in each season.
         *
         * @param left the animals at the end of each season
         */
        public Builder season(Season usual, LastSeason last, double[] left) {
            int steps = usual.m.length;
            if (usual.f.length != steps
                    || usual.arrivals.length != steps
                    || last.arrivals.length != steps
                    || last.steps > steps) {
                throw new IllegalArgumentException(
                        "A season of " + steps + " steps needs so many values in each of its arrays.");
            }
            season = usual;
            lastSeason = last;
            survivors = left;
            return this;
        }

        public StockStatus build() {
            if (!years.isNumeric()
                    || Stream.of(catches, biomass, survivors).anyMatch(values -> values.length != years.size())) {
                throw new IllegalArgumentException(
                        "A status needs numbered years, and a catch and a biomass for each.");
            } else if (production != null && season != null) {
                throw new IllegalStateException("A stock has a production curve or a season, not both.");
            }
            return new StockStatus(this);
        }
    }
}
