package org.chalut.ui.internal.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.chalut.export.ExportFormat;
import org.chalut.export.Exports;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Writes datasets and results for other programs. */
public final class DataDialog extends OutputDialog {
    private Combo format;

    public DataDialog(Ref from) {
        super(Texts.get("export.exportData"), Texts.get("export.writesTheDatasets"), from);
    }

    @Override
    protected void createFields(Composite form) {
        createScope(form);
        Controls.label(form, Texts.get("export.format"));
        format = Controls.choice(
                form,
                Arrays.stream(ExportFormat.values()).map(DataDialog::nameOf).toList(),
                chosen -> validate());
        createTarget(
                form,
                Texts.get("export.folder"),
                besideProject("-export"),
                () -> Dialogs.chooseFolder(Texts.get("export.exportData")));
    }

    private static String nameOf(ExportFormat format) {
        return switch (format) {
            case CSV -> Texts.get("export.csvFiles");
            case XLSX -> Texts.get("export.excelWorkbookXlsx");
            case LOWESTOFT -> Texts.get("export.lowestoftVpaFiles");
        };
    }

    @Override
    protected boolean confirm() {
        ExportFormat chosen = ExportFormat.values()[format.getSelectionIndex()];
        Path folder = target();
        if (Files.exists(folder)
                && Dialogs.ask(
                                Texts.get("export.exportData"),
                                Texts.get("export.alreadyExistsExported", folder),
                                Texts.get("export.export"),
                                Texts.get("export.cancel"))
                        != 0) {
            return false;
        }
        start(states -> Exports.write(states, chosen, folder));
        return true;
    }
}
