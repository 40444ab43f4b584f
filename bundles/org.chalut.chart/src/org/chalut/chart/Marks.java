package org.chalut.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Series;

/** The series of a chart, ready to be painted and searched. */
final class Marks {
    private static final List<Series.Mark> BACK_TO_FRONT = List.of(
            Series.Mark.TILES,
            Series.Mark.BAND,
            Series.Mark.BARS,
            Series.Mark.BUBBLES,
            Series.Mark.ARROWS,
            Series.Mark.LINE,
            Series.Mark.POINTS);
    private static final double BAR_SHARE = 0.8;
    private static final double REACH = 30;

    /** A series. The z of a bar is where it starts, on top of the bars before it. */
    private record Layer(Series.Mark mark, String label, double[] x, double[] y, double[] z) {
        boolean has(int i) {
            return !Double.isNaN(x[i] + y[i] + (z.length > 0 ? z[i] : 0));
        }

        double top(int i) {
            return mark == Series.Mark.BARS ? z[i] + y[i] : y[i];
        }
    }

    final Extent xs;
    final Extent ys;
    final Extent bubbles = new Extent(false);
    final Extent tiles = new Extent(false);
    final Map<String, Style> styles;
    private final Chart chart;
    private final List<Layer> layers = new ArrayList<>();
    private final double cellWidth;
    private final double cellHeight;

    Marks(Chart chart) {
        this.chart = chart;
        styles = Style.byLabel(chart);
        xs = new Extent(chart.x().isLogarithmic());
        ys = new Extent(chart.y().isLogarithmic());
        cellWidth = leastGap(Series::x);
        cellHeight = leastGap(Series::y);
        Map<Double, Double> above = new HashMap<>();
        Map<Double, Double> below = new HashMap<>();
        for (Series series : chart.series()) {
            double[] x = series.x();
            double[] y = series.y();
            boolean bars = series.mark() == Series.Mark.BARS;
            Layer layer = new Layer(series.mark(), series.label(), x, y, bars ? new double[x.length] : series.z());
            for (int i = 0; i < x.length; i++) {
                if (layer.has(i)) {
                    if (bars) {
                        Map<Double, Double> stack = y[i] < 0 ? below : above;
                        layer.z[i] = stack.getOrDefault(x[i], 0.0);
                        stack.put(x[i], layer.top(i));
                    }
                    measure(layer, i);
                }
            }
            layers.add(layer);
        }
        layers.sort(Comparator.comparingInt(layer -> BACK_TO_FRONT.indexOf(layer.mark)));
    }

    private double leastGap(Function<Series, double[]> positions) {
        double[] sorted = chart.series().stream()
                .filter(series -> List.of(Series.Mark.BARS, Series.Mark.BUBBLES, Series.Mark.TILES)
                        .contains(series.mark()))
                .flatMapToDouble(series -> Arrays.stream(positions.apply(series)))
                .sorted()
                .toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .min()
                .orElse(1);
    }

    private void measure(Layer layer, int i) {
        switch (layer.mark) {
            case BARS, BAND -> {
                if (layer.mark == Series.Mark.BARS) {
                    xs.addCell(layer.x[i], 1.3 * cellWidth);
                } else {
                    xs.add(layer.x[i]);
                }
                ys.add(layer.top(i));
                ys.add(layer.z[i]);
            }
            case TILES -> {
                xs.addCell(layer.x[i], cellWidth);
                ys.addCell(layer.y[i], cellHeight);
                tiles.add(layer.z[i]);
            }
            case BUBBLES -> {
                for (int side = -1; side <= 1; side++) {
                    xs.add(layer.x[i]);
                    ys.add(layer.y[i]);
                    xs.widen(layer.x[i] + side * cellWidth / 2);
                    ys.widen(layer.y[i] + side * cellHeight / 2);
                }
                bubbles.add(layer.z[i]);
            }
            default -> {
                xs.add(layer.x[i]);
                ys.add(layer.y[i]);
            }
        }
    }

