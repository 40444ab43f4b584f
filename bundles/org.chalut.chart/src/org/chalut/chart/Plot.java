package org.chalut.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;

/**
 * A chart laid out at one size. It is cheap, so make a new one for each repaint, and keep the last for the pointer:
 *
 * <pre>{@code
 * plot = Plot.layOut(chart, referenceLines, zoom, width, height, canvas);
 * plot.paint(canvas);
 * ...
 * plot.nearest(mouseX, mouseY).ifPresent(hit -> showTip(hit.text()));
 * zoom = Optional.of(plot.windowBetween(dragX, dragY, mouseX, mouseY));
 * }</pre>
 *
 * <p>Text is measured only while {@link #layOut} and {@link #paint} run, so the pointer methods need no live canvas.
 */
public final class Plot {
    private static final Font TITLE = new Font(13, true);
    private static final Font TEXT = new Font(11, false);
    private static final double LINE = 14;
    private static final double TITLE_LINE = 17;
    private static final double EDGE = 6;
    private static final double TICK = 4;
    private static final double DEEPEST_ZOOM = 2000;

    private final Box whole;
    private final Marks marks;
    private final Key key;
    private final Levels xLevels;
    private final Levels yLevels;
    private final List<String> title;
    private final List<String> xTitle;
    private final List<String> yTitle;
    private final Ruler fullX;
    private final Ruler fullY;
    private final Ruler x;
    private final Ruler y;
    private final List<Ruler.Tick> xTicks;
    private final List<Ruler.Tick> yTicks;
    private final boolean xTicksUpwards;
    private final Box area;

    /**
     * Lays out a chart.
     *
     * @param referenceLines any lines; each is drawn on the scales that show its quantity
     * @param zoom the part to show, or empty for all of the data
     */
    public static Plot layOut(
            Chart chart,
            List<ReferenceLine> referenceLines,
            Optional<Window> zoom,
            double width,
            double height,
            TextMeasure measure) {
        return new Plot(chart, referenceLines, zoom, new Box(0, 0, width, height), measure);
    }

    private Plot(Chart chart, List<ReferenceLine> lines, Optional<Window> zoom, Box whole, TextMeasure measure) {
        this.whole = whole;
        double width = whole.width();
        double height = whole.height();
        marks = new Marks(chart);
        List<ReferenceLine> onX = Levels.on(chart.x(), lines);
        List<ReferenceLine> onY = Levels.on(chart.y(), lines);
        fullX = Ruler.fitting(chart.x(), marks.xs, onX);
        fullY = Ruler.fitting(chart.y(), marks.ys, onY);
        Ruler across =
                zoom.map(window -> fullX.showing(window.xMin(), window.xMax())).orElse(fullX);
        Ruler up =
                zoom.map(window -> fullY.showing(window.yMin(), window.yMax())).orElse(fullY);
        xLevels = new Levels(onX, across, false, 0.7 * width, 0.25 * height, TEXT, measure);
        yLevels = new Levels(onY, up, true, height, 0.28 * width, TEXT, measure);
        key = new Key(chart, marks, width - 2 * EDGE, 0.3 * height, TEXT, measure);
        title = Labels.wrap(chart.title(), width - 2 * EDGE, TITLE, measure);
        xTitle = Labels.wrap(across.title(), 0.7 * width, TEXT, measure);

        List<String> names = chart.x().categories();
        double widestName = widest(names.stream(), measure);
        xTicksUpwards = widestName > 3 * LINE && (widestName + 8) * (across.max() - across.min()) > 0.8 * width;
        double xTickDepth = xTicksUpwards ? Math.min(widestName, 0.25 * height) + 4 : LINE;
        double top = EDGE + title.size() * TITLE_LINE + Math.max(8, xLevels.depth() + 2);
        double bottom = Math.max(top + 10, height - EDGE - key.height() - xTitle.size() * LINE - xTickDepth - TICK - 5);
        y = up.along(bottom, top);
        yTitle = Labels.wrap(
                up.title(),
                2 * Math.min((top + bottom) / 2 - EDGE - title.size() * TITLE_LINE, height - (top + bottom) / 2),
                TEXT,
                measure);
        double pitch = !chart.y().categories().isEmpty() || marks.ys.isFilled() || !marks.bubbles.isEmpty()
                ? LINE
                : 1.8 * LINE;
        yTicks = cut(y.ticks(label -> pitch), 0.3 * width, measure);

        double left =
                EDGE + yTitle.size() * LINE + 4 + widest(yTicks.stream().map(Ruler.Tick::label), measure) + TICK + 3;
        double lastLabel = names.isEmpty() ? measure.width(across.label(across.max(), 3), TEXT) / 2 : 0;
        double right = Math.max(left + 10, width - EDGE - Math.max(lastLabel, yLevels.depth()));
        x = across.along(left, right);
        xTicks = xTicksUpwards
                ? cut(x.ticks(label -> LINE), xTickDepth - 4, measure)
                : x.ticks(label -> measure.width(label, TEXT) + (names.isEmpty() ? 14 : 4));
        area = new Box(left, top, right, bottom);
    }

    private static double widest(Stream<String> labels, TextMeasure measure) {
        return labels.mapToDouble(label -> measure.width(label, TEXT)).max().orElse(0);
    }

    private static List<Ruler.Tick> cut(List<Ruler.Tick> ticks, double width, TextMeasure measure) {
        return ticks.stream()
                .map(tick -> new Ruler.Tick(tick.value(), Labels.fit(tick.label(), width, TEXT, measure)))
                .toList();
    }

