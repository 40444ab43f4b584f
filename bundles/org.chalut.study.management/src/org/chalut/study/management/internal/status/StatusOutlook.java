package org.chalut.study.management.internal.status;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.strategy.Measure;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;
import org.chalut.study.management.internal.loop.Outlook;

/** What a stock's status says of the year of a decision. F is the catch of a year over the stock at its start. */
public abstract class StatusOutlook extends Outlook {
    final StockStatus status;

    StatusOutlook(StockStatus status, Setup setup) {
        super(setup);
        this.status = status;
    }

    /**
     * The outlook on the year after the status and some interim years.
     *
     * @param interim for each of those, the catch that it takes, or nothing for status quo
     * @param fYears status quo F of a stock with no season is the mean of so many last years with a catch
     */
    public static Outlook after(StockStatus status, List<OptionalDouble> interim, int fYears, Setup setup) {
        return status.season().isPresent()
                ? new SeasonOutlook(status, false, interim.size(), setup)
                : new ProductionOutlook(status, interim, fYears, setup);
    }

    /**
     * The outlook on the rest of the last season.
     *
     * @throws Refusal if nothing is known of that rest
     */
    public static Outlook within(StockStatus status, Setup setup) {
        if (status.season().isEmpty()
                || status.lastSeason().orElseThrow().steps()
                        == status.season().get().m().length) {
            throw new Refusal(
                    Place.WHOLE,
                    "The assessment has no season that is longer than its last, and so cannot forecast the rest of that one.",
                    "Fit whole earlier seasons with it, or use the method in-season.");
        }
        return new SeasonOutlook(status, true, 0, setup);
    }

    /** The F of each year. */
    static double[] rates(StockStatus status) {
        return IntStream.range(0, status.years().size())
                .mapToDouble(i -> status.catches()[i] / status.biomass()[i])
                .toArray();
    }

    /** The mean F of so many last years that had a catch; NaN if none had. */
    public static double statusQuo(StockStatus status, int years) {
        double[] fished = Arrays.stream(rates(status)).filter(rate -> rate > 0).toArray();
        return Arrays.stream(fished, Math.max(0, fished.length - years), fished.length)
                .average()
                .orElse(Double.NaN);
    }

    /** The assessed past of so many first years. */
    final Table history(int years) {
        UnaryOperator<double[]> first = values -> Arrays.copyOf(values, years);
        return history(
                Axis.numbers(
                        Axis.YEAR,
                        "",
                        IntStream.range(0, years)
                                .mapToDouble(status.years()::number)
                                .toArray()),
                first.apply(status.catches()),
                first.apply(status.survivors()),
                first.apply(status.biomass()),
                first.apply(rates(status)));
    }

    @Override
    public final String unit() {
        return status.unit();
    }

    @Override
    public final Outlook under(List<Measure> measures) {
        if (!measures.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "A technical measure needs zones, fleets and lengths, and this assessment has none.",
                    "Try it on a length-structured assessment.");
        }
        return this;
    }

    @Override
    public final OptionalDouble fmax() {
        return OptionalDouble.empty();
    }

    @Override
    public final OptionalDouble f01() {
        return OptionalDouble.empty();
    }
}
