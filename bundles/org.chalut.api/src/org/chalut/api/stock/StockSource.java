package org.chalut.api.stock;

import java.util.List;
import org.chalut.api.table.Dataset;

/** Supplies a stock that users can copy into a project. Its name is that of the extension. */
public interface StockSource {
    /** What the stock is and where its data come from. Simulated data are called simulated. */
    String description();

    List<Dataset> datasets();

    /** Its analyses, each after those whose results it reads. */
    List<AnalysisPlan> analyses();
}
