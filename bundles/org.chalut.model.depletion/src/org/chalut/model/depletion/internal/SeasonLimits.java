package org.chalut.model.depletion.internal;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;

/** Where seasons start and end among the months: as given, or proposed from the peaks and troughs of the index. */
public record SeasonLimits(
        @Setting(
                name = "limits",
                label = "Limits of the seasons",
                meaning = "First and last month of each season, as 2001-11/2002-08. Unset: proposed from the index")
        List<String> limits,

        @Setting(
                name = "start-months",
                byDefault = "10-12",
                min = 1,
                max = Months.IN_YEAR,
                meaning = "A proposed season starts in the one of these months that has the highest index")
        Span startMonths,

        @Setting(
                name = "length",
                label = "Length of a season",
                byDefault = "8-12",
                min = SeasonLimits.FEWEST_MONTHS,
                max = Months.IN_YEAR,
                unit = "months",
                meaning = "It ends at the lowest index that gives it such a length")
        Span length) {
    private static final int FEWEST_MONTHS = 3;
    private static final String MONTH = "\\d{4}-(0[1-9]|1[0-2])";

    /** The seasons in order, as positions among the months. Each starts in another year. */
    List<Span> among(Months months, Findings findings) {
        List<Span> seasons = limits.isEmpty() ? proposed(months, findings) : given(months, findings);
        findings.refuseIfErrors();
        return seasons;
    }

    /** A season as the setting takes it. */
    static String text(Months months, Span season) {
        return months.month(season.first()) + "/" + months.month(season.last());
    }

    private List<Span> given(Months months, Findings findings) {
        Place place = Place.setting("limits");
        List<Span> seasons = new ArrayList<>();
        for (String text : limits.stream().sorted().toList()) {
            if (!text.matches(MONTH + "/" + MONTH)) {
                findings.error(place, "\"" + text + "\" is not two months.", "Write them as 2001-11/2002-08.");
                continue;
            }
            int first = months.position(YearMonth.parse(text.split("/")[0]));
            int last = months.position(YearMonth.parse(text.split("/")[1]));
            if (last - first + 1 < FEWEST_MONTHS) {
                findings.error(
                        place, text + " has fewer than " + FEWEST_MONTHS + " months.", "Lengthen it, or leave it out.");
            } else if (!months.covered().contains(new Span(first, last))) {
                findings.error(
                        place,
                        text + " goes beyond the trips, which cover " + text(months, months.covered()) + ".",
                        "Shorten it.");
            } else if (!seasons.isEmpty()
                    && (first <= seasons.getLast().last()
                            || first / Months.IN_YEAR == seasons.getLast().first() / Months.IN_YEAR)) {
                findings.error(
                        place,
                        text + " overlaps the season before it, or starts in the same year.",
                        "Correct it. For two seasons a year, make two analyses.");
            } else {
                seasons.add(new Span(first, last));
            }
        }
        return seasons;
    }

    private List<Span> proposed(Months months, Findings findings) {
        double[] index = months.index();
        Comparator<Integer> byIndex = Comparator.comparingDouble(month -> index[month]);
        List<Integer> starts = new ArrayList<>();
        for (int january = 0; january < index.length; january += Months.IN_YEAR) {
            IntStream.range(january + startMonths.first() - 1, january + startMonths.last())
                    .filter(month -> index[month] > 0)
                    .boxed()
                    .max(byIndex)
                    .ifPresent(starts::add);
        }
        List<Span> seasons = new ArrayList<>();
        for (int s = 0; s < starts.size(); s++) {
            int start = starts.get(s);
            int latest = Math.min(
                    start + length.last() - 1,
                    s + 1 < starts.size()
                            ? starts.get(s + 1) - 1
                            : months.covered().last());
            int earliest = Math.min(start + length.first() - 1, latest);
            int end = IntStream.rangeClosed(earliest, latest)
                    .filter(month -> !Double.isNaN(index[month]))
                    .boxed()
                    .min(byIndex)
                    .orElse(earliest);
            if (end - start + 1 >= FEWEST_MONTHS) {
                seasons.add(new Span(start, end));
            } else {
                findings.note(
                        Place.WHOLE,
                        "The season that starts in " + months.month(start) + " has fewer than " + FEWEST_MONTHS
                                + " months, and is left out.",
                        "");
            }
        }
        if (seasons.isEmpty()) {
            findings.error(
                    Place.setting("start-months"),
                    "No season can be proposed from trips that cover " + text(months, months.covered()) + ".",
                    "Choose other months, or give the limits.");
        } else if (startMonths.size() > 1 || length.size() > 1) {
            findings.note(
                    Place.setting("limits"),
                    "The seasons are proposed from the index. Cutting at its peaks and troughs makes depletion look a little stronger than it is.",
                    "Check them on the chart, and give the limits that the biology supports.");
        }
        return seasons;
    }
}
