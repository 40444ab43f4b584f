package org.chalut.ui.internal.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.engine.registry.Contribution;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Listing;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Which files to read, and which stock they are for. */
final class FilesPage extends WizardPage {
    private final Set<Path> paths;
    private final List<Optional<Ref>> destinations = new ArrayList<>();
    private Optional<Ref> destination;
    private Listing<Path> list;

    FilesPage(List<Path> given, Optional<Ref> into) {
        super("files");
        setTitle(Texts.get("importing.filesToImport"));
        setDescription(Texts.get("importing.addFilesOr"));
        paths = new LinkedHashSet<>(given);
        destination = into.map(ref -> ref.stocks().size() == 1 ? ref.stocks().getFirst() : ref.withItem(""));
        destinations.add(Optional.empty());
        for (OpenProject project : Session.get().projects()) {
            Ref.of(project).stocks().forEach(stock -> destinations.add(Optional.of(stock)));
            destinations.add(Optional.of(Ref.of(project)));
        }
    }

    List<Path> paths() {
        return List.copyOf(paths);
    }

    /** A stock, a project that gets a new stock, or nothing for a new project. */
    Optional<Ref> destination() {
        return destination;
    }

    Optional<Ref> stock() {
        return destination.filter(ref -> !ref.isProject());
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 12).spacing(10, 10).applyTo(page);
        Composite top = Controls.fill(Controls.grid(page, 2));
        list = new Listing<>(top, Path.class, SWT.BORDER | SWT.MULTI);
        list.column(
                Texts.get("importing.fileOrFolder"),
                1,
                path -> String.valueOf(path.getFileName()),
                path -> (Files.isDirectory(path) ? Icon.FOLDER : Icon.NEW).image());
        list.column(Texts.get("importing.in"), 2, path -> Objects.toString(path.getParent(), ""));
        Controls.fill(list.control());
        Composite buttons = new Composite(top, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(buttons);
        Controls.button(
                buttons,
                Texts.get("importing.addFiles"),
                () -> add(Dialogs.chooseFiles(Texts.get("importing.filesToImport"), "*")));
        Controls.button(
                buttons,
                Texts.get("importing.addFolder"),
                () -> add(Dialogs.chooseFolder(Texts.get("importing.folderToImport")).stream()
                        .toList()));
        Controls.button(buttons, Texts.get("importing.remove"), () -> {
            list.selected().forEach(paths::remove);
            add(List.of());
        });
        GridLayoutFactory.fillDefaults().generateLayout(buttons);
        Controls.help(
                page,
                Texts.get(
                        "importing.chalutReads",
                        Session.get().registry().importers().stream()
                                .map(Contribution::name)
                                .collect(Collectors.joining("; "))));
        Composite bottom = Controls.grid(page, 2);
        Controls.label(bottom, Texts.get("importing.importInto"));
        Combo into = Controls.choice(
                bottom,
                destinations.stream().map(FilesPage::nameOf).toList(),
                chosen -> destination = destinations.get(chosen));
        into.select(destinations.indexOf(destination));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(into);
        DropTarget drops = new DropTarget(page, DND.DROP_COPY);
        drops.setTransfer(FileTransfer.getInstance());
        drops.addDropListener(new Drops(this::add));
        add(List.of());
        setControl(page);
    }

    private static String nameOf(Optional<Ref> destination) {
        return destination
                .map(ref -> ref.isProject()
                        ? Texts.get("importing.aNewStock", ref.name())
                        : Texts.get("importing.in2", ref.name(), ref.file().getFileName()))
                .orElse(Texts.get("importing.aNewProject"));
    }

    private void add(List<Path> more) {
        paths.addAll(more);
        list.setRows(paths());
        setPageComplete(!paths.isEmpty());
    }
}
