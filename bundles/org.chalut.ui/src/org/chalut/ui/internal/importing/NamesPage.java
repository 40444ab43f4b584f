package org.chalut.ui.internal.importing;

import java.util.Optional;
import java.util.Set;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.ui.internal.project.ProjectFields;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.Ids;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The name of the new stock, and the file of the new project if there is to be one. */
final class NamesPage extends WizardPage {
    private final FilesPage files;
    private final PreviewPage preview;
    private Text stock;
    private ProjectFields project;
    private Composite projectArea;

    NamesPage(FilesPage files, PreviewPage preview) {
        super("names");
        this.files = files;
        this.preview = preview;
        setTitle(Texts.get("importing.whereTheData"));
        setDescription(Texts.get("importing.aProjectIs"));
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 12).spacing(0, 18).applyTo(page);
        stock = Controls.field(
                Controls.grid(Controls.section(page, Texts.get("importing.newStock")), 2),
                Texts.get("importing.stockName"),
                "",
                this::validate);
        Composite section = Controls.section(page, Texts.get("importing.newProject"));
        projectArea = section.getParent();
        project = new ProjectFields(Controls.grid(section, 2), "", this::validate);
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible) {
            projectArea.setVisible(files.destination().isEmpty());
            if (stock.getText().isBlank()) {
                stock.setText(
                        preview.outcome().flatMap(ImportOutcome::stockName).orElse(Texts.get("importing.myStock")));
                project.propose(Ids.from(stock.getText(), Set.of()));
            }
            validate();
        }
        super.setVisible(visible);
    }

    private void validate() {
        if (getControl() != null) {
            Optional<String> objection = stock.getText().isBlank()
                    ? Optional.of(Texts.get("importing.nameTheStock"))
                    : files.destination().isEmpty() ? project.objection() : Optional.empty();
            setErrorMessage(objection.orElse(null));
            setPageComplete(objection.isEmpty());
        }
    }

    String stockName() {
        return stock.getText();
    }

    OpenProject createProject() {
        return project.create(Optional.empty());
    }
}
