package org.chalut.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.batik.transcoder.SVGAbstractTranscoder;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;
import org.chalut.api.table.Numbers;
import org.chalut.chart.SvgCanvas;
import org.chalut.report.Block.Charts;
import org.chalut.report.Block.Drawing;
import org.chalut.report.Block.Grid;
import org.chalut.report.Block.GridColumn;
import org.chalut.report.Block.Text;
import org.eclipse.birt.report.model.api.CellHandle;
import org.eclipse.birt.report.model.api.DataItemHandle;
import org.eclipse.birt.report.model.api.DesignElementHandle;
import org.eclipse.birt.report.model.api.ElementFactory;
import org.eclipse.birt.report.model.api.Expression;
import org.eclipse.birt.report.model.api.GridHandle;
import org.eclipse.birt.report.model.api.ImageHandle;
import org.eclipse.birt.report.model.api.LabelHandle;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.ReportItemHandle;
import org.eclipse.birt.report.model.api.RowHandle;
import org.eclipse.birt.report.model.api.ScriptDataSetHandle;
import org.eclipse.birt.report.model.api.StructureFactory;
import org.eclipse.birt.report.model.api.TableHandle;
import org.eclipse.birt.report.model.api.activity.SemanticException;
import org.eclipse.birt.report.model.api.elements.structures.ComputedColumn;
import org.eclipse.birt.report.model.api.elements.structures.EmbeddedImage;
import org.eclipse.birt.report.model.api.elements.structures.ResultSetColumn;

/**
 * Builds the items of a BIRT design. Designs hold scripts, so no text of a user goes into one: a script holds only a
 * number, by which it looks the text or the rows up in {@link #context}.
 */
final class Design {
    /** A4 less its margins, in points. */
    static final double TEXT_WIDTH = 492;

    private static final int CHART_WIDTH = 760;
    private static final int CHART_HEIGHT = 290;
    private static final float BITMAP_SCALE = 2;
    private static final String RULE = "#9aa8b3";

    final ReportDesignHandle handle;
    final ElementFactory factory;
    final ReportFormat format;
    private final Typeface typeface;
    private final Map<String, Object> context = new HashMap<>();
    private final Set<Integer> letters = new TreeSet<>();

    Design(ReportDesignHandle handle, ReportFormat format, Typeface typeface) {
        this.handle = handle;
        this.factory = handle.getElementFactory();
        this.format = format;
        this.typeface = typeface;
    }

    /** What the scripts look up. */
    Map<String, Object> context() {
        return context;
    }

    /** The letters in the report that the shipped font does not have. */
    String lackingLetters() {
        return letters.stream().filter(typeface::lacks).map(Character::toString).collect(Collectors.joining());
    }

    /** Text that every format can hold. */
    String clean(String text) {
        String clean = text.replaceAll("[\\p{Cntrl}\\p{Cs}\\ufffe\\uffff&&[^\n]]", " ");
        clean.codePoints().forEach(letters::add);
        return clean;
    }

    /** A script whose value is the given object. */
    String lookUp(Object value) {
        String key = "chalut" + context.size();
        context.put(key, value);
        return "reportContext.getAppContext().get('" + key + "')";
    }

    /** Sets properties, given as names and values in turn. */
    static <T extends DesignElementHandle> T set(T element, String... properties) throws SemanticException {
        for (int i = 0; i < properties.length; i += 2) {
            element.setProperty(properties[i], properties[i + 1]);
        }
        return element;
    }

    static String points(double size) {
        return Numbers.rounded(size, 4) + "pt";
    }

    static void border(DesignElementHandle element, String side, double width, String colour) throws SemanticException {
        set(
                element,
                "border" + side + "Style",
                "solid",
                "border" + side + "Width",
                points(width),
                "border" + side + "Color",
                colour);
    }

    LabelHandle label(String text) throws SemanticException {
        LabelHandle label = factory.newLabel(null);
        label.setText(clean(text));
        return wrapped(label);
    }

    /** The XLSX emitter wraps text only under this style, which in the other formats would stop it from wrapping. */
    private LabelHandle wrapped(LabelHandle item) throws SemanticException {
        return format == ReportFormat.XLSX ? set(item, "whiteSpace", "pre") : item;
    }

