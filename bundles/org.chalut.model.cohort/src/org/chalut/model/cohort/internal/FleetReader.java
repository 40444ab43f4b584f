package org.chalut.model.cohort.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.FleetTable;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** Joins the catch, effort and timing of each tuning fleet, and keeps the part that an assessment can use. */
final class FleetReader {
    /** What a tuned model reads besides the stock. */
    static final List<Input> INPUTS = List.of(
            Input.dataset(Roles.FLEET_CATCH).many(),
            Input.dataset(Roles.FLEET_EFFORT).many().optional(),
            Input.dataset(Roles.FLEET_TIMING).many().optional(),
            Input.dataset(Roles.FLEET_BIOMASS)
                    .many()
                    .optional()
                    .meaning("Biomass indices, which are reported as unused"));

    private final AgeData data;

    private final FleetSettings settings;
    private final Findings findings;

    FleetReader(AgeData data, FleetSettings settings, Findings findings) {
        this.data = data;

        this.settings = settings;
        this.findings = findings;
    }

    /**
     * The selected fleets that have a usable index.
     *
     * @param timed whether the model uses the time of year at which a fleet fishes
     * @throws Refusal if there is none, or the data or settings have errors
     */
    List<Fleet> read(Inputs inputs, boolean timed) {
        Map<String, FleetTable> catches = byFleet(inputs, Roles.FLEET_CATCH);
        Map<String, FleetTable> efforts = byFleet(inputs, Roles.FLEET_EFFORT);
        Map<String, FleetTable> timings = byFleet(inputs, Roles.FLEET_TIMING);
        checkNames(catches.keySet());
        findings.refuseIfErrors();
        Map<String, FleetTable> biomasses = byFleet(inputs, Roles.FLEET_BIOMASS);
        biomasses.forEach((name, slice) ->
                findings.note(place(slice), "Fleet " + name + " has no ages, so it takes no part in the tuning.", ""));
        nameStrays(efforts, "effort", catches.keySet(), biomasses.keySet());
        if (timed) {
            nameStrays(timings, "timing", catches.keySet(), biomasses.keySet());
        } else {
            Unused.datasets(
                    inputs.datasets(Roles.FLEET_TIMING.id()),
                    "this method takes each fleet to fish all year",
                    findings);
        }
        List<Fleet> fleets = new ArrayList<>();
        catches.forEach((name, slice) -> {
            if (isSelected(name)) {
                double[] time = timed ? timing(name, slice, timings.get(name)) : new double[] {0, 1};
                index(name, slice, efforts.get(name))
                        .ifPresent(index -> fleets.add(new Fleet(name, index, time[0], time[1])));
            } else {
                findings.note(place(slice), "Fleet " + name + " is left out by the setting fleets.", "");
            }
        });
        if (fleets.isEmpty() && !findings.hasErrors()) {
            findings.error(
                    Place.input(Roles.FLEET_CATCH.id()),
                    "No fleet has an index within years " + data.years() + " and the true ages.",
                    "Widen the selection, or use the method vpa with a given terminal F.");
        }
        findings.refuseIfErrors();
        checkTwins(fleets, catches);
        return fleets;
    }

    /** Names the efforts or timings of no fleet. One may be misspelt if a fleet in use lacks its own. */
    private void nameStrays(Map<String, FleetTable> slices, String what, Set<String> atAge, Set<String> inBiomass) {
        slices.forEach((name, slice) -> {
            if (!atAge.contains(name) && !inBiomass.contains(name)) {
                boolean lacking = atAge.stream().anyMatch(fleet -> isSelected(fleet) && !slices.containsKey(fleet));
                findings.add(new Finding(
                        lacking ? Severity.WARNING : Severity.NOTE,
                        place(slice),
                        "No fleet with a catch is named " + name + ", so this " + what + " is not used.",
                        lacking ? "Spell it as one of: " + String.join(", ", atAge) + "." : ""));
            }
        });
    }

