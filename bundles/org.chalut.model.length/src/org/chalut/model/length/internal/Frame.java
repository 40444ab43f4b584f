package org.chalut.model.length.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;

/** The years, seasons, zones and classes of a stock. Steps count the seasons from the start of the first year. */
record Frame(Span span, int seasons, List<String> zones, double[] areas, LengthClasses classes) {
    private static final int MOST_CLASSES = 500;
    private static final double MOST_CELLS = 2e7;

    static Frame of(LengthSettings settings, Records records, Findings findings) {
        int[] years = records.of(LengthRoles.LANDINGS, LengthRoles.EFFORT)
                .mapToInt(entry -> entry.key().year())
                .sorted()
                .toArray();
        if (years.length == 0) {
            findings.error(
                    Place.input(LengthRoles.LANDINGS.id()),
                    "The stock has no landings and no effort by season.",
                    "Import a Stock Synthesis data file, or a table with the columns fleet, year, season and season-landings.");
        }
        LengthSettings.Classes given = settings.classes();
        double count = (given.to() - given.from()) / given.width();
        if (count < 2 || count > MOST_CLASSES || Math.abs(count - Math.rint(count)) > 1e-6) {
            findings.error(
                    Place.setting("classes.to"),
                    "The lengths hold " + Numbers.rounded(count, 4) + " classes.",
                    "Choose bounds and a width that give a whole number of classes, from 2 to " + MOST_CLASSES + ".");
        }
        if (settings.growth().linf() <= given.from() + given.width()) {
            findings.error(
                    Place.setting("growth.linf"), "No fish can grow out of the first class.", "Give lengths in cm.");
        } else if (settings.growth().linf() > given.to() + given.width()) {
            findings.warning(
                    Place.setting("classes.to"),
                    "The classes end below Linf, and there is no plus group, so large fish stop growing and weigh too little.",
                    "End them at Linf, unless hardly any fish reach their end.");
        }
        List<String> zones =
                settings.zones().stream().map(LengthSettings.Zone::name).toList();
        requireDistinct(zones, "zone", findings);
        findings.refuseIfErrors();
        Frame frame = new Frame(
                settings.years().orElse(new Span(years[0], years[years.length - 1])),
                settings.seasons().orElseGet(() -> seasonsOf(records)),
                zones.isEmpty() ? List.of("all") : zones,
                zones.isEmpty()
                        ? new double[] {1}
                        : settings.zones().stream()
                                .mapToDouble(LengthSettings.Zone::area)
                                .toArray(),
                new LengthClasses(given.from(), given.width(), (int) Math.rint(count)));
        if ((frame.span.last()
                                - (double) frame.span.first()
                                + settings.dynamics().spinUp())
                        * frame.seasons
                        * frame.zones.size()
                        * count
                > MOST_CELLS) {
            findings.error(
                    Place.WHOLE,
                    "The model would have over 20 million cells.",
                    "Use fewer years, seasons, zones or classes.");
        }
        frame.check(records, findings);
        findings.refuseIfErrors();
        return frame;
    }

    /** A survey's last season says nothing of how many there are, so only landings and effort are asked. */
    private static int seasonsOf(Records records) {
        return records.impliedSeasons.values().stream()
                .findFirst()
                .orElse(Math.max(
                        1,
                        records.of(LengthRoles.LANDINGS, LengthRoles.EFFORT)
                                .mapToInt(entry -> entry.key().season())
                                .max()
                                .orElse(1)));
    }

    private void check(Records records, Findings findings) {
        records.impliedSeasons.entrySet().stream()
                .filter(implied -> implied.getValue() != seasons)
                .forEach(implied -> findings.error(
                        Place.dataset(implied.getKey()),
                        "It divides the year into " + implied.getValue() + ", and the model into " + seasons + ".",
                        "Give all data by the model's seasons, or by year."));
        Set<String> reported = new HashSet<>();
        records.all().forEach(entry -> {
            Records.Key key = entry.key();
            if (key.season() > seasons && reported.add("season " + entry.dataset())) {
                findings.error(
                        entry.place(),
                        "The model has only " + seasons + " seasons.",
                        "Set seasons to the number in a year.");
            }
            if (!key.zone().isEmpty() && !zones.contains(key.zone()) && reported.add("zone " + key.zone())) {
                findings.error(
                        entry.place(), "The model has no zone \"" + key.zone() + "\".", "Add it to the setting zone.");
            }
        });
        Unused.outside(records.datasets, Axis.YEAR, span, findings);
    }

    static void requireDistinct(List<String> names, String setting, Findings findings) {
        names.stream()
                .filter(name -> Collections.frequency(names, name) > 1)
                .forEach(name ->
                        findings.error(Place.setting(setting), "\"" + name + "\" is listed twice.", "List it once."));
    }

    int years() {
        return span.size();
    }

    int steps() {
        return years() * seasons;
    }

    /** The first step of a record. */
    int start(Records.Key key) {
        return (key.year() - span.first()) * seasons + Math.max(0, key.season() - 1);
    }

    /** The step after a record's last. */
    int end(Records.Key key) {
        return start(key) + (key.season() == 0 ? seasons : 1);
    }

    Records.Key key(String source, int step) {
        return new Records.Key(source, span.first() + step / seasons, step % seasons + 1, "");
    }

    /** The start of a step, as a year with a fraction. */
    double time(double step) {
        return span.first() + step / seasons;
    }

    /** The position of a zone that a setting names; 0, with an error, if there is none. */
    int zone(String name, String setting, Findings findings) {
        if (!zones.contains(name)) {
            findings.error(
                    Place.setting(setting),
                    "There is no zone \"" + name + "\".",
                    "Choose among: " + String.join(", ", zones) + ".");
        }
        return Math.max(0, zones.indexOf(name));
    }

    /** The positions of the zones that a setting names, or of all if it names none. */
    int[] zones(List<String> names, String setting, Findings findings) {
        return (names.isEmpty() ? zones : names)
                .stream()
                        .mapToInt(name -> zone(name, setting, findings))
                        .distinct()
                        .toArray();
    }

    /** The position of a season that a setting names; 0, with an error, if there is none. */
    int season(int number, String setting, Findings findings) {
        if (number > seasons) {
            findings.error(
                    Place.setting(setting),
                    "The year has only " + seasons + " seasons.",
                    "Choose one of them, or set seasons.");
        }
        return number > seasons ? 0 : number - 1;
    }
}
