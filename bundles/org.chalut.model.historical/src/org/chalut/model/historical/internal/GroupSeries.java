package org.chalut.model.historical.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;
import org.chalut.api.table.Axis;

/** The yearly index and catch of each group. */
final class GroupSeries {
    static final String CPUE = "cpue";
    static final String CATCH = "catch";

    private static final int LAST_YEAR = 9999;

    final GroupRecords records;
    private final Map<String, Map<Integer, Integer>> rows = new HashMap<>();

    GroupSeries(Inputs inputs, Findings findings) {
        records = GroupRecords.of(inputs, HistoricalRoles.SERIES, findings);
        records.require(Axis.YEAR);
        records.require(CPUE);
        for (String group : records.groups()) {
            Map<Integer, Integer> byYear = rows.computeIfAbsent(group, name -> new HashMap<>());
            for (int row : records.rows(group)) {
                double year = records.number(row, Axis.YEAR);
                if (!(year >= 0 && year <= LAST_YEAR && year == Math.rint(year))) {
                    findings.error(records.place(row), "This row has no valid year.", "Correct it.");
                } else if (byYear.put((int) year, row) != null) {
                    findings.error(records.place(row), group + " has two rows for " + (int) year + ".", "Keep one.");
                }
            }
        }
        findings.refuseIfErrors();
    }

    /** Names the fields that have not been read. */
    void nameUnread() {
        records.nameUnread(Axis.YEAR, CPUE, CATCH);
    }

    /** A value of a group in a year; NaN if it has none. */
    double at(String group, int year, String header) {
        Integer row = rows.getOrDefault(group, Map.of()).get(year);
        return row == null ? Double.NaN : records.amount(row, header);
    }

    double[] over(Axis years, String group, String header) {
        return IntStream.rangeClosed(years.first(), years.last())
                .mapToDouble(year -> at(group, year, header))
                .toArray();
    }

    /** The years in which any of some groups has a value, in order. */
    int[] yearsWith(String header, List<String> groups) {
        return groups.stream()
                .flatMap(group -> rows.getOrDefault(group, Map.of()).keySet().stream()
                        .filter(year -> !Double.isNaN(at(group, year, header))))
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
    }
}