    LabelHandle label(Text text) throws SemanticException {
        Look look = text.look();
        LabelHandle label = set(
                label(text.text()),
                "fontSize",
                points(look.size),
                "fontWeight",
                look.bold ? "bold" : "normal",
                "color",
                look.colour,
                "marginTop",
                points(look.spaceAbove),
                "marginBottom",
                points(look.spaceBelow));
        if (look.isWarning()) {
            set(
                    label,
                    "backgroundColor",
                    "#fff1dc",
                    "paddingLeft",
                    "6pt",
                    "paddingRight",
                    "4pt",
                    "paddingTop",
                    "2pt",
                    "paddingBottom",
                    "2pt");
            border(label, "Left", 3, "#d55e00");
        }
        return label;
    }

    /** A grid of equal columns across the page, with no rows yet. */
    GridHandle frame(int columns) throws SemanticException {
        GridHandle grid = set(factory.newGridItem(null, columns, 0), "width", points(TEXT_WIDTH));
        for (int i = 0; i < columns; i++) {
            set(grid.getColumns().get(i), "width", points(TEXT_WIDTH / columns));
        }
        return grid;
    }

    /** A row whose items share its columns equally. */
    RowHandle row(int columns, List<? extends ReportItemHandle> items) throws SemanticException {
        RowHandle row = factory.newTableRow(items.size());
        for (int i = 0; i < items.size(); i++) {
            CellHandle cell = (CellHandle) row.getCells().get(i);
            cell.setColumnSpan(columns / items.size());
            cell.getContent().add(items.get(i));
            set(cell, "paddingLeft", "0pt", "paddingRight", "0pt", "paddingTop", "0pt", "paddingBottom", "0pt");
        }
        return row;
    }

    List<ImageHandle> images(Charts charts) throws SemanticException, TranscoderException {
        List<ImageHandle> images = new ArrayList<>();
        int width = CHART_WIDTH / charts.drawings().size();
        for (Drawing drawing : charts.drawings()) {
            byte[] svg = clean(SvgCanvas.draw(
                            drawing.chart(), drawing.lines(), width, CHART_HEIGHT, Typeface.CSS, typeface))
                    .getBytes(StandardCharsets.UTF_8);
            boolean vector = format == ReportFormat.HTML || format == ReportFormat.PDF;
            String description = lookUp(clean(drawing.chart().title()));
            EmbeddedImage embedded = StructureFactory.createEmbeddedImage();
            embedded.setName("chart" + context.size() + (vector ? ".svg" : ".png"));
            embedded.setType(vector ? "image/svg+xml" : "image/png");
            embedded.setData(vector ? svg : bitmap(svg, width));
            handle.addImage(embedded);
            double scale = (TEXT_WIDTH - 2) / CHART_WIDTH;
            ImageHandle image = set(
                    factory.newImage(null),
                    "source",
                    "embed",
                    "width",
                    points(width * scale),
                    "height",
                    points(CHART_HEIGHT * scale));
            image.setImageName(embedded.getName());
            image.setExpressionProperty("altText", new Expression(description, "javascript"));
            images.add(image);
        }
        return images;
    }

    private static byte[] bitmap(byte[] svg, int width) throws TranscoderException {
        PNGTranscoder transcoder = new PNGTranscoder();
        transcoder.addTranscodingHint(SVGAbstractTranscoder.KEY_WIDTH, width * BITMAP_SCALE);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        transcoder.transcode(new TranscoderInput(new ByteArrayInputStream(svg)), new TranscoderOutput(png));
        return png.toByteArray();
    }

