package org.chalut.ui.internal.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** Makes the plain controls of a form, each in one call. Their parent has a grid layout. */
public final class Controls {
    private Controls() {}

    /** A grid with no margin that fills its parent's width. */
    public static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 6).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    /** Gives a composite, and the labels in it, the colour of paper. */
    public static void paper(Composite composite) {
        composite.setBackground(Look.paper());
        composite.setBackgroundMode(SWT.INHERIT_DEFAULT);
    }

    /** Lets a control take all the room that is left. */
    public static <C extends Control> C fill(C control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** Text that wraps to its parent's width. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Texts.literal(text));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(60, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** A paragraph of the second rank. */
    public static Label help(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setForeground(Look.muted());
        return label;
    }

    /** A heading with a rule under it, and below that the composite that is returned. */
    public static Composite section(Composite parent, String title) {
        Composite section = grid(parent, 1);
        ((GridLayout) section.getLayout()).marginBottom = 6;
        Label heading = paragraph(section, title);
        heading.setFont(Look.font(1, SWT.BOLD));
        rule(section);
        return grid(section, 1);
    }

    public static void rule(Composite parent) {
        Composite rule = new Composite(parent, SWT.NO_FOCUS);
        rule.addPaintListener(event -> {
            event.gc.setBackground(Look.line());
            event.gc.fillRectangle(rule.getClientArea());
        });
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(rule);
    }

    public static Button button(Composite parent, String text, Runnable action) {
        return button(parent, SWT.PUSH, text, action);
    }

    public static Button button(Composite parent, int style, String text, Runnable action) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.addListener(SWT.Selection, event -> Dialogs.guard(action));
        return button;
    }

    public static Button button(Composite parent, Icon icon, String text, Runnable action) {
        Button button = button(parent, text, action);
        button.setImage(icon.image());
        return button;
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + Texts.literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, event -> Dialogs.guard(action));
        return link;
    }

    /** A label and a field that fills the next cell. */
    public static Text field(Composite parent, String label, String value, Runnable changed) {
        label(parent, label);
        return text(parent, value, changed);
    }

    /** A label, and in the next cell a field for a path with a button that browses for one. */
    public static Text pathField(
            Composite parent, String label, Path value, Supplier<Optional<Path>> browse, Runnable changed) {
        label(parent, label);
        Composite row = grid(parent, 2);
        Text text = text(row, value.toString(), changed);
        button(row, Texts.get("widgets.browse"), () -> browse.get().ifPresent(path -> text.setText(path.toString())));
        return text;
    }

    private static Text text(Composite parent, String value, Runnable changed) {
        Text text = new Text(parent, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(80, SWT.DEFAULT)
                .applyTo(text);
        text.addModifyListener(event -> changed.run());
        return text;
    }

    /** A drop-down list with its first item chosen. It tells a listener the position of each choice. */
    public static Combo choice(Composite parent, List<String> items, IntConsumer chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> Dialogs.guard(() -> chosen.accept(combo.getSelectionIndex())));
        // Scrolling a form must not change a value that passes under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    /** Shows a control, or hides it and gives up its room. Returns whether that is a change. */
    public static boolean show(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        data.exclude = !shown;
        control.setVisible(shown);
        return changed;
    }

    public static void clear(Composite parent) {
        for (Control child : parent.getChildren()) {
            child.dispose();
        }
    }

    /** Gives a control a context menu that is filled anew each time. */
    public static void contextMenu(Control control, IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        control.setMenu(menu.createContextMenu(control));
        control.addDisposeListener(event -> menu.dispose());
    }

    /** Opens a button's context menu under it. */
    public static void dropDown(Control button) {
        button.getMenu().setLocation(button.toDisplay(0, button.getSize().y));
        button.getMenu().setVisible(true);
    }

    public static void copyText(String text) {
        copy(text, TextTransfer.getInstance());
    }

    /** Puts something on the clipboard. */
    public static void copy(Object content, Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        } finally {
            clipboard.dispose();
        }
    }

    public static Optional<String> clipboardText() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return Optional.ofNullable((String) clipboard.getContents(TextTransfer.getInstance()));
        } finally {
            clipboard.dispose();
        }
    }
}
