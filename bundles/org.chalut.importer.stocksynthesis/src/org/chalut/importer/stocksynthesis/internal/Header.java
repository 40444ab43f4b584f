package org.chalut.importer.stocksynthesis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.setting.Span;

/**
 * The dimensions and fleets of a data file.
 *
 * @param months the length of each season
 * @param fleets surveys included
 */
record Header(Version version, Span years, double[] months, int sexes, int ages, int areas, List<Fleet> fleets) {
    private static final int MOST = 500;

    /** What a fleet is, in the order of the codes of version 3.30. */
    enum Type {
        FISHING,
        BYCATCH,
        SURVEY,
        PREDATOR
    }

    /** One fleet or survey. */
    record Fleet(String name, Type type, int area, boolean inNumbers) {}

    int seasons() {
        return months.length;
    }

    static Header read(Words words, Version version) {
        int first = words.whole("the first year", 0, 9999);
        Span years = new Span(first, words.whole("the last year", first, 9999));
        double[] months = words.row(words.whole("the number of seasons", 1, 52), "the lengths of the seasons")
                .values();
        if (Arrays.stream(months).anyMatch(length -> length <= 0)) {
            throw words.fault("A season must have a positive length.");
        }
        words.number("the spawning season or the number of subseasons");
        return version == Version.V3_24 ? read324(words, years, months) : read330(words, years, months);
    }

    private static Header read324(Words words, Span years, double[] months) {
        int fishing = words.whole("the number of fleets", 1, MOST);
        int all = fishing + words.whole("the number of surveys", 0, MOST);
        int areas = words.whole("the number of areas", 1, MOST);
        List<String> names = Stream.of(
                        String.join(" ", words.restOfLine("the names")).split("%"))
                .map(String::strip)
                .toList();
        if (names.size() != all) {
            throw words.fault(
                    "There are " + names.size() + " names between % signs, for " + all + " fleets and surveys.");
        }
        requireDistinct(names, words);
        words.row(all, "the timing of the fleets and surveys");
        double[] area = words.row(all, "the areas of the fleets and surveys").values();
        double[] units = words.row(fishing, "the units of catch").values();
        List<Fleet> fleets = IntStream.range(0, all)
                .mapToObj(i -> new Fleet(
                        names.get(i),
                        i < fishing ? Type.FISHING : Type.SURVEY,
                        (int) area[i],
                        i < fishing && words.whole(units[i], "the units of catch", 1, 2) == 2))
                .toList();
        words.row(fishing, "the standard errors of catch");
        return new Header(
                Version.V3_24,
                years,
                months,
                words.whole("the number of sexes", 1, 2),
                words.whole("the number of ages", 1, MOST),
                areas,
                fleets);
    }

    private static Header read330(Words words, Span years, double[] months) {
        words.number("the spawning month");
        int sexes = Math.max(1, words.whole("the number of sexes", -1, 2));
        int ages = words.whole("the number of ages", 1, MOST);
        int areas = words.whole("the number of areas", 1, MOST);
        List<Fleet> fleets = new ArrayList<>();
        for (int left = words.whole("the number of fleets", 1, MOST); left > 0; left--) {
            List<String> fields = words.restOfLine("a fleet");
            if (fields.size() < 6) {
                throw words.fault("A fleet needs its type, timing, area, units, multiplier and name.");
            }
            Type type =
                    Type.values()[words.whole(words.parse(fields.get(0), "a fleet"), "the type of a fleet", 1, 4) - 1];
            fleets.add(new Fleet(
                    fields.get(5),
                    type,
                    (int) words.parse(fields.get(2), "a fleet"),
                    type == Type.FISHING
                            && words.whole(words.parse(fields.get(3), "a fleet"), "the units of catch", 1, 2) == 2));
            requireDistinct(fleets.stream().map(Fleet::name).toList(), words);
        }
        words.skipLines(
                (int) fleets.stream()
                        .filter(fleet -> fleet.type == Type.BYCATCH)
                        .count(),
                "the settings of a bycatch fleet");
        return new Header(Version.V3_30, years, months, sexes, ages, areas, fleets);
    }

    private static void requireDistinct(List<String> names, Words words) {
        if (names.contains("") || Set.copyOf(names).size() < names.size()) {
            throw words.fault("Each fleet and survey needs a name of its own.");
        }
    }

    /** The season, from 1, of an observation's time: a season in version 3.24, and a month in 3.30. It is 0 if there is none such. */
    int season(double time) {
        if (version == Version.V3_24) {
            return time % 1 == 0 && time <= seasons() ? (int) time : 0;
        }
        // 1000 added to a month changes how Stock Synthesis samples within the season.
        double year = Arrays.stream(months).sum();
        double elapsed = Math.max(0, (time > 999 ? time - 1000 : time) - 1);
        double end = 0;
        for (int season = 0; season < months.length; season++) {
            end += months[season] * 12 / year;
            if (elapsed < end - 1e-6) {
                return season + 1;
            }
        }
        return 0;
    }
}
