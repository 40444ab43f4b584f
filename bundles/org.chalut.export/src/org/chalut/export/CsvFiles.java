package org.chalut.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.chalut.engine.store.TableCsv;

/** Writes pages as CSV, in which no text can pass for a formula. */
final class CsvFiles {
    private CsvFiles() {}

    /** Returns the file's path within the folder. */
    static String write(Page page, String prefix, Folder folder) {
        String file = folder.newName(prefix, page.name()) + ".csv";
        folder.write(file, out -> {
            for (List<String> row : page.description()) {
                // The first field is written bare, so that other programs can skip these lines as comments.
                String rest =
                        TableCsv.line(row.stream().skip(1).map(TableCsv::guard).toList());
                out.write((row.getFirst() + "," + rest).getBytes(StandardCharsets.UTF_8));
            }
            TableCsv.write(page.table(), out);
        });
        return file;
    }
}
