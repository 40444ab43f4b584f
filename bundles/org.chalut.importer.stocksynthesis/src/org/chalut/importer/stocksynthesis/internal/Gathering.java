package org.chalut.importer.stocksynthesis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;

/** Turns the records of a data file into datasets, and accounts for every one that it leaves out. */
final class Gathering {
    /** The year of a catch before the model starts. */
    static final int EQUILIBRIUM = -999;

    /** The codes of a fleet's units and errors. */
    record Kind(int units, double errors) {}

    /** An observation that counts. Season 0 is its whole year. */
    private record Placed(Words.Row row, int fleet, int year, int season) {}

    /** Lines left out for one reason. Those that the model itself would use deserve a warning. */
    private record Omission(String what, boolean grave) {}

    private final Header header;
    private final Path file;
    private final Findings findings;
    private final Grids grids;
    private final Map<Omission, SortedSet<Integer>> omitted = new LinkedHashMap<>();

    Gathering(Header header, Path file, Findings findings) {
        this.header = header;
        this.file = file;
        this.findings = findings;
        grids = new Grids(header, file);
    }

    void note(int line, String text) {
        findings.note(Place.line(file, line), text, "");
    }

    void warn(int line, String cause, String remedy) {
        findings.warning(Place.line(file, line), cause, remedy);
    }

    private void error(int line, String cause) {
        findings.error(Place.line(file, line), cause, "Correct it.");
    }

    void leaveOut(String what, int line, int lines) {
        if (lines > 0) {
            note(line, "Left out: " + lines + (lines == 1 ? " line of " : " lines of ") + what + ".");
        }
    }

    private void omit(String what, boolean grave, int line) {
        omitted.computeIfAbsent(new Omission(what, grave), reason -> new TreeSet<>())
                .add(line);
    }

    private boolean isFleet(double number, int line) {
        boolean known =
                number % 1 == 0 && number >= 1 && number <= header.fleets().size();
        if (!known) {
            error(
                    line,
                    "There is no fleet " + Numbers.exact(number) + ": the file has "
                            + header.fleets().size() + ".");
        }
        return known;
    }

    private boolean isInYears(double year, String what, int line) {
        boolean inside = year % 1 == 0 && header.years().contains((int) year);
        if (year % 1 != 0) {
            error(line, "The year " + Numbers.exact(year) + " is not a whole number.");
        } else if (!inside) {
            omit(
                    what + (year < 0 ? " that a negative year switches off" : " outside the years " + header.years()),
                    false,
                    line);
        }
        return inside;
    }

    /** As in Stock Synthesis, catches of one season add up, those of season 0 are spread over the year, and those of a season after the last go to the last. */
    void addCatch(double year, double season, double number, double amount, int line) {
        if (year == EQUILIBRIUM) {
            if (amount != 0) {
                omit("equilibrium catches before the first year", false, line);
            }
        } else if (isFleet(number, line) && isInYears(year, "catches", line)) {
            Header.Fleet fleet = header.fleets().get((int) number - 1);
            if (season % 1 != 0 || season < 0) {
                error(line, "There is no season " + Numbers.exact(season) + ".");
            } else if (fleet.type() != Header.Type.FISHING || fleet.inNumbers()) {
                omit(
                        "catches of " + fleet.name()
                                + (fleet.inNumbers() ? ", which are in numbers" : ", which is no fishing fleet"),
                        fleet.type() != Header.Type.SURVEY,
                        line);
            } else {
                if (season > header.seasons()) {
                    warn(
                            line,
                            "The file has no season " + Numbers.exact(season)
                                    + ". As in Stock Synthesis, this catch goes to the last season, " + header.seasons()
                                    + ".",
                            "If that number is a month, write its season.");
                }
                for (int s = 1; s <= header.seasons(); s++) {
                    if (season == 0 || Math.min(season, header.seasons()) == s) {
                        grids.addLandings(
                                fleet.name(), (int) year, s, season == 0 ? amount / header.seasons() : amount, line);
                    }
                }
            }
        }
    }

