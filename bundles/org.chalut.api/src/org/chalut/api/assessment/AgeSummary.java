package org.chalut.api.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** The summary of an assessment by age: its table by year, and the four standard charts. */
final class AgeSummary {
    private AgeSummary() {}

    static Table table(AgeAssessment assessment) {
        AgeData data = assessment.data();
        return Table.of(
                List.of(data.yearAxis()),
                Column.of("recruits", "thousands", assessment.byYear(assessment::recruits))
                        .titled("Recruits at age " + data.ages().first()),
                Column.of("ssb", "t", assessment.byYear(assessment::ssb)).titled("Spawning biomass"),
                Column.of("fbar", "per year", assessment.byYear(assessment::fbar))
                        .titled(assessment.fbarTitle()),
                Column.of("catch", "t", assessment.byYear(data::catchWeight)).titled("Catch"),
                Column.of("biomass", "t", assessment.byYear(assessment::biomass))
                        .titled("Total biomass"),
                Column.of("landings", "t", assessment.byYear(data::landings)).titled("Landings"),
                Column.of("discards", "t", assessment.byYear(data::discards)).titled("Discards"));
    }

    static void addTo(Result.Builder result, AgeAssessment assessment, Findings findings) {
        AgeData data = assessment.data();
        Table summary = table(assessment);
        reportGaps(summary, findings);
        checkSpawnersWeigh(data, findings);
        result.statement(Section.SUMMARY, state(assessment, summary))
                .table(Section.DETAIL, "summary", "Stock summary", summary);

        if (data.years().size() == 1) {
            addByAge(result, assessment);
            return;
        }
        addPanels(result, assessment, summary);
        double[] years = new double[data.cells()];
        double[] ages = new double[data.cells()];
        Arrays.setAll(years, data::yearOf);
        Arrays.setAll(ages, data::ageOf);
        result.chart(
                Section.DIAGNOSTICS,
                new Chart(
                        "f-at-age",
                        "Fishing mortality at age (per year)",
                        Scale.of("Year", ""),
                        Scale.of("Age", ""),
                        List.of(Series.of(Series.Mark.TILES, "F", years, ages, assessment.f()))));
    }

    private static void checkSpawnersWeigh(AgeData data, Findings findings) {
        IntStream.range(0, data.cells())
                .filter(cell -> data.get(AtAge.MATURITY)[cell] > 0 && data.get(AtAge.STOCK_WEIGHT)[cell] == 0)
                .findFirst()
                .ifPresent(cell -> findings.warning(
                        Place.input(Roles.STOCK_WEIGHTS.id()),
                        "Mature fish weigh nothing, first in " + data.yearOf(cell) + " at age " + data.ageOf(cell)
                                + ", so the spawning biomass leaves them out.",
                        "Give them a weight."));
    }

    private static long missing(Column column) {
        return IntStream.range(0, column.size()).filter(column::isMissing).count();
    }

    private static void reportGaps(Table summary, Findings findings) {
        for (String name : List.of("catch", "ssb")) {
            Column column = summary.column(name);
            long missing = missing(column);
            if (missing > 0 && (missing < column.size() || name.equals("catch"))) {
                int first = IntStream.range(0, column.size())
                        .filter(column::isMissing)
                        .findFirst()
                        .orElseThrow();
                findings.warning(
                        Place.input((name.equals("catch") ? Roles.CATCH_WEIGHTS : Roles.STOCK_WEIGHTS).id()),
                        column.title() + " in tonnes is unknown in " + missing + " of " + column.size()
                                + " years, first in " + summary.axis(Axis.YEAR).key(first) + ", for want of weights"
                                + (name.equals("ssb") ? ", maturity or spawning time." : "."),
                        "Complete those datasets.");
            }
        }
    }

    private static String state(AgeAssessment assessment, Table summary) {
        int year = assessment.data().years().last();
        StringJoiner text = new StringJoiner("; ", "In " + year + ", ", ".");
        text.add("mean F at ages " + assessment.fbarAges() + " was " + Numbers.rounded(assessment.fbar(year), 3));
        for (String name : List.of("catch", summary.column("ssb").isMissing(summary.size() - 1) ? "biomass" : "ssb")) {
            Column column = summary.column(name);
            if (!column.isMissing(summary.size() - 1)) {
                text.add(column.title().toLowerCase(Locale.ROOT) + " was "
                        + Numbers.rounded(column.number(summary.size() - 1), 3) + " t");
            }
        }
        return text.toString();
    }

    /** A single year has no trend to draw. */
    private static void addByAge(Result.Builder result, AgeAssessment assessment) {
        double[] ages = new double[assessment.data().cells()];
        Arrays.setAll(ages, assessment.data()::ageOf);
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "numbers-at-age",
                        "Stock at age",
                        Scale.of("Age", ""),
                        Scale.of("Numbers", "thousands").fromZero(),
                        List.of(Series.of(Series.Mark.BARS, "Numbers", ages, assessment.numbers()))));
        result.chart(
                Section.SUMMARY,
                new Chart(
                        "f-at-age",
                        "Fishing mortality at age",
                        Scale.of("Age", ""),
                        Scale.of("F", "per year").fromZero(),
                        List.of(Series.of(Series.Mark.LINE, "F", ages, assessment.f()))));
    }

    private static void addPanels(Result.Builder result, AgeAssessment assessment, Table summary) {
        double[] years = assessment.byYear(year -> year);
        boolean apart = missing(summary.column("landings")) + missing(summary.column("discards")) == 0
                && Arrays.stream(summary.column("discards").toArray()).anyMatch(tonnes -> tonnes > 0);
        boolean spawners = missing(summary.column("ssb")) < summary.size();
        Panels panels = new Panels(result, summary, years);
        panels.add("catch", "Catch", "", Series.Mark.BARS, apart ? List.of("landings", "discards") : List.of("catch"));
        panels.add("recruitment", "Recruitment", "", Series.Mark.BARS, List.of("recruits"));
        panels.add("fishing-mortality", "Fishing mortality", AgeAssessment.FBAR, Series.Mark.LINE, List.of("fbar"));
        panels.add(
                "biomass",
                spawners ? "Spawning biomass" : "Total biomass",
                spawners ? AgeAssessment.SSB : "",
                Series.Mark.LINE,
                List.of(spawners ? "ssb" : "biomass"));
    }

    private record Panels(Result.Builder result, Table summary, double[] years) {
        void add(String name, String title, String quantity, Series.Mark mark, List<String> columnNames) {
            List<Column> columns = columnNames.stream().map(summary::column).toList();
            Column first = columns.getFirst();
            if (missing(first) < first.size()) {
                Scale scale = Scale.of(columns.size() > 1 ? title : first.title(), first.unit())
                        .fromZero()
                        .showing(quantity);
                List<Series> series = columns.stream()
                        .map(column -> Series.of(mark, column.title(), years, column.toArray()))
                        .toList();
                result.chart(Section.SUMMARY, new Chart(name, title, Scale.of("Year", ""), scale, series));
            }
        }
    }
}
