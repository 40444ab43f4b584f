package org.chalut.ui.internal.grid;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.chalut.api.finding.Severity;
import org.chalut.api.table.Numbers;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.nebula.widgets.nattable.config.AbstractRegistryConfiguration;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;

/** How the cells of a grid look. */
final class GridStyle extends AbstractRegistryConfiguration {
    static final String MISSING = "missing";
    static final String TEXT = "text";

    private final boolean rounded;

    /** A style that shows numbers in full, or rounded for reading. */
    GridStyle(boolean rounded) {
        this.rounded = rounded;
    }

    @Override
    public void configureRegistry(IConfigRegistry registry) {
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER,
                new LineBorderDecorator(
                        new BackgroundPainter(new PaddingDecorator(new TextPainter(false, false), 0, 5, 0, 5, false))));
        registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Look.tint(Look.GREY, 0.22));
        registry.registerConfigAttribute(CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter());

        Style plain = style(Look.paper(), Look.ink());
        plain.setAttributeValue(CellStyleAttributes.FONT, Look.font(0, SWT.NORMAL));
        plain.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
        plain.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, plain);
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE, style(Look.tint(Look.BLUE, 0.18), Look.ink()), DisplayMode.SELECT);
        Style anchor = new Style();
        anchor.setAttributeValue(CellStyleAttributes.BORDER_STYLE, border(Look.BLUE));
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE,
                anchor,
                DisplayMode.SELECT,
                SelectionStyleLabels.SELECTION_ANCHOR_STYLE);

        for (String region : List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
            Style heading = style(Look.tint(Look.GREY, 0.1), Look.ink());
            heading.setAttributeValue(CellStyleAttributes.FONT, Look.bold());
            register(registry, heading, region);
        }
        Style left = new Style();
        left.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
        register(registry, left, TEXT);
        Style missing = style(Look.tint(Look.GREY, 0.08), Look.tint(Look.GREY, 0.9));
        missing.setAttributeValue(CellStyleAttributes.FONT, Look.font(0, SWT.ITALIC));
        register(registry, missing, MISSING);
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            Style faulty = style(Look.tint(Look.colourOf(severity), 0.24), Look.ink());
            if (severity == Severity.ERROR) {
                faulty.setAttributeValue(CellStyleAttributes.BORDER_STYLE, border(Look.RED));
            }
            register(registry, faulty, severity.name());
            registry.registerConfigAttribute(
                    CellConfigAttributes.CELL_STYLE,
                    style(Look.tint(Look.colourOf(severity), 0.4), Look.ink()),
                    DisplayMode.SELECT,
                    severity.name());
        }
        for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.EDIT)) {
            registry.registerConfigAttribute(
                    CellConfigAttributes.DISPLAY_CONVERTER,
                    new DefaultDisplayConverter() {
                        @Override
                        public Object canonicalToDisplayValue(Object value) {
                            String text = Objects.toString(value, "");
                            return mode == DisplayMode.EDIT ? text : shown(text);
                        }
                    },
                    mode,
                    GridRegion.BODY);
        }
        registry.registerConfigAttribute(
                CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter(), DisplayMode.NORMAL, TEXT);
    }

    /** What a cell shows for a number at full precision. */
    String shown(String exact) {
        if (exact.isEmpty()) {
            return Texts.get("grid.na");
        }
        OptionalDouble number = Numbers.parse(exact);
        if (number.isEmpty()) {
            return exact;
        }
        String text = Numbers.rounded(number.getAsDouble(), rounded ? 4 : 9);
        // Four digits are not grouped, because they may be years.
        return rounded && text.matches("-?\\d{5,}") ? text.replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\u00a0") : text;
    }

    private static void register(IConfigRegistry registry, Style style, String label) {
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, DisplayMode.NORMAL, label);
    }

    private static BorderStyle border(RGB colour) {
        return new BorderStyle(
                2, new Color(colour), BorderStyle.LineStyleEnum.SOLID, BorderStyle.BorderModeEnum.INTERNAL);
    }

    private static Style style(Color background, Color foreground) {
        Style style = new Style();
        style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, background);
        style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, foreground);
        return style;
    }
}
