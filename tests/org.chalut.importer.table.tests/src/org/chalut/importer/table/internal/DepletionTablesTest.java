package org.chalut.importer.table.internal;

import static org.chalut.importer.table.internal.Commands.column;
import static org.chalut.importer.table.internal.Commands.data;
import static org.chalut.importer.table.internal.Commands.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps of a season keep the order of time. Each N1 is from least squares on the rows in that order, done in Python. */
class DepletionTablesTest extends InAFolder {
    private static final String SEASON = "depletion/season.csv";
    private static final String DATES = "depletion/dates.csv";
    private static final double TWELVE_STEPS = 9995.111610682827;
    private static final double EIGHT_STEPS = 10001.443571929618;
    private static final double WITH_DEATHS_IN_THE_GAPS = 10005.257276124481;

    private void assertStock(double expected) {
        assertEquals(expected, chalut.estimate("N1"), 1e-6, chalut.err());
    }

    @Test
    void aChosenCatchOrEffortIsThatOfAStep() {
        chalut.fit("leslie", data("depletion/pots.csv"), "--column", "Landed=catch");
        assertStock(10001.514775063086);
        chalut.fit("leslie", data("depletion/hours.csv"), "--column", "Soak=effort");
        assertStock(10001.514775063086);
    }

    @Test
    void aSeasonRunsOverNewYear() {
        chalut.fit("leslie", data(SEASON)).said("note", "from month 12 to month 1");
        assertStock(TWELVE_STEPS);
        chalut.fit("leslie", data("depletion/with-year.csv")).said("warning", "start in month 12");
        assertStock(TWELVE_STEPS);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            month => 7 8 9 10 11 12 1 2
            week => 47 48 49 50 51 52 1 2
            week => 50 51 52 53 1 2 3 4
            day => 28 29 30 31 1 2 3 4
            day => 362 363 364 365 1 2 3 4
            month => Oct Nov Dec Jan Feb Mar Apr May
            year => 1991 1992 1993 1994 1995 1996 1997 1998
            pass => 1 2 3 4 5 6 7 8
            year,week => 2020,49 2020,50 2020,51 2020,52 2021,1 2021,2 2021,3 2021,4
            year,month => 2020,10 2020,11 2020,12 2020,1 2020,2 2020,3 2020,4 2020,5
            year,month => 2020,Nov 2020,Dec 2021,Jan 2021,Feb 2021,Mar 2021,Apr 2021,May 2021,Jun
            season,year,month => A,2020,9 A,2020,10 A,2020,11 A,2020,12 A,2021,1 A,2021,2 A,2021,3 A,2021,4
            year,month,day => 2020,12,28 2020,12,29 2020,12,30 2020,12,31 2021,1,1 2021,1,2 2021,1,3 2021,1,4
            date => 2020-10 2020-11 2020-12 2021-01 2021-02 2021-03 2021-04 2021-05
            date => Dec29 Dec30 Dec31 Jan1 Jan2 Jan3 Jan4 Jan5
            """)
    void anyCalendarGivesTheSameStockNewestFirstOrLast(String header, String steps) throws IOException {
        List<String> keys = List.of(steps.split(" "));
        List<String> catches = column(SEASON, "catch").subList(0, 8);
        List<String> efforts = column(SEASON, "effort").subList(0, 8);
        chalut.fit(
                "leslie",
                chalut.write(
                        "s.csv", table(header + ",catch,effort,species,area", keys, catches, efforts, "trout", "A")));
        assertStock(EIGHT_STEPS);
        chalut.fit(
                "leslie",
                chalut.write(
                        "s.csv",
                        table(header + ",catch,nets", keys.reversed(), catches.reversed(), efforts.reversed())));
        assertStock(EIGHT_STEPS);
    }

    @Test
    void severalSeasonsAreCutWhereTheFisheryIsClosed() throws IOException {
        List<String> catches = column(SEASON, "catch");
        List<String> efforts = column(SEASON, "effort");
        String rows = IntStream.range(0, 16)
                .mapToObj(i -> YearMonth.of(2019 + i / 8, 9)
                                .plusMonths(i % 8)
                                .toString()
                                .replace('-', ',') + "," + catches.get(i % 8) + "," + efforts.get(i % 8))
                .collect(Collectors.joining("|"));
        chalut.fit("leslie", chalut.write("s.csv", "year,month,catch,effort|" + rows), "--set", "season=2020");
        assertStock(EIGHT_STEPS);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            month,catch|1,9|2,8|11,20|12,15 => warning => may run over New Year
            month,catch|3,9|1,8|4,20|2,15 => warning => may run over New Year
            season,step,catch|1,B,5|1,C,4|2,A,9|2,B,3 => warning => is put before the one above it
            step,catch|3,9|4,8|1,20|2,15 => note => sorted by step
            date,catch,effort|2021-03-01,9,1|2021-03-08,8,1|2021-03-20,7,1 => warning => no fish die between them
            date,catch,effort,M|2021-03-01,9,1,0.1|2021-03-02,8,1,0.1|2021-03-20,7,1,0.1 => warning => no fish die between them
            """)
    void whatIsSortedOrUnevenIsNamed(String text, String severity, String cause) throws IOException {
        chalut.run("show", chalut.write("s.csv", text)).said(severity + ": ", cause);
    }

    @Test
    void fishDieInTheGapsBetweenDates() throws IOException {
        for (String file : List.of(DATES, "depletion/all-days.csv")) {
            chalut.fit("depletion-regression", data(file), "--set", "m=0.02");
            assertStock(WITH_DEATHS_IN_THE_GAPS);
        }
        List<LocalDate> dates =
                column(DATES, "date").stream().map(LocalDate::parse).toList();
        List<Function<LocalDate, Object>> calendars = List.of(
                date -> date.getDayOfMonth() + "-Mar",
                date -> LocalDate.of(2020, 11, 2).plusWeeks(date.getDayOfMonth()),
                date -> LocalDate.of(2019, 1, 15).plusMonths(date.getDayOfMonth()));
        for (Function<LocalDate, Object> calendar : calendars) {
            String text = table(
                    "date,catch,effort,remarks",
                    dates.stream().map(calendar).toList(),
                    column(DATES, "catch"),
                    column(DATES, "effort"),
                    "calm");
            chalut.fit("depletion-regression", chalut.write("s.csv", text), "--set", "m=0.02")
                    .said("warning", "19 in all, are added with a catch of 0");
            assertStock(WITH_DEATHS_IN_THE_GAPS);
        }
    }

    @Test
    void theIndexOfASeasonWithNoCatchIsNamed() throws IOException {
        chalut.fit("leslie", chalut.write("s.csv", "season,step,catch,index|1,1,9,9|1,2,8,8|1,3,6,7|2,1,NA,5"))
                .said("warning", "season 2", "an index but no catch");
    }

    @Test
    void anEffortThatIsNotUsedIsNamed() throws IOException {
        chalut.fit("leslie", chalut.write("s.csv", "catch,effort,cpue|90,1,90|70,1,70|60,1,60"))
                .said("step-effort", "not used");
        chalut.fit("leslie", chalut.write("s.csv", "day,catch,effort|1,90,1|2,70,1|3,60,1|4,NA,1"))
                .said("warning", "day 4", "an effort but no catch");
    }
}
