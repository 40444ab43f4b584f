package org.chalut.api.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/** Works out the catch at age, its landed share and the three mean weights, from whichever of them a stock has. */
final class CatchParts {
    /** A part of the catch may exceed the whole by this factor where both were rounded. */
    private static final double ROUNDING = 1.01;

    private CatchParts() {}

    /** The dataset whose years and ages are those of the assessment. */
    static Dataset leading(Inputs inputs, StockSettings settings) {
        Optional<Dataset> landings = inputs.dataset(Roles.LANDINGS_NUMBERS);
        if (settings.removals() == StockSettings.Removals.LANDINGS
                && landings.isEmpty()
                && inputs.dataset(Roles.LANDED_FRACTION).isEmpty()
                && inputs.dataset(Roles.DISCARD_NUMBERS).isEmpty()) {
            throw new Refusal(
                    Place.setting("catch"),
                    "Nothing tells the landings from the rest of the catch.",
                    "Import landings numbers, discard numbers or the landed fraction, or assess the total.");
        }
        Optional<Dataset> whole = inputs.dataset(Roles.CATCH_NUMBERS);
        return (settings.removals() == StockSettings.Removals.LANDINGS
                        ? landings.or(() -> whole)
                        : whole.or(() -> landings))
                .orElseThrow(() -> new Refusal(
                        Place.input(Roles.CATCH_NUMBERS.id()),
                        "There are no numbers caught at age.",
                        "Import a dataset with the role catch-numbers or landings-numbers."));
    }

    /** The datasets on the catch and its parts that bear on no figure, because others say the same or come first. */
    static List<Dataset> spare(Inputs inputs, StockSettings settings) {
        Predicate<Role> has = role -> inputs.dataset(role).isPresent();
        List<Role> splitting = Stream.of(Roles.LANDED_FRACTION, Roles.LANDINGS_NUMBERS, Roles.DISCARD_NUMBERS)
                .filter(has)
                .toList();
        List<Role> spare = new ArrayList<>();
        if (settings.removals() == StockSettings.Removals.LANDINGS
                && has.test(Roles.LANDINGS_NUMBERS)
                && has.test(Roles.LANDINGS_WEIGHTS)) {
            spare.addAll(List.of(
                    Roles.CATCH_NUMBERS,
                    Roles.CATCH_WEIGHTS,
                    Roles.DISCARD_NUMBERS,
                    Roles.DISCARD_WEIGHTS,
                    Roles.LANDED_FRACTION));
        } else if (splitting.isEmpty()) {
            spare.addAll(has.test(Roles.CATCH_WEIGHTS) ? List.of(Roles.LANDINGS_WEIGHTS) : List.of());
            spare.add(Roles.DISCARD_WEIGHTS);
        } else if (has.test(Roles.CATCH_NUMBERS)) {
            spare.addAll(splitting.subList(1, splitting.size()));
            if (settings.removals() == StockSettings.Removals.LANDINGS) {
                spare.remove(Roles.LANDINGS_NUMBERS);
            }
        }
        return spare.stream().flatMap(role -> inputs.dataset(role).stream()).toList();
    }

    /**
     * Puts the catch, the landed fraction and the weights of catch, landings and discards among the values.
     *
     * @param read gives a role's dataset on the grid, if the stock has it
     */
    static void addTo(
            Map<AtAge, double[]> values,
            Grid grid,
            Function<Role, Optional<double[]>> read,
            StockSettings settings,
            Findings findings) {
        Optional<double[]> whole = read.apply(Roles.CATCH_NUMBERS);
        Optional<double[]> landed = read.apply(Roles.LANDINGS_NUMBERS);
        Optional<double[]> discarded = read.apply(Roles.DISCARD_NUMBERS);
        Optional<double[]> givenShare = read.apply(Roles.LANDED_FRACTION);
        double[] catches = whole.orElseGet(() -> total(landed.orElseThrow(), discarded, givenShare));
        double[] share = grid.filled(1);
        if (givenShare.isPresent()) {
            share = givenShare.get();
        } else if (landed.isPresent()) {
            Arrays.setAll(
                    share, cell -> catches[cell] == 0 ? Double.NaN : Math.min(1, landed.get()[cell] / catches[cell]));
        } else if (discarded.isPresent()) {
            Arrays.setAll(
                    share,
                    cell -> catches[cell] == 0
                            ? Double.NaN
                            : Math.max(0, 1 - discarded.get()[cell] / catches[cell]));
        }
        if (whole.isPresent()
                && givenShare.isEmpty()
                && landed.or(() -> discarded).isPresent()) {
            double[] part = landed.or(() -> discarded).orElseThrow();
            int[] over = IntStream.range(0, part.length)
                    .filter(cell -> part[cell] > ROUNDING * catches[cell])
                    .toArray();
            if (over.length > 0) {
                findings.warning(
                        grid.place((landed.isPresent() ? Roles.LANDINGS_NUMBERS : Roles.DISCARD_NUMBERS).id(), over[0]),
                        "It is more than the whole catch, here and in " + (over.length - 1)
                                + " other cells. The excess is not used.",
                        "Check that both count the same fish, in the same unit.");
            }
        }
        boolean landingsOnly = whole.isEmpty() && discarded.isEmpty() && givenShare.isEmpty();
        if (whole.isEmpty() && settings.removals() == StockSettings.Removals.TOTAL) {
            findings.note(
                    Place.dataset(Roles.LANDINGS_NUMBERS.id()),
                    landingsOnly
                            ? "The stock has no discards, so its landings are its catch."
                            : "The catch is landings plus discards.",
                    "");
        }
        if (whole.isPresent() && discarded.isPresent() && landed.isEmpty() && givenShare.isEmpty()) {
            findings.warning(
                    Place.dataset(Roles.DISCARD_NUMBERS.id()),
                    "The discards are taken to be part of catch-numbers, and the rest of it to be the landings.",
                    "If catch-numbers holds only landings, give it the role landings-numbers.");
        }
        values.put(AtAge.CATCH, catches);
        values.put(AtAge.LANDED_FRACTION, share);
        addWeights(values, grid, read, findings);
        if (landed.isEmpty() && discarded.isEmpty() && givenShare.isEmpty()) {
            landAll(values, read, findings);
        }
        if (settings.removals() == StockSettings.Removals.LANDINGS) {
            double[] fraction = share;
            values.put(
                    AtAge.CATCH,
                    landed.orElseGet(() -> each(grid, cell -> AgeData.times(catches[cell], fraction[cell]))));
            values.put(AtAge.CATCH_WEIGHT, values.get(AtAge.LANDINGS_WEIGHT));
            values.put(AtAge.LANDED_FRACTION, grid.filled(1));
        }
    }

