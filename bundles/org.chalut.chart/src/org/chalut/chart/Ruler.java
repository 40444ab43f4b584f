package org.chalut.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;

/** A scale laid along a run of pixels: {@code min} lies at {@code from}, and {@code max} at {@code to}. */
record Ruler(Scale scale, boolean whole, double min, double max, double from, double to) {
    private static final double MILLION = 1e6;

    /** A labelled position. */
    record Tick(double value, String label) {}

    /** The ruler that shows all of the data, and the levels that lie near enough not to flatten them. */
    static Ruler fitting(Scale scale, Extent data, List<ReferenceLine> levels) {
        if (!scale.categories().isEmpty()) {
            return new Ruler(scale, true, -0.5, scale.categories().size() - 0.5, 0, 1);
        }
        Ruler unit = new Ruler(scale, data.isWhole(), 1, 10, 0, 1);
        double low = data.isEmpty() ? 0 : unit.straighten(data.min());
        double high = data.isEmpty() ? 1 : unit.straighten(data.max());
        if (scale.includesZero()) {
            low = Math.min(low, 0);
            high = Math.max(high, 0);
        }
        if (high - low <= 1e-9 * Math.abs(high)) {
            double half = data.isWhole() || high == 0 ? Math.max(1, Math.abs(high) * 1e-6) : Math.abs(high) / 10;
            low -= scale.includesZero() ? 0 : half;
            high += half;
        }
        double nearLow = low - 1.5 * (high - low);
        double nearHigh = high + 1.5 * (high - low);
        for (ReferenceLine level : levels) {
            double position = unit.straighten(level.value());
            if (position >= nearLow && position <= nearHigh) {
                low = Math.min(low, position);
                high = Math.max(high, position);
            }
        }
        double margin = data.isFilled() && levels.isEmpty() ? 0 : 0.04 * (high - low);
        boolean linear = !scale.isLogarithmic();
        return unit.showing(
                unit.bend(low == 0 && linear && (scale.includesZero() || !data.isWhole()) ? 0 : low - margin),
                unit.bend(high == 0 && linear && scale.includesZero() ? 0 : high + margin));
    }

    /** A copy with another range; this one if the scale cannot show that range. */
    Ruler showing(double low, double high) {
        double span = straighten(high) - straighten(low);
        return span > 0 && Double.isFinite(span) && Double.isFinite(high - low)
                ? new Ruler(scale, whole, low, high, from, to)
                : this;
    }

    Ruler along(double start, double end) {
        return new Ruler(scale, whole, min, max, start, end);
    }

    /** NaN for a value that the scale cannot show. */
    double pixel(double value) {
        return from + (straighten(value) - straighten(min)) / span() * (to - from);
    }

    double value(double pixel) {
        return bend(straighten(min) + (pixel - from) / (to - from) * span());
    }

    double span() {
        return straighten(max) - straighten(min);
    }

    boolean shows(double value) {
        double share = (straighten(value) - straighten(min)) / span();
        return share >= -1e-9 && share <= 1 + 1e-9;
    }

    private double straighten(double value) {
        if (scale.isLogarithmic()) {
            return value > 0 ? Math.log10(value) : Double.NaN;
        }
        return value;
    }

    private double bend(double position) {
        return scale.isLogarithmic() ? Math.pow(10, position) : position;
    }

    /** Large counts are labelled in millions. A scale with a unit is not, lest it read "millions of thousands". */
    private boolean isInMillions() {
        double largest = Math.max(-min, max);
        return scale.unit().isEmpty()
                && largest >= 2 * MILLION
                && largest < MILLION * MILLION
                && (!scale.isLogarithmic() || min >= MILLION / 100);
    }

    String title() {
        return isInMillions() ? (scale.title() + " (millions)").strip() : Labels.title(scale);
    }

    String label(double value, int digits) {
        return Labels.number(isInMillions() ? value / MILLION : value, digits);
    }

    /** Round positions, as many as fit when each label takes up the given number of pixels. */
    List<Tick> ticks(ToDoubleFunction<String> room) {
        for (int count = scale.categories().isEmpty() ? 16 : 200; ; count--) {
            List<Tick> ticks = candidates(count);
            double needed =
                    ticks.stream().map(Tick::label).mapToDouble(room).max().orElse(0);
            boolean fits = IntStream.range(1, ticks.size())
                    .allMatch(i -> Math.abs(pixel(ticks.get(i).value())
                                    - pixel(ticks.get(i - 1).value()))
                            >= needed);
            if (fits || count == 1) {
                return ticks;
            }
        }
    }

    private List<Tick> candidates(int count) {
        List<String> names = scale.categories();
        if (!names.isEmpty()) {
            int step = (int) Math.max(1, Math.ceil((max - min) / count));
            return IntStream.range(0, names.size())
                    .filter(i -> i % step == 0 && shows(i))
                    .mapToObj(i -> new Tick(i, names.get(i)))
                    .toList();
        }
        DoubleStream values;
        if (scale.isLogarithmic() && span() >= 1) {
            int step = (int) Math.ceil(span() / count);
            double[] multiples = 3 * span() <= count ? new double[] {1, 2, 5} : new double[] {1};
            values = IntStream.rangeClosed((int) Math.floor(straighten(min)), (int) Math.ceil(straighten(max)))
                    .filter(power -> power % step == 0)
                    .mapToDouble(power -> Math.pow(10, power))
                    .flatMap(decade -> Arrays.stream(multiples).map(multiple -> multiple * decade));
        } else {
            double step = Math.max(whole ? 1 : 0, roundStep((max - min) / count));
            double first = Math.floor(min / step);
            values = IntStream.rangeClosed(0, count + 1).mapToDouble(i -> (first + i) * step);
        }
        return values.filter(this::shows)
                .mapToObj(value -> new Tick(value, label(value, 12)))
                .toList();
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller than the argument. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double lead = least / power;
        return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    }
}
