package org.chalut.engine.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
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

    /** Warns of the stock's datasets that came from files of the same names, which no longer hold them. */
    public List<Finding> leftBehind(Stock stock) {
        Set<String> names = datasets.stream().map(one -> one.dataset().name()).collect(Collectors.toSet());
        Set<String> files = datasets.stream()
                .map(one -> one.file().getFileName().toString())
                .collect(Collectors.toSet());
        return stock.getDatasets().stream()
                .filter(old -> files.contains(old.getSource()) && !names.contains(old.getName()))
                .map(old -> new Finding(
                        Severity.WARNING,
                        Place.dataset(old.getName()),
                        "It came from " + old.getSource()
                                + ", which no longer has it. It stays in the stock, and analyses will still read it.",
                        "Delete it if it is obsolete."))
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
