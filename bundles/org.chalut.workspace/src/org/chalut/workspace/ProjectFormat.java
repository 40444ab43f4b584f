package org.chalut.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Binding;
import org.chalut.workspace.model.ChalutPackage;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.Named;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.Stock;
import org.chalut.workspace.model.StockItem;
import org.chalut.workspace.model.UncertaintyEntry;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Converts a project to and from the bytes of a {@code .chalut} file. */
public final class ProjectFormat {
    private ProjectFormat() {}

    /** The format version that this release writes. */
    public static int version() {
        return Migrations.RELEASED.newestVersion();
    }

    /** The bytes of a project, which is not changed. Equal projects give equal bytes. */
    public static byte[] write(Project project) throws IOException {
        Project copy = EcoreUtil.copy(project);
        copy.setFormatVersion(version());
        Optional<String> fault = faultOf(copy);
        if (fault.isPresent()) {
            throw new IOException(fault.get());
        }
        for (Stock stock : copy.getStocks()) {
            for (DatasetEntry dataset : stock.getDatasets()) {
                if (dataset.getTable().size() > StoredTables.MAX_CELLS) {
                    throw new IOException(
                            "dataset " + dataset.getName() + " has more than " + StoredTables.MAX_CELLS + " cells");
                }
                dataset.setStored(StoredTables.write(dataset.getTable()));
            }
        }
        return ModelXml.write(copy);
    }

    /**
     * The project in some bytes, brought up to the newest format.
     *
     * @param file named in findings
     * @throws Refusal if any part cannot be read
     */
    public static Project read(byte[] bytes, Path file) {
        return read(bytes, file, Migrations.RELEASED);
    }

    static Project read(byte[] bytes, Path file, Migrations migrations) {
        Project project =
                (Project) ModelXml.read(bytes, file, ChalutPackage.Literals.PROJECT, migrations.newestVersion());
        for (Stock stock : project.getStocks()) {
            for (DatasetEntry dataset : stock.getDatasets()) {
                try {
                    if (dataset.getStored() == null) {
                        throw new IllegalArgumentException("It has no table.");
                    }
                    dataset.setTable(StoredTables.read(dataset.getStored()));
                    dataset.setStored(null);
                } catch (IllegalArgumentException e) {
                    throw ModelXml.damaged(
                            Place.file(file), "Dataset \"" + dataset.getName() + "\": " + e.getMessage());
                }
            }
        }
        migrations.apply(project, file);
        faultOf(project).ifPresent(fault -> {
            throw ModelXml.damaged(Place.file(file), fault);
        });
        return project;
    }

    /** What would make a project unsafe or ambiguous to use. */
    private static Optional<String> faultOf(Project project) {
        Optional<String> fault = faultOf(project.getStocks());
        for (Stock stock : project.getStocks()) {
            List<StockItem> items = new ArrayList<>(stock.getDatasets());
            items.addAll(stock.getAnalyses());
            fault = fault.or(() -> faultOf(items))
                    .or(() -> stock.getDatasets().stream()
                            .filter(dataset -> !dataset.getRole().matches("[a-z0-9][a-z0-9.-]*"))
                            .findFirst()
                            .map(dataset -> "Dataset \"" + dataset.getName() + "\" has no valid role."))
                    .or(() -> items.stream()
                            .filter(item -> item.getUncertainties().stream()
                                            .map(UncertaintyEntry::getPart)
                                            .distinct()
                                            .count()
                                    < item.getUncertainties().size())
                            .findFirst()
                            .map(item -> "\"" + item.getName() + "\" lists an uncertainty twice."))
                    .or(() -> stock.getAnalyses().stream()
                            .filter(ProjectFormat::bindsAnInputTwice)
                            .findFirst()
                            .map(analysis -> "Analysis \"" + analysis.getName() + "\" lists an input twice."));
        }
        return fault;
    }

    private static boolean bindsAnInputTwice(Analysis analysis) {
        return analysis.getBindings().stream().map(Binding::getName).distinct().count()
                < analysis.getBindings().size();
    }

    private static Optional<String> faultOf(List<? extends Named> items) {
        Set<String> ids = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (Named item : items) {
            if (!Ids.isValid(item.getId()) || !ids.add(item.getId())) {
                return Optional.of("The id \"" + item.getId()
                        + "\" is used twice, or is not made of lower-case letters, digits and hyphens.");
            }
            if (item.getName().isBlank() || !names.add(item.getName())) {
                return Optional.of("The name \"" + item.getName() + "\" is empty or used twice.");
            }
        }
        return Optional.empty();
    }
}
