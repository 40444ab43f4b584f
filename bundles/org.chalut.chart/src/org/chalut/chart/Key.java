package org.chalut.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Series;

/** What stands under a chart: the legend, the sizes of bubbles and the colours of tiles, flowed into rows. */
final class Key {
    static final double LARGEST_RADIUS = 13;
    private static final double GAP = 12;
    private static final double SWATCH = 22;
    private static final int RAMP_STEPS = 32;
    private static final double RAMP_WIDTH = 96;

    /** Paints a sample whose left middle is at a position. */
    private interface Sample {
        void paint(Canvas canvas, double x, double y, double bubbleRadius);
    }

    private record Entry(double sampleWidth, Sample sample, String label) {}

    private final List<List<Entry>> rows = new ArrayList<>();
    private final TextMeasure measure;
    private final Font font;
    private final double rowHeight;

    Key(Chart chart, Marks marks, double width, double mostHeight, Font font, TextMeasure measure) {
        this.font = font;
        this.measure = measure;
        rowHeight = marks.bubbles.isEmpty() ? 1.45 * font.size() : 2 * LARGEST_RADIUS + 2;
        List<Entry> entries = new ArrayList<>();
        if (!marks.tiles.isEmpty()) {
            entries.add(colours(Ramp.over(marks.tiles)));
        }
        if (!marks.bubbles.isEmpty()) {
            addSizes(marks, entries);
        }
        if (marks.styles.size() + entries.size() > 1) {
            marks.styles.forEach((label, style) -> {
                if (!label.isEmpty()) {
                    entries.add(new Entry(
                            SWATCH,
                            (canvas, x, y, radius) -> paintSwatch(canvas, chart, label, style, x, y),
                            Labels.fit(label, width - SWATCH - 2 * GAP, font, measure)));
                }
            });
        }
        flow(entries, width, Math.max(1, (int) (mostHeight / rowHeight)));
    }

    private Entry colours(Ramp ramp) {
        String low = Labels.number(ramp.min(), 3);
        double indent = measure.width(low, font) + 4;
        Sample sample = (canvas, x, y, radius) -> {
            canvas.text(low, x, y, Canvas.Anchor.START, false, font, Style.INK);
            for (int i = 0; i < RAMP_STEPS; i++) {
                double left = x + indent + i * RAMP_WIDTH / RAMP_STEPS;
                canvas.fill(
                        new Box(left, y - 5, left + RAMP_WIDTH / RAMP_STEPS + 0.6, y + 5),
                        ramp.at(ramp.min() + (ramp.max() - ramp.min()) * i / (RAMP_STEPS - 1)));
            }
        };
        return new Entry(indent + RAMP_WIDTH, sample, Labels.number(ramp.max(), 3));
    }

    private static void addSizes(Marks marks, List<Entry> entries) {
        double largest = marks.largestBubble();
        double big = Ruler.roundStep(largest / 2.5);
        double small = Ruler.roundStep(big / 5.1);
        DoubleStream.concat(
                        sizesUpTo(-marks.bubbles.min(), small, big).map(size -> -size),
                        sizesUpTo(marks.bubbles.max(), small, big))
                .sorted()
                .forEach(size -> {
                    double half = LARGEST_RADIUS * Math.sqrt(Math.abs(size) / largest);
                    entries.add(new Entry(
                            2 * half,
                            (canvas, x, y, radius) -> Marks.paintBubble(canvas, x + half, y, size / largest, radius),
                            Labels.number(size, 2)));
                });
    }

    /** The round sizes that the bubbles of one sign come near, or else the largest of those bubbles. */
    private static DoubleStream sizesUpTo(double most, double small, double big) {
        return DoubleStream.of(Math.min(small, most), big).filter(size -> size > 0 && size <= 2 * most);
    }

    private static void paintSwatch(Canvas canvas, Chart chart, String label, Style style, double x, double y) {
        chart.series().stream()
                .filter(series -> series.label().equals(label))
                .map(Series::mark)
                .distinct()
                .forEach(mark -> {
                    switch (mark) {
                        case BARS -> canvas.fill(new Box(x + 8, y - 5, x + SWATCH, y + 5), style.colour());
                        case BAND -> canvas.fill(new Box(x, y - 5, x + SWATCH, y + 5), style.wash());
                        case LINE -> canvas.segment(x, y, x + SWATCH, y, style.pen());
                        default -> style.paintMarker(canvas, x + SWATCH / 2, y, 2.8);
                    }
                });
    }

    private void flow(List<Entry> entries, double width, int mostRows) {
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (rows.isEmpty() || width(rows.getLast()) + width(entry) > width) {
                if (rows.size() == mostRows) {
                    List<Entry> last = rows.getLast();
                    int omitted = entries.size() - i;
                    for (; last.size() > 1 && width(last) + width(more(omitted)) > width; omitted++) {
                        last.removeLast();
                    }
                    last.add(more(omitted));
                    return;
                }
                rows.add(new ArrayList<>());
            }
            rows.getLast().add(entry);
        }
    }

    private static Entry more(int count) {
        return new Entry(0, (canvas, x, y, radius) -> {}, "and " + count + " more");
    }

    private double width(Entry entry) {
        return entry.sampleWidth + 4 + measure.width(entry.label, font) + GAP;
    }

    private double width(List<Entry> row) {
        return row.stream().mapToDouble(this::width).sum();
    }

    double height() {
        return rows.size() * rowHeight;
    }

    void paint(Canvas canvas, double centre, double top, double bubbleRadius) {
        double y = top + rowHeight / 2;
        for (List<Entry> row : rows) {
            double x = centre - (width(row) - GAP) / 2;
            for (Entry entry : row) {
                entry.sample.paint(canvas, x, y, bubbleRadius);
                canvas.text(entry.label, x + entry.sampleWidth + 4, y, Canvas.Anchor.START, false, font, Style.INK);
                x += width(entry);
            }
            y += rowHeight;
        }
    }
}
