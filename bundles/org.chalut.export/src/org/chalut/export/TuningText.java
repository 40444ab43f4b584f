package org.chalut.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** Makes the tuning file of the Lowestoft suite from the datasets of fleets. */
final class TuningText {
    private static final int COUNT_OFFSET = 100;

    private final List<Dataset> left;
    private final Findings findings;
    private final Set<String> names = new HashSet<>();
    private final Set<String> namesInFlr = new HashSet<>();

    /** The datasets that go into the file are removed from the list. */
    TuningText(List<Dataset> left, Findings findings) {
        this.left = left;
        this.findings = findings;
    }

    /** Empty if there is no fleet. */
    Optional<String> of(String title) {
        List<Dataset> all = List.copyOf(left);
        List<String> blocks = new ArrayList<>();
        for (Dataset dataset : all) {
            if (dataset.role().equals(Roles.FLEET_CATCH)
                            && Lowestoft.holds(dataset.table(), List.of(Axis.FLEET, Axis.YEAR, Axis.AGE))
                    || dataset.role().equals(Roles.FLEET_BIOMASS)
                            && Lowestoft.holds(dataset.table(), List.of(Axis.FLEET, Axis.YEAR))) {
                Axis fleets = dataset.table().axis(Axis.FLEET);
                List<String> labels =
                        IntStream.range(0, fleets.size()).mapToObj(fleets::key).toList();
                // Written with no effort, a catch would pass for an index.
                if (labels.stream()
                        .flatMap(fleet -> find(all, Roles.FLEET_EFFORT, fleet).stream())
                        .allMatch(effort -> Lowestoft.holds(effort.table(), List.of(Axis.FLEET, Axis.YEAR)))) {
                    labels.forEach(fleet -> blocks.add(block(dataset, fleet, all)));
                }
            }
        }
        return blocks.isEmpty()
                ? Optional.empty()
                : Optional.of("Tuning fleets: " + title + "\n" + (COUNT_OFFSET + blocks.size()) + "\n"
                        + String.join("", blocks));
    }

    private static Optional<Dataset> find(List<Dataset> all, Role role, String fleet) {
        return all.stream()
                .filter(dataset -> dataset.role().equals(role)
                        && dataset.table()
                                .findAxis(Axis.FLEET)
                                .filter(axis -> axis.positionOf(fleet) >= 0)
                                .isPresent())
                .findFirst();
    }

    private String block(Dataset catches, String fleet, List<Dataset> all) {
        String name = Lowestoft.fleet(fleet);
        for (int number = 2; !names.add(name); number++) {
            name = Lowestoft.fleet(fleet) + " " + number;
        }
        Place place = Place.dataset(catches.name());
        if (!name.equals(fleet)) {
            findings.warning(
                    place, "The format cannot hold the name of this fleet, so it is written as \"" + name + "\".", "");
        }
        if (!namesInFlr.add(name.replaceFirst("\\s*#.*", ""))) {
            findings.warning(
                    place,
                    "FLCore cuts a name at #, so it will take this fleet for an earlier one, and keep only the later.",
                    "Give it a name without #.");
        }
        Table table = take(catches, fleet);
        Axis years = table.axis(Axis.YEAR);
        Optional<Axis> ages = table.findAxis(Axis.AGE);
        double[] effort = effort(find(all, Roles.FLEET_EFFORT, fleet), fleet, years, place);
        StringBuilder text = new StringBuilder(name + "\n" + Lowestoft.span(years) + "\n1 1 "
                + timing(find(all, Roles.FLEET_TIMING, fleet), fleet, place) + "\n"
                + ages.map(axis -> Lowestoft.span(axis) + Lowestoft.plusGroup(" #", axis))
                        .orElse("-1 -1") + "\n");
        int width = ages.map(Axis::size).orElse(1);
        double[] values = table.columns().getFirst().toArray();
        for (int row = 0; row < years.size(); row++) {
            double[] caught = Arrays.copyOfRange(values, row * width, (row + 1) * width);
            text.append(effortField(effort[row], caught)).append('\t').append(Lowestoft.row(Arrays.stream(caught)));
        }
        return text.toString();
    }

    /**
     * SAM takes a row that starts with NA for the name of a fleet. The usual -1 is safe only in a year with no catch,
     * because FLCore divides by it. Both read NA in quotes as missing.
     */
    private static String effortField(double effort, double[] caught) {
        if (!Double.isNaN(effort)) {
            return Numbers.exact(effort);
        }
        return Arrays.stream(caught).allMatch(Double::isNaN) ? "-1" : "\"NA\"";
    }

    private Table take(Dataset dataset, String fleet) {
        left.remove(dataset);
        String usual = dataset.role().id() + "/" + fleet;
        if (!dataset.name().equals(usual)) {
            findings.note(
                    Place.dataset(dataset.name()),
                    "The format holds no names, so it will read back as " + usual + ".",
                    "");
        }
        String unit = dataset.table().columns().getFirst().unit();
        if (!unit.isEmpty()) {
            findings.note(Place.dataset(dataset.name()), "The format cannot hold its unit, " + unit + ".", "");
        }
        return dataset.table().slice(Axis.FLEET, fleet);
    }

    private double[] effort(Optional<Dataset> dataset, String fleet, Axis years, Place place) {
        if (dataset.isEmpty()) {
            findings.note(place, "It has no effort, so an effort of 1 is written.", "");
            return DoubleStream.generate(() -> 1).limit(years.size()).toArray();
        }
        Table effort = take(dataset.get(), fleet);
        Axis own = effort.axis(Axis.YEAR);
        if (!own.equals(years)) {
            findings.warning(
                    Place.dataset(dataset.get().name()),
                    "It has " + own + ", but the format holds effort only for the " + years + " of the fleet's catch.",
                    "Export as CSV to keep it whole.");
        }
        return IntStream.rangeClosed(years.first(), years.last())
                .mapToDouble(year -> own.positionOf(year) < 0 ? Double.NaN : effort.at(year))
                .toArray();
    }

    private String timing(Optional<Dataset> dataset, String fleet, Place place) {
        if (dataset.isPresent()) {
            Table table = dataset.get().table().slice(Axis.FLEET, fleet);
            double[] times = Stream.of("start", "end")
                    .flatMap(name -> table.findColumn(name).stream())
                    .filter(Column::isNumeric)
                    .mapToDouble(column -> column.number(0))
                    .toArray();
            if (table.size() == 1 && times.length == 2 && times[0] >= 0 && times[0] <= times[1] && times[1] <= 1) {
                take(dataset.get(), fleet);
                return Numbers.exact(times[0]) + " " + Numbers.exact(times[1]);
            }
        }
        findings.warning(
                place,
                "The format needs the time of fishing, which this fleet lacks, so the whole year is written.",
                "Give the fleet a start and an end.");
        return "0 1";
    }
}
