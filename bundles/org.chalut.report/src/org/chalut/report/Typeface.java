package org.chalut.report;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import org.chalut.chart.TextMeasure;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.openpdf.text.FontFactory;

/** The font that Chalut ships, so that a PDF has its Greek and accented letters on any machine. */
final class Typeface implements TextMeasure {
    static final String FAMILY = "DejaVu Sans Condensed";
    /** For files that cannot carry the font. Arial is about as wide. */
    static final String EVERYWHERE = "Arial";

    static final String CSS = "'" + FAMILY + "', " + EVERYWHERE + ", sans-serif";

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final float MEASURED_AT = 100;

    private final Font plain;
    private final Font bold;

    /** Makes the font known to Batik, which draws the charts, and to the PDF writer. */
    Typeface() throws IOException, FontFormatException {
        plain = load("DejaVuSansCondensed.ttf");
        bold = load("DejaVuSansCondensed-Bold.ttf");
    }

    private static Font load(String name) throws IOException, FontFormatException {
        URL entry =
                Platform.getBundle("net.sf.jasperreports.fonts").getEntry("net/sf/jasperreports/fonts/dejavu/" + name);
        File file = new File(FileLocator.toFileURL(entry).getPath());
        FontFactory.register(file.getPath());
        Font font = Font.createFont(Font.TRUETYPE_FONT, file);
        GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
        return font.deriveFont(MEASURED_AT);
    }

    @Override
    public double width(String text, org.chalut.chart.Font font) {
        return width(text, font.size(), font.bold());
    }

    /** The width, in the unit of the size. */
    double width(String text, double size, boolean isBold) {
        return (isBold ? bold : plain).getStringBounds(text, EXACT).getWidth() * size / MEASURED_AT;
    }

    boolean lacks(int codePoint) {
        return !plain.canDisplay(codePoint);
    }
}
