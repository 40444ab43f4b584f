package org.chalut.ui.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.store.ResultStore;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Project;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** A project in the workbench: its file, its command stack, and whether the two agree. */
public final class OpenProject {
    private final BasicCommandStack stack = new BasicCommandStack() {
        @Override
        protected void handleError(Exception failure) {
            // The stack would only log it, and the user would take the edit for done.
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    };
    private final States states = new States(this);
    private final Recovery recovery = new Recovery(this);
    private final EarlierResults earlierResults = new EarlierResults();
    private ProjectFile file;
    private ResultStore store;
    private Command saved;
    private String stamp;
    private boolean differsFromFile;
    private boolean behindFile;
    private Command typing;
    private Widget typingIn;

    OpenProject(ProjectFile file) {
        use(file);
    }

    private void use(ProjectFile opened) {
        file = opened;
        store = new ResultStore(opened.resultsFolder());
        stack.flush();
        markSaved();
    }

    private void markSaved() {
        saved = stack.getUndoCommand();
        stamp = DiskWatch.stampOf(path());
        differsFromFile = false;
        behindFile = false;
        endTyping();
    }

    public Path path() {
        return file.path();
    }

    public ProjectFile file() {
        return file;
    }

    public Project model() {
        return file.project();
    }

    public ResultStore store() {
        return store;
    }

    public States states() {
        return states;
    }

    EarlierResults earlierResults() {
        return earlierResults;
    }

    public Recovery recovery() {
        return recovery;
    }

    /** The date and size that the file had when it was last read or written here. */
    String stamp() {
        return stamp;
    }

    /** Changes the model in one step that can be undone. */
    public void edit(String label, Runnable change) {
        execute(recorded(label, change));
    }

    /** The same, for a change that makes something. */
    public <T> T make(String label, Supplier<T> change) {
        AtomicReference<T> made = new AtomicReference<>();
        edit(label, () -> made.set(change.get()));
        return made.get();
    }

    /** Sets what a field holds. Keystrokes in one field make one step, until {@link #endTyping}. */
    public void type(Widget field, String label, Runnable change) {
        if (field == typingIn && typing == stack.getUndoCommand()) {
            stack.undo();
        }
        typingIn = field;
        typing = recorded(label, change);
        execute(typing);
    }

    public void endTyping() {
        typingIn = null;
    }

    private Command recorded(String label, Runnable change) {
        ChangeCommand command = new ChangeCommand(model()) {
            @Override
            protected void doExecute() {
                change.run();
            }
        };
        command.setLabel(label);
        return command;
    }

    public void execute(Command command) {
        stack.execute(command);
        edited();
    }

    /** The label of the step that undo would take back. */
    public Optional<String> undoLabel() {
        return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
    }

    public void undo() {
        endTyping();
        stack.undo();
        edited();
    }

    public void redo() {
        endTyping();
        stack.redo();
        edited();
    }

    private void edited() {
        states.refresh();
        recovery.update();
        Session.get().changed();
    }

    public boolean isDirty() {
        return differsFromFile || stack.getUndoCommand() != saved;
    }

    /** Notes that the file no longer holds what is open here, whatever is undone. */
    void keepOwnVersion() {
        differsFromFile = true;
        edited();
    }

    /** Notes that the content comes from an older version of the file than the one that was read. */
    void markBehindFile() {
        behindFile = true;
        stamp = "";
    }

    /** Whether saving would overwrite someone else's changes. */
    public boolean isInConflict() {
        return Files.exists(path()) && (behindFile || file.changedOnDisk());
    }

    /**
     * Writes the project.
     *
     * @param overwrite whether the user has agreed to lose someone else's changes
     */
    public void save(boolean overwrite) {
        BusyIndicator.showWhile(Display.getCurrent(), overwrite ? file::overwrite : file::save);
        markSaved();
        recovery.discard();
        Session.get().changed();
    }

    /**
     * Reads the file again, and forgets the edits.
     *
     * @throws Refusal if it cannot be read. What is open then stays
     */
    public void reload() {
        use(ProjectFile.open(path()));
        edited();
    }
}
