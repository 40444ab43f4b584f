package org.chalut.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Series;

/** The look of the series that share a label. Colours are Okabe and Ito's, which colour-blind readers tell apart. */
record Style(Colour colour, List<Integer> dashes, int marker) {
    static final Colour PAPER = Colour.of(0xffffff);
    static final Colour INK = Colour.of(0x222222);
    static final Colour FAINT = Colour.of(0x666666);
    static final Colour GRID = Colour.of(0xe4e4e4);

    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x333333};
    // Four patterns and seven colours give 28 distinct lines.
    private static final List<List<Integer>> DASHES =
            List.of(List.of(), List.of(7, 3), List.of(2, 2), List.of(8, 2, 2, 2));
    private static final int TOLD_BY_COLOUR_ALONE = 4;
    /** Lines that are closer than this share of their range look like one. */
    private static final double TOO_CLOSE = 0.005;

    private static final double[][] MARKER_X = {{-1, 1, 1, -1}, {0, 1.25, -1.25}, {0, 1.35, 0, -1.35}};
    private static final double[][] MARKER_Y = {{-1, -1, 1, 1}, {-1.3, 1, 1}, {-1.35, 0, 1.35, 0}};

    /** The style of each label of lines, points, bars and bands, in order of appearance. */
    static Map<String, Style> byLabel(Chart chart) {
        List<String> labels = chart.series().stream()
                .filter(series -> series.mark() != Series.Mark.BUBBLES && series.mark() != Series.Mark.TILES)
                .map(Series::label)
                .distinct()
                .toList();
        Map<String, Style> styles = new LinkedHashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            int pattern =
                    labels.size() > TOLD_BY_COLOUR_ALONE || hidesAnother(chart, labels, i) ? i % DASHES.size() : 0;
            // Bars have no dashes, so a colour that comes round again is paler.
            Colour colour = Colour.of(COLOURS[i % COLOURS.length]).towards(PAPER, i / COLOURS.length % 3 * 0.25);
            styles.put(labels.get(i), new Style(colour, DASHES.get(pattern), pattern));
        }
        return styles;
    }

    /** Whether a line of the label at a position lies on one of an earlier label. */
    private static boolean hidesAnother(Chart chart, List<String> labels, int position) {
        List<Series> lines = chart.series().stream()
                .filter(series -> series.mark() == Series.Mark.LINE)
                .toList();
        DoubleUnaryOperator height = chart.y().isLogarithmic() ? Math::log : DoubleUnaryOperator.identity();
        return lines.stream()
                .filter(upper -> upper.label().equals(labels.get(position)))
                .anyMatch(upper -> lines.stream()
                        .filter(lower -> labels.indexOf(lower.label()) < position)
                        .anyMatch(lower -> coincide(heights(upper, height), heights(lower, height))));
    }

    private static Map<Double, Double> heights(Series line, DoubleUnaryOperator height) {
        double[] x = line.x();
        double[] y = Arrays.stream(line.y()).map(height).toArray();
        return IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .boxed()
                .collect(Collectors.toMap(i -> x[i], i -> y[i], (first, second) -> first));
    }

    /** Whether most points of the shorter line are also on the other. */
    private static boolean coincide(Map<Double, Double> one, Map<Double, Double> other) {
        DoubleSummaryStatistics range =
                one.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        long shared = one.entrySet().stream()
                .filter(point -> Math.abs(point.getValue() - other.getOrDefault(point.getKey(), Double.NaN))
                        <= TOO_CLOSE * (range.getMax() - range.getMin()))
                .count();
        return 2 * shared > Math.min(one.size(), other.size());
    }

    Pen pen() {
        return new Pen(colour, 1.8, dashes);
    }

    Colour wash() {
        return colour.withAlpha(64);
    }

    void paintMarker(Canvas canvas, double x, double y, double radius) {
        if (marker == 0) {
            canvas.disc(x, y, radius - 0.4, colour, colour);
        } else {
            canvas.polygon(
                    Arrays.stream(MARKER_X[marker - 1]).map(d -> x + d * radius).toArray(),
                    Arrays.stream(MARKER_Y[marker - 1]).map(d -> y + d * radius).toArray(),
                    colour);
        }
    }
}
