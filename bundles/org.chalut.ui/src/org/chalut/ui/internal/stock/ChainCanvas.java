package org.chalut.ui.internal.stock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Draws a chain. A click, or the arrow keys and Enter, opens an item. */
final class ChainCanvas extends Canvas {
    private static final int MARGIN = 16;

    private final int em = Look.em(this);
    private final Map<Chain.Node, Rectangle> boxes = new LinkedHashMap<>();
    private Chain chain;
    private Chain.Node pointed;

    ChainCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(Look.paper());
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> place());
        addListener(SWT.MouseMove, event -> point(nodeAt(event).orElse(null)));
        addListener(SWT.MouseExit, event -> point(null));
        addListener(
                SWT.MouseUp,
                event -> nodeAt(event)
                        .filter(node -> event.button == 1)
                        .ifPresent(node -> Editors.open(node.items().getFirst())));
        addListener(SWT.KeyDown, this::press);
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** Shows a chain. Returns the smallest size at which it is legible. */
    Point show(Chain shown) {
        chain = shown;
        pointed = chain.nodes().contains(pointed) ? pointed : null;
        place();
        redraw();
        int height = IntStream.range(0, chain.columns())
                .map(column -> chain.column(column).size() * (heightIn(column) + gapIn(column)))
                .max()
                .orElse(0);
        return new Point(chain.columns() * 12 * em, height + 2 * MARGIN);
    }

    private int heightIn(int column) {
        return column == 0 ? em + 8 : 2 * em + 16;
    }

    private int gapIn(int column) {
        return column == 0 ? (chain.column(0).size() > 12 ? 4 : 10) : 2 * em;
    }

    Map<Chain.Node, Rectangle> boxes() {
        return boxes;
    }

    private void place() {
        boxes.clear();
        if (chain == null) {
            return;
        }
        Rectangle area = getClientArea();
        int columns = chain.columns();
        int room = Math.min(area.width - 2 * MARGIN, columns * 22 * em);
        int width = Math.min(13 * em, (room - (columns - 1) * 3 * em) / columns);
        int step = columns == 1 ? 0 : (room - width) / (columns - 1);
        int tallest = IntStream.range(0, columns)
                .map(column -> chain.column(column).size() * (heightIn(column) + gapIn(column)))
                .max()
                .orElse(0);
        for (int column = 0; column < columns; column++) {
            List<Chain.Node> nodes = chain.column(column);
            int pitch = heightIn(column) + gapIn(column);
            pitch = column == 0 || nodes.isEmpty() ? pitch : Math.clamp(tallest / nodes.size(), pitch, 2 * pitch);
            int top = MARGIN + (tallest - nodes.size() * pitch + pitch - heightIn(column)) / 2;
            for (int i = 0; i < nodes.size(); i++) {
                boxes.put(
                        nodes.get(i), new Rectangle(MARGIN + column * step, top + i * pitch, width, heightIn(column)));
            }
        }
    }

    private Optional<Chain.Node> nodeAt(Event event) {
        return boxes.keySet().stream()
                .filter(node -> boxes.get(node).contains(event.x, event.y))
                .findFirst();
    }

    private void point(Chain.Node node) {
        if (!Objects.equals(node, pointed)) {
            pointed = node;
            setCursor(node == null ? null : getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            setToolTipText(node == null ? null : Texts.literal(node.tip()));
            redraw();
        }
    }

    private void press(Event event) {
        List<Chain.Node> nodes = new ArrayList<>(boxes.keySet());
        int move = switch (event.keyCode) {
            case SWT.ARROW_DOWN, SWT.ARROW_RIGHT -> 1;
            case SWT.ARROW_UP, SWT.ARROW_LEFT -> -1;
            default -> 0;
        };
        if (move != 0 && !nodes.isEmpty()) {
            point(nodes.get(Math.floorMod(nodes.indexOf(pointed) + move, nodes.size())));
        } else if (event.character == SWT.CR && pointed != null) {
            Editors.open(pointed.items().getFirst());
        }
    }

    private void paint(GC gc) {
        if (chain == null) {
            return;
        }
        gc.setAntialias(SWT.ON);
        Predicate<Chain.Arrow> lit =
                arrow -> arrow.from().equals(pointed) || arrow.to().equals(pointed);
        chain.arrows().stream()
                .filter(lit.negate())
                .forEach(arrow -> paintArrow(
                        gc,
                        arrow,
                        Look.tint(
                                Look.GREY, pointed != null ? 0.18 : arrow.from().isAnalysis() ? 0.9 : 0.4),
                        arrow.from().isAnalysis() ? 2 : 1));
        chain.arrows().stream().filter(lit).forEach(arrow -> paintArrow(gc, arrow, new Color(Look.BLUE), 2));
        boxes.forEach((node, box) -> paintNode(gc, node, box));
    }

    private void paintArrow(GC gc, Chain.Arrow arrow, Color colour, int width) {
        Rectangle from = boxes.get(arrow.from());
        Rectangle to = boxes.get(arrow.to());
        int x1 = from.x + from.width;
        int y1 = from.y + from.height / 2;
        int y2 = to.y + to.height / 2;
        Path path = new Path(getDisplay());
        path.moveTo(x1, y1);
        int x = x1;
        int y = y1;
        for (int column = arrow.from().column() + 1; column < arrow.to().column(); column++) {
            List<Rectangle> between =
                    chain.column(column).stream().map(boxes::get).toList();
            if (!between.isEmpty()) {
                int lane = laneThrough(between, (y + y2) / 2);
                curve(path, x, y, between.getFirst().x, lane);
                x = between.getFirst().x + between.getFirst().width;
                y = lane;
                path.lineTo(x, y);
            }
        }
        curve(path, x, y, to.x - 7, y2);
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setLineWidth(width);
        gc.drawPath(path);
        path.dispose();
        gc.fillPolygon(new int[] {to.x, y2, to.x - 9, y2 - 5, to.x - 9, y2 + 5});
    }

    private static void curve(Path path, int x1, int y1, int x2, int y2) {
        path.cubicTo((x1 + x2) / 2f, y1, (x1 + x2) / 2f, y2, x2, y2);
    }

    /** The height nearest to one wanted at which an arrow clears the boxes of a column. */
    private int laneThrough(List<Rectangle> column, int wanted) {
        int clearance = em / 2;
        return column.stream()
                .filter(box -> wanted > box.y - clearance && wanted < box.y + box.height + clearance)
                .findFirst()
                .map(box -> wanted < box.y + box.height / 2 ? box.y - clearance : box.y + box.height + clearance)
                .orElse(wanted);
    }

    private void paintNode(GC gc, Chain.Node node, Rectangle box) {
        boolean lit = node.equals(pointed);
        gc.setBackground(Look.tint(node.colour(), 0.09));
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 10, 10);
        gc.setForeground(lit ? new Color(Look.BLUE) : Look.tint(node.colour(), node.isAnalysis() ? 0.9 : 0.45));
        gc.setLineWidth(lit ? 2 : 1);
        gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 10, 10);
        gc.drawImage(node.icon().image(), box.x + 9, box.y + (box.height - 16) / 2);
        int top = box.y + (node.isAnalysis() ? 8 : 4);
        gc.setForeground(Look.ink());
        gc.setFont(Look.font(0, node.isAnalysis() ? SWT.BOLD : SWT.NORMAL));
        gc.drawString(Look.fitted(gc, node.title(), box.width - 40), box.x + 33, top, true);
        gc.setForeground(Look.muted());
        gc.setFont(Look.font(-1, SWT.NORMAL));
        gc.drawString(Look.fitted(gc, node.detail(), box.width - 40), box.x + 33, top + em + 1, true);
    }
}
