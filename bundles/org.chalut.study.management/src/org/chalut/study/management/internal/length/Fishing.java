package org.chalut.study.management.internal.length;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.strategy.Measure;
import org.chalut.length.Curves;

/**
 * A year of fishing by fleet, month, zone and class, at the effort of one fitted year and under some technical
 * measures. Immutable.
 */
final class Fishing {
    static final int MONTHS = 12;

    private final LengthAssessment fit;
    /** F at full selection by fleet, month and zone. */
    private final double[][][] rates;
    /** By fleet, zone and class. */
    private final double[][][] selectivity;
    /** By fleet and class. */
    private final double[][] retention;

    private final Month[] months = new Month[MONTHS];

    /** F per year by zone and class, all of it and the part that is landed, when each fleet exerts a share of its effort. */
    record Month(double[][] f, double[][] landed, double[] shares) {}

    /**
     * Applies measures, in their order, to the fishing of a fitted year, counted from 0.
     *
     * @throws Refusal if one names a fleet or a zone that the stock lacks
     */
    Fishing(LengthAssessment fit, int year, List<Measure> measures) {
        this.fit = fit;
        int seasons = fit.biology().seasons();
        rates = fit.fleets().stream()
                .map(fleet -> IntStream.range(0, MONTHS)
                        .mapToObj(month -> Arrays.stream(fleet.shares())
                                .map(share -> share * fleet.f()[year][month * seasons / MONTHS])
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        selectivity = fit.fleets().stream()
                .map(fleet -> Collections.nCopies(fit.biology().zones().size(), fleet.selectivity())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        retention = fit.fleets().stream().map(LengthAssessment.Fleet::retention).toArray(double[][]::new);
        measures.forEach(this::apply);
        double[] all = new double[rates.length];
        Arrays.fill(all, 1);
        for (int month = 0; month < MONTHS; month++) {
            months[month] = month > 0 && isLike(month - 1, month) ? months[month - 1] : sum(month, all);
        }
    }

    private boolean isLike(int one, int other) {
        return Stream.of(rates).allMatch(fleet -> Arrays.equals(fleet[one], fleet[other]));
    }

    private void apply(Measure measure) {
        LengthClasses classes = fit.biology().classes();
        switch (measure) {
            case Measure.Closure closure -> {
                int[] zones = zones(closure.zones());
                for (int fleet : fleets(closure.fleets())) {
                    IntStream.range(0, MONTHS)
                            .filter(month -> closure.months().isEmpty()
                                    || closure.months().contains(month + 1))
                            .forEach(month -> close(rates[fleet][month], zones, closure.moved()));
                }
            }
            case Measure.Selectivity mesh -> {
                double[] curve = classes.map(Curves.logistic(mesh.l50(), mesh.range()));
                for (int fleet : fleets(mesh.fleets())) {
                    IntStream.of(zones(mesh.zones())).forEach(zone -> selectivity[fleet][zone] = curve);
                }
            }
            case Measure.MinimumSize size -> {
                // A sharp cut within a class keeps the part of the class above it.
                double[] kept = classes.map(
                        size.range() > 0
                                ? Curves.logistic(size.length(), size.range())
                                : length -> Math.clamp(0.5 + (length - size.length()) / classes.width(), 0, 1));
                IntStream.of(fleets(size.fleets())).forEach(fleet -> retention[fleet] = kept);
            }
            default ->
                throw new Refusal(Place.WHOLE, "The stock cannot take the measure " + measure + ".", "Use another.");
        }
    }

    /** Moved effort goes to the zones that stay open, in proportion to the effort that they have. With none, it is lost. */
    private static void close(double[] byZone, int[] zones, double moved) {
        double removed = 0;
        for (int zone : zones) {
            removed += byZone[zone];
            byZone[zone] = 0;
        }
        double open = Arrays.stream(byZone).sum();
        for (int zone = 0; zone < byZone.length && open > 0; zone++) {
            byZone[zone] *= 1 + moved * removed / open;
        }
    }

    private int[] zones(List<String> names) {
        return chosen(
                names, "zone", fit.biology().zones().stream().map(List::of).toList());
    }

    private int[] fleets(List<String> names) {
        return chosen(
                names,
                "fleet or unit",
                fit.fleets().stream()
                        .map(fleet -> List.of(fleet.name(), fleet.unit()))
                        .toList());
    }

    /** The positions of the items that answer to one of some names, or of all if there is no name. */
    private static int[] chosen(List<String> names, String what, List<List<String>> items) {
        List<String> known = items.stream().flatMap(List::stream).distinct().toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new Refusal(
                        Place.WHOLE,
                        "There is no " + what + " \"" + name + "\".",
                        "Choose among: " + String.join(", ", known) + ".");
            }
        }
        return IntStream.range(0, items.size())
                .filter(i -> names.isEmpty() || !Collections.disjoint(names, items.get(i)))
                .toArray();
    }

    int fleets() {
        return rates.length;
    }

    /** A month from 0, with every fleet at sea. Like months in a row are the same object. */
    Month month(int month) {
        return months[month];
    }

    /** A month in which each fleet exerts a share of its effort. */
    Month sum(int month, double[] shares) {
        double[][] f = new double[selectivity[0].length][retention[0].length];
        double[][] landed = new double[f.length][f[0].length];
        for (int fleet = 0; fleet < rates.length; fleet++) {
            for (int zone = 0; zone < f.length; zone++) {
                double rate = shares[fleet] * rates[fleet][month][zone];
                for (int c = 0; rate > 0 && c < f[zone].length; c++) {
                    f[zone][c] += rate * selectivity[fleet][zone][c];
                    landed[zone][c] += rate * selectivity[fleet][zone][c] * retention[fleet][c];
                }
            }
        }
        return new Month(f, landed, shares.clone());
    }

    /** A fleet's F at full selection in a month, summed over its zones. */
    double fullF(int fleet, int month) {
        return Arrays.stream(rates[fleet][month]).sum();
    }

    /**
     * The numbers by class that a fleet lands in a month at its full effort.
     *
     * @param exposed the mean numbers over the month times its length in years, by zone and class
     */
    double[] landed(int fleet, int month, double[][] exposed) {
        double[] numbers = new double[retention[fleet].length];
        for (int zone = 0; zone < exposed.length; zone++) {
            double rate = rates[fleet][month][zone];
            for (int c = 0; rate > 0 && c < numbers.length; c++) {
                numbers[c] += rate * selectivity[fleet][zone][c] * retention[fleet][c] * exposed[zone][c];
            }
        }
        return numbers;
    }
}
