package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.statistics.Fit;

/** Describes one run of the stock. */
final class Reports {
    private Reports() {}

    /** With a fit, the chief figures get intervals. */
    static void add(Kernel run, Optional<Fit> fit, Result.Builder result, Findings findings) {
        Frame frame = run.stock.layout.frame;
        double[][] numbers = IntStream.range(0, frame.zones().size())
                .mapToObj(zone -> run.stock.numbers(frame.steps(), zone))
                .toArray(double[][]::new);
        if (!Double.isFinite(Stream.of(numbers).flatMapToDouble(Arrays::stream).sum())) {
            throw new Refusal(
                    Place.WHOLE,
                    "The stock cannot be computed at these values.",
                    "Check the parameters that are given or held.");
        }
        LengthAssessment assessment =
                assessment(run.stock, new StockReport(run.stock, fit).addTo(result, findings), numbers);
        new ProcessReport(run.stock, assessment, fit).addTo(result, findings);
        FitReport.warnOfShortfalls(run, findings);
        if (fit.filter(Fit::isRebuilt).isEmpty()) {
            new FitReport(run).addTo(result, fit.isPresent());
            fit.ifPresent(found -> FittedIndex.addTo(result, SurveyIndices.of(run)));
        }
        assessment.addTo(result);
    }

    /** An array of a function's values, of which those that are not finite are missing. */
    static double[] each(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .mapToDouble(value)
                .map(x -> Double.isFinite(x) ? x : Double.NaN)
                .toArray();
    }

    private static LengthAssessment assessment(
            Population stock, List<LengthAssessment.Year> history, double[][] numbers) {
        Layout layout = stock.layout;
        Frame frame = layout.frame;
        int zones = frame.zones().size();
        double[][][] recruits = new double[frame.years()][frame.seasons()][zones];
        for (int i = 0; i < layout.pulses.size(); i++) {
            for (int year = 0; year < recruits.length; year++) {
                recruits[year][layout.pulses.get(i).season()][
                        layout.pulses.get(i).zone()] = stock.rate(layout.recruits(i, year));
            }
        }
        int[] averaged = layout.averaged();
        return LengthAssessment.builder(
                        new LengthAssessment.Biology(
                                frame.classes(),
                                frame.zones(),
                                frame.areas(),
                                layout.weights,
                                layout.maturity,
                                new double[] {stock.rate(Layout.M), stock.rate(Layout.M + 1)},
                                stock.growth.rows(),
                                movement(stock)),
                        frame.span().first(),
                        history)
                .fleets(IntStream.range(0, layout.fishery.fleets.size())
                        .mapToObj(fleet -> fleet(stock, fleet))
                        .toList())
                .recruits(recruits)
                .numbers(numbers)
                .fbarLengths(
                        frame.classes().midpoint(averaged[0]), frame.classes().midpoint(averaged[averaged.length - 1]))
                .build();
    }

    private static double[][][][] movement(Population stock) {
        Layout layout = stock.layout;
        int zones = layout.frame.zones().size();
        double[][][][] movement = new double[2][layout.frame.seasons()][zones][zones];
        for (int stage = 0; stage < 2; stage++) {
            for (double[][] season : movement[stage]) {
                IntStream.range(0, zones).forEach(zone -> season[zone][zone] = 1);
            }
            for (int i = 0; i < layout.flows.size(); i++) {
                Layout.Flow flow = layout.flows.get(i);
                if (flow.move().stage() == LengthSettings.Stage.ALL
                        || flow.move().stage().ordinal() == stage) {
                    double[] row = movement[stage][flow.season()][flow.from()];
                    row[flow.to()] = stock.rate(layout.share(i));
                    row[flow.from()] = Math.max(0, row[flow.from()] - row[flow.to()]);
                }
            }
        }
        return movement;
    }

    private static LengthAssessment.Fleet fleet(Population stock, int index) {
        Frame frame = stock.layout.frame;
        Fishery.Fleet fleet = stock.layout.fishery.fleets.get(index);
        Fishery.Unit unit = stock.layout.fishery.units.get(fleet.unit());
        Function<IntToDoubleFunction, double[][]> byYear = byStep -> IntStream.range(0, frame.years())
                .mapToObj(year ->
                        each(frame.seasons(), season -> byStep.applyAsDouble(year * frame.seasons() + season)))
                .toArray(double[][]::new);
        return new LengthAssessment.Fleet(
                fleet.name(),
                unit.name(),
                unit.shares(),
                stock.fishing.selectivity(fleet.unit(), frame.steps() - 1),
                stock.fishing.retention(fleet.unit(), frame.steps() - 1),
                byYear.apply(step -> stock.f(index, step)),
                byYear.apply(step -> stock.landings(index, step)));
    }
}
