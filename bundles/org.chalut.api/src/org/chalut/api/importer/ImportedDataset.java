package org.chalut.api.importer;

import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.chalut.api.table.Dataset;

/**
 * A dataset and where it came from, so that a later check can name the line.
 *
 * @param lineOfCell from a cell's number in the table to its line in the file, or 0 if it has none
 */
public record ImportedDataset(Dataset dataset, Path file, IntUnaryOperator lineOfCell) {}
