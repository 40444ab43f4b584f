package org.chalut.model.sampling.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/**
 * The strata of a list of measured fish, or of a table of counts by length and age.
 *
 * @param raised whether they state the fish landed
 * @param byDay whether they state the day of each fish
 */
record KeySamples(List<KeyStratum> strata, Ages ages, boolean raised, boolean byDay) {
    private static final String[] LENGTHS = {
        "tl", "fl", "sl", "total length", "fork length", "standard length", "lngt", "LngtClass", "LngtClas", "LCat"
    };

    static final Role FISH = Role.of("aged-fish", "Measured and aged fish", "")
            .forTablesWith("length", "age")
            .withColumn("length", LENGTHS)
            .withColumn("age", "otolith age", "otoage", "scale age", "age read", "final age")
            .withColumn(
                    "count",
                    "number",
                    "n",
                    "freq",
                    "frequency",
                    "number of fish",
                    "nb",
                    "nombre",
                    "effectif",
                    "NoAtALK",
                    "CANoAtLngt");
    static final Role COUNTS = Role.of("length-key", "Counts by length and age", "")
            .forTablesWith("length", "measured")
            .withColumn("length", LENGTHS);

    private static final List<String> STRATUM = List.of(Axis.YEAR, "quarter", Axis.FLEET, "category", "stratum");
    private static final List<String> POOLED =
            List.of(Axis.YEAR, "quarter", Axis.FLEET, "category", "stratum", "species", "sex", "data", "area");
    private static final String LANDED = "fish-landed";

    /**
     * Reads and checks the samples.
     *
     * @throws Refusal with all their faults
     */
    static KeySamples read(Inputs inputs, AgeLengthKey.Settings settings, Findings findings) {
        List<Dataset> given = Stream.of(FISH, COUNTS)
                .flatMap(role -> inputs.dataset(role).stream())
                .toList();
        if (given.size() != 1) {
            throw new Refusal(
                    Place.input(FISH.id()),
                    "A key is made from one dataset, of the role aged-fish or length-key, and there are " + given.size()
                            + ".",
                    "Import a list with the columns length and age, or leave one of the two inputs out.");
        }
        Rows rows = new Rows(given.getFirst(), findings, "length");
        List<Integer> kept = selected(rows, settings.where(), findings);
        Map<Integer, Map<Integer, Double>> aged = new HashMap<>();
        Map<Integer, Double> classOf = new HashMap<>();
        for (int row : kept) {
            aged.put(row, rows.aged(row));
            // The margin keeps 0.3 in its own class when the width is 0.1.
            classOf.put(
                    row, Math.floor(rows.amount("length", row) / settings.classWidth() + 1e-9) * settings.classWidth());
            if (rows.text("length", row).isEmpty()) {
                findings.error(rows.place(row), "The length is missing.", "Give it, or remove the row.");
            }
        }
        findings.refuseIfErrors();
        boolean raised = rows.has(LANDED);
        Ages ages = Ages.of(
                aged.values().stream()
                        .flatMap(counts -> counts.keySet().stream())
                        .collect(Collectors.toCollection(TreeSet::new)),
                settings.plusGroup(),
                inputs.dataset(Roles.CATCH_NUMBERS).filter(history -> raised),
                rows.place());
        Reader reader = new Reader(
                rows,
                aged,
                classOf,
                classOf.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .distinct()
                        .sorted()
                        .toArray(),
                ages,
                settings,
                findings);
        List<KeyStratum> strata = MarketSamples.groups(kept, row -> raised ? rows.describe(row, STRATUM) : "").stream()
                .map(reader::stratum)
                .toList();
        findings.refuseIfErrors();
        warnOfPooling(rows, kept, raised, findings);
        rows.nameUnread();
        if (!rows.has(Axis.AGE) && !rows.has("measured")) {
            findings.warning(
                    rows.place(),
                    "It has no column measured, so the aged fish stand for the lengths of the catch. That is wrong if they were picked by length.",
                    "Add the fish measured in each class.");
        }
        return new KeySamples(strata, ages, raised, rows.has("day"));
    }

