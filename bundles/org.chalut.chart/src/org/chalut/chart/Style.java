package org.chalut.chart;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            int pattern = labels.size() > TOLD_BY_COLOUR_ALONE ? i % DASHES.size() : 0;
            // Bars have no dashes, so a colour that comes round again is paler.
            Colour colour = Colour.of(COLOURS[i % COLOURS.length]).towards(PAPER, i / COLOURS.length % 3 * 0.25);
            styles.put(labels.get(i), new Style(colour, DASHES.get(pattern), pattern));
        }
        return styles;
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
