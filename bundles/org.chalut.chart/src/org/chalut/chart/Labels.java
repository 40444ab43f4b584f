package org.chalut.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.chalut.api.chart.Scale;
import org.chalut.api.table.Numbers;

/** Numbers and names as they are written on a chart. */
final class Labels {
    private Labels() {}

    /** Digits are grouped from 10 000 up, so that years are not. */
    static String number(double value, int digits) {
        if ((Math.abs(value) >= 1e10 || value != 0 && Math.abs(value) < 0.99e-4) && Double.isFinite(value)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value).replaceAll("\\.?0*e\\+?(-?)0?", "e$1");
        }
        String text = Numbers.rounded(value, digits);
        return Math.abs(value) < 10_000
                ? text
                : text.replaceAll("(?<!\\.\\d{0,20})(\\d)(?=(\\d{3})+(\\.|$))", "$1\u00a0");
    }

    static String title(Scale scale) {
        return scale.unit().isEmpty() ? scale.title() : (scale.title() + " (" + scale.unit() + ")").strip();
    }

    /** A value with its unit, or the name of its category. */
    static String value(Scale scale, double value) {
        int position = (int) Math.round(value);
        return position >= 0 && position < scale.categories().size()
                ? scale.categories().get(position)
                : (number(value, 4) + " " + scale.unit()).strip();
    }

    /** One line, cut short with an ellipsis if it is too wide. */
    static String fit(String text, double width, Font font, TextMeasure measure) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        if (measure.width(line, font) <= width + 0.01) {
            return line;
        }
        int end = line.offsetByCodePoints(0, Math.min(200, line.codePointCount(0, line.length())));
        while (end > 0 && measure.width(line.substring(0, end) + "…", font) > width) {
            end = line.offsetByCodePoints(end, -1);
        }
        return line.substring(0, end).stripTrailing() + "…";
    }

    /** No line for no text, else one or two. */
    static List<String> wrap(String text, double width, Font font, TextMeasure measure) {
        if (text.isBlank()) {
            return List.of();
        }
        int cut = measure.width(text, font) <= width ? -1 : text.lastIndexOf(' ');
        while (cut > 0 && measure.width(text.substring(0, cut), font) > width) {
            cut = text.lastIndexOf(' ', cut - 1);
        }
        return (cut <= 0 ? Stream.of(text) : Stream.of(text.substring(0, cut), text.substring(cut + 1)))
                .map(line -> fit(line, width, font, measure))
                .toList();
    }
}
