package org.chalut.ui.internal.dataset;

import java.util.List;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Role;
import org.chalut.ui.internal.chart.ChartCanvas;
import org.chalut.ui.internal.grid.CellChange;
import org.chalut.ui.internal.grid.TableGrid;
import org.chalut.ui.internal.parts.ItemEditor;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Banner;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.DatasetEntry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A dataset as a grid, with a plot beside it. */
public final class DatasetEditor extends ItemEditor {
    private static final int PLOT_PAUSE_MILLIS = 60;

    private final Runnable replot = this::plot;
    private TableGrid grid;
    private ChartCanvas canvas;
    private Combo kind;
    private Button reshape;
    private Banner whole;
    private CLabel cell;

    @Override
    protected void createButtons(Composite bar) {
        kind = Controls.choice(
                bar,
                List.of(Texts.get("dataset.lines"), Texts.get("dataset.bubbles"), Texts.get("dataset.heatMap")),
                chosen -> plot());
        kind.setToolTipText(Texts.get("dataset.howThePlot"));
        Controls.button(bar, Texts.get("dataset.role"), () -> new RoleDialog(ref()).open())
                .setToolTipText(Texts.get("dataset.changeWhatThe"));
        Controls.button(bar, Texts.get("uncertainty.button"), () -> UncertaintyDialog.open(ref(), entry()));
        reshape = Controls.button(bar, Texts.get("dataset.yearsAndAges2"), () -> new ShapeDialog(ref()).open());
    }

    @Override
    protected void createBody(Composite parent) {
        whole = new Banner(parent);
        SashForm sash = Controls.fill(new SashForm(parent, SWT.HORIZONTAL));
        grid = new TableGrid(sash, false).editable(this::change, this::objectTo);
        canvas = new ChartCanvas(sash);
        sash.setWeights(56, 44);
        Controls.rule(parent);
        cell = new CLabel(parent, SWT.NONE);
        cell.setMargins(10, 4, 10, 4);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, Look.em(cell) + 10)
                .applyTo(cell);
        grid.onSelect(this::followSelection);
    }

    private DatasetEntry entry() {
        return ref().dataset().orElseThrow();
    }

    private Role role() {
        return Session.get().registry().role(entry().getRole());
    }

    private void change(String label, List<CellChange> changes) {
        CellsCommand command = new CellsCommand(label, entry(), changes);
        if (command.canExecute()) {
            ref().project().execute(command);
        }
    }

    private void objectTo(String reason) {
        if (reason.isEmpty()) {
            followSelection();
        } else {
            cell.setImage(Icon.ERROR.image());
            cell.setText(Texts.literal(reason));
        }
    }

    @Override
    protected String subtitle() {
        String shape = Texts.of(role(), entry().getTable()) + UncertaintyDialog.summary(entry());
        return entry().getSource().isEmpty() ? shape : shape + "  ·  " + Texts.get("dataset.from", entry().getSource());
    }

    @Override
    protected void refresh() {
        List<Finding> findings = ref().dataFindings();
        grid.show(entry().getTable());
        grid.mark(findings);
        kind.setEnabled(grid.sheet().across().isPresent());
        reshape.setEnabled(!entry().getTable().axes().isEmpty());
        if (whole.say(
                findings.stream()
                        .filter(finding ->
                                ((Place.InDataset) finding.place()).keys().isEmpty())
                        .toList(),
                Texts::of)) {
            relayout();
        }
        followSelection();
    }

    private void followSelection() {
        Optional<Point> place = grid.anchor();
        Optional<Finding> finding = place.flatMap(at -> grid.findingAt(at.y, at.x));
        cell.setText(Texts.literal(finding.map(
                        found -> grid.sheet().describe(place.get().y, place.get().x) + ": " + found.cause())
                .or(() -> place.map(grid::describe))
                .orElse(Texts.get("dataset.selectACell"))));
        cell.setImage(finding.map(found -> Icon.of(found.severity()).image()).orElse(null));
        grid.getDisplay().timerExec(PLOT_PAUSE_MILLIS, replot);
    }

    private void plot() {
        if (!canvas.isDisposed() && ref().exists()) {
            canvas.show(new DatasetPlot(
                            grid.sheet(),
                            role(),
                            DatasetPlot.Kind.values()[kind.getSelectionIndex()],
                            grid.anchor().orElse(new Point(0, 0)))
                    .chart());
        }
    }

    @Override
    public void reveal(Place place) {
        if (place instanceof Place.InDataset within) {
            grid.select(grid.sheet().find(within.keys()));
        }
        setFocus();
    }

    @Override
    public void setFocus() {
        if (grid != null) {
            grid.setFocus();
        }
    }
}
