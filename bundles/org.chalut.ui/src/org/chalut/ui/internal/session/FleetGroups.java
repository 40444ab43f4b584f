package org.chalut.ui.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Severity;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.Stock;

/** Finds the datasets that belong to one fleet, which are shown together. */
public final class FleetGroups {
    private FleetGroups() {}

    /** The fleet of a table that is about one fleet alone. */
    public static Optional<String> fleetOf(Table table) {
        return table.findAxis(Axis.FLEET).filter(axis -> axis.size() == 1).map(axis -> axis.key(0));
    }

    /** The datasets of a stock by fleet, in the stock's order. Those of no single fleet are under the empty name. */
    public static Map<String, List<Ref>> of(Ref stock) {
        Map<String, List<Ref>> groups = new LinkedHashMap<>();
        groups.put("", new ArrayList<>());
        for (DatasetEntry entry :
                stock.stock().<List<DatasetEntry>>map(Stock::getDatasets).orElse(List.of())) {
            groups.computeIfAbsent(fleetOf(entry.getTable()).orElse(""), fleet -> new ArrayList<>())
                    .add(stock.withItem(entry.getId()));
        }
        return groups;
    }

    /** The gravest error or warning on some datasets. */
    public static Optional<Severity> gravest(List<Ref> datasets) {
        return datasets.stream()
                .flatMap(dataset -> dataset.dataFindings().stream())
                .map(Finding::severity)
                .filter(severity -> severity != Severity.NOTE)
                .min(Comparator.naturalOrder());
    }
}