    double largestBubble() {
        return Math.max(Double.MIN_NORMAL, Math.max(-bubbles.min(), bubbles.max()));
    }

    /** The radius of the largest bubble, which reaches a little beyond its cell. */
    double bubbleRadius(Ruler x, Ruler y) {
        double across = Math.abs(x.pixel(x.min() + cellWidth) - x.from());
        double down = Math.abs(y.pixel(y.min() + cellHeight) - y.from());
        return Math.clamp(0.6 * Math.min(across, down), 6, Key.LARGEST_RADIUS);
    }

    static void paintBubble(Canvas canvas, double x, double y, double share, double largestRadius) {
        // Negative ones are nearly hollow, so that the sign survives a print in black and white.
        Colour colour = Colour.of(share < 0 ? 0xd55e00 : 0x0072b2);
        canvas.disc(x, y, largestRadius * Math.sqrt(Math.abs(share)), colour.withAlpha(share < 0 ? 45 : 190), colour);
    }

    void paint(Canvas canvas, Ruler x, Ruler y) {
        Ramp ramp = Ramp.over(tiles);
        double radius = bubbleRadius(x, y);
        for (Layer layer : layers) {
            Style style = styles.get(layer.label);
            if (layer.mark == Series.Mark.LINE || layer.mark == Series.Mark.BAND) {
                paintRuns(canvas, layer, x, y);
                continue;
            }
            for (int i = 0; i < layer.x.length; i++) {
                if (isDrawn(layer, i, x, y)) {
                    double px = x.pixel(layer.x[i]);
                    double py = y.pixel(layer.y[i]);
                    switch (layer.mark) {
                        case BARS -> canvas.fill(cell(layer, i, x, y), style.colour());
                        // The overlap hides the seams that anti-aliasing leaves between neighbours.
                        case TILES -> canvas.fill(cell(layer, i, x, y).grown(0.3), ramp.at(layer.z[i]));
                        case BUBBLES -> paintBubble(canvas, px, py, layer.z[i] / largestBubble(), radius);
                        case ARROWS -> {
                            if (i % 2 == 1 && isDrawn(layer, i - 1, x, y)) {
                                new Arrow(x.pixel(layer.x[i - 1]), y.pixel(layer.y[i - 1]), px, py, layer.z[i])
                                        .paint(canvas, style.colour());
                            }
                        }
                        default -> style.paintMarker(canvas, px, py, layer.x.length > 300 ? 1.6 : 2.8);
                    }
                }
            }
        }
    }

    private static boolean isDrawn(Layer layer, int i, Ruler x, Ruler y) {
        double top = layer.mark == Series.Mark.BAND ? Math.max(layer.y[i], layer.z[i]) : layer.top(i);
        return layer.has(i) && Double.isFinite(x.pixel(layer.x[i]) + y.pixel(top));
    }

    /** On a logarithmic scale, a bar or band that starts at zero starts at the edge. */
    private static double pixelOrEdge(Ruler ruler, double value) {
        double pixel = ruler.pixel(value);
        return Double.isNaN(pixel) ? ruler.from() : pixel;
    }

    private Box cell(Layer layer, int i, Ruler x, Ruler y) {
        boolean bar = layer.mark == Series.Mark.BARS;
        double half = (bar ? BAR_SHARE : 1) * cellWidth / 2;
        double start = pixelOrEdge(y, bar ? layer.z[i] : layer.y[i] - cellHeight / 2);
        double end = y.pixel(bar ? layer.top(i) : layer.y[i] + cellHeight / 2);
        return new Box(
                pixelOrEdge(x, layer.x[i] - half),
                Math.min(start, end),
                x.pixel(layer.x[i] + half),
                Math.max(start, end));
    }

