package org.chalut.ui.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.setting.Field;
import org.chalut.api.table.Numbers;
import org.chalut.ui.internal.widgets.Banner;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Edits a list setting with a box for each value, and an empty one for the next. A number is read as in a cell of the
 * grid, so a comma is its decimal mark.
 */
public final class ListBoxes extends Composite {
    private static final String SEPARATOR = ", ";

    private final int em = Look.em(this);
    private final Field field;
    private final Consumer<String> changed;
    private final Runnable left;
    private final Composite row;
    private final Label unit;
    private final Banner note;
    private final List<Text> boxes = new ArrayList<>();
    private boolean showing;
    private boolean resized;

    /**
     * Boxes in one cell of a grid.
     *
     * @param changed is given the whole list after each keystroke, as a project stores it
     * @param left is called when the focus leaves a box
     */
    public ListBoxes(Composite parent, Field field, Consumer<String> changed, Runnable left) {
        super(parent, SWT.NONE);
        this.field = field;
        this.changed = changed;
        this.left = left;
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(this);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT);
        wide.applyTo(this);
        row = new Composite(this, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(4).center(true).applyTo(row);
        unit = Controls.label(row, Texts.literal(field.unit()));
        wide.applyTo(row);
        note = new Banner(this);
        addBox();
    }

    /** The values of a list as it is stored, each still with its escaped commas. */
    private static List<String> split(String list) {
        return list.isBlank()
                ? List.of()
                : Stream.of(list.split("(?<!\\\\),", -1)).map(String::strip).toList();
    }

    /** A list with a space after each comma, which leaves no doubt that the comma separates. */
    public static String spaced(String list) {
        return String.join(SEPARATOR, split(list));
    }

    /** Shows a list, unless the boxes already mean it. Returns whether the size has changed since the last call. */
    public boolean show(String list) {
        List<String> items = split(list);
        if (!items.equals(split(value()))) {
            showing = true;
            while (boxes.size() > items.size() + 1) {
                boxes.removeLast().dispose();
            }
            for (int i = 0; i <= items.size(); i++) {
                fill(i < boxes.size() ? boxes.get(i) : addBox(), i < items.size() ? items.get(i) : "");
            }
            showing = false;
            resized = true;
            explain();
        }
        boolean answer = resized;
        resized = false;
        return answer;
    }

    private Text addBox() {
        Text box = new Text(row, SWT.BORDER);
        box.setMessage(Texts.get("grid.nextValue"));
        box.moveAbove(unit);
        boxes.add(box);
        fill(box, "");
        box.addListener(SWT.Modify, event -> typed(box));
        box.addListener(SWT.FocusOut, event -> left.run());
        return box;
    }

    private void fill(Text box, String item) {
        box.setData(item);
        box.setText(item.replace("\\,", ","));
        fit(box);
    }

    /** Makes a box as wide as its text. */
    private void fit(Text box) {
        int least = (field.kind() == Field.Kind.TEXT ? 5 : 2) * em;
        int width = Math.clamp(box.getCharCount() * em * 11L / 20, least, 14 * em);
        resized |= !(box.getLayoutData() instanceof RowData old && old.width == width);
        box.setLayoutData(new RowData(width, SWT.DEFAULT));
    }

    private void typed(Text box) {
        if (showing) {
            return;
        }
        fit(box);
        if (!boxes.getLast().getText().isEmpty()) {
            addBox();
            resized = true;
        }
        explain();
        String list = value();
        changed.accept(split(list).equals(split(field.byDefault())) ? field.byDefault() : list);
    }

    /** Says how each number with a comma or a space in it is read, since 12,500 could be either of two. */
    private void explain() {
        resized |= note.say(
                Icon.NOTE,
                Look.BLUE,
                boxes.stream()
                        .filter(box -> !read(box)
                                .replace("\\,", ",")
                                .equals(box.getText().strip()))
                        .map(box -> Texts.get("grid.isReadAs", box.getText().strip(), read(box)))
                        .collect(Collectors.joining(" ")));
    }

    private String value() {
        return boxes.stream().map(this::read).filter(item -> !item.isEmpty()).collect(Collectors.joining(SEPARATOR));
    }

    /** What a box adds to the list. Several numbers may be pasted into one. */
    private String read(Text box) {
        String text = box.getText().strip();
        if (box.getData() instanceof String stored && stored.replace("\\,", ",").equals(text)) {
            return stored;
        }
        return switch (field.kind()) {
            case NUMBER, INTEGER ->
                number(text)
                        .orElseGet(() -> Stream.of(text.split(",?[\\s;]+"))
                                .map(part -> number(part).orElse(part))
                                .collect(Collectors.joining(SEPARATOR)));
            case TEXT -> text.matches("[-+]?\\d+,\\d+") ? number(text).orElse(text) : text.replace(",", "\\,");
            default -> text;
        };
    }

    private static Optional<String> number(String text) {
        return Numbers.parse(text).isPresent()
                ? Optional.of(text)
                : Decimals.typed(text).filter(number -> !number.isEmpty());
    }
}
