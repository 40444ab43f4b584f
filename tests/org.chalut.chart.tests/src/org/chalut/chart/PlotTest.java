package org.chalut.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.chart.Series.Mark;
import org.junit.jupiter.api.Test;

/** Paints on a canvas that notes what it is given. Expected values are visible arithmetic. */
class PlotTest {
    private static final Scale YEAR = Scale.of("Year", "");
    private static final Scale F = Scale.of("F", "per year").fromZero().showing("f");
    private static final double[] YEARS = {2001, 2002, 2003};

    /** Letters are half as wide as they are high. */
    private static final class Notes implements Canvas {
        final Map<String, Box> texts = new LinkedHashMap<>();
        final List<Double> radii = new ArrayList<>();

        @Override
        public double width(String text, Font font) {
            return text.length() * font.size() / 2;
        }

        @Override
        public void line(double[] x, double[] y, Pen pen) {
            assertTrue(x.length >= 2);
            polygon(x, y, pen.colour());
        }

        @Override
        public void polygon(double[] x, double[] y, Colour fill) {
            assertTrue(DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).allMatch(Double::isFinite));
        }

        @Override
        public void disc(double x, double y, double radius, Colour fill, Colour outline) {
            assertTrue(Double.isFinite(x + y + radius));
            radii.add(radius);
        }

        @Override
        public void text(String text, double x, double y, Anchor anchor, boolean upwards, Font font, Colour colour) {
            double left = x - anchor.ordinal() * width(text, font) / 2;
            texts.put(text, new Box(left, y - font.size() / 2, left + width(text, font), y + font.size() / 2));
        }

        @Override
        public void clip(Box box) {
            assertTrue(box.width() > 0 && box.height() > 0);
        }

