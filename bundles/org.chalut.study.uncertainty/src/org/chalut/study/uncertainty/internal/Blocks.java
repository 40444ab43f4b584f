package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.study.Source;
import org.chalut.api.study.Uncertainty;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;

/** Turns a CV, an sd or a covariance into the independent blocks of a source's error. */
final class Blocks {
    private final Source source;
    private final Uncertainty uncertainty;
    private final Findings findings;
    private final double[] base;
    private final double[] sd;

    private Blocks(Source source, Uncertainty uncertainty, Findings findings) {
        this.source = source;
        this.uncertainty = uncertainty;
        this.findings = findings;
        base = Grids.only(source.table()).toArray();
        sd = new double[base.length];
    }

    /**
     * The blocks of a source.
     *
     * @throws Refusal if its uncertainty does not fit it
     */
    static List<Block> of(Source source, Uncertainty uncertainty, Findings findings) {
        Blocks blocks = new Blocks(source, uncertainty, findings);
        List<String> axes = source.table().axes().stream().map(Axis::name).toList();
        if (!axes.containsAll(uncertainty.shared())) {
            throw blocks.refusal(
                    "is shared along " + String.join(", ", uncertainty.shared()) + ", but its axes are " + axes,
                    "Name some of those.");
        }
        return uncertainty.cv().isEmpty() && uncertainty.sd().isEmpty() ? blocks.correlated() : blocks.independent();
    }

    private Refusal refusal(String cause, String remedy) {
        return new Refusal(Place.WHOLE, "The uncertainty of " + source.name() + " " + cause + ".", remedy);
    }

    private List<Block> independent() {
        boolean relative = !uncertainty.cv().isEmpty();
        List<Double> given = relative ? uncertainty.cv() : uncertainty.sd();
        List<Axis> axes = source.table().axes();
        if (given.size() > 1 && (axes.isEmpty() || axes.getLast().size() != given.size())) {
            throw refusal(
                    "has " + given.size() + " values",
                    axes.isEmpty() ? "Give one." : "Give one, or one for each of " + axes.getLast() + ".");
        }
        Arrays.setAll(sd, cell -> given.get(cell % given.size()) * (relative ? Math.abs(base[cell]) : 1));
        settle();
        warnIfConstant();
        return errors().stream()
                .map(cells -> new Block(
                        source, uncertainty.distribution(), new int[][] {cells}, base, sd, new double[][] {{1}}))
                .toList();
    }

    /** One figure that was copied to every year has one error. Errors of their own would average out. */
    private void warnIfConstant() {
        boolean copied = !uncertainty.shared().contains(Axis.YEAR)
                && source.table()
                        .findAxis(Axis.YEAR)
                        .filter(years -> years.size() > 1)
                        .isPresent()
                && Grids.groups(source.table(), List.of(Axis.YEAR)).stream()
                        .allMatch(cells -> IntStream.of(cells)
                                        .mapToDouble(cell -> base[cell])
                                        .distinct()
                                        .count()
                                == 1);
        if (copied) {
            findings.warning(
                    Place.WHOLE,
                    source.name()
                            + " is the same in every year, but each year is taken to err on its own, which averages out.",
                    "If it is one assumed figure, set shared=year in its uncertainty.");
        }
    }

    /** The cells that share each error. */
    private List<int[]> errors() {
        return Grids.groups(source.table(), uncertainty.shared()).stream()
                .map(cells -> IntStream.of(cells).filter(cell -> sd[cell] > 0).toArray())
                .filter(cells -> cells.length > 0)
                .toList();
    }

    /** Takes missing values and those on a bound as exact, and refuses a law that a value cannot have. */
    private void settle() {
        int onBound = 0;
        boolean positive = uncertainty.distribution() == Uncertainty.Law.LOGNORMAL
                || uncertainty.distribution() == Uncertainty.Law.GAMMA;
        for (int cell = 0; cell < base.length; cell++) {
            if (Double.isNaN(base[cell]) || base[cell] == source.min() || base[cell] == source.max()) {
                onBound += sd[cell] > 0 && !Double.isNaN(base[cell]) ? 1 : 0;
                sd[cell] = 0;
            } else if (positive && sd[cell] > 0 && base[cell] <= 0) {
                throw refusal(
                        "has a law for positive values, but one is " + Numbers.exact(base[cell]),
                        "Set its distribution to normal.");
            }
        }
        if (onBound > 0) {
            findings.note(
                    Place.WHOLE,
                    onBound + " values of " + source.name() + " lie on a bound of their range, and are taken as exact.",
                    "");
        }
    }

    private List<Block> correlated() {
        Covariances covariances = new Covariances(
                source,
                source.named()
                        .map(dataset -> new Listing(dataset.table(), Place.dataset(dataset.name())))
                        .orElseGet(() ->
                                new Listing(source.suppliedCovariance().orElseThrow(), Place.dataset(source.name()))));
        Axis last = source.table().axes().getLast();
        if (uncertainty.shared().contains(last.name())
                || uncertainty.distribution() != Uncertainty.Law.NORMAL
                        && uncertainty.distribution() != Uncertainty.Law.LOGNORMAL) {
            throw refusal(
                    "is a covariance along " + last.name(),
                    "Make it normal or lognormal, and do not share it along that axis.");
        }
        if (covariances.looksLikeShares()) {
            findings.warning(
                    Place.WHOLE,
                    "No covariation of " + source.name() + " is above 1 %.",
                    "If they are shares, give them in percent.");
        }
        Arrays.setAll(sd, cell -> Double.isNaN(base[cell]) ? 0 : Math.sqrt(covariances.between(cell, cell)));
        settle();
        List<Block> blocks = errors().stream()
                .collect(Collectors.groupingBy(
                        cells -> Grids.describe(
                                source.table(),
                                cells[0],
                                axis -> axis != last && !uncertainty.shared().contains(axis.name())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(errors -> block(errors.toArray(int[][]::new), covariances, last.size()))
                .toList();
        if (blocks.stream().anyMatch(Block::isApproximate)) {
            findings.note(
                    Place.WHOLE,
                    "No lognormal has the correlations of " + source.name()
                            + ", so its draws have somewhat weaker ones.",
                    "");
        }
        return blocks;
    }

    private Block block(int[][] errors, Covariances covariances, int width) {
        double[][] correlation = new double[errors.length][errors.length];
        for (int a = 0; a < errors.length; a++) {
            correlation[a][a] = 1;
            for (int b = 0; b < a; b++) {
                int key = errors[b][0] % width;
                // Of the cells that share an error, any pair in one row gives the correlation.
                correlation[a][b] = IntStream.of(errors[a])
                        .filter(cell -> sd[cell - cell % width + key] > 0)
                        .limit(1)
                        .mapToDouble(cell -> covariances.between(cell, cell - cell % width + key)
                                / (sd[cell] * sd[cell - cell % width + key]))
                        .sum();
                correlation[b][a] = correlation[a][b];
            }
        }
        return new Block(source, uncertainty.distribution(), errors, base, sd, correlation);
    }
}