    private static List<Integer> selected(Rows rows, List<String> where, Findings findings) {
        Stream<Integer> kept = IntStream.range(0, rows.size()).boxed();
        for (String condition : where) {
            String[] parts = condition.split("\\s*=\\s*", 2);
            if (parts.length < 2 || !rows.has(parts[0])) {
                findings.error(
                        Place.setting("where"),
                        "\"" + condition + "\" is not of the form COLUMN=VALUE.",
                        "The columns are: " + String.join(", ", rows.otherColumns()) + ".");
            } else {
                kept = kept.filter(row -> rows.text(parts[0], row).equals(parts[1]));
            }
        }
        List<Integer> list = kept.toList();
        if (list.isEmpty()) {
            findings.error(Place.setting("where"), "No row meets these conditions.", "Check their values.");
        }
        findings.refuseIfErrors();
        return list;
    }

    private static void warnOfPooling(Rows rows, List<Integer> kept, boolean raised, Findings findings) {
        List<String> mixed = POOLED.stream()
                .filter(column -> !raised || !STRATUM.contains(column))
                .filter(column -> kept.stream()
                                .map(row -> rows.text(column, row))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        if (!mixed.isEmpty()) {
            findings.warning(
                    rows.place(),
                    "One key pools fish that differ in " + String.join(", ", mixed) + ".",
                    "Pick some with the setting where, or give each stratum its " + LANDED + ".");
        }
    }

    private record Reader(
            Rows rows,
            Map<Integer, Map<Integer, Double>> aged,
            Map<Integer, Double> classOf,
            double[] classes,
            Ages ages,
            AgeLengthKey.Settings settings,
            Findings findings) {
        KeyStratum stratum(List<Integer> group) {
            int first = group.getFirst();
            List<Key> days = MarketSamples.groups(group, row -> rows.text("day", row)).stream()
                    .map(this::key)
                    .toList();
            Key all = days.stream().reduce(Key::plus).orElseThrow();
            boolean raised = rows.has(LANDED);
            String name =
                    raised && !rows.describe(first, STRATUM).isEmpty() ? rows.describe(first, STRATUM) : "the sample";
            if (all.hasAges()) {
                reportUnaged(all, name);
            } else {
                findings.error(
                        rows.place(first), "No fish of " + name + " was aged.", "Merge that stratum with another.");
            }
            return new KeyStratum(
                    name,
                    raised ? rows.year(first) : 0,
                    raised ? rows.common(group, LANDED, "stratum") : Vectors.sum(all.measured()),
                    days,
                    settings.unaged() != AgeLengthKey.Unaged.DROP);
        }

        void reportUnaged(Key key, String name) {
            int[] gaps =
                    IntStream.range(0, classes.length).filter(key::lacksAges).toArray();
            if (gaps.length > 0) {
                String cause = "In " + name + ", "
                        + Numbers.exact(IntStream.of(gaps)
                                .mapToDouble(i -> key.measured()[i])
                                .sum())
                        + " fish are in length classes with no age: "
                        + IntStream.of(gaps)
                                .mapToObj(i -> Numbers.rounded(classes[i], 6))
                                .collect(Collectors.joining(", "))
                        + ".";
                Place place = Place.setting("unaged");
                switch (settings.unaged()) {
                    case NEAREST ->
                        findings.warning(
                                place, cause + " They take the ages of the nearest class.", "Or widen the classes.");
                    case DROP ->
                        findings.warning(
                                place, cause + " They are left out of the proportions.", "Or widen the classes.");
                    case REFUSE -> findings.error(place, cause, "Widen the classes, or choose another rule.");
                }
            }
        }

        Key key(List<Integer> group) {
            Key key = new Key(classes, new double[classes.length], new double[classes.length][ages.size()]);
            for (int row : group) {
                int lengthClass = Arrays.binarySearch(classes, classOf.get(row));
                double[] counts = ages.fold(aged.get(row));
                double measured = rows.has(Axis.AGE)
                        ? rows.count(row)
                        : rows.has("measured") ? rows.whole("measured", row) : Vectors.sum(counts);
                if (!(measured >= Vectors.sum(counts))) {
                    findings.error(
                            rows.place(row),
                            "More fish were aged than measured.",
                            "Count the aged fish among the measured.");
                }
                Vectors.add(key.aged()[lengthClass], 1, counts);
                key.measured()[lengthClass] += measured;
            }
            return key;
        }
    }
}