    private void paintRuns(Canvas canvas, Layer layer, Ruler x, Ruler y) {
        int start = 0;
        for (int i = 0; i <= layer.x.length; i++) {
            if (i == layer.x.length || !isDrawn(layer, i, x, y)) {
                if (i > start) {
                    paintRun(canvas, layer, start, i, x, y);
                }
                start = i + 1;
            }
        }
    }

    private void paintRun(Canvas canvas, Layer layer, int start, int end, Ruler x, Ruler y) {
        Style style = styles.get(layer.label);
        double[] px = Arrays.stream(layer.x, start, end).map(x::pixel).toArray();
        double[] py = Arrays.stream(layer.y, start, end)
                .map(value -> pixelOrEdge(y, value))
                .toArray();
        int n = px.length;
        if (layer.mark == Series.Mark.LINE) {
            if (n == 1) {
                style.paintMarker(canvas, px[0], py[0], 2.2);
            } else {
                canvas.line(px, py, style.pen());
            }
            return;
        }
        double[] pz = Arrays.stream(layer.z, start, end)
                .map(value -> pixelOrEdge(y, value))
                .toArray();
        if (n == 1) {
            canvas.segment(px[0], py[0], px[0], pz[0], Pen.solid(style.wash(), 5));
            return;
        }
        canvas.polygon(thereAndBack(px, px), thereAndBack(py, pz), style.wash());
        if (Arrays.stream(layer.y).noneMatch(value -> Math.abs(value) > 0)) {
            canvas.line(px, pz, style.pen());
        }
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        int n = there.length;
        return IntStream.range(0, 2 * n)
                .mapToDouble(i -> i < n ? there[i] : back[2 * n - 1 - i])
                .toArray();
    }

    Optional<Hit> nearest(double px, double py, Ruler x, Ruler y) {
        Layer best = null;
        int index = 0;
        double least = REACH;
        for (Layer layer : layers) {
            for (int i = 0; i < layer.x.length; i++) {
                if (x.shows(layer.x[i]) && isDrawn(layer, i, x, y)) {
                    double distance = distance(layer, i, px, py, x, y);
                    if (distance <= least) {
                        best = layer;
                        index = i;
                        least = distance;
                    }
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(hit(best, index, x, y));
    }

    /** An area counts as a little further away than it is, so that a line over it can still be picked. */
    private double distance(Layer layer, int i, double px, double py, Ruler x, Ruler y) {
        double across = x.pixel(layer.x[i]);
        if (layer.mark == Series.Mark.BAND) {
            double one = pixelOrEdge(y, layer.y[i]);
            double other = pixelOrEdge(y, layer.z[i]);
            return 8 + Math.hypot(px - across, py - Math.clamp(py, Math.min(one, other), Math.max(one, other)));
        }
        if (layer.mark == Series.Mark.BARS || layer.mark == Series.Mark.TILES) {
            Box box = cell(layer, i, x, y);
            return 4
                    + Math.hypot(
                            px - Math.clamp(px, box.left(), box.right()), py - Math.clamp(py, box.top(), box.bottom()));
        }
        return Math.hypot(px - across, py - y.pixel(layer.y[i]));
    }

    private Hit hit(Layer layer, int i, Ruler x, Ruler y) {
        double z = layer.z.length == 0 || layer.mark == Series.Mark.BARS ? Double.NaN : layer.z[i];
        boolean band = layer.mark == Series.Mark.BAND;
        String text = layer.label + "\n" + chart.x().title() + ": " + Labels.value(chart.x(), layer.x[i]) + "\n"
                + chart.y().title() + ": "
                + (band ? Labels.number(layer.y[i], 4) + " to " : "")
                + Labels.value(chart.y(), band ? z : layer.y[i])
                + (band || Double.isNaN(z) ? "" : "\nValue: " + Labels.number(z, 4));
        return new Hit(
                layer.label,
                layer.x[i],
                layer.y[i],
                z,
                x.pixel(layer.x[i]),
                pixelOrEdge(y, band ? z : layer.top(i)),
                text.strip());
    }
}
