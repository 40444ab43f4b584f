package org.chalut.export;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.workspace.Ids;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes pages as the sheets of an XLSX workbook. Numbers are stored as numbers, and text as text. */
final class Workbooks {
    private static final int MOST_ROWS = 1_048_576;
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_TAB_STEM = 26;
    private static final int ROWS_IN_MEMORY = 10_000;

    private Workbooks() {}

    static void write(List<Page> pages, String stem, Folder folder) {
        Map<Boolean, List<Page>> byFit = pages.stream().collect(Collectors.partitioningBy(Workbooks::fits));
        for (Page page : byFit.get(false)) {
            String file = CsvFiles.write(page, stem.contains("/") ? stem + "/" : "", folder);
            folder.findings.warning(
                    Place.WHOLE, "A sheet cannot hold " + page.name() + ", so it is written as " + file + ".", "");
        }
        if (byFit.get(true).isEmpty()) {
            return;
        }
        folder.write(stem + ".xlsx", out -> {
            try (Workbook book = new Workbook(out, "Chalut", null)) {
                // Excel reserves the name "History".
                Set<String> tabs = new HashSet<>(Set.of("history"));
                for (Page page : byFit.get(true)) {
                    String id = Ids.from(page.name(), Set.of());
                    String tab = Ids.from(id.substring(0, Math.min(id.length(), LONGEST_TAB_STEM)), tabs);
                    tabs.add(tab);
                    fill(book.newWorksheet(tab), page);
                }
            }
        });
    }

    private static boolean fits(Page page) {
        return page.table().size() + page.description().size() < MOST_ROWS
                && page.table().axes().size() + page.table().columns().size() <= MOST_COLUMNS
                && page.texts().allMatch(text -> text.length() <= LONGEST_TEXT);
    }

    private static void fill(Worksheet sheet, Page page) throws IOException {
        Table table = page.table();
        List<String> header = Stream.concat(
                        table.axes().stream().map(Axis::name),
                        table.columns().stream().map(Column::name))
                .toList();
        int row = 0;
        for (List<String> line : page.description()) {
            put(sheet, row, line);
            sheet.range(row, 0, row++, line.size() - 1)
                    .style()
                    .fontColor("666666")
                    .set();
        }
        put(sheet, row, header);
        sheet.range(row, 0, row++, header.size() - 1)
                .style()
                .bold()
                .fillColor("E8EEF3")
                .set();
        for (int column = 0; column < Math.max(header.size(), 4); column++) {
            sheet.width(column, 22);
        }
        for (int cell = 0; cell < table.size(); cell++, row++) {
            int[] positions = table.positions(cell);
            int at = 0;
            for (Axis axis : table.axes()) {
                if (axis.isNumeric()) {
                    sheet.value(row, at, axis.number(positions[at]));
                } else {
                    sheet.value(row, at, axis.key(positions[at]));
                }
                at++;
            }
            for (Column column : table.columns()) {
                if (!column.isMissing(cell) && column.isNumeric()) {
                    sheet.value(row, at, column.number(cell));
                } else if (!column.isMissing(cell)) {
                    sheet.value(row, at, column.text(cell));
                }
                at++;
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void put(Worksheet sheet, int row, List<String> texts) {
        for (int column = 0; column < texts.size(); column++) {
            sheet.value(row, column, texts.get(column));
        }
    }
}
