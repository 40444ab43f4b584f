package org.chalut.ui.internal.stock;

import java.util.List;
import java.util.Optional;
import org.chalut.ui.internal.analysis.NewAnalysisDialog;
import org.chalut.ui.internal.export.ReportDialog;
import org.chalut.ui.internal.importing.ImportWizard;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.parts.ItemEditor;
import org.chalut.ui.internal.widgets.Banner;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Stock;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A stock at a glance: its description, and its chain from data to advice. */
public final class StockEditor extends ItemEditor {
    private Label description;
    private Banner hint;
    private ScrolledComposite scroller;
    private ChainCanvas canvas;
    private Button runAll;
    private Button report;

    @Override
    protected String subtitle() {
        Stock stock = ref().stock().orElseThrow();
        return Texts.get(
                "stock.stockInDatasets",
                ref().file().getFileName(),
                stock.getDatasets().size(),
                stock.getAnalyses().size());
    }

    @Override
    protected void createButtons(Composite bar) {
        Controls.button(
                bar, Icon.IMPORT, Texts.get("stock.import"), () -> ImportWizard.open(List.of(), Optional.of(ref())));
        Controls.button(bar, Icon.ADD, Texts.get("stock.analysis"), () -> new NewAnalysisDialog(ref()).open())
                .setToolTipText(Texts.get("stock.addAnAnalysis"));
        runAll = Controls.button(bar, Icon.RUN_ALL, Texts.get("stock.runAll"), () -> Editors.runAll(ref()));
        report = Controls.button(bar, Icon.REPORT, Texts.get("stock.report"), () -> new ReportDialog(ref()).open());
    }

    @Override
    protected void createBody(Composite parent) {
        hint = new Banner(parent);
        Composite about = Controls.grid(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(16, 16, 8, 0)
                .spacing(16, 0)
                .applyTo(about);
        description = Controls.help(about, "");
        Controls.link(
                about,
                Texts.get("stock.editDescription"),
                () -> Dialogs.askText(
                                Texts.get("stock.description"),
                                Texts.get("stock.whatTheStock"),
                                stock().getDescription(),
                                text -> Optional.empty())
                        .ifPresent(text -> ref().project()
                                .edit(
                                        Texts.get("stock.changeOfThe"),
                                        () -> stock().setDescription(text.replaceAll("\\p{Cc}", " ")
                                                .strip()))));
        Composite caption = Controls.grid(parent, 1);
        GridLayoutFactory.fillDefaults().extendedMargins(16, 16, 12, 0).applyTo(caption);
        Controls.paragraph(caption, Texts.get("stock.fromDataTo")).setFont(Look.bold());
        scroller = Controls.fill(new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL));
        canvas = new ChainCanvas(scroller);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
    }

    private Stock stock() {
        return ref().stock().orElseThrow();
    }

    @Override
    protected void refresh() {
        scroller.setMinSize(canvas.show(new Chain(ref())));
        boolean analysed = !stock().getAnalyses().isEmpty();
        runAll.setEnabled(analysed);
        report.setEnabled(analysed);
        String text = Texts.literal(stock().getDescription());
        boolean changed = !text.equals(description.getText());
        description.setText(text);
        String next = stock().getDatasets().isEmpty()
                ? Texts.get("stock.thisStockHas")
                : analysed ? "" : Texts.get("stock.theDataAre");
        if (hint.say(Icon.NOTE, Look.BLUE, next) || changed) {
            relayout();
        }
    }

    @Override
    public void setFocus() {
        if (canvas != null) {
            canvas.setFocus();
        }
    }
}
