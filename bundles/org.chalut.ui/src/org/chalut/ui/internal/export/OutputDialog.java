package org.chalut.ui.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.ResultStore;
import org.chalut.ui.internal.session.Notices;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** What the dialogs for reports and for data have in common: which stocks, where to, and writing in the background. */
abstract class OutputDialog extends FormDialog {
    private final Ref project;
    private final Ref proposed;
    private final List<Ref> stocks;
    private Combo scope;
    private Button runFirst;
    private Text target;

    /** Writes the states of stocks, on any thread, and returns what the user should know. */
    interface Output {
        List<Finding> write(List<StockState> states);
    }

    OutputDialog(String title, String explanation, Ref from) {
        super(title, explanation, Texts.get("export.export"));
        this.project = from.withStock("");
        this.proposed = from.withItem("");
        this.stocks = project.stocks();
    }

    /** The file or folder beside the project that is named after it, with an ending. */
    final Path besideProject(String ending) {
        return project.file().resolveSibling(project.project().file().baseName() + ending);
    }

    final void createScope(Composite form) {
        Controls.label(form, Texts.get("export.stocks"));
        scope = Controls.choice(
                form,
                Stream.concat(
                                stocks.stream().map(Ref::name),
                                stocks.size() > 1 ? Stream.of(Texts.get("export.allStocks")) : Stream.empty())
                        .toList(),
                chosen -> validate());
        scope.select(stocks.contains(proposed) ? stocks.indexOf(proposed) : scope.getItemCount() - 1);
        GridDataFactory.fillDefaults().hint(60, SWT.DEFAULT).applyTo(scope);
    }

    final Text createTarget(Composite form, String label, Path initial, Supplier<Optional<Path>> browse) {
        target = Controls.pathField(form, label, initial, browse, this::validate);
        Controls.label(form, "");
        runFirst = Controls.button(form, SWT.CHECK, Texts.get("export.firstRunThe"), this::validate);
        runFirst.setSelection(true);
        return target;
    }

    final Path target() {
        return Dialogs.typedPath(target.getText()).orElseThrow();
    }

    @Override
    protected Optional<String> objection() {
        return stocks.isEmpty()
                ? Optional.of(Texts.get("export.theProjectHas"))
                : Dialogs.typedPath(target.getText()).isEmpty()
                        ? Optional.of(Texts.get("export.giveAFull"))
                        : Optional.empty();
    }

    /** Starts the writing. It queues behind the runs, so it sees their results. */
    final void start(Output output) {
        List<Ref> chosen =
                scope.getSelectionIndex() < stocks.size() ? List.of(stocks.get(scope.getSelectionIndex())) : stocks;
        if (runFirst.getSelection()) {
            chosen.forEach(stock -> Session.get().runs().start(stock.analyses(), false));
        }
        List<StockSnapshot> snapshots = chosen.stream().map(Ref::snapshot).toList();
        ResultStore store = project.project().store();
        Path written = target();
        Session.get()
                .tasks()
                .start(
                        Texts.get("export.writing", written.getFileName()),
                        task -> output.write(snapshots.stream()
                                .map(stock -> StockState.of(
                                        Plan.of(stock, Session.get().registry()), store))
                                .toList()),
                        outcome -> outcome.ifPresent(findings -> announce(written, findings)));
    }

    private static void announce(Path written, List<Finding> findings) {
        String message = Texts.get("export.wrote", written)
                + findings.stream()
                        .limit(8)
                        .map(finding -> "\n\n" + Texts.located(finding))
                        .collect(Collectors.joining())
                + (findings.size() > 8 ? "\n\n" + Texts.get("export.thereAreMore", findings.size() - 8) : "");
        if (Dialogs.tell(
                                Texts.get("export.exportFinished"),
                                message,
                                Texts.get("export.close"),
                                Texts.get("export.open"))
                        == 1
                && !Program.launch(written.toString())) {
            Notices.say(Texts.get("export.noProgramOn", written.getFileName()));
        }
    }
}
