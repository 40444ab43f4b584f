package org.chalut.ui.internal.importing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.project.Projects;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.workspace.ProjectFile;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;

/** Takes files and folders from the user's file manager or command line. */
public final class Drops extends DropTargetAdapter {
    private final Consumer<List<Path>> taker;

    /** Opens or imports what is dropped. */
    public Drops() {
        this(paths -> take(paths, Editors.target()));
    }

    Drops(Consumer<List<Path>> taker) {
        this.taker = taker;
    }

    /** Lets a control take dropped files. */
    public static void accept(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new Drops());
    }

    @Override
    public void dragEnter(DropTargetEvent event) {
        // A move would let the file manager delete the user's files.
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
        if (event.data instanceof String[] names) {
            // A dialog inside the drop would hold the file manager until it closes.
            Session.onUiThread(
                    () -> taker.accept(Arrays.stream(names).map(Path::of).toList()));
        }
    }

    /** Opens those that are projects, and offers to import the others. */
    public static void take(List<Path> paths, Optional<Ref> into) {
        Map<Boolean, List<Path>> kinds = paths.stream()
                .collect(Collectors.partitioningBy(path -> path.toString().endsWith(ProjectFile.EXTENSION)));
        kinds.get(true).forEach(Projects::open);
        if (!kinds.get(false).isEmpty()) {
            ImportWizard.open(kinds.get(false), into);
        }
    }
}
