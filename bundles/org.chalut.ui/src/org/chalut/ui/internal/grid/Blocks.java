package org.chalut.ui.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Axis;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.graphics.Rectangle;

/** Converts blocks of cells to and from the text that spreadsheets put on the clipboard. */
final class Blocks {
    private Blocks() {}

    /** Settles a number such as "1,234" that both conventions read, with different values. */
    interface Arbiter {
        Optional<Decimals> choose(String text);
    }

    /** A block of a sheet at full precision, with tabs between the cells. */
    static String write(Sheet sheet, Rectangle block, boolean headings, boolean decimalComma) {
        StringBuilder text = new StringBuilder();
        if (headings) {
            line(
                    text,
                    Stream.concat(
                            sheet.down().stream().map(Axis::name),
                            IntStream.range(block.x, block.x + block.width).mapToObj(sheet::columnHeading)));
        }
        for (int i = 0; i < block.height; i++) {
            int row = block.y + i;
            line(
                    text,
                    Stream.concat(
                            headings ? sheet.rowHeadings(row).stream() : Stream.empty(),
                            IntStream.range(block.x, block.x + block.width)
                                    .mapToObj(column -> decimalComma
                                                    && sheet.quantity(column).isNumeric()
                                            ? sheet.text(row, column).replace('.', ',')
                                            : sheet.text(row, column))));
        }
        return text.toString();
    }

    private static void line(StringBuilder text, Stream<String> cells) {
        text.append(cells.map(cell -> cell.replace('\t', ' ').replace('\n', ' '))
                        .collect(Collectors.joining("\t")))
                .append(System.lineSeparator());
    }

    /**
     * The changes that pasting makes, from the corner of the selection. A single value fills the selection.
     *
     * @throws Refusal if the block does not fit, or if a cell is not a number. Nothing is pasted in part
     */
    static List<CellChange> read(String text, Sheet sheet, Rectangle selection, Arbiter arbiter) {
        List<String[]> lines = text.lines().map(line -> line.split("\t", -1)).toList();
        int width = lines.stream().mapToInt(line -> line.length).max().orElse(0);
        boolean single = lines.size() == 1 && width == 1;
        Rectangle block = single ? selection : new Rectangle(selection.x, selection.y, width, lines.size());
        if (block.y + block.height > sheet.rows() || block.x + block.width > sheet.columns()) {
            throw new Refusal(
                    Place.WHOLE,
                    Texts.get(
                            "grid.theBlockIs",
                            block.height,
                            block.width,
                            sheet.rows() - block.y,
                            sheet.columns() - block.x),
                    Texts.get("grid.copyTheValues"));
        }
        List<CellChange> raw = new ArrayList<>();
        Findings findings = new Findings();
        for (int row = block.y; row < block.y + block.height; row++) {
            String[] line = lines.get(single ? 0 : row - block.y);
            for (int column = block.x; column < block.x + (single ? block.width : line.length); column++) {
                String value = line[single ? 0 : column - block.x].strip();
                if (sheet.quantity(column).isNumeric()
                        && Decimals.POINT.read(value).isEmpty()
                        && Decimals.COMMA.read(value).isEmpty()) {
                    findings.error(
                            Place.WHOLE,
                            Texts.get("grid.forIsNot", value, sheet.describe(row, column)),
                            Texts.get("grid.nothingWasPasted"));
                }
                raw.add(new CellChange(sheet.quantityIndex(column), sheet.cell(row, column), value));
            }
        }
        findings.refuseIfErrors();
        Predicate<CellChange> numeric =
                change -> sheet.table().columns().get(change.quantity()).isNumeric();
        return convention(raw.stream().filter(numeric).map(CellChange::text).toList(), arbiter)
                .map(decimals -> raw.stream()
                        .map(change -> numeric.test(change)
                                ? new CellChange(
                                        change.quantity(),
                                        change.cell(),
                                        decimals.read(change.text()).orElseThrow())
                                : change)
                        .toList())
                .orElse(List.of());
    }

    /** One convention for the whole block, so that "1,234" is read as its neighbours are. */
    private static Optional<Decimals> convention(List<String> numbers, Arbiter arbiter) {
        Optional<String> onlyComma = numbers.stream()
                .filter(text -> Decimals.POINT.read(text).isEmpty())
                .findFirst();
        Optional<String> onlyPoint = numbers.stream()
                .filter(text -> Decimals.COMMA.read(text).isEmpty())
                .findFirst();
        if (onlyComma.isPresent() && onlyPoint.isPresent()) {
            throw new Refusal(
                    Place.WHOLE,
                    Texts.get("grid.theBlockMixes", onlyComma.get(), onlyPoint.get()),
                    Texts.get("grid.giveAllIts"));
        } else if (onlyComma.isPresent() || onlyPoint.isPresent()) {
            return Optional.of(onlyComma.isPresent() ? Decimals.COMMA : Decimals.POINT);
        }
        return numbers.stream()
                .filter(text -> !Decimals.POINT.read(text).equals(Decimals.COMMA.read(text)))
                .findFirst()
                .map(arbiter::choose)
                .orElse(Optional.of(Decimals.POINT));
    }
}