    /** A table whose caption and headings are repeated on each page. */
    TableHandle table(Fitting.Part part) throws SemanticException {
        Grid grid = part.grid();
        int count = grid.columns().size();
        TableHandle table = set(
                factory.newTableItem(null, count, 1, 1, 0),
                "width",
                points(part.width()),
                "fontSize",
                points(part.size()),
                "pageBreakInterval",
                "0",
                "marginBottom",
                "4pt");
        table.setDataSet(dataSet(grid));
        RowHandle headings = (RowHandle) table.getHeader().get(0);
        RowHandle detail = set((RowHandle) table.getDetail().get(0), "pageBreakInside", "avoid");
        for (int i = 0; i < count; i++) {
            GridColumn column = grid.columns().get(i);
            set(table.getColumns().get(i), "width", points(part.widths().get(i)));
            CellHandle heading = set(
                    cell(headings, i, part, label(column.heading())),
                    "fontWeight",
                    "bold",
                    "backgroundColor",
                    "#e8eef3",
                    "verticalAlign",
                    "bottom");
            border(heading, "Top", 0.75, RULE);
            border(heading, "Bottom", 0.75, RULE);

            ComputedColumn binding = StructureFactory.createComputedColumn();
            binding.setName("c" + i);
            binding.setDataType(dataType(column));
            binding.setExpression("dataSetRow['c" + i + "']");
            table.addColumnBinding(binding, false);
            DataItemHandle item = factory.newDataItem(null);
            item.setResultSetColumn("c" + i);
            if (staysNumber(column) && column.rounding().decimals() >= 0) {
                item.getPrivateStyle().setNumberFormatCategory("Custom");
                item.getPrivateStyle().setNumberFormat(column.rounding().pattern());
            }
            border(cell(detail, i, part, item), "Bottom", 0.5, "#dde3e8");
        }
        LabelHandle caption = set(
                label(grid.caption()),
                "fontWeight",
                "bold",
                "fontSize",
                points(Math.max(part.size(), Fitting.TYPE) + 0.5),
                "paddingTop",
                "7pt",
                "paddingBottom",
                "3pt",
                "textAlign",
                "left");
        table.getHeader().add(row(count, List.of(caption)), 0);
        return table;
    }

    private static CellHandle cell(RowHandle row, int position, Fitting.Part part, ReportItemHandle item)
            throws SemanticException {
        CellHandle cell = (CellHandle) row.getCells().get(position);
        cell.getContent()
                .add(set(
                        item,
                        "paddingLeft",
                        "0pt",
                        "paddingRight",
                        "0pt",
                        "paddingTop",
                        "0pt",
                        "paddingBottom",
                        "0pt"));
        String side = points(part.padding());
        GridColumn column = part.grid().columns().get(position);
        return set(
                cell,
                "textAlign",
                column.right() ? "right" : "left",
                "verticalAlign",
                "top",
                "paddingLeft",
                side,
                "paddingRight",
                side,
                "paddingTop",
                "1.2pt",
                "paddingBottom",
                "1.2pt");
    }

    private boolean staysNumber(GridColumn column) {
        return format == ReportFormat.XLSX && column.values().isNumeric();
    }

    private String dataType(GridColumn column) {
        return staysNumber(column) ? "float" : "string";
    }

    private ScriptDataSetHandle dataSet(Grid grid) throws SemanticException {
        Object[][] rows = new Object[grid.rows()][grid.columns().size()];
        String script = lookUp(rows);
        String name = "rows" + context.size();
        handle.getDataSources().add(factory.newScriptDataSource(name));
        ScriptDataSetHandle dataSet = factory.newScriptDataSet(name);
        dataSet.setDataSource(name);
        dataSet.setOpen("chalutRows = " + script + "; chalutAt = 0;");
        dataSet.setFetch("if (chalutAt == chalutRows.length) return false; var cells = chalutRows[chalutAt++];"
                + " for (var i = 0; i < cells.length; i++) row[i + 1] = cells[i]; return true;");
        for (int i = 0; i < grid.columns().size(); i++) {
            GridColumn column = grid.columns().get(i);
            ResultSetColumn hint = StructureFactory.createResultSetColumn();
            hint.setPosition(i + 1);
            hint.setColumnName("c" + i);
            hint.setDataType(dataType(column));
            dataSet.getPropertyHandle("resultSetHints").addItem(hint);
            for (int row = 0; row < rows.length; row++) {
                if (!column.values().isMissing(row)) {
                    rows[row][i] = staysNumber(column) ? column.values().number(row) : clean(column.text(row));
                }
            }
        }
        handle.getDataSets().add(dataSet);
        return dataSet;
    }
}
