package org.chalut.model.sampling.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/** The strata of a list of market samples. */
record MarketSamples(List<Stratum> strata, Ages ages) {
    static final Role ROLE = Role.of("market-samples", "Market samples", "").forTablesWith("day", "box", "fish");

    private static final List<String> STRATUM =
            List.of(Axis.YEAR, "quarter", Axis.FLEET, "port", "category", "stratum");

    /**
     * Reads and checks the samples.
     *
     * @throws Refusal with all their faults
     */
    static MarketSamples read(Inputs inputs, SampleSettings settings, Findings findings) {
        Rows rows = new Rows(inputs.dataset(ROLE).orElseThrow(), findings, "days", "day", "box", "fish");
        if (rows.has("boxes") == rows.has("landed")
                || settings.form() == SampleSettings.Form.RATIO && !rows.has("total-boxes")) {
            throw new Refusal(
                    rows.place(),
                    "It needs either the column boxes or the column landed, in kg; and the ratio form needs total-boxes.",
                    "Add the column, and import it again.");
        }
        List<Map<Integer, Double>> aged =
                IntStream.range(0, rows.size()).mapToObj(rows::aged).toList();
        findings.refuseIfErrors();
        Ages ages = Ages.of(
                aged.stream()
                        .flatMap(counts -> counts.keySet().stream())
                        .collect(Collectors.toCollection(TreeSet::new)),
                settings.plusGroup(),
                inputs.dataset(Roles.CATCH_NUMBERS),
                rows.place());
        Reader reader = new Reader(rows, aged, ages, settings, findings);
        Collection<List<Integer>> groups =
                groups(IntStream.range(0, rows.size()).boxed().toList(), row -> rows.describe(row, STRATUM));
        refuseTwins(rows, groups.stream().map(List::getFirst).toList(), findings);
        List<Stratum> strata = groups.stream().map(reader::stratum).toList();
        findings.refuseIfErrors();
        warnOfThinSamples(strata, rows.place(), findings);
        rows.nameUnread();
        return new MarketSamples(strata, ages);
    }

    /** Rows that share a key, in the order of their first. */
    static Collection<List<Integer>> groups(List<Integer> rows, Function<Integer, String> key) {
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Each stratum is raised to all its days, so one that a slip of the pen has split in two would be caught twice. */
    private static void refuseTwins(Rows rows, List<Integer> firstRows, Findings findings) {
        List<List<String>> keys = firstRows.stream()
                .map(row -> STRATUM.stream()
                        .filter(rows::has)
                        .map(column -> plain(rows.text(column, row)))
                        .toList())
                .toList();
        for (int later = 1; later < keys.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (overlap(keys.get(earlier), keys.get(later))) {
                    findings.error(
                            rows.place(firstRows.get(later)),
                            "\"" + rows.describe(firstRows.get(later), STRATUM) + "\" and \""
                                    + rows.describe(firstRows.get(earlier), STRATUM)
                                    + "\" look like one stratum, whose catch would count twice.",
                            "Spell them alike, or give each a name of its own.");
                }
            }
        }
    }

    /** A name in lower case, with no final stop. A spreadsheet's error is no name. */
    private static String plain(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return text.matches("#(n/a|.*[!?])") ? "" : text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    }

