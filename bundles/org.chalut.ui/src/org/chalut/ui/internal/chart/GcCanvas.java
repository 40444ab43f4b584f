package org.chalut.ui.internal.chart;

import java.util.function.Consumer;
import org.chalut.chart.Box;
import org.chalut.chart.Canvas;
import org.chalut.chart.Colour;
import org.chalut.chart.Font;
import org.chalut.chart.Pen;
import org.chalut.ui.internal.widgets.Look;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/** Lets a plot paint with SWT. */
final class GcCanvas implements Canvas {
    private final GC gc;
    private final Rectangle damaged;

    GcCanvas(GC gc) {
        this.gc = gc;
        damaged = gc.getClipping();
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
    }

    private void use(Font font) {
        // A point is a pixel on macOS, and four thirds of one elsewhere.
        int points = (int) Math.round(font.size() * (Util.isMac() ? 1 : 0.75));
        gc.setFont(Look.font(
                points - JFaceResources.getDialogFont().getFontData()[0].getHeight(),
                font.bold() ? SWT.BOLD : SWT.NORMAL));
    }

    private void use(Colour colour) {
        Color color = new Color(colour.red(), colour.green(), colour.blue());
        gc.setForeground(color);
        gc.setBackground(color);
        gc.setAlpha(colour.alpha());
    }

    @Override
    public double width(String text, Font font) {
        use(font);
        return gc.stringExtent(text).x;
    }

    private void trace(double[] x, double[] y, Consumer<Path> paint) {
        Path path = new Path(gc.getDevice());
        try {
            path.moveTo((float) x[0], (float) y[0]);
            for (int i = 1; i < x.length; i++) {
                path.lineTo((float) x[i], (float) y[i]);
            }
            paint.accept(path);
        } finally {
            path.dispose();
        }
    }

    @Override
    public void line(double[] x, double[] y, Pen pen) {
        use(pen.colour());
        float[] dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = pen.dashes().get(i);
        }
        gc.setLineAttributes(
                dashes.length == 0
                        ? new LineAttributes((float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND)
                        : new LineAttributes(
                                (float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND, SWT.LINE_CUSTOM, dashes, 0, 10));
        trace(x, y, gc::drawPath);
    }

    @Override
    public void polygon(double[] x, double[] y, Colour fill) {
        use(fill);
        trace(x, y, gc::fillPath);
    }

    @Override
    public void disc(double x, double y, double radius, Colour fill, Colour outline) {
        Path path = new Path(gc.getDevice());
        try {
            path.addArc((float) (x - radius), (float) (y - radius), (float) (2 * radius), (float) (2 * radius), 0, 360);
            use(fill);
            gc.fillPath(path);
            use(outline);
            gc.setLineAttributes(new LineAttributes(1));
            gc.drawPath(path);
        } finally {
            path.dispose();
        }
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, boolean upwards, Font font, Colour colour) {
        use(font);
        use(colour);
        Point size = gc.stringExtent(text);
        int back = anchor == Anchor.START ? 0 : anchor == Anchor.MIDDLE ? size.x / 2 : size.x;
        if (!upwards) {
            gc.drawString(text, (int) Math.round(x) - back, (int) Math.round(y) - size.y / 2, true);
            return;
        }
        Transform before = new Transform(gc.getDevice());
        Transform turned = new Transform(gc.getDevice());
        try {
            gc.getTransform(before);
            gc.getTransform(turned);
            turned.translate(Math.round(x), Math.round(y));
            turned.rotate(-90);
            gc.setTransform(turned);
            gc.drawString(text, -back, -size.y / 2, true);
            gc.setTransform(before);
        } finally {
            before.dispose();
            turned.dispose();
        }
    }

    @Override
    public void clip(Box box) {
        // On GTK a new clip replaces that of a scrolled parent, so marks would be painted over the tabs above.
        gc.setClipping(damaged.intersection(new Rectangle(
                (int) box.left(),
                (int) box.top(),
                (int) Math.ceil(box.width()) + 1,
                (int) Math.ceil(box.height()) + 1)));
    }

    @Override
    public void unclip() {
        gc.setClipping(damaged);
    }
}