    /**
     * The observations that count. A negative time opens a super-period and the next closes it. Within it the one line
     * with a positive fleet holds the data, and elsewhere a negative fleet keeps a line out of the likelihood.
     */
    private List<Placed> place(List<Words.Row> rows, String what) {
        List<Placed> placed = new ArrayList<>();
        Map<Integer, List<Placed>> open = new LinkedHashMap<>();
        for (Words.Row row : rows) {
            if (!isInYears(row.at(0), what, row.line()) || !isFleet(Math.abs(row.at(2)), row.line())) {
                continue;
            }
            Placed one =
                    new Placed(row, (int) Math.abs(row.at(2)), (int) row.at(0), header.season(Math.abs(row.at(1))));
            List<Placed> period = open.get(one.fleet);
            if (one.season == 1 && Math.abs(row.at(1)) < 1) {
                note(
                        row.line(),
                        "As in Stock Synthesis, month " + Numbers.exact(Math.abs(row.at(1)))
                                + " is read as the start of the year.");
            }
            if (one.season == 0) {
                error(
                        row.line(),
                        "There is no " + (header.version() == Version.V3_24 ? "season " : "month ")
                                + Numbers.exact(Math.abs(row.at(1))) + ".");
            } else if (period != null) {
                period.add(one);
                if (row.at(1) < 0) {
                    close(open.remove(one.fleet), what).ifPresent(placed::add);
                }
            } else if (row.at(1) < 0) {
                open.put(one.fleet, new ArrayList<>(List.of(one)));
            } else if (row.at(2) < 0) {
                omit(what + " that a negative fleet switches off", false, row.line());
            } else {
                placed.add(one);
            }
        }
        open.values()
                .forEach(period -> error(period.getFirst().row.line(), "A super-period starts here, and never ends."));
        return placed;
    }

    private Optional<Placed> close(List<Placed> period, String what) {
        List<Placed> data = period.stream().filter(one -> one.row.at(2) > 0).toList();
        boolean wholeYear = period.stream().map(Placed::year).distinct().count() == 1
                && period.stream().map(Placed::season).distinct().count() == header.seasons();
        // A pooled total may be a sum or a mean, by weights that only Stock Synthesis applies.
        if (data.size() == 1 && wholeYear && data.getFirst().row.values().length > 5) {
            return Optional.of(new Placed(
                    data.getFirst().row, data.getFirst().fleet, data.getFirst().year, header.seasons() == 1 ? 1 : 0));
        }
        period.forEach(one -> omit(
                what + " in super-periods, of which only lengths that pool one whole year are read",
                !data.isEmpty(),
                one.row.line()));
        return Optional.empty();
    }

    private Header.Fleet fleet(Placed one) {
        return header.fleets().get(one.fleet - 1);
    }

    private void addTotal(Placed one, Role role, Role errors, double logError, String what) {
        if (grids.put(role, fleet(one).name(), one.year, one.season, one.row.at(3), one.row.line())) {
            grids.put(errors, fleet(one).name(), one.year, one.season, logError, one.row.line());
        } else {
            omit(what + " that repeat a fleet and season", true, one.row.line());
        }
    }

    /** The standard error of the log of a lognormal value with this CV. */
    private static double logError(double cv) {
        return Double.isFinite(cv) ? Math.signum(cv) * Math.sqrt(Math.log1p(cv * cv)) : Double.NaN;
    }

    private Optional<Kind> kind(Placed one, Map<Integer, Kind> kinds, String what) {
        if (!kinds.containsKey(one.fleet)) {
            error(
                    one.row.line(),
                    "The units of the " + what + " of " + fleet(one).name() + " are not declared.");
        }
        return Optional.ofNullable(kinds.get(one.fleet));
    }

    private void noteErrors(Placed one, String what) {
        findings.note(
                Place.file(file),
                "The errors of the " + what + " of " + fleet(one).name()
                        + " are not lognormal, and become lognormal ones of the same spread.",
                "");
    }

    void addIndices(List<Words.Row> rows, Map<Integer, Kind> kinds) {
        for (Placed one : place(rows, "indices")) {
            kind(one, kinds, "indices").ifPresent(kind -> {
                if (kind.units != 0 && kind.units != 1) {
                    omit(
                            "the index of " + fleet(one).name() + ", whose units (" + kind.units
                                    + ") are neither numbers nor weight",
                            true,
                            one.row.line());
                    return;
                }
                if (kind.errors < 0 || kind.errors > 1) {
                    noteErrors(one, "indices");
                }
                addTotal(
                        one,
                        kind.units == 0 ? LengthRoles.NUMBER_INDEX : LengthRoles.WEIGHT_INDEX,
                        LengthRoles.INDEX_ERRORS,
                        kind.errors == -1 ? logError(one.row.at(4) / one.row.at(3)) : one.row.at(4),
                        "indices");
            });
        }
    }