    private void checkTwins(List<Fleet> fleets, Map<String, FleetTable> catches) {
        for (int i = 1; i < fleets.size(); i++) {
            Fleet fleet = fleets.get(i);
            fleets.subList(0, i).stream()
                    .filter(earlier -> Arrays.equals(earlier.index(), fleet.index()))
                    .findFirst()
                    .ifPresent(twin -> findings.warning(
                            place(catches.get(fleet.name())),
                            "Fleet " + fleet.name() + " has the same index as " + twin.name()
                                    + ", which so counts twice.",
                            "Delete one of them, or name the others in the setting fleets."));
        }
    }

    private boolean isSelected(String name) {
        return settings.fleets().isEmpty() || settings.fleets().contains(name);
    }

    private Map<String, FleetTable> byFleet(Inputs inputs, Role role) {
        Map<String, FleetTable> slices = new LinkedHashMap<>();
        for (FleetTable slice : inputs.byFleet(role)) {
            String name = slice.fleet().isEmpty() ? "fleet" : slice.fleet();
            FleetTable earlier = slices.putIfAbsent(name, slice);
            if (earlier != null && isSelected(name)) {
                findings.error(
                        Place.input(role.id()),
                        "Fleet " + name + " is in both " + earlier.origin().name() + " and "
                                + slice.origin().name() + ".",
                        "Choose the datasets of this input, or delete one of the two.");
            }
        }
        return slices;
    }

    private static Place place(FleetTable slice) {
        return Place.dataset(slice.origin().name());
    }

    private void checkNames(Set<String> known) {
        String remedy = "The fleets with catch at age are: " + String.join(", ", known) + ".";
        for (String name : settings.fleets()) {
            if (!known.contains(name)) {
                findings.error(Place.setting("fleets"), "There is no fleet \"" + name + "\".", remedy);
            }
        }
        Set<String> trimmed = new HashSet<>();
        for (int i = 0; i < settings.trims().size(); i++) {
            String name = settings.trims().get(i).fleet();
            Place place = Place.setting("trim." + (i + 1) + ".fleet");
            if (!known.contains(name)) {
                findings.error(place, "There is no fleet \"" + name + "\".", remedy);
            } else if (!trimmed.add(name)) {
                findings.error(place, "Fleet " + name + " is trimmed twice.", "Give its years and ages in one item.");
            } else if (!isSelected(name)) {
                findings.warning(
                        place,
                        "Fleet " + name + " is trimmed, but is not among the fleets that are used.",
                        "Add it to fleets, or remove this item.");
            }
        }
    }

    private double[] timing(String name, FleetTable catches, FleetTable timing) {
        if (timing == null) {
            findings.warning(
                    place(catches),
                    "Fleet " + name + " has no timing, and is taken to fish all year.",
                    "For a survey, import fleet-timing with the columns start and end.");
            return new double[] {0, 1};
        }
        Unused.columns(timing.origin(), column -> column.equals("start") || column.equals("end"), findings);
        double[] time = Stream.of("start", "end")
                .mapToDouble(column -> timing.table()
                        .findColumn(column)
                        .filter(Column::isNumeric)
                        .map(found -> found.number(0))
                        .orElse(Double.NaN))
                .toArray();
        if (timing.table().size() != 1 || !(time[0] >= 0 && time[1] >= time[0] && time[1] <= 1)) {
            findings.error(
                    place(timing),
                    "Fleet " + name + " needs one start and one end, with the start no later than the end.",
                    "Give them as fractions of the year.");
        }
        return time;
    }

    private Optional<double[]> onGrid(FleetTable slice, boolean byAge) {
        Table table = slice.table();
        Optional<double[]> values =
                data.read(new Dataset(slice.origin().name(), slice.origin().role(), table), findings);
        if (values.isPresent()
                && (table.findAxis(Axis.YEAR).isEmpty()
                        || table.findAxis(Axis.AGE).isPresent() != byAge)) {
            findings.error(
                    place(slice),
                    "It must be by year" + (byAge ? " and age" : " alone") + ", but it is " + table + ".",
                    "Import it again in that shape.");
            return Optional.empty();
        }
        return values;
    }

