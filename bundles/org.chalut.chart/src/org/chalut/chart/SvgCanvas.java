package org.chalut.chart;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.table.Numbers;

/** Paints into an SVG document that has no script, no style sheet and no outside reference. */
public final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();
    private final TextMeasure measure;
    private int clips;

    private SvgCanvas(TextMeasure measure) {
        this.measure = measure;
    }

    /**
     * A whole chart as an SVG document.
     *
     * @param fontFamily as in CSS
     * @param measure the widths of text in that family
     */
    public static String draw(
            Chart chart, List<ReferenceLine> lines, int width, int height, String fontFamily, TextMeasure measure) {
        SvgCanvas canvas = new SvgCanvas(measure);
        Plot.layOut(chart, lines, Optional.empty(), width, height, measure).paint(canvas);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 "
                + width + " " + height + "\" font-family=\"" + escape(fontFamily)
                + "\" stroke-linejoin=\"round\">\n<title>"
                + escape(chart.title()) + "</title>\n" + canvas.svg + "</svg>\n";
    }

    @Override
    public double width(String text, Font font) {
        return measure.width(text, font);
    }

    @Override
    public void line(double[] x, double[] y, Pen pen) {
        svg.append("<polyline fill=\"none\"");
        points(x, y);
        paint("stroke", pen.colour());
        attribute("stroke-width", pen.width());
        if (!pen.dashes().isEmpty()) {
            attribute(
                    "stroke-dasharray",
                    pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(",")));
        }
        svg.append("/>\n");
    }

    @Override
    public void polygon(double[] x, double[] y, Colour fill) {
        svg.append("<polygon");
        points(x, y);
        paint("fill", fill);
        svg.append("/>\n");
    }

    @Override
    public void disc(double x, double y, double radius, Colour fill, Colour outline) {
        svg.append("<circle");
        attribute("cx", x);
        attribute("cy", y);
        attribute("r", radius);
        paint("fill", fill);
        paint("stroke", outline);
        svg.append("/>\n");
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, boolean upwards, Font font, Colour colour) {
        svg.append("<text");
        attribute("x", x);
        // Not every renderer knows dominant-baseline, so the baseline is placed here.
        attribute("y", y + 0.35 * font.size());
        attribute("font-size", font.size());
        attribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
        if (font.bold()) {
            attribute("font-weight", "bold");
        }
        if (upwards) {
            attribute("transform", "rotate(-90 " + number(x) + " " + number(y) + ")");
        }
        paint("fill", colour);
        svg.append('>').append(escape(text)).append("</text>\n");
    }

    @Override
    public void clip(Box box) {
        clips++;
        svg.append("<clipPath id=\"c").append(clips).append("\"><rect");
        attribute("x", box.left());
        attribute("y", box.top());
        attribute("width", box.width());
        attribute("height", box.height());
        svg.append("/></clipPath>\n<g clip-path=\"url(#c").append(clips).append(")\">\n");
    }

    @Override
    public void unclip() {
        svg.append("</g>\n");
    }

    private void points(double[] x, double[] y) {
        attribute(
                "points",
                IntStream.range(0, x.length)
                        .mapToObj(i -> number(x[i]) + "," + number(y[i]))
                        .collect(Collectors.joining(" ")));
    }

    private void paint(String name, Colour colour) {
        attribute(name, "#" + HexFormat.of().toHexDigits(colour.red() << 16 | colour.green() << 8 | colour.blue(), 6));
        if (colour.alpha() < 255) {
            attribute(name + "-opacity", colour.alpha() / 255.0);
        }
    }

    private void attribute(String name, double value) {
        attribute(name, number(value));
    }

    private void attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        return Numbers.exact(Math.round(value * 100) / 100.0);
    }

    private static String escape(String text) {
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\ufffe\\uffff]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
