package org.chalut.api.stock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.setting.Assignment;
import org.chalut.api.study.Source;
import org.chalut.api.study.Uncertainty;
import org.chalut.api.table.Dataset;

/** Supplies a stock that users can copy into a project. Its name is that of the extension. */
public interface StockSource {
    /** What the stock is and where its data come from. Simulated data are called simulated. */
    String description();

    List<Dataset> datasets();

    /** Its analyses, each after those whose results it reads. */
    List<AnalysisPlan> analyses();

    /** The settings of an {@link Uncertainty}, by the name of the {@link Source} that carries it. */
    default Map<String, List<Assignment>> uncertainties() {
        return Map.of();
    }

    /** The ids of the stocks that its analyses read too. They are copied with it. */
    default List<String> neighbours() {
        return List.of();
    }

    /** The id of another ready stock, whose datasets and analyses come before this one's. It must not have a base itself. */
    default Optional<String> basedOn() {
        return Optional.empty();
    }
}
