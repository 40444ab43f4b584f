package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;

/** The datasets of a length-structured stock, as records by fleet or survey, year, season and zone. */
final class Records {
    private static final List<String> SEASON_AXES = List.of(LengthRoles.SEASON, "quarter", "month");
    private static final List<Role> AT_LENGTH = List.of(
            LengthRoles.LANDED_LENGTHS,
            LengthRoles.DISCARDED_LENGTHS,
            LengthRoles.CAUGHT_LENGTHS,
            LengthRoles.SURVEY_CATCH);

    /** Season 0 is the whole year, and the empty zone is none in particular. */
    record Key(String source, int year, int season, String zone) {}

    /**
     * One number, or one for each length class. A missing class holds NaN.
     *
     * @param lengths the classes; null for one number
     * @param cell that of its first value in the dataset, and stride how far apart the others lie
     */
    record Entry(Key key, double[] values, Axis lengths, String dataset, int cell, int stride) {
        double value() {
            return values[0];
        }

        double total() {
            return Arrays.stream(values).filter(value -> value > 0).sum();
        }

        Place place() {
            Map<String, String> keys = new LinkedHashMap<>();
            if (!dataset.endsWith("/" + key.source)) {
                keys.put(Axis.FLEET, key.source);
            }
            keys.put(Axis.YEAR, Integer.toString(key.year));
            if (key.season > 0) {
                keys.put(LengthRoles.SEASON, Integer.toString(key.season));
            }
            if (!key.zone.isEmpty()) {
                keys.put(LengthRoles.ZONE, key.zone);
            }
            return new Place.InDataset(dataset, keys);
        }
    }

    /** The seasons in a year that datasets by quarter or month imply, by the name of the dataset. */
    final Map<String, Integer> impliedSeasons = new LinkedHashMap<>();

    /** Those that the records come from. */
    final List<Dataset> datasets = new ArrayList<>();

    private final Map<Role, Map<Key, Entry>> byRole = new LinkedHashMap<>();

    Records(Inputs inputs, Findings findings) {
        for (Role role : LengthRoles.ALL) {
            byRole.put(role, new LinkedHashMap<>());
            inputs.datasets(role.id()).stream()
                    .filter(dataset -> isWellFormed(dataset, role, findings))
                    .forEach(dataset -> read(dataset, role, findings));
        }
    }

    static List<Input> inputs() {
        return LengthRoles.ALL.stream()
                .map(role -> Input.dataset(role).many().optional())
                .toList();
    }

    private static boolean isWellFormed(Dataset dataset, Role role, Findings findings) {
        Table table = dataset.table();
        List<String> needed = AT_LENGTH.contains(role) ? List.of(Axis.YEAR, LengthClasses.AXIS) : List.of(Axis.YEAR);
        boolean fits = needed.stream()
                        .allMatch(name ->
                                table.findAxis(name).filter(Axis::isNumeric).isPresent())
                && table.columns().size() == 1
                && table.columns().getFirst().isNumeric()
                && table.axes().stream()
                                .filter(axis -> SEASON_AXES.contains(axis.name()))
                                .count()
                        <= 1
                && table.axes().stream()
                        .allMatch(axis -> needed.contains(axis.name())
                                || List.of(Axis.FLEET, LengthRoles.ZONE).contains(axis.name())
                                || SEASON_AXES.contains(axis.name()) && holdsSeasons(axis))
                && IntStream.range(0, table.axis(Axis.YEAR).size())
                        .allMatch(i -> table.axis(Axis.YEAR).number(i) % 1 == 0);
        if (!fits) {
            findings.error(
                    Place.dataset(dataset.name()),
                    "The model cannot read " + table + ".",
                    "Give one column of numbers by " + String.join(" and ", needed)
                            + ", and if need be by fleet, zone and season. Seasons count from 1, and 0 is the whole year.");
        }
        return fits;
    }

    private static boolean holdsSeasons(Axis axis) {
        return IntStream.range(0, axis.size()).allMatch(i -> axis.key(i).matches("\\d{1,2}"));
    }

