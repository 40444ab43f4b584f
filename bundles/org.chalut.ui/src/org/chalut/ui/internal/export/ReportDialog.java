package org.chalut.ui.internal.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.chalut.report.ReportFormat;
import org.chalut.report.Reports;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Writes a report. */
public final class ReportDialog extends OutputDialog {
    private final String proposedTitle;
    private Text title;
    private Combo format;
    private Text file;

    public ReportDialog(Ref from) {
        super(Texts.get("export.exportReport"), Texts.get("export.aReportHas"), from);
        proposedTitle = from.project().model().getName();
    }

    @Override
    protected void createFields(Composite form) {
        title = Controls.field(form, Texts.get("export.title"), proposedTitle, this::validate);
        createScope(form);
        Controls.label(form, Texts.get("export.format"));
        format = Controls.choice(
                form,
                Arrays.stream(ReportFormat.values()).map(ReportDialog::nameOf).toList(),
                chosen -> file.setText(file.getText().replaceFirst("\\.\\w+$", "") + ending()));
        file = createTarget(
                form,
                Texts.get("export.file"),
                besideProject(ending()),
                () -> Dialogs.chooseName(
                        Texts.get("export.exportReport"),
                        besideProject("").getFileName().toString(),
                        ending()));
    }

    private static String nameOf(ReportFormat format) {
        return switch (format) {
            case HTML -> Texts.get("export.webPageHtml");
            case PDF -> Texts.get("export.pdf");
            case DOCX -> Texts.get("export.wordDocumentDocx");
            case XLSX -> Texts.get("export.excelWorkbookXlsx");
        };
    }

    private ReportFormat format() {
        return ReportFormat.values()[format.getSelectionIndex()];
    }

    private String ending() {
        return "." + format().extension();
    }

    @Override
    protected Optional<String> objection() {
        return super.objection()
                .or(() -> file.getText().strip().toLowerCase(Locale.ROOT).endsWith(ending())
                        ? Optional.empty()
                        : Optional.of(Texts.get("export.theFilesName", ending())));
    }

    @Override
    protected boolean confirm() {
        String heading = title.getText().strip();
        ReportFormat chosen = format();
        Path target = target();
        if (!Dialogs.mayWrite(target)) {
            return false;
        }
        start(states -> Reports.write(heading, states, chosen, target));
        return true;
    }
}