        @Override
        public void unclip() {
            // Nothing is clipped here.
        }
    }

    private final Notes notes = new Notes();

    private Plot paint(Chart chart, Optional<Window> zoom, ReferenceLine... lines) {
        Plot plot = Plot.layOut(chart, List.of(lines), zoom, 600, 400, notes);
        plot.paint(notes);
        return plot;
    }

    private static Chart chart(Scale y, Series... series) {
        return new Chart("name", "Title", YEAR, y, List.of(series));
    }

    private static Series line(double... y) {
        return Series.of(Mark.LINE, "F", YEARS, y);
    }

    @Test
    void yearsGetWholeTicksAndTitlesGetUnits() {
        paint(chart(F, line(0.2, 0.3, 0.4)), Optional.empty());
        assertEquals(
                List.of("2001", "2002", "2003"),
                notes.texts.keySet().stream()
                        .filter(text -> text.startsWith("200"))
                        .toList());
        assertTrue(notes.texts.keySet().containsAll(List.of("F (per year)", "0", "0.3")));
    }

    @Test
    void aNearLevelExtendsTheScaleAndAFarOneIsPointedTo() {
        Plot plot = paint(
                chart(F, line(0.2, 0.3, 0.4)),
                Optional.empty(),
                new ReferenceLine("f", "Near", 0.6),
                new ReferenceLine("f", "Far", 40),
                new ReferenceLine("ssb", "Other", 0.3));
        assertEquals(0.6, plot.window().yMax(), 0.05);
        assertTrue(notes.texts.keySet().containsAll(List.of("Near", "Far ↑40")));
        assertFalse(notes.texts.containsKey("Other"));
    }

    @Test
    void labelsOfLevelsStayOffTheDataAndOffEachOther() {
        Plot plot = paint(
                chart(F, line(0.2, 0.3, 0.4)),
                Optional.empty(),
                new ReferenceLine("f", "A", 0.401),
                new ReferenceLine("f", "B", 0.4),
                new ReferenceLine("f", "C", 0.4));
        assertTrue(notes.texts.get("A").bottom() <= notes.texts.get("B").top());
        assertTrue(notes.texts.get("B").bottom() <= notes.texts.get("C").top());
        assertTrue(notes.texts.get("A").left() > plot.area().right()
                && notes.texts.get("A").right() <= 600);
    }

    @Test
    void barsAreStackedButHoverGivesEachItsOwnValue() {
        Plot plot = paint(
                chart(
                        F,
                        Series.of(Mark.BARS, "Landings", YEARS, new double[] {10, 10, 10}),
                        Series.of(Mark.BARS, "Discards", YEARS, new double[] {5, 5, 5})),
                Optional.empty());
        assertEquals(15 * 1.04, plot.window().yMax(), 0.7);
        Hit hit = plot.nearest(
                        (plot.area().left() + plot.area().right()) / 2,
                        plot.area().top() + 40)
                .orElseThrow();
        assertEquals("Discards\nYear: 2002\nF: 5 per year", hit.text());
    }

    @Test
    void theAreaOfABubbleFollowsItsValue() {
        paint(
                chart(
                        Scale.of("Age", ""),
                        Series.of(Mark.BUBBLES, "", YEARS, new double[] {1, 2, 3}, new double[] {1, -4, 9})),
                Optional.empty());
        assertEquals(2, notes.radii.get(1) / notes.radii.get(0), 1e-9);
        assertEquals(3, notes.radii.get(2) / notes.radii.get(0), 1e-9);
        assertTrue(notes.texts.containsKey("-5"));
    }

    @Test
    void theKeyShowsNoBubbleFarLargerThanThoseOfItsSign() {
        paint(
                chart(F, Series.of(Mark.BUBBLES, "", YEARS, new double[] {1, 2, 3}, new double[] {1, -0.02, 9})),
                Optional.empty());
        assertEquals(
                List.of("-0.02"),
                notes.texts.keySet().stream()
                        .filter(text -> text.startsWith("-"))
                        .toList());
    }

    @Test
    void largeCountsAreLabelledInMillions() {
        paint(
                chart(Scale.of("N", "").fromZero(), Series.of(Mark.LINE, "", YEARS, new double[] {1e8, 2e8, 1.5e8})),
                Optional.empty());
        assertTrue(notes.texts.keySet().containsAll(List.of("N (millions)", "200")), notes.texts.keySet()::toString);
    }

    @Test
    void onlyALineThatWouldHideAnotherIsDashed() {
        Map<String, Style> styles = Style.byLabel(chart(
                F,
                Series.of(Mark.LINE, "first", YEARS, new double[] {1, 2, 3}),
                Series.of(Mark.LINE, "crossing", YEARS, new double[] {3, 2, 1}),
                Series.of(Mark.LINE, "same", YEARS, new double[] {1, 2.001, 3})));
        assertEquals(
                List.of(true, true, false),
                styles.values().stream().map(style -> style.dashes().isEmpty()).toList());
    }

    @Test
    void pixelsBecomeDataOnALogScale() {
        Plot plot = paint(
                chart(Scale.of("N", "").logarithmic(), line(1, 0, 100)), Optional.of(new Window(2001, 2003, 1, 100)));
        double x = (plot.area().left() + plot.area().right()) / 2;
        double y = (plot.area().top() + plot.area().bottom()) / 2;
        assertEquals(2002, plot.xAt(x), 1e-9);
        assertEquals(10, plot.yAt(y), 1e-9);
        assertEquals(2001.5, plot.zoomed(x, y, 2).xMin(), 1e-9);
        assertEquals(10, plot.panned(0, plot.area().height() / 2).yMin(), 1e-9);
        assertEquals(plot.window(), plot.windowBetween(x, y, x, y));
    }

    @Test
    void anOverlayNeverAddsUpBarsNorMixesUnits() {
        Chart bars = chart(F, Series.of(Mark.BARS, "Catch", YEARS, YEARS));
        List<Series> both = Overlay.of(new TreeMap<>(Map.of("One", bars, "Two", bars)))
                .orElseThrow()
                .series();
        assertEquals(
                List.of(Series.of(Mark.LINE, "One", YEARS, YEARS), Series.of(Mark.LINE, "Two", YEARS, YEARS)), both);
        assertEquals(
                Optional.empty(),
                Overlay.of(Map.of("One", bars, "Two", chart(Scale.of("F", "per month"), line(1, 2, 3)))));
    }

    @Test
    void textInSvgIsNoMarkup() {
        String svg = SvgCanvas.draw(
                new Chart("n", "<script>\u0001", YEAR, F, List.of()), List.of(), 400, 300, "serif", notes);
        assertTrue(svg.contains("&lt;script&gt;") && !svg.contains("<script") && !svg.contains("\u0001"));
    }

    @Test
    void anyChartAtAnySizePaintsFiniteShapes() {
        double[] awkward = {0, 0, 1, -1, 2, 1e-300, 1e300, -1e300, 0.1, 1e15, Double.NaN};
        Random random = new Random(7);
        for (int round = 0; round < 3000; round++) {
            int count = random.nextInt(4);
            Supplier<double[]> values = () -> random.ints(count, 0, awkward.length)
                    .mapToDouble(i -> awkward[i])
                    .toArray();
            Supplier<Scale> scale =
                    () -> List.of(YEAR, F, F.logarithmic(), YEAR.withCategories(List.of("a", "a long name")))
                            .get(random.nextInt(4));
            Mark mark = Mark.values()[random.nextInt(Mark.values().length)];
            Series series = mark.compareTo(Mark.BAND) < 0
                    ? Series.of(mark, "s", values.get(), values.get())
                    : Series.of(mark, "s", values.get(), values.get(), values.get());
            Chart chart = new Chart("n", "T", scale.get(), scale.get(), List.of(series));
            Plot plot = Plot.layOut(
                    chart,
                    List.of(new ReferenceLine("f", "L", awkward[random.nextInt(10)])),
                    Optional.empty(),
                    random.nextInt(700),
                    random.nextInt(500),
                    notes);
            plot.paint(notes);
            plot.nearest(100, 100);
            Plot.layOut(chart, List.of(), Optional.of(plot.zoomed(100, 100, 2)), 400, 300, notes)
                    .paint(notes);
        }
    }
}
