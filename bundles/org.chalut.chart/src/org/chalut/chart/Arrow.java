package org.chalut.chart;

/** An arrow between two pixels, as thick as a share, with that share written beside it. */
record Arrow(double fromX, double fromY, double toX, double toY, double share) {
    private static final double THICKEST = 11;

    void paint(Canvas canvas, Colour colour) {
        double length = Math.hypot(toX - fromX, toY - fromY);
        if (length < 1) {
            return;
        }
        double alongX = (toX - fromX) / length;
        double alongY = (toY - fromY) / length;
        double half = (1 + THICKEST * Math.clamp(share, 0, 1)) / 2;
        double neck = Math.max(0, length - 9 - 2 * half);
        double[] along = {0, neck, neck, length, neck, neck, 0};
        double[] across = {half, half, half + 4, 0, -half - 4, -half, -half};
        double[] x = new double[along.length];
        double[] y = new double[along.length];
        for (int i = 0; i < along.length; i++) {
            x[i] = fromX + along[i] * alongX - across[i] * alongY;
            y[i] = fromY + along[i] * alongY + across[i] * alongX;
        }
        canvas.polygon(x, y, colour.withAlpha(190));
        canvas.disc(fromX, fromY, half + 2, colour, colour);
        // Halfway, as arrows may share either end.
        double at = length / 2;
        canvas.text(
                Labels.number(100 * share, 2) + " %",
                fromX + at * alongX - half - 5,
                fromY + at * alongY + 7 * Math.signum(alongY),
                Canvas.Anchor.END,
                false,
                new Font(10, false),
                Colour.of(0x222222));
    }
}
