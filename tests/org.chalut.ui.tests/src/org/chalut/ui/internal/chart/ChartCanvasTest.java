package org.chalut.ui.internal.chart;

import static org.chalut.ui.internal.testing.Robot.act;
import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.find;
import static org.chalut.ui.internal.testing.Robot.mouse;
import static org.chalut.ui.internal.testing.Robot.open;
import static org.chalut.ui.internal.testing.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.chart.Box;
import org.chalut.chart.Hit;
import org.chalut.ui.internal.testing.InWorkbench;
import org.chalut.ui.internal.testing.SimulatedStock;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;

class ChartCanvasTest extends InWorkbench {

    @Test
    void aChartTellsItsValuesAndZooms() throws IOException {
        simulated("p");
        open("catch-numbers");
        ChartCanvas canvas = find(ChartCanvas.class, one -> one.plot() != null);
        Box area = ask(() -> canvas.plot().area());
        mouse(canvas, SWT.MouseMove, area.left() + area.width() / 2, area.bottom() - 20);
        Hit hit = ask(canvas::hit).orElseThrow();
        assertEquals(
                SimulatedStock.caught(
                        (int) hit.x(), Integer.parseInt(hit.series().substring("age ".length()))),
                hit.y());

        mouse(canvas, SWT.MouseDown, area.left() + 5, area.top() + 5);
        mouse(canvas, SWT.MouseMove, area.left() + area.width() / 2, area.bottom() - 5);
        mouse(canvas, SWT.MouseUp, 0, 0);
        until("the first half of the years", () -> canvas.plot().window().xMax() < 2008);
        mouse(canvas, SWT.MouseDoubleClick, 0, 0);
        until("all the years", () -> canvas.plot().window().xMax() >= 2012);
    }

    @Test
    void aChartIsExportedAsPngAndSvg() throws IOException {
        Chart chart = new Chart(
                "c",
                "Cod & co",
                Scale.of("Year", ""),
                Scale.of("Catch", "t").fromZero(),
                List.of(Series.of(Series.Mark.BARS, "Catch", new double[] {1, 2, 3}, new double[] {5, 5, 5})));
        act(() -> {
            ChartFiles.writePng(chart, List.of(), folder.resolve("c.png"));
            ChartFiles.writeSvg(chart, List.of(), folder.resolve("c.svg"));
        });
        ImageData png = ask(() -> new ImageData(folder.resolve("c.png").toString()));
        assertEquals(1600, png.width);
        assertEquals(
                new RGB(0, 114, 178),
                png.palette.getRGB(png.getPixel(png.width / 2 + 40, png.height / 2)),
                "the middle bar, in Okabe and Ito's blue");
        assertTrue(Files.readString(folder.resolve("c.svg")).contains("<title>Cod &amp; co"));
    }
}
