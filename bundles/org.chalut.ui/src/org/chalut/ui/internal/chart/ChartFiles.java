package org.chalut.ui.internal.chart;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.chart.Plot;
import org.chalut.chart.SvgCanvas;
import org.chalut.ui.internal.widgets.Dialogs;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;

/** Charts as pictures for other programs. */
final class ChartFiles {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 500;
    private static final int PNG_PIXELS_PER_PIXEL = 2;

    private ChartFiles() {}

    /** The whole chart, with pixels enough for print. */
    static ImageData picture(Chart chart, List<ReferenceLine> lines) {
        return onImage(WIDTH * PNG_PIXELS_PER_PIXEL, HEIGHT * PNG_PIXELS_PER_PIXEL, (image, gc) -> {
            Transform enlarged = new Transform(gc.getDevice(), PNG_PIXELS_PER_PIXEL, 0, 0, PNG_PIXELS_PER_PIXEL, 0, 0);
            gc.setTransform(enlarged);
            enlarged.dispose();
            GcCanvas canvas = new GcCanvas(gc);
            Plot.layOut(chart, lines, Optional.empty(), WIDTH, HEIGHT, canvas).paint(canvas);
            return image.getImageData();
        });
    }

    static void writePng(Chart chart, List<ReferenceLine> lines, Path file) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {picture(chart, lines)};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        Dialogs.write(file, bytes::writeTo);
    }

    static void writeSvg(Chart chart, List<ReferenceLine> lines, Path file) {
        String family = "'" + JFaceResources.getDialogFont().getFontData()[0].getName() + "', sans-serif";
        String svg =
                onImage(1, 1, (image, gc) -> SvgCanvas.draw(chart, lines, WIDTH, HEIGHT, family, new GcCanvas(gc)));
        Dialogs.write(file, out -> out.write(svg.getBytes(StandardCharsets.UTF_8)));
    }

    private static <T> T onImage(int width, int height, BiFunction<Image, GC, T> work) {
        Image image = new Image(Display.getCurrent(), width, height);
        GC gc = new GC(image);
        try {
            return work.apply(image, gc);
        } finally {
            gc.dispose();
            image.dispose();
        }
    }
}
