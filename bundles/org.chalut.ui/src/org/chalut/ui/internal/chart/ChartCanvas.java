package org.chalut.ui.internal.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.chart.Box;
import org.chalut.chart.Hit;
import org.chalut.chart.Plot;
import org.chalut.chart.Window;
import org.chalut.ui.internal.widgets.Act;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.Ids;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** One chart, with values under the pointer, zoom, and export. */
public final class ChartCanvas extends Canvas {
    private static final int SMALLEST_DRAG = 6;
    private static final double WHEEL_ZOOM = 1.25;

    private Chart chart;
    private List<ReferenceLine> lines = List.of();
    private Optional<Window> zoom = Optional.empty();
    private Optional<Hit> hit = Optional.empty();
    private Plot plot;
    private Point pressed;
    private Rectangle band;

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> pressed = event.button == 1 ? new Point(event.x, event.y) : null);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, event -> release());
        addListener(SWT.MouseExit, event -> point(Optional.empty()));
        addListener(SWT.MouseDoubleClick, event -> zoomTo(Optional.empty()));
        addListener(SWT.MouseVerticalWheel, event -> {
            // The plain wheel is left to scroll the page.
            if (plot != null && (event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
                event.doit = false;
                zoomTo(Optional.of(plot.zoomed(event.x, event.y, event.count > 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM)));
            }
        });
        Controls.contextMenu(this, this::fillMenu);
        getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = chart == null ? "" : chart.title()));
    }

    public void show(Chart shown) {
        show(shown, List.of());
    }

    /** Shows a chart. The zoom stays if only the values have changed. */
    public void show(Chart shown, List<ReferenceLine> referenceLines) {
        if (shown.equals(chart) && referenceLines.equals(lines)) {
            return;
        }
        boolean alike =
                chart != null && chart.x().equals(shown.x()) && chart.y().equals(shown.y());
        chart = shown;
        lines = referenceLines;
        zoomTo(alike ? zoom : Optional.empty());
    }

    public Optional<Chart> chart() {
        return Optional.ofNullable(chart);
    }

    /** The layout that was last painted. */
    Plot plot() {
        return plot;
    }

    /** The value under the pointer. */
    Optional<Hit> hit() {
        return hit;
    }

    private void zoomTo(Optional<Window> window) {
        zoom = window;
        hit = Optional.empty();
        redraw();
    }

    private void point(Optional<Hit> found) {
        if (!found.equals(hit)) {
            hit = found;
            redraw();
        }
    }

    private void move(Event event) {
        if (plot == null) {
            return;
        }
        if (pressed == null) {
            point(plot.nearest(event.x, event.y));
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            zoomTo(Optional.of(plot.panned(event.x - pressed.x, event.y - pressed.y)));
            pressed = new Point(event.x, event.y);
            update();
        } else {
            band = new Rectangle(
                    Math.min(pressed.x, event.x),
                    Math.min(pressed.y, event.y),
                    Math.abs(event.x - pressed.x),
                    Math.abs(event.y - pressed.y));
            zoomTo(zoom);
        }
    }

    private void release() {
        boolean dragged = band != null && band.width >= SMALLEST_DRAG && band.height >= SMALLEST_DRAG;
        zoomTo(
                dragged
                        ? Optional.of(plot.windowBetween(band.x, band.y, band.x + band.width, band.y + band.height))
                        : zoom);
        pressed = null;
        band = null;
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        if (chart == null || area.width < 80 || area.height < 80) {
            return;
        }
        GcCanvas canvas = new GcCanvas(gc);
        plot = Plot.layOut(chart, lines, zoom, area.width, area.height, canvas);
        plot.paint(canvas);
        gc.setLineAttributes(new LineAttributes(1));
        gc.setForeground(new Color(Look.BLUE));
        gc.setBackground(new Color(Look.BLUE));
        if (band != null) {
            gc.setAlpha(40);
            gc.fillRectangle(band);
            gc.setAlpha(255);
            gc.drawRectangle(band);
        }
        gc.setAlpha(255);
        gc.setFont(Look.font(-1, SWT.NORMAL));
        if (zoom.isPresent()) {
            String hint = Texts.get("chart.doubleClickTo");
            gc.drawString(
                    hint, area.width - gc.stringExtent(hint).x - 6, area.height - gc.stringExtent(hint).y - 2, true);
        }
        hit.ifPresent(found -> paintHit(gc, found, area));
    }

    private static void paintHit(GC gc, Hit found, Rectangle area) {
        int x = (int) Math.round(found.pixelX());
        int y = (int) Math.round(found.pixelY());
        Color dark = new Color(35, 45, 55);
        gc.setForeground(dark);
        gc.setLineWidth(2);
        gc.drawOval(x - 5, y - 5, 10, 10);
        Point text = gc.textExtent(found.text());
        Rectangle box = new Rectangle(x + 12, y - text.y - 20, text.x + 16, text.y + 10);
        box.x = Math.max(0, box.x + box.width > area.width ? x - 12 - box.width : box.x);
        box.y = box.y < 0 ? y + 12 : box.y;
        gc.setBackground(dark);
        gc.setAlpha(235);
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        gc.setAlpha(255);
        gc.setForeground(new Color(255, 255, 255));
        gc.drawText(found.text(), box.x + 8, box.y + 5, true);
    }

    private void fillMenu(IMenuManager menu) {
        if (plot == null) {
            return;
        }
        Box area = plot.area();
        menu.add(new Act(
                Texts.get("chart.zoomIn"),
                () -> zoomTo(Optional.of(
                        plot.zoomed((area.left() + area.right()) / 2, (area.top() + area.bottom()) / 2, 2)))));
        menu.add(new Act(Texts.get("chart.showAll"), () -> zoomTo(Optional.empty())).when(zoom::isPresent));
        menu.add(new Separator());
        menu.add(new Act(
                Texts.get("chart.copyPicture"),
                () -> Controls.copy(ChartFiles.picture(chart, lines), ImageTransfer.getInstance())));
        menu.add(new Act(
                Texts.get("chart.exportAsPng"), () -> export(".png", file -> ChartFiles.writePng(chart, lines, file))));
        menu.add(new Act(
                Texts.get("chart.exportAsSvg"), () -> export(".svg", file -> ChartFiles.writeSvg(chart, lines, file))));
    }

    private void export(String ending, Consumer<Path> writer) {
        Dialogs.chooseTarget(Texts.get("chart.exportChart"), Ids.from(chart.title(), Set.of()), ending)
                .ifPresent(writer);
    }
}
