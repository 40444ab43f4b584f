package org.chalut.report;

import java.util.List;
import org.apache.batik.transcoder.TranscoderException;
import org.chalut.report.Block.Charts;
import org.chalut.report.Block.Grid;
import org.chalut.report.Block.Text;
import org.eclipse.birt.report.model.api.AutoTextHandle;
import org.eclipse.birt.report.model.api.GridHandle;
import org.eclipse.birt.report.model.api.LabelHandle;
import org.eclipse.birt.report.model.api.RowHandle;
import org.eclipse.birt.report.model.api.SimpleMasterPageHandle;
import org.eclipse.birt.report.model.api.SlotHandle;
import org.eclipse.birt.report.model.api.activity.SemanticException;

/** Lays blocks out as A4 pages: for PDF, DOCX and HTML. */
final class PageLayout {
    private static final int MOST_ROWS_KEPT_TOGETHER = 25;

    private PageLayout() {}

    static void fill(Design design, String title, List<Block> blocks, Typeface typeface)
            throws SemanticException, TranscoderException {
        addFooter(design, title);
        Fitting fitting = new Fitting(typeface, Design.TEXT_WIDTH);
        SlotHandle body = design.handle.getBody();
        boolean firstStock = true;
        Look before = Look.TITLE;
        for (int i = 0; i < blocks.size(); i++) {
            boolean chartsFollow = i + 1 < blocks.size() && blocks.get(i + 1) instanceof Charts;
            switch (blocks.get(i)) {
                case Text text -> {
                    LabelHandle label = Design.set(design.label(text), "pageBreakInside", "avoid");
                    if (text.look() == Look.STOCK && !firstStock) {
                        Design.set(label, "pageBreakBefore", "always");
                    }
                    firstStock &= text.look() != Look.STOCK;
                    // The warning and the origin under the name of an analysis are part of its heading.
                    boolean underName =
                            (text.look() == Look.SMALL || text.look() == Look.WARNING) && before == Look.ANALYSIS;
                    if (text.look().bold || chartsFollow || underName) {
                        Design.set(label, "pageBreakAfter", "avoid");
                    }
                    if (text.look() == Look.SECTION) {
                        Design.border(label, "Bottom", 0.75, Look.NAVY);
                    }
                    if (design.format == ReportFormat.PDF
                            && (text.look() == Look.SECTION || text.look() == Look.STOCK)) {
                        label.addTOC("String(" + design.lookUp(design.clean(text.text())) + ")");
                    }
                    before = underName && text.look() == Look.WARNING ? before : text.look();
                    body.add(label);
                }
                case Charts charts -> {
                    int count = charts.drawings().size();
                    GridHandle frame = Design.set(design.frame(count), "marginTop", "5pt", "pageBreakInside", "avoid");
                    frame.getRows().add(design.row(count, design.images(charts)));
                    // The first two pairs, such as the four panels of an assessment, stay on one page.
                    if (count == 2
                            && blocks.get(i - 1) instanceof Text
                            && chartsFollow
                            && blocks.get(i + 1) instanceof Charts next
                            && next.drawings().size() == 2) {
                        frame.getRows().add(design.row(count, design.images(next)));
                        i++;
                    }
                    body.add(frame);
                }
                case Grid grid -> {
                    for (Fitting.Part part : fitting.fit(grid)) {
                        body.add(Design.set(
                                design.table(part),
                                "pageBreakInside",
                                grid.rows() <= MOST_ROWS_KEPT_TOGETHER ? "avoid" : "auto"));
                    }
                }
            }
        }
    }

    private static void addFooter(Design design, String title) throws SemanticException {
        SimpleMasterPageHandle page =
                (SimpleMasterPageHandle) design.handle.getMasterPages().get(0);
        GridHandle footer =
                Design.set(design.frame(2), "fontSize", "7.5pt", "color", Look.SMALL.colour, "marginTop", "8pt");
        AutoTextHandle number = Design.set(
                design.factory.newAutoText(null), "type", "page-number", "fontSize", "7.5pt", "textAlign", "right");
        RowHandle row = design.row(2, List.of(design.label(title), number));
        Design.set(row.getCells().get(1), "textAlign", "right");
        footer.getRows().add(row);
        page.getPageFooter().add(footer);
    }
}
