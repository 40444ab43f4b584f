package org.chalut.engine.data;

import java.util.List;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Dataset;
import org.chalut.engine.project.Edits;
import org.chalut.workspace.model.Stock;

/**
 * What was read from some files. Nothing has been merged into a project yet.
 *
 * @param stockName the name that the files suggest for their stock
 */
public record ImportOutcome(
        List<ImportedDataset> datasets, List<Mapping> mappings, List<Finding> findings, Optional<String> stockName) {

    public boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }

    /** The names of the stock's datasets whose content a merge would change. */
    public List<String> wouldReplace(Stock stock) {
        return datasets.stream()
                .map(ImportedDataset::dataset)
                .filter(dataset -> Edits.findDataset(stock, dataset.name())
                        .filter(old -> !old.getTable().equals(dataset.table()))
                        .isPresent())
                .map(Dataset::name)
                .toList();
    }

    /**
     * Adds the datasets to a stock, replacing those of the same names.
     *
     * @throws Refusal if the import has errors. The stock is then unchanged
     */
    public void mergeInto(Stock stock) {
        if (hasErrors()) {
            throw new Refusal(findings);
        }
        for (ImportedDataset imported : datasets) {
            Edits.putDataset(
                    stock, imported.dataset(), imported.file().getFileName().toString());
        }
    }
}
