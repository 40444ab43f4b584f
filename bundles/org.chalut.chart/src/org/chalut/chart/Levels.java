package org.chalut.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;

/**
 * The reference lines of one scale. Their labels stand in the margin, to the right of the data or above them, and are
 * pushed apart until none overlap. A level beyond the scale has no line, and its label points to it and gives its value.
 */
final class Levels {
    private static final Pen PEN = new Pen(Colour.of(0x444444), 1, List.of(5, 3));
    private static final double LEADER = 8;

    private final List<ReferenceLine> lines;
    private final boolean horizontal;
    private final Font font;
    private final TextMeasure measure;
    private final List<String> labels = new ArrayList<>();
    private final boolean upwards;

    /**
     * Prepares the labels.
     *
     * @param length about how long the scale will be
     * @param mostDepth how far labels may reach away from the data
     */
    Levels(
            List<ReferenceLine> levels,
            Ruler ruler,
            boolean horizontal,
            double length,
            double mostDepth,
            Font font,
            TextMeasure measure) {
        Comparator<ReferenceLine> byValue = Comparator.comparingDouble(ReferenceLine::value);
        lines = levels.stream()
                .sorted(horizontal ? byValue.reversed() : byValue)
                .toList();
        this.horizontal = horizontal;
        this.font = font;
        this.measure = measure;
        for (ReferenceLine line : lines) {
            int arrow = (horizontal ? 0 : 2) + (line.value() > ruler.max() ? 1 : 0);
            labels.add(line.label()
                    + (ruler.shows(line.value()) ? "" : " " + "↓↑←→".charAt(arrow) + Labels.number(line.value(), 3)));
        }
        upwards = !horizontal
                && labels.stream()
                                .mapToDouble(label -> measure.width(label, font) + 6)
                                .sum()
                        > length;
        if (horizontal || upwards) {
            labels.replaceAll(label -> Labels.fit(label, mostDepth, font, measure));
        }
    }

    static List<ReferenceLine> on(Scale scale, List<ReferenceLine> lines) {
        return lines.stream()
                .filter(line -> line.quantity().equals(scale.quantity()))
                .distinct()
                .toList();
    }

    /** The margin that the labels need. */
    double depth() {
        return labels.stream()
                .mapToDouble(
                        label -> LEADER + 2 + (horizontal || upwards ? measure.width(label, font) : 1.2 * font.size()))
                .max()
                .orElse(0);
    }

    void paintLines(Canvas canvas, Ruler ruler, Box area) {
        for (ReferenceLine line : lines) {
            if (ruler.shows(line.value())) {
                double at = ruler.pixel(line.value());
                if (horizontal) {
                    canvas.segment(area.left(), at, area.right(), at, PEN);
                } else {
                    canvas.segment(at, area.top(), at, area.bottom(), PEN);
                }
            }
        }
    }

    void paintLabels(Canvas canvas, Ruler ruler, Box area) {
        double[] wanted = lines.stream()
                .mapToDouble(line -> ruler.pixel(Math.clamp(line.value(), ruler.min(), ruler.max())))
                .toArray();
        double[] sizes = labels.stream()
                .mapToDouble(label -> horizontal || upwards ? 1.2 * font.size() : measure.width(label, font) + 6)
                .toArray();
        double[] places = horizontal
                ? spread(wanted, sizes, area.top() - 4, area.bottom() + 4)
                : spread(wanted, sizes, area.left() - 8, area.right() + 8);
        Pen leader = Pen.solid(Style.FAINT, 0.7);
        for (int i = 0; i < places.length; i++) {
            boolean shown = ruler.shows(lines.get(i).value());
            if (horizontal) {
                if (shown) {
                    canvas.segment(area.right(), wanted[i], area.right() + LEADER, places[i], leader);
                }
                canvas.text(
                        labels.get(i),
                        area.right() + LEADER + 2,
                        places[i],
                        Canvas.Anchor.START,
                        false,
                        font,
                        Style.INK);
            } else {
                if (shown) {
                    canvas.segment(wanted[i], area.top(), places[i], area.top() - LEADER, leader);
                }
                double y = area.top() - LEADER - (upwards ? 2 : 0.6 * font.size());
                canvas.text(
                        labels.get(i),
                        places[i],
                        y,
                        upwards ? Canvas.Anchor.START : Canvas.Anchor.MIDDLE,
                        upwards,
                        font,
                        Style.INK);
            }
        }
    }

    /** Centres in the wanted order that do not overlap: half-way between pushing all forwards and pushing all back. */
    private static double[] spread(double[] wanted, double[] sizes, double start, double end) {
        double[] forwards = push(wanted, sizes, start, 1);
        double[] backwards = push(wanted, sizes, end, -1);
        double[] centres = new double[wanted.length];
        Arrays.setAll(centres, i -> (forwards[i] + backwards[i]) / 2);
        return push(push(centres, sizes, end, -1), sizes, start, 1);
    }

    private static double[] push(double[] wanted, double[] sizes, double wall, int direction) {
        double[] centres = new double[wanted.length];
        double edge = wall;
        for (int n = 0; n < wanted.length; n++) {
            int i = direction > 0 ? n : wanted.length - 1 - n;
            centres[i] = direction * Math.max(direction * wanted[i], direction * edge + sizes[i] / 2);
            edge = centres[i] + direction * sizes[i] / 2;
        }
        return centres;
    }
}