    /** With nothing to split the catch by, all of it counts as landed, and so at the weights of the whole. */
    private static void landAll(
            Map<AtAge, double[]> values, Function<Role, Optional<double[]>> read, Findings findings) {
        boolean ownWeights = !Arrays.equals(values.get(AtAge.LANDINGS_WEIGHT), values.get(AtAge.CATCH_WEIGHT))
                && read.apply(Roles.LANDINGS_WEIGHTS).isPresent();
        if (ownWeights || read.apply(Roles.DISCARD_WEIGHTS).isPresent()) {
            findings.warning(
                    Place.input(Roles.LANDED_FRACTION.id()),
                    "The stock has weights for landings or discards, but nothing tells their numbers apart. The whole"
                            + " catch counts as landed, at the catch weights.",
                    "Import landings numbers, discard numbers or the landed fraction.");
        }
        values.put(AtAge.LANDINGS_WEIGHT, values.get(AtAge.CATCH_WEIGHT));
    }

    private static double[] total(double[] landed, Optional<double[]> discarded, Optional<double[]> share) {
        double[] total = landed.clone();
        if (discarded.isPresent()) {
            Arrays.setAll(total, cell -> landed[cell] + discarded.get()[cell]);
        } else if (share.isPresent()) {
            // With nothing landed, the fraction cannot tell how much was discarded.
            Arrays.setAll(total, cell -> share.get()[cell] > 0 ? landed[cell] / share.get()[cell] : Double.NaN);
        }
        return total;
    }

    /** Any one of the three weights follows from the other two: catch = share × landings + (1 - share) × discards. */
    private static void addWeights(
            Map<AtAge, double[]> values, Grid grid, Function<Role, Optional<double[]>> read, Findings findings) {
        double[] share = values.get(AtAge.LANDED_FRACTION);
        Optional<double[]> caught = read.apply(Roles.CATCH_WEIGHTS);
        Optional<double[]> landed = read.apply(Roles.LANDINGS_WEIGHTS);
        Optional<double[]> discarded = read.apply(Roles.DISCARD_WEIGHTS);
        double[] unknown = grid.filled(Double.NaN);
        if (caught.isPresent()
                && landed.isEmpty()
                && discarded.isEmpty()
                && Arrays.stream(share).anyMatch(part -> part < 1)) {
            findings.warning(
                    Place.input(Roles.LANDINGS_WEIGHTS.id()),
                    "Landed and discarded fish are both given the catch weights, which overstates the discards in tonnes.",
                    "Import landings weights or discard weights.");
        }
        double[] c = caught.orElse(unknown);
        double[] d = discarded.orElse(unknown);
        double[] l = landed.orElseGet(() ->
                discarded.isEmpty() ? c : each(grid, cell -> rest(c[cell], d[cell], 1 - share[cell])));
        values.put(AtAge.LANDINGS_WEIGHT, l);
        values.put(
                AtAge.DISCARD_WEIGHT,
                discarded.orElseGet(() -> each(grid, cell -> rest(c[cell], l[cell], share[cell]))));
        values.put(
                AtAge.CATCH_WEIGHT,
                caught.orElseGet(() -> each(
                        grid, cell -> AgeData.times(share[cell], l[cell]) + AgeData.times(1 - share[cell], d[cell]))));
    }

    /** The mean weight of the other part of a catch, given that of the whole, and the weight and share of one part. */
    private static double rest(double whole, double part, double share) {
        return share == 1 ? Double.NaN : Math.max(0, (whole - AgeData.times(share, part)) / (1 - share));
    }

    private static double[] each(Grid grid, IntToDoubleFunction ofCell) {
        double[] values = new double[grid.cells()];
        Arrays.setAll(values, ofCell);
        return values;
    }
}
