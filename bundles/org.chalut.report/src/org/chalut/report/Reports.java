package org.chalut.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.run.StockState;
import org.chalut.workspace.SafeFiles;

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
        Findings findings = new Findings();
        List<Block> blocks = Outline.of(title, stocks, format, findings);
        byte[] content = Birt.render(title, blocks, format, findings);
        try {
            SafeFiles.replace(file, out -> out.write(content));
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(file, e);
        }
        return findings.list();
    }
}
