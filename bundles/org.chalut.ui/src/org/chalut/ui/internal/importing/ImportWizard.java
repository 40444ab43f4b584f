package org.chalut.ui.internal.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.engine.project.Edits;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.parts.Saving;
import org.chalut.ui.internal.session.Notices;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Stock;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Reads files, shows what they became, and merges them into a stock only when the user has seen that. */
public final class ImportWizard extends Wizard {
    private final FilesPage files;
    private final PreviewPage preview;
    private final NamesPage names;

    private ImportWizard(List<Path> paths, Optional<Ref> into) {
        files = new FilesPage(paths, into);
        preview = new PreviewPage(files);
        names = new NamesPage(files, preview);
        setWindowTitle(Texts.get("importing.importData"));

        setDefaultPageImageDescriptor(Icon.CHALUT.descriptor());
    }

    /** Opens the wizard on some files, or none yet, for a stock or project or for a new one. */
    public static void open(List<Path> paths, Optional<Ref> into) {
        WizardDialog dialog = new WizardDialog(Dialogs.shell(), new ImportWizard(paths, into)) {
            @Override
            protected Point getInitialSize() {
                Rectangle screen = getShell().getMonitor().getClientArea();
                return new Point(
                        Math.min(screen.width - 40, convertWidthInCharsToPixels(160)),
                        Math.min(screen.height - 50, convertHeightInCharsToPixels(46)));
            }
        };
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    @Override
    public void addPages() {
        addPage(files);
        addPage(preview);
        addPage(names);
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        return page == preview && files.stock().isPresent() ? null : super.getNextPage(page);
    }

    @Override
    public boolean canFinish() {
        IWizardPage page = getContainer().getCurrentPage();
        return page != files && getNextPage(page) == null && page.isPageComplete() && preview.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        return Dialogs.guard(() -> {
            ImportOutcome outcome = preview.outcome().orElseThrow();
            OpenProject project = files.destination().map(Ref::project).orElseGet(names::createProject);
            Stock stock = project.make(Texts.get("importing.import"), () -> {
                Stock target = files.stock()
                        .flatMap(Ref::stock)
                        .orElseGet(() -> Edits.addStock(project.model(), names.stockName()));
                outcome.mergeInto(target);
                return target;
            });
            Notices.say(Texts.get(
                    "importing.datasetsImportedInto",
                    stock.getName(),
                    outcome.datasets().size()));
            if (files.destination().isEmpty()) {
                Saving.save(project);
            }
            Session.onUiThread(() -> Editors.open(Ref.of(project).withStock(stock.getId())));
        });
    }
}
