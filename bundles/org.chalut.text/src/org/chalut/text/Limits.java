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

    private Limits() {}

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
