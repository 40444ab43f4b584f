package org.chalut.report;

import java.nio.file.Path;
import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.run.StockState;

/** Writes reports from stored results. It names no method and computes nothing. */
public final class Reports {
    private Reports() {}

    /**
     * Writes a report, replacing the file in one step. Any thread may call it.
     *
     * @return warnings on what was left out
     * @throws Refusal if an analysis has no fresh result, or the file cannot be written
     */
    public static List<Finding> write(String title, List<StockState> stocks, ReportFormat format, Path file) {
        throw new Refusal(Place.file(file), "This build cannot write reports.", "");
    }
}