    private void read(Dataset dataset, Role role, Findings findings) {
        Table table = dataset.table();
        datasets.add(dataset);
        Column column = table.columns().getFirst();
        Axis lengths = AT_LENGTH.contains(role) ? table.axis(LengthClasses.AXIS) : null;
        if (lengths != null && !List.of("", "cm").contains(lengths.unit())) {
            findings.error(
                    Place.dataset(dataset.name()), "Its lengths are in " + lengths.unit() + ".", "Give them in cm.");
        }
        table.findAxis("quarter").ifPresent(axis -> impliedSeasons.put(dataset.name(), 4));
        table.findAxis("month").ifPresent(axis -> impliedSeasons.put(dataset.name(), 12));
        int lengthAxis = lengths == null ? -1 : table.axes().indexOf(lengths);
        int stride =
                table.axes().stream().skip(lengthAxis + 1L).mapToInt(Axis::size).reduce(1, (a, b) -> a * b);
        int count = lengths == null ? 1 : lengths.size();
        for (int cell = 0; cell < table.size(); cell++) {
            if (cell / stride % count > 0) {
                continue;
            }
            double[] values = new double[count];
            boolean any = false;
            for (int i = 0; i < count; i++) {
                values[i] = column.number(cell + i * stride);
                any |= !Double.isNaN(values[i]);
            }
            if (any) {
                Entry entry = new Entry(keyOf(dataset, cell), values, lengths, dataset.name(), cell, stride);
                Entry earlier = byRole.get(role).putIfAbsent(entry.key, entry);
                if (earlier != null) {
                    findings.error(
                            entry.place(), "The dataset " + earlier.dataset + " has these data too.", "Keep one.");
                }
            }
        }
    }

    private static Key keyOf(Dataset dataset, int cell) {
        String source = dataset.qualifier().isEmpty() ? "all" : dataset.qualifier();
        int year = 0;
        int season = 0;
        String zone = "";
        int[] positions = dataset.table().positions(cell);
        for (int i = 0; i < positions.length; i++) {
            Axis axis = dataset.table().axes().get(i);
            switch (axis.name()) {
                case Axis.FLEET -> source = axis.key(positions[i]);
                case Axis.YEAR -> year = (int) axis.number(positions[i]);
                case LengthRoles.ZONE -> zone = axis.key(positions[i]);
                default ->
                    season = SEASON_AXES.contains(axis.name()) ? Integer.parseInt(axis.key(positions[i])) : season;
            }
        }
        return new Key(source, year, season, zone);
    }

    Stream<Entry> of(Role... roles) {
        return Stream.of(roles).flatMap(role -> byRole.get(role).values().stream());
    }

    Stream<Entry> all() {
        return of(LengthRoles.ALL.toArray(Role[]::new));
    }

    /** Notes the efforts of surveys, the sample sizes and the standard errors that go with no observation. */
    void nameOrphans(Span years, Findings findings) {
        Map<Role, List<Role>> companions = new LinkedHashMap<>();
        companions.put(LengthRoles.DISCARD_ERRORS, List.of(LengthRoles.DISCARDS));
        companions.put(LengthRoles.LANDED_SAMPLES, List.of(LengthRoles.LANDED_LENGTHS));
        companions.put(LengthRoles.DISCARDED_SAMPLES, List.of(LengthRoles.DISCARDED_LENGTHS));
        companions.put(LengthRoles.CAUGHT_SAMPLES, List.of(LengthRoles.CAUGHT_LENGTHS));
        companions.put(LengthRoles.INDEX_ERRORS, List.of(LengthRoles.NUMBER_INDEX, LengthRoles.WEIGHT_INDEX));
        companions.put(
                LengthRoles.SURVEY_EFFORT,
                List.of(LengthRoles.SURVEY_CATCH, LengthRoles.NUMBER_INDEX, LengthRoles.WEIGHT_INDEX));
        companions.forEach((role, observations) -> of(role).filter(
                        entry -> entry.value() > 0 && years.contains(entry.key.year))
                .filter(entry -> observations.stream()
                        .allMatch(other -> find(other, entry.key).isEmpty()))
                .collect(Collectors.groupingBy(Entry::dataset, LinkedHashMap::new, Collectors.toList()))
                .forEach((dataset, entries) -> findings.note(
                        Place.dataset(dataset),
                        entries.size() + " values of "
                                + Numbers.ranges(entries.stream()
                                        .mapToDouble(entry -> entry.key.year)
                                        .sorted()
                                        .distinct()
                                        .toArray())
                                + " are not used, as no observation has their year, season and zone.",
                        "")));
    }

    /** Notes the length compositions that have empty classes, which count as classes with no fish. */
    static void nameEmptyClasses(List<Entry> compositions, Findings findings) {
        List<Entry> gapped = compositions.stream()
                .filter(entry -> Arrays.stream(entry.values).anyMatch(Double::isNaN))
                .toList();
        if (!gapped.isEmpty()) {
            findings.note(
                    gapped.getFirst().place(),
                    "An empty length class is read as no fish, in this sample"
                            + (gapped.size() > 1 ? " and " + (gapped.size() - 1) + " more." : "."),
                    "");
        }
    }

    /** The fleets or surveys that have data of some roles, in the order of the data. */
    List<String> sources(Role... roles) {
        return of(roles).map(entry -> entry.key.source).distinct().toList();
    }

    Optional<Entry> find(Role role, Key key) {
        return Optional.ofNullable(byRole.get(role).get(key));
    }

    /** The number at a key; NaN if there is none. */
    double value(Role role, Key key) {
        return find(role, key).map(Entry::value).orElse(Double.NaN);
    }
}
