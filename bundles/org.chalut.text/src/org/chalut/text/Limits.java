package org.chalut.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Numbers;

/** The largest inputs that importers take. They are far above real use, and fit a heap of 512 MB. */
public final class Limits {
    /** The size of one file. */
    public static final int FILE_MEGABYTES = 64;
    /** The cells of all the datasets read from one file. */
    public static final int CELLS = 5_000_000;

    /** The rows of one table. */
    public static final int ROWS = 2_000_000;
    /** The columns of one table. */
    public static final int COLUMNS = 2000;
    /** The fields of one table, keys and empty ones included. */
    public static final int FIELDS = 12_000_000;
    /** The different keys of one axis. */
    public static final int KEYS = 1_100_000;
    /** The datasets read from one file. */
    public static final int DATASETS = 2000;
    /** The size of a workbook once it is unpacked. */
    public static final int UNPACKED_MEGABYTES = 400;

    private Limits() {}

    /** Refuses a table with too many rows or columns. */
    public static void requireSmallTable(int rows, int columns, Place place) {
        if (rows > ROWS || columns > COLUMNS) {
            throw tooMuch(place, rows > ROWS ? ROWS + " rows" : COLUMNS + " columns");
        }
    }

    /** Refuses a table with too many fields, or with more text in them than a file may have. */
    public static void requireFewFields(long fields, long characters, Path file) {
        if (fields > FIELDS || characters > (long) FILE_MEGABYTES << 20) {
            throw tooMuch(Place.file(file), fields > FIELDS ? FIELDS + " fields" : FILE_MEGABYTES + " MB of text");
        }
    }

    /** Refuses an axis with too many keys. */
    public static void requireFewKeys(int keys, Path file) {
        if (keys > KEYS) {
            throw tooMuch(Place.file(file), KEYS + " different keys in one column");
        }
    }

    /** Refuses a file with too many datasets or fleets. */
    public static void requireFewDatasets(int datasets, Path file) {
        if (datasets > DATASETS) {
            throw tooMuch(Place.file(file), DATASETS + " datasets");
        }
    }

    /** Refuses an archive that expands too far. */
    public static void requireSmallWhenUnpacked(double bytes, Path file) {
        if (bytes > (long) UNPACKED_MEGABYTES << 20) {
            throw tooMuch(Place.file(file), UNPACKED_MEGABYTES + " MB once it is unpacked");
        }
    }

    private static Refusal tooMuch(Place place, String limit) {
        return new Refusal(
                place,
                "The file goes beyond the limit of " + limit + ".",
                "Check that it is the right file, or split it.");
    }

    /** Refuses a file that is too large to read. */
    public static void requireSmall(Path file) throws IOException {
        if (Files.size(file) > (long) FILE_MEGABYTES << 20) {
            throw new Refusal(
                    Place.file(file),
                    "The file is larger than the limit of " + FILE_MEGABYTES + " MB.",
                    "Check that it is the right file, or split it.");
        }
    }

    /** Refuses a table that would have too many cells. Call it before allocating them. */
    public static void requireFewCells(double cells, Place place) {
        if (cells > CELLS) {
            throw new Refusal(
                    place,
                    "This would make " + Numbers.exact(cells) + " cells, above the limit of " + CELLS + ".",
                    "Look for a mistyped year or age, or split the file.");
        }
    }
}
