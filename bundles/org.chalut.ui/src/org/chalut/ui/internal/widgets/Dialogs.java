package org.chalut.ui.internal.widgets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.workspace.SafeFiles;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Messages, questions and the system's file dialogs. */
public final class Dialogs {
    private static final int MOST_FINDINGS = 8;

    private Dialogs() {}

    /** The shell over which a dialog belongs. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Does some work, and shows its refusal if there is one. Returns whether it was done. */
    public static boolean guard(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Refusal refusal) {
            show(refusal);
            return false;
        }
    }

    public static void show(Refusal refusal) {
        List<Finding> errors =
                refusal.findings().stream().filter(Finding::isError).toList();
        String text = errors.stream().limit(MOST_FINDINGS).map(Texts::located).collect(Collectors.joining("\n\n"));
        if (errors.size() > MOST_FINDINGS) {
            text += "\n\n" + Texts.get("widgets.thereAreMore", errors.size() - MOST_FINDINGS);
        }
        MessageDialog.openError(shell(), Texts.get("widgets.chalut"), Texts.literal(text));
    }

    /** Asks a question. Returns the number of the answer, from 0, or -1 if the dialog was closed. */
    public static int ask(String title, String question, String... answers) {
        return new MessageDialog(shell(), title, null, Texts.literal(question), MessageDialog.QUESTION, 0, answers)
                .open();
    }

    /** The same, for news that needs no decision. */
    public static int tell(String title, String news, String... answers) {
        return new MessageDialog(shell(), title, null, Texts.literal(news), MessageDialog.INFORMATION, 0, answers)
                .open();
    }

    /** Asks for one line of text, to which there may be an objection. */
    public static Optional<String> askText(
            String title, String prompt, String value, Function<String, Optional<String>> objection) {
        InputDialog dialog = new InputDialog(
                shell(), title, prompt, value, text -> objection.apply(text).orElse(null));
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }

    /** Asks for files that exist, with names of a pattern such as "*.csv". */
    public static List<Path> chooseFiles(String title, String pattern) {
        FileDialog dialog = fileDialog(SWT.OPEN | SWT.MULTI, title, pattern);
        if (dialog.open() == null) {
            return List.of();
        }
        Path folder = Path.of(dialog.getFilterPath());
        Memory.setFolder(folder);
        return Arrays.stream(dialog.getFileNames()).map(folder::resolve).toList();
    }

    /** Asks where to write a file with an ending such as ".png". The user has agreed to replace one that exists. */
    public static Optional<Path> chooseTarget(String title, String name, String ending) {
        return chooseName(title, name, ending).filter(Dialogs::mayWrite);
    }

    /** The same, for a caller that asks about replacing later. */
    public static Optional<Path> chooseName(String title, String name, String ending) {
        FileDialog dialog = fileDialog(SWT.SAVE, title, "*" + ending);
        dialog.setFileName(name + ending);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        Path file = Path.of(chosen.toLowerCase(Locale.ROOT).endsWith(ending) ? chosen : chosen + ending);
        Memory.setFolder(file.getParent());
        return Optional.of(file);
    }

    /** Whether a file is absent, or the user agrees to replace it. */
    public static boolean mayWrite(Path file) {
        return !Files.exists(file)
                || ask(
                                Texts.get("widgets.replaceFile"),
                                Texts.get("widgets.alreadyExistsReplace", file),
                                Texts.get("widgets.replace"),
                                Texts.get("widgets.cancel"))
                        == 0;
    }

    private static FileDialog fileDialog(int style, String title, String pattern) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {pattern});
        dialog.setFilterPath(Memory.folder().toString());
        return dialog;
    }

    public static Optional<Path> chooseFolder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setText(title);
        dialog.setFilterPath(Memory.folder().toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** A path that the user typed in full, in which a leading tilde stands for the home folder. */
    public static Optional<Path> typedPath(String text) {
        try {
            String typed = text.strip();
            return Optional.of(Path.of(
                            typed.startsWith("~") ? System.getProperty("user.home") + typed.substring(1) : typed))
                    .filter(Path::isAbsolute)
                    .map(Path::normalize);
        } catch (InvalidPathException malformed) {
            return Optional.empty();
        }
    }

    /** Writes a file in one step, or refuses. */
    public static void write(Path file, SafeFiles.Content content) {
        try {
            SafeFiles.replace(file, content);
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(file, e);
        }
    }
}
