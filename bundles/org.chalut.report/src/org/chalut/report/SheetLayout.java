package org.chalut.report;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.batik.transcoder.TranscoderException;
import org.chalut.report.Block.Charts;
import org.chalut.report.Block.Grid;
import org.chalut.report.Block.GridColumn;
import org.chalut.report.Block.Text;
import org.eclipse.birt.report.model.api.GridHandle;
import org.eclipse.birt.report.model.api.TableHandle;
import org.eclipse.birt.report.model.api.activity.SemanticException;

/** Lays blocks out as a workbook: a first sheet with the text and charts, which points to a sheet for each table. */
final class SheetLayout {
    private static final int LONGEST_TAB = 31;
    private static final double TYPE = 10;
    private static final double WIDEST_COLUMN = 900;
    private static final int LONGEST_HEADING_ON_ONE_LINE = 8;
    private static final double NARROWEST_COLUMN = 52;

    private SheetLayout() {}

    static void fill(Design design, List<Block> blocks, Typeface typeface)
            throws SemanticException, TranscoderException {
        GridHandle front = design.frame(2);
        front.setName("Report");
        design.handle.getBody().add(front);
        // Excel reserves the name "History".
        Set<String> tabs = new HashSet<>(Set.of("report", "history"));
        String stock = "";
        String analysis = "";
        for (Block block : blocks) {
            switch (block) {
                case Text text -> {
                    stock = text.look() == Look.STOCK ? text.text() + ". " : stock;
                    analysis = text.look() == Look.ANALYSIS
                            ? text.text() + ". "
                            : text.look() == Look.SECTION ? "" : analysis;
                    if (text.look() == Look.SECTION) {
                        addLine(design, front, new Text(Look.BODY, " "));
                    }
                    addLine(design, front, text);
                }
                case Charts charts -> front.getRows().add(design.row(2, design.images(charts)));
                case Grid grid -> {
                    String tab = tab(grid.name(), tabs);
                    addLine(design, front, new Text(Look.BODY, grid.caption() + ": see sheet “" + tab + "”."));
                    Grid titled = new Grid(tab, stock + analysis + grid.caption(), grid.keys(), grid.columns());
                    List<Double> widths = grid.columns().stream()
                            .map(column -> width(column, typeface))
                            .toList();
                    TableHandle table = Design.set(
                            design.table(new Fitting.Part(titled, TYPE, widths)), "pageBreakBefore", "always");
                    table.setName(tab);
                    if (grid.columns().stream()
                            .anyMatch(column -> column.heading().length() > LONGEST_HEADING_ON_ONE_LINE
                                    && column.heading().contains(" "))) {
                        // The emitter does not make a row higher for text that wraps.
                        Design.set(table.getHeader().get(1), "height", Design.points(4 * TYPE));
                    }
                    design.handle.getBody().add(table);
                }
            }
        }
    }

    private static void addLine(Design design, GridHandle front, Text text) throws SemanticException {
        front.getRows().add(design.row(2, List.of(design.label(text))));
    }

    private static double width(GridColumn column, Typeface typeface) {
        double widest = Stream.concat(
                        Arrays.stream(column.heading().split(" ")),
                        IntStream.range(0, column.values().size()).mapToObj(column::text))
                .mapToDouble(text -> typeface.width(text, TYPE, true))
                .max()
                .orElse(0);
        widest = Math.max(widest, typeface.width(column.heading(), TYPE, true) / 2.5);
        boolean allDigits = column.right() && column.rounding().decimals() < 0;
        return Math.clamp(widest + 20, allDigits ? 2 * NARROWEST_COLUMN : NARROWEST_COLUMN, WIDEST_COLUMN);
    }

    /** A new name that both BIRT and Excel accept. */
    private static String tab(String name, Set<String> taken) {
        String stem = name.replaceAll("[^\\p{L}\\p{N}+_&&[^\\x{10000}-\\x{10ffff}]]+", " ")
                .strip();
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : " " + number;
            String tab = stem.substring(0, Math.min(stem.length(), LONGEST_TAB - suffix.length()))
                            .strip()
                    + suffix;
            if (taken.add(tab.toLowerCase(Locale.ROOT))) {
                return tab;
            }
        }
    }
}