    /** Paints everything, starting with a white background. */
    public void paint(Canvas canvas) {
        canvas.fill(whole, Style.PAPER);
        for (int i = 0; i < title.size(); i++) {
            canvas.text(
                    title.get(i), EDGE, EDGE + (i + 0.5) * TITLE_LINE, Canvas.Anchor.START, false, TITLE, Style.INK);
        }
        paintAxes(canvas);
        xLevels.paintLines(canvas, x, area);
        yLevels.paintLines(canvas, y, area);
        // A dot on the edge stays whole, unless the edge is a cut through the data.
        canvas.clip(area.grown(
                x.span() == fullX.span() && y.span() == fullY.span() && x.min() == fullX.min() && y.min() == fullY.min()
                        ? TICK
                        : 0));
        marks.paint(canvas, x, y);
        canvas.unclip();
        if (marks.xs.isFilled()) {
            // Bars and tiles would cover the lines.
            xLevels.paintLines(canvas, x, area);
            yLevels.paintLines(canvas, y, area);
        }
        xLevels.paintLabels(canvas, x, area);
        yLevels.paintLabels(canvas, y, area);
        key.paint(canvas, whole.width() / 2, whole.bottom() - EDGE - key.height(), marks.bubbleRadius(x, y));
        if (marks.xs.isEmpty() || marks.ys.isEmpty()) {
            canvas.text(
                    "No values to show",
                    (area.left() + area.right()) / 2,
                    (area.top() + area.bottom()) / 2,
                    Canvas.Anchor.MIDDLE,
                    false,
                    TEXT,
                    Style.FAINT);
        }
    }

    private void paintAxes(Canvas canvas) {
        Pen grid = Pen.solid(Style.GRID, 1);
        Pen axis = Pen.solid(Style.FAINT, 1);
        for (Ruler.Tick tick : yTicks) {
            double at = y.pixel(tick.value());
            boolean divides = tick.value() == 0
                    && y.min() < 0
                    && marks.bubbles.isEmpty()
                    && y.scale().categories().isEmpty();
            canvas.segment(area.left(), at, area.right(), at, divides ? axis : grid);
            canvas.segment(area.left() - TICK, at, area.left(), at, axis);
            canvas.text(tick.label(), area.left() - TICK - 3, at, Canvas.Anchor.END, false, TEXT, Style.INK);
        }
        for (Ruler.Tick tick : xTicks) {
            double at = x.pixel(tick.value());
            canvas.segment(at, area.bottom(), at, area.bottom() + TICK, axis);
            double below = area.bottom() + TICK + (xTicksUpwards ? 3 : 1 + LINE / 2);
            canvas.text(
                    tick.label(),
                    at,
                    below,
                    xTicksUpwards ? Canvas.Anchor.END : Canvas.Anchor.MIDDLE,
                    xTicksUpwards,
                    TEXT,
                    Style.INK);
        }
        canvas.line(
                new double[] {area.left(), area.left(), area.right()},
                new double[] {area.top(), area.bottom(), area.bottom()},
                axis);
        for (int i = 0; i < xTitle.size(); i++) {
            double at = whole.bottom() - EDGE - key.height() - 2 - (xTitle.size() - i - 0.5) * LINE;
            canvas.text(
                    xTitle.get(i), (area.left() + area.right()) / 2, at, Canvas.Anchor.MIDDLE, false, TEXT, Style.INK);
        }
        for (int i = 0; i < yTitle.size(); i++) {
            canvas.text(
                    yTitle.get(i),
                    EDGE + (i + 0.5) * LINE,
                    (area.top() + area.bottom()) / 2,
                    Canvas.Anchor.MIDDLE,
                    true,
                    TEXT,
                    Style.INK);
        }
    }

    /** Where the data are drawn. */
    public Box area() {
        return area;
    }

    /** The part of the data that is shown. */
    public Window window() {
        return new Window(x.min(), x.max(), y.min(), y.max());
    }

    /** The value on the horizontal scale at a pixel. */
    public double xAt(double pixelX) {
        return x.value(pixelX);
    }

    /** The value on the vertical scale at a pixel. */
    public double yAt(double pixelY) {
        return y.value(pixelY);
    }

    /** The window whose corners are at two pixels. A direction that is empty or magnified too far stays as it is. */
    public Window windowBetween(double x1, double y1, double x2, double y2) {
        Ruler across = limited(x, fullX, xAt(Math.min(x1, x2)), xAt(Math.max(x1, x2)));
        Ruler up = limited(y, fullY, yAt(Math.max(y1, y2)), yAt(Math.min(y1, y2)));
        return new Window(across.min(), across.max(), up.min(), up.max());
    }

    private static Ruler limited(Ruler now, Ruler full, double min, double max) {
        Ruler next = now.showing(min, max);
        return next.span() * DEEPEST_ZOOM < full.span() || next.span() > 10 * full.span() ? now : next;
    }

    /** The window magnified about a pixel, as by a mouse wheel. A factor below one zooms out. */
    public Window zoomed(double pixelX, double pixelY, double factor) {
        return windowBetween(
                pixelX + (area.left() - pixelX) / factor,
                pixelY + (area.top() - pixelY) / factor,
                pixelX + (area.right() - pixelX) / factor,
                pixelY + (area.bottom() - pixelY) / factor);
    }

    /** The window after the data have been dragged by so many pixels. */
    public Window panned(double right, double down) {
        return windowBetween(area.left() - right, area.top() - down, area.right() - right, area.bottom() - down);
    }

    /** The value nearest to a pixel, if one is within about thirty pixels. */
    public Optional<Hit> nearest(double pixelX, double pixelY) {
        return area.grown(TICK).contains(pixelX, pixelY) ? marks.nearest(pixelX, pixelY, x, y) : Optional.empty();
    }
}