    void addDiscards(List<Words.Row> rows, Map<Integer, Kind> kinds) {
        for (Placed one : place(rows, "discards")) {
            kind(one, kinds, "discards").ifPresent(kind -> {
                if (one.row.at(3) < 0) {
                    omit("discards that a negative value switches off", false, one.row.line());
                    return;
                } else if (kind.units != 1 || !grids.hasLandings(fleet(one).name())) {
                    omit(
                            "discards of " + fleet(one).name() + ", which are not weights beside landed weights",
                            true,
                            one.row.line());
                    return;
                }
                if (kind.errors != -2) {
                    noteErrors(one, "discards");
                }
                double given = one.row.at(4);
                addTotal(
                        one,
                        LengthRoles.DISCARDS,
                        LengthRoles.DISCARD_ERRORS,
                        kind.errors == -2 ? given : logError(kind.errors == -1 ? given / one.row.at(3) : given),
                        "discards");
            });
        }
    }

    void addLengths(List<Words.Row> rows, Axis lengths) {
        List<Role> roles =
                List.of(LengthRoles.CAUGHT_LENGTHS, LengthRoles.DISCARDED_LENGTHS, LengthRoles.LANDED_LENGTHS);
        List<Role> samples =
                List.of(LengthRoles.CAUGHT_SAMPLES, LengthRoles.DISCARDED_SAMPLES, LengthRoles.LANDED_SAMPLES);
        for (Placed one : place(rows, "length compositions")) {
            Words.Row row = one.row;
            Header.Fleet fleet = fleet(one);
            double sex = row.at(3);
            if (!List.of(0.0, 1.0, 2.0, 3.0).contains(sex + 0.0)
                    || !List.of(0.0, 1.0, 2.0).contains(row.at(4) + 0.0)
                    || Arrays.stream(row.values()).skip(5).anyMatch(value -> value < 0)) {
                error(
                        row.line(),
                        "The sex must be 0 to 3 and the partition 0 to 2, and nothing after them may be negative.");
            } else if (header.sexes() == 2 && (sex == 1 || sex == 2)) {
                omit("length compositions of one sex", true, row.line());
            } else if (fleet.type() != Header.Type.SURVEY && !grids.hasLandings(fleet.name())) {
                omit("length compositions of " + fleet.name() + ", which has no landed weights", true, row.line());
            } else {
                boolean both = header.sexes() == 2 && sex == 3;
                int part = fleet.type() == Header.Type.SURVEY ? 0 : (int) row.at(4);
                double[] values = IntStream.range(0, lengths.size())
                        .mapToDouble(i -> row.at(6 + i) + (both ? row.at(6 + lengths.size() + i) : 0))
                        .toArray();
                if (both) {
                    findings.note(Place.file(file), "The lengths of females and males are added together.", "");
                }
                if (grids.pool(
                        roles.get(part),
                        samples.get(part),
                        new Grids.Cell(fleet.name(), one.year, one.season),
                        lengths,
                        values,
                        row.at(5),
                        row.line())) {
                    findings.note(
                            Place.file(file),
                            "Length samples of " + fleet.name()
                                    + " that share a season are pooled, by their sample sizes.",
                            "");
                }
            }
        }
    }

    void handTo(ImportJob job) {
        omitted.forEach((omission, lines) -> findings.add(new Finding(
                omission.grave ? Severity.WARNING : Severity.NOTE,
                Place.line(file, lines.first()),
                "Left out: " + lines.size() + (lines.size() == 1 ? " line of " : " lines of ") + omission.what + ".",
                omission.grave ? "A fit will lack these data. Convert them, and import them as a table." : "")));
        findings.note(
                Place.file(file),
                "Left out: the errors of catches, the timing of surveys within their seasons, the spawning time, and the controls of compositions. Biology and weights of data are in the control file, which is not read.",
                "");
        if (header.areas() > 1) {
            findings.note(
                    Place.file(file),
                    "The areas are left out: "
                            + header.fleets().stream()
                                    .map(fleet -> fleet.name() + " in " + fleet.area())
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "Give the zones of each unit and survey in the model's settings.");
        }
        double year = Arrays.stream(header.months()).sum();
        if (Math.abs(year - 12) > 0.1
                || Arrays.stream(header.months())
                        .anyMatch(months -> Math.abs(months * header.seasons() / year - 1) > 0.05)) {
            findings.warning(
                    Place.file(file),
                    "Its seasons last "
                            + Arrays.stream(header.months())
                                    .mapToObj(Numbers::exact)
                                    .collect(Collectors.joining(", "))
                            + " months, but the models take seasons as equal parts of a year.",
                    "Allow for that in growth and mortality, or pool the seasons.");
        }
        grids.datasets().forEach(job::add);
    }
}
