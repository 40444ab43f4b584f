package org.chalut.study.management.internal.age;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Findings;
import org.chalut.api.setting.Span;
import org.chalut.api.strategy.Decision;
import org.chalut.fisheries.CatchEquation;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.Projection;
import org.chalut.fisheries.RecentSettings;
import org.chalut.fisheries.Target;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.TrueStock;
import org.chalut.study.management.internal.yearly.YearlySettings;

/** The true stock by age in one run. Each year it is fished at a multiple of its own recent mean F at age. */
final class AgeTruth implements TrueStock {
    private final YearlySettings settings;
    private final Recruitment recruitment;
    private final AgeAssessment stock;
    private final AgeData data;
    private final int ages;
    private final int firstYear;
    private final double[] deviations;
    private final double startingF;
    private int year;
    private Fishery statusQuo;

    AgeTruth(TrueHistory history, Recruitment recruitment, YearlySettings settings, RandomStreams random) {
        this.settings = settings;
        this.recruitment = recruitment;
        AgeAssessment past = history.past();
        AgeData whole = history.whole();
        Map<AtAge, double[]> values = new EnumMap<>(whole.values());
        values.put(AtAge.CATCH, whole.get(AtAge.CATCH).clone());
        data = new AgeData(whole.years(), whole.ages(), whole.plusGroup(), values);
        ages = data.ages().size();
        stock = AgeAssessment.builder(data, past.fbarAges())
                .numbers(Arrays.copyOf(past.numbers(), data.cells()))
                .f(Arrays.copyOf(past.f(), data.cells()))
                .build();
        firstYear = past.data().years().last() + 1;
        deviations = recruitment.deviations(random, firstYear, data.years().last() - firstYear + 1);
        enter(firstYear, past.survivors());
        startingF = statusQuo.fbar();
    }

    /** The stock in all years. Those not yet fished hold nothing that may be read, but the numbers of the next. */
    AgeAssessment stock() {
        return stock;
    }

    /** The next year to be fished. */
    int year() {
        return year;
    }

    /** The effort before management began, as a multiple of status quo. */
    double origin() {
        return startingF / statusQuo.fbar();
    }

    private int row(int someYear) {
        return data.cell(someYear, data.ages().first());
    }

    /** Starts a year with its survivors and its recruits. */
    private void enter(int next, double[] survivors) {
        year = next;
        int row = row(year);
        double[] numbers = survivors.clone();
        int recent = settings.truth().fYears();
        Map<AtAge, double[]> biology = new EnumMap<>(AtAge.class);
        data.values().forEach((quantity, all) -> {
            double[] repeated = new double[recent * ages];
            for (int back = 0; back < recent; back++) {
                System.arraycopy(all, row, repeated, back * ages, ages);
            }
            biology.put(quantity, repeated);
        });
        statusQuo = new Fishery(
                AgeAssessment.builder(
                                new AgeData(new Span(year - recent, year - 1), data.ages(), data.plusGroup(), biology),
                                stock.fbarAges())
                        .numbers(Arrays.copyOfRange(stock.numbers(), row - recent * ages, row))
                        .f(Arrays.copyOfRange(stock.f(), row - recent * ages, row))
                        .survivors(numbers)
                        .build(),
                new RecentSettings(recent, false, 1, List.of()),
                new Findings());
        int born = Math.max(data.years().first(), year - data.ages().first());
        numbers[0] = deviations[year - firstYear]
                * recruitment.level(() -> born < year
                        ? stock.ssb(born)
                        : IntStream.range(1, ages)
                                .mapToDouble(age -> statusQuo.spawners(age, numbers[age], 1))
                                .sum());
        System.arraycopy(numbers, 0, stock.numbers(), row, ages);
    }

    @Override
    public Harvest start() {
        int last = firstYear - 1;
        return new Harvest(
                settings.counted().of(data, last),
                data.discards(last),
                stock.fbar(last),
                Double.NaN,
                Double.NaN,
                stock.ssb(last),
                stock.biomass(last),
                stock.recruits(last),
                false);
    }

    @Override
    public Harvest fish(Decision decision) {
        YearlySettings.Stock truth = settings.truth();
        Projection projection = new Projection(statusQuo, new double[] {stock.recruits(year)}, truth.maxF());
        double allowed =
                decision.effort().orElse(decision.tac().isPresent() ? Double.POSITIVE_INFINITY : 1) * startingF;
        double wanted = allowed;
        if (decision.tac().isPresent()) {
            Projection.Year taken = projection.next(
                    List.of(), settings.counted().target(decision.tac().getAsDouble()));
            wanted = taken.shortfall() > 0 ? allowed : Math.min(allowed, taken.fbar());
        }
        Projection.Year fished = projection.next(
                List.of(), new Target(Target.Kind.MEAN_F, Math.clamp(wanted, truth.minF(), truth.maxF())));
        for (int age = 0, cell = row(year); age < ages; age++, cell++) {
            stock.f()[cell] = fished.multiplier() * statusQuo.f(age);
            data.get(AtAge.CATCH)[cell] = fished.numbers()[age]
                    * CatchEquation.caughtShare(stock.f()[cell], statusQuo.m(age), statusQuo.is(PlusGroup.CLOSED, age));
        }
        Harvest harvest = new Harvest(
                settings.counted().of(fished),
                fished.discards(),
                fished.fbar(),
                fished.multiplier(),
                AgeOutlook.atSlope(statusQuo, 0).orElse(Double.NaN) / statusQuo.fbar(),
                fished.ssb(),
                fished.biomass(),
                fished.numbers()[0],
                wanted > truth.maxF());
        if (year < data.years().last()) {
            enter(year + 1, projection.survivors(fished));
        } else {
            year++;
        }
        return harvest;
    }
}
