package org.chalut.export;

import java.nio.file.Path;
import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.run.StockState;

/** Writes the datasets of stocks, and their fresh results, for other programs. */
public final class Exports {
    private Exports() {}

    /**
     * Writes one folder for each stock, named by the stock's id. Any thread may call it.
     *
     * @return what was left out, and what the format could not hold
     * @throws Refusal if there is nothing to write, or a file cannot be written
     */
    public static List<Finding> write(List<StockState> stocks, ExportFormat format, Path folder) {
        throw new Refusal(Place.file(folder), "This build cannot export.", "");
    }
}
