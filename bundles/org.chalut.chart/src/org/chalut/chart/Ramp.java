package org.chalut.chart;

/** The colours of tiles: pale to dark for values of one sign, and two hues about zero for values of both. */
record Ramp(double min, double max) {
    private static final int[] ONE_SIGN = {0xf6f4c8, 0x8fcfb0, 0x2f9bbd, 0x24559c, 0x141c52};
    private static final int[] BOTH_SIGNS = {0xa84400, 0xf0a868, 0xf4f4f4, 0x7ab8dc, 0x00548a};

    static Ramp over(Extent values) {
        double reach = Math.max(-values.min(), values.max());
        return values.min() < 0 && values.max() > 0 ? new Ramp(-reach, reach) : new Ramp(values.min(), values.max());
    }

    Colour at(double value) {
        int[] stops = min < 0 && max > 0 ? BOTH_SIGNS : ONE_SIGN;
        double position = (max > min ? (value - min) / (max - min) : 0.5) * (stops.length - 1);
        int below = Math.clamp((int) position, 0, stops.length - 2);
        return Colour.of(stops[below]).towards(Colour.of(stops[below + 1]), position - below);
    }
}
