package org.chalut.importer.stocksynthesis.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.text.Limits;

/** Walks through the sections of a data file after its header, in their order. */
final class Sections {
    private static final int END = 999;
    private static final int MOST_BINS = 2000;

    private final Words words;
    private final Header header;
    private final Gathering gathering;
    private final boolean old;
    private final int fleets;

    Sections(Words words, Header header, Gathering gathering) {
        this.words = words;
        this.header = header;
        this.gathering = gathering;
        old = header.version() == Version.V3_24;
        fleets = header.fleets().size();
    }

    void read() {
        readCatches();
        readIndices();
        readDiscards();
        skipMeanSizes();
        readLengths();
        try {
            listTheRest();
        } catch (Refusal unreadable) {
            // All that is imported has been read, unless a count of lengths was too low.
            gathering.warn(
                    words.line(),
                    "The file cannot be followed after the length compositions: "
                            + unreadable.findings().getFirst().cause(),
                    "Check that all its lengths were read. Nothing after them is imported in any case.");
        }
    }

    private void readCatches() {
        if (!old) {
            words.terminated(5, "catches")
                    .forEach(row -> gathering.addCatch(row.at(0), row.at(1), row.at(2), row.at(3), row.line()));
            return;
        }
        int fishing = (int) header.fleets().stream()
                .filter(fleet -> fleet.type() == Header.Type.FISHING)
                .count();
        Words.Row equilibrium = words.row(fishing, "the equilibrium catches");
        IntStream.range(0, fishing)
                .forEach(i ->
                        gathering.addCatch(Gathering.EQUILIBRIUM, 1, i + 1, equilibrium.at(i), equilibrium.line()));
        for (Words.Row row : words.counted(fishing + 2, "catches")) {
            IntStream.range(0, fishing)
                    .forEach(i ->
                            gathering.addCatch(row.at(fishing), row.at(fishing + 1), i + 1, row.at(i), row.line()));
        }
    }

    /** The units and the type of error of so many fleets, by their number. Later versions add fields. */
    private Map<Integer, Gathering.Kind> kinds(int count, String what) {
        Map<Integer, Gathering.Kind> kinds = new HashMap<>();
        for (int i = 0; i < count; i++) {
            double[] fields = words.restOfLine(what).stream()
                    .limit(3)
                    .mapToDouble(word -> words.parse(word, what))
                    .toArray();
            if (fields.length < 3) {
                throw words.fault("A line of " + what + " needs a fleet, its units and its type of error.");
            }
            kinds.put(
                    words.whole(fields[0], "the fleet in " + what, 1, fleets),
                    new Gathering.Kind((int) fields[1], fields[2]));
        }
        return kinds;
    }

    private void readIndices() {
        int count = old ? words.whole("the number of lines of indices", 0, Limits.ROWS) : 0;
        Map<Integer, Gathering.Kind> kinds = kinds(fleets, "the units of the indices");
        gathering.addIndices(old ? words.rows(count, 5, "indices") : words.terminated(5, "indices"), kinds);
    }

    private void readDiscards() {
        int discarding = words.whole("the number of fleets with discards", 0, fleets);
        Map<Integer, Gathering.Kind> kinds = kinds(discarding, "the units of the discards");
        gathering.addDiscards(
                old ? words.counted(5, "discards") : discarding > 0 ? words.terminated(5, "discards") : List.of(),
                kinds);
    }

    private void skipMeanSizes() {
        String what = "mean body sizes";
        int count = words.whole("the number or the switch of " + what, 0, Limits.ROWS);
        int line = words.line();
        if (old || count > 0) {
            words.number("the degrees of freedom of " + what);
        }
        gathering.leaveOut(
                what, line, old ? words.rows(count, 6, what).size() : count > 0 ? words.skipTerminated(what) : 0);
    }

    private void readLengths() {
        int method = words.whole("the method of the population's length classes", 1, 3);
        if (method > 1) {
            words.row(
                    method == 2 ? 3 : words.whole("the number of the population's length classes", 1, MOST_BINS),
                    "the population's length classes");
        }
        String controls = "the controls of the length compositions";
        int use = old ? 1 : words.whole("the switch of length compositions", 0, 2);
        if (use == 0) {
            return;
        } else if (old) {
            words.row(3, controls);
        } else if (use == 1) {
            words.skipLines(fleets, controls);
        } else {
            words.skipTerminated(controls);
        }
        double[] bounds = words.row(words.whole("the number of length classes", 0, MOST_BINS), "the length classes")
                .values();
        if (IntStream.range(1, bounds.length).anyMatch(i -> bounds[i] <= bounds[i - 1])) {
            throw words.fault("The length classes must rise.");
        }
        int fields = 6 + header.sexes() * bounds.length;
        List<Words.Row> rows =
                old ? words.counted(fields, "length compositions") : words.terminated(fields, "length compositions");
        if (old
                && words.ahead(1).stream()
                        .anyMatch(word -> Math.abs(Numbers.parse(word).orElse(0))
                                        >= header.years().first()
                                && header.years().first() > END)) {
            words.word("");
            throw words.fault("There are more lines of length compositions than the " + rows.size() + " declared.");
        }
        if (bounds.length > 0) {
            gathering.addLengths(
                    rows, Axis.numbers(LengthClasses.AXIS, "cm", bounds).withPlusGroup(true));
        }
    }

    private int count(String what) {
        return words.whole("the number of " + what, 0, Limits.ROWS);
    }

    /** Counts what follows the lengths, none of which is imported. */
    private void listTheRest() {
        int bins = count("age classes");
        int line = words.line();
        words.row(bins, "the age classes");
        if (old || bins > 0) {
            int definitions = count("ageing errors");
            gathering.leaveOut(
                    "ageing errors",
                    words.line(),
                    words.rows(2 * definitions, header.ages() + 1, "ageing errors")
                            .size());
        }
        if (old) {
            int compositions = count("age compositions");
            words.row(2, "the controls of the age compositions");
            gathering.leaveOut(
                    "age compositions",
                    line,
                    words.rows(compositions, 9 + header.sexes() * bins, "age compositions")
                            .size());
        } else if (bins > 0) {
            // The controls end in one number alone: the method of the length classes.
            int fields = 0;
            while (fields != 1) {
                fields =
                        words.restOfLine("the controls of the age compositions").size();
            }
            gathering.leaveOut("age compositions", line, words.skipTerminated("age compositions"));
        }
        int sizes = count("mean sizes at age");
        gathering.leaveOut(
                "mean sizes at age",
                words.line(),
                old
                        ? words.rows(sizes, 7 + 2 * header.sexes() * bins, "mean sizes at age")
                                .size()
                        : sizes > 0 ? words.skipTerminated("mean sizes at age") : 0);
        int variables = count("environmental variables");
        gathering.leaveOut(
                "environmental data",
                words.line(),
                old
                        ? words.counted(3, "environmental data").size()
                        : variables > 0 ? words.skipTerminated("environmental data") : 0);
        for (String what :
                List.of("generalised size compositions", "tags", "compositions by morph", "priors on selectivity")) {
            double flag = words.number("the switch of " + what);
            if (flag != 0) {
                if (flag != END) {
                    gathering.note(words.line(), "Left out: the " + what + ", and anything after them.");
                }
                return;
            }
        }
    }
}