    private static boolean overlap(List<String> one, List<String> other) {
        for (int i = 0; i < one.size(); i++) {
            if (!one.get(i).equals(other.get(i))
                    && !one.get(i).isEmpty()
                    && !other.get(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static void warnOfThinSamples(List<Stratum> strata, Place place, Findings findings) {
        strata.stream()
                .filter(stratum -> !stratum.hasVariance())
                .forEach(stratum -> findings.warning(
                        place,
                        "Only one day was sampled in " + stratum.name() + ", so the variance of its year is unknown.",
                        "Merge that stratum with another, by giving both one name and the sum of their days."));
        long single = strata.stream()
                .flatMap(stratum -> stratum.days().stream())
                .filter(day -> day.boxes().size() == 1 && day.landed() > 1)
                .count();
        if (single > 0) {
            findings.warning(
                    place,
                    "On " + single
                            + " days a single box was sampled. The variance between their boxes counts as zero, so the whole is too low.",
                    "Sample at least two boxes a day.");
        }
    }

    /** The strata of each year. */
    SortedMap<Integer, List<Stratum>> byYear() {
        return strata.stream().collect(Collectors.groupingBy(Stratum::year, TreeMap::new, Collectors.toList()));
    }

    /** The numbers of fish caught in some strata. */
    double[] estimate(List<Stratum> some) {
        double[] sum = new double[ages.size()];
        some.forEach(stratum -> Vectors.add(sum, 1, stratum.estimate()));
        return sum;
    }

    private record Reader(
            Rows rows, List<Map<Integer, Double>> aged, Ages ages, SampleSettings settings, Findings findings) {
        Stratum stratum(List<Integer> group) {
            int first = group.getFirst();
            group.stream()
                    .filter(row -> rows.text("day", row).isEmpty())
                    .forEach(
                            row -> findings.error(rows.place(row), "The day is missing.", "Name the day of each row."));
            double possible = rows.common(group, "days", "stratum");
            Collection<List<Integer>> sampled = groups(group, row -> rows.text("day", row));
            if (sampled.size() > possible) {
                findings.error(
                        rows.place(first),
                        sampled.size() + " days were sampled in this stratum, of only " + Numbers.exact(possible)
                                + " possible.",
                        "Correct the column days.");
            }
            String name = rows.describe(first, STRATUM);
            Stratum stratum = new Stratum(
                    name.isEmpty() ? "all" : name,
                    rows.year(first),
                    possible,
                    settings.form() == SampleSettings.Form.RATIO
                            ? rows.common(group, "total-boxes", "stratum")
                            : Double.NaN,
                    rows.has("raising") ? rows.common(group, "raising", "stratum") : 1,
                    sampled.stream().map(this::day).toList(),
                    ages.size());
            double seen = stratum.meanBoxes() * sampled.size();
            if (seen > stratum.totalBoxes() * (1 + 1e-9) || seen == 0 && stratum.totalBoxes() > 0) {
                findings.error(
                        rows.place(first),
                        "The sampled days landed " + Numbers.rounded(seen, 4) + " boxes, and the whole stratum "
                                + Numbers.exact(stratum.totalBoxes()) + ".",
                        "Correct total-boxes, or merge a stratum that has landings but no sample with another.");
            }
            return stratum;
        }

        Stratum.Day day(List<Integer> group) {
            double landed = rows.has("boxes")
                    ? rows.common(group, "boxes", "day")
                    : rows.common(group, "landed", "day") / settings.boxWeight();
            group.stream()
                    .filter(row ->
                            rows.text("box", row).isEmpty() && !aged.get(row).isEmpty())
                    .forEach(row -> findings.error(rows.place(row), "The row has ages, but no box.", "Name its box."));
            List<Stratum.Box> boxes = groups(
                            group.stream()
                                    .filter(row -> !rows.text("box", row).isEmpty())
                                    .toList(),
                            row -> rows.text("box", row))
                    .stream()
                    .flatMap(box -> box(box).stream())
                    .toList();
            if (boxes.size() > landed || boxes.isEmpty() && landed > 0) {
                findings.error(
                        rows.place(group.getFirst()),
                        "On this day " + Numbers.rounded(landed, 4) + " boxes were landed, and " + boxes.size()
                                + " have ages.",
                        boxes.isEmpty()
                                ? "A day with landings but no age is not a sampled day: remove its rows."
                                : "Correct what was landed, or box-weight.");
            }
            return new Stratum.Day(landed, boxes);
        }

        Optional<Stratum.Box> box(List<Integer> group) {
            double[] counts = new double[ages.size()];
            group.forEach(row -> Vectors.add(counts, 1, ages.fold(aged.get(row))));
            Place place = rows.place(group.getFirst());
            if (Vectors.sum(counts) == 0) {
                findings.note(place, "No age was read in this box, so it does not count as sampled.", "");
                return Optional.empty();
            }
            Stratum.Box box = new Stratum.Box(rows.common(group, "fish", "box"), counts);
            if (box.read() > box.fish()) {
                findings.error(
                        place,
                        Numbers.exact(box.read()) + " fish were aged in a box of " + Numbers.exact(box.fish()) + ".",
                        "Correct the column fish, and check that no row is repeated.");
            }
            return Optional.of(box);
        }
    }
}
