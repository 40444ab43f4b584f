package org.chalut.ui.internal.widgets;

import org.chalut.api.finding.Severity;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Colours and fonts. They derive from the desktop's own, so that a dark theme stays readable. */
public final class Look {
    public static final RGB BLUE = new RGB(0, 114, 178);
    public static final RGB GREEN = new RGB(0, 138, 100);
    public static final RGB AMBER = new RGB(230, 159, 0);
    public static final RGB RED = new RGB(200, 62, 20);
    public static final RGB GREY = new RGB(125, 135, 145);

    private Look() {}

    public static Color paper() {
        return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    }

    public static Color ink() {
        return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
    }

    /** For help and other text of the second rank. */
    public static Color muted() {
        return tint(ink().getRGB(), 0.64);
    }

    /** For rules and frames. */
    public static Color line() {
        return tint(GREY, 0.3);
    }

    /** The paper with a share of a colour in it. */
    public static Color tint(RGB colour, double share) {
        RGB paper = paper().getRGB();
        return new Color(
                (int) (paper.red + share * (colour.red - paper.red)),
                (int) (paper.green + share * (colour.green - paper.green)),
                (int) (paper.blue + share * (colour.blue - paper.blue)));
    }

    public static RGB colourOf(Severity severity) {
        return switch (severity) {
            case ERROR -> RED;
            case WARNING -> AMBER;
            case NOTE -> BLUE;
        };
    }

    /** The desktop's font, so many points larger. */
    public static Font font(int larger, int style) {
        FontRegistry fonts = JFaceResources.getFontRegistry();
        String key = Look.class.getName() + "." + larger + "." + style;
        if (!fonts.hasValueFor(key)) {
            fonts.put(
                    key,
                    FontDescriptor.createFrom(JFaceResources.getDialogFont())
                            .increaseHeight(larger)
                            .setStyle(style)
                            .getFontData());
        }
        return fonts.get(key);
    }

    public static Font bold() {
        return font(0, SWT.BOLD);
    }

    /** The height of a line of text: the unit of sizes that must grow with the font. */
    public static int em(Control control) {
        GC gc = new GC(control);
        try {
            gc.setFont(JFaceResources.getDialogFont());
            return gc.getFontMetrics().getHeight();
        } finally {
            gc.dispose();
        }
    }

    /** A text, cut short if it is wider than so many pixels. */
    public static String fitted(GC gc, String text, int width) {
        String fitted = text;
        for (int end = Math.min(text.length(), 200) - 1; end > 0 && gc.stringExtent(fitted).x > width; end--) {
            fitted = text.substring(0, end) + "…";
        }
        return fitted;
    }
}