    private Optional<double[]> index(String name, FleetTable catches, FleetTable effort) {
        Optional<double[]> caught = onGrid(catches, true);
        Optional<double[]> spent = effort == null
                ? Optional.of(DoubleStream.generate(() -> 1).limit(data.cells()).toArray())
                : onGrid(effort, false);
        if (caught.isEmpty() || spent.isEmpty()) {
            return Optional.empty();
        }
        if (effort == null) {
            findings.note(
                    place(catches),
                    "Fleet " + name + " has no effort, so its values are taken as an index already.",
                    "");
        }
        Optional<FleetSettings.Trim> trim = settings.trims().stream()
                .filter(item -> item.fleet().equals(name))
                .findFirst();
        Span years = trim.flatMap(FleetSettings.Trim::years).orElse(data.years());
        Span ages = trim.flatMap(FleetSettings.Trim::ages).orElse(data.ages());
        Axis ownAges = catches.table().axis(Axis.AGE);
        int oldest = Math.min(data.lastTrueAge(), ownAges.hasPlusGroup() ? ownAges.last() - 1 : ownAges.last());
        double[] index = caught.get();
        int used = 0;
        int skipped = 0;
        for (int cell = 0; cell < index.length; cell++) {
            boolean wanted = !Double.isNaN(index[cell])
                    && data.ageOf(cell) <= oldest
                    && years.contains(data.yearOf(cell))
                    && ages.contains(data.ageOf(cell));
            boolean positive = index[cell] > 0 && spent.get()[cell] > 0;
            used += wanted && positive ? 1 : 0;
            skipped += wanted && !positive ? 1 : 0;
            index[cell] = wanted && positive ? index[cell] / spent.get()[cell] : Double.NaN;
        }
        explain(name, catches, oldest, used, skipped);
        if (trim.isPresent()) {
            findings.note(
                    place(catches),
                    "Fleet " + name + " is trimmed to years " + years + " and ages " + ages + ". The rest is left out.",
                    "");
        } else if (effort != null) {
            Unused.keys(effort.table(), Axis.YEAR, year -> hasIndex(index, (int) year))
                    .ifPresent(idle -> findings.note(
                            place(effort),
                            "The effort of " + name + " in " + idle + " is not used, as no index goes with it.",
                            ""));
        }
        return used == 0 ? Optional.empty() : Optional.of(index);
    }

    private boolean hasIndex(double[] index, int year) {
        for (int age = data.ages().first();
                data.years().contains(year) && age <= data.ages().last();
                age++) {
            if (index[data.cell(year, age)] > 0) {
                return true;
            }
        }
        return false;
    }

    private void explain(String name, FleetTable catches, int oldest, int used, int skipped) {
        Axis years = catches.table().axis(Axis.YEAR);
        Axis ages = catches.table().axis(Axis.AGE);
        if (used == 0) {
            findings.warning(
                    place(catches),
                    "Fleet " + name + " has no usable index within the assessed years and true ages, and is left out.",
                    "");
            return;
        }
        if (!data.years().contains(new Span(years.first(), years.last()))
                || ages.first() < data.ages().first()
                || ages.last() > oldest) {
            findings.note(
                    place(catches),
                    "Fleet " + name + " has " + years + " and " + ages + ". Only years " + data.years() + " and ages "
                            + new Span(data.ages().first(), oldest) + " can be used.",
                    "");
        }
        if (skipped > 0) {
            findings.note(
                    place(catches),
                    "Fleet " + name + ": " + skipped + " of its values are zero or have no effort, and are skipped.",
                    "");
        }
        if (settings.fleets().isEmpty() && name.toLowerCase(Locale.ROOT).contains("biomass")) {
            findings.warning(
                    place(catches),
                    "Fleet " + name + " is tuned as an index of numbers, though its name suggests weights.",
                    "Name the fleets to use in the setting fleets.");
        }
    }
}
