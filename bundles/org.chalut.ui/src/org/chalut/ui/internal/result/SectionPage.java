package org.chalut.ui.internal.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.chart.Overlay;
import org.chalut.ui.internal.chart.ChartCanvas;
import org.chalut.ui.internal.grid.Sheet;
import org.chalut.ui.internal.grid.TableGrid;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Page;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** The statements, small tables and charts of one section of a result. */
final class SectionPage {
    private static final int MOST_ROWS_INLINE = 16;

    private SectionPage() {}

    /** The charts of a section. Those of several results are overlaid where they can be, and otherwise set side by side. */
    private static Map<Chart, List<ReferenceLine>> charts(List<Shown> results, Section section) {
        Map<String, Map<String, Chart>> byName = new LinkedHashMap<>();
        for (Shown shown : results) {
            shown.result().figures().stream()
                    .filter(figure -> figure.section() == section)
                    .forEach(figure -> byName.computeIfAbsent(figure.chart().name(), name -> new LinkedHashMap<>())
                            .put(shown.name(), figure.chart()));
        }
        // One result's reference points do not hold for another's series.
        List<ReferenceLine> common = results.getFirst().lines().stream()
                .filter(line -> results.stream().allMatch(shown -> shown.lines().contains(line)))
                .toList();
        Map<Chart, List<ReferenceLine>> charts = new LinkedHashMap<>();
        for (Map<String, Chart> rivals : byName.values()) {
            Optional<Chart> overlay = rivals.size() > 1 || results.size() == 1 ? Overlay.of(rivals) : Optional.empty();
            overlay.ifPresent(chart -> charts.put(chart, common));
            for (Shown shown : results) {
                Chart own = rivals.get(shown.name());
                if (overlay.isEmpty() && own != null) {
                    charts.put(
                            new Chart(own.name(), shown.name() + ": " + own.title(), own.x(), own.y(), own.series()),
                            shown.lines());
                }
            }
        }
        return charts;
    }

    static boolean hasContent(List<Shown> results, Section section) {
        return results.stream()
                .map(Shown::result)
                .anyMatch(result -> result.figures().stream().anyMatch(figure -> figure.section() == section)
                        || result.statements().stream().anyMatch(statement -> statement.section() == section)
                        || !inlineTables(result, section).isEmpty());
    }

    /** Advice is mostly a table of options, which belongs beside its sentences. So do the tables of a summary with no chart. */
    private static List<Result.NamedTable> inlineTables(Result result, Section section) {
        boolean inline = section == Section.ADVICE
                || section == Section.SUMMARY
                        && result.figures().stream().noneMatch(figure -> figure.section() == section);
        return result.tables().stream()
                .filter(table ->
                        inline && table.section() == section && new Sheet(table.table()).rows() <= MOST_ROWS_INLINE)
                .toList();
    }

    static Control create(Composite parent, List<Shown> results, Section section) {
        Page page = new Page(parent);
        Composite body = page.body();
        GridLayoutFactory.fillDefaults().margins(16, 10).spacing(0, 6).applyTo(body);
        for (Shown shown : results) {
            String prefix = results.size() > 1 ? shown.name() + ": " : "";
            shown.result().statements().stream()
                    .filter(statement -> statement.section() == section)
                    .forEach(statement -> Controls.paragraph(body, prefix + statement.text()));
            for (Result.NamedTable table : inlineTables(shown.result(), section)) {
                Controls.paragraph(body, prefix + table.title()).setFont(Look.bold());
                TableGrid grid = new TableGrid(body, true).readOnly();
                grid.show(table.table());
                page.scrollOver(grid);
                GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(60, grid.getPreferredHeight() + Look.em(grid) + 2)
                        .applyTo(grid);
            }
        }
        Map<Chart, List<ReferenceLine>> charts = charts(results, section);
        if (!charts.isEmpty()) {
            Composite tiles = Controls.fill(new Composite(body, SWT.NONE));
            tiles.setLayout(new Tiles(Look.em(body)));
            charts.forEach((chart, lines) -> new ChartCanvas(tiles).show(chart, lines));
            Controls.help(body, Texts.get("result.pointAtA"));
        }
        return page;
    }

    /** Equal tiles, in as many columns as fit. */
    private static final class Tiles extends Layout {
        private static final int GAP = 8;

        private final int em;

        Tiles(int em) {
            this.em = em;
        }

        private int columns(Composite tiles, int width) {
            int count = tiles.getChildren().length;
            return Math.clamp(width / (25 * em), 1, count == 4 ? 2 : count);
        }

        @Override
        protected Point computeSize(Composite tiles, int width, int height, boolean flush) {
            int rows = Math.ceilDiv(tiles.getChildren().length, columns(tiles, width));
            return new Point(Math.max(width, 60), rows * (rows > 2 ? 17 : 13) * em);
        }

        @Override
        protected void layout(Composite tiles, boolean flush) {
            Rectangle area = tiles.getClientArea();
            Control[] children = tiles.getChildren();
            int columns = columns(tiles, area.width);
            int width = (area.width + GAP) / columns;
            int height = Math.min(width, area.height / Math.ceilDiv(children.length, columns));
            for (int i = 0; i < children.length; i++) {
                children[i].setBounds(i % columns * width, i / columns * height, width - GAP, height - 2);
            }
        }
    }
}
