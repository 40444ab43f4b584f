package org.chalut.ui.internal.testing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.ui.internal.grid.ListBoxes;
import org.chalut.ui.internal.grid.TableGrid;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.Session;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Works the real widgets of the workbench from the test's thread, finding them by what they say. */
public final class Robot {
    private static final long PATIENCE_MILLIS = 60_000;

    private Robot() {}

    private static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    /** Asks the UI thread for something. */
    public static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, display()::asyncExec)
                .orTimeout(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    /** Has the UI thread do something. It returns when that is done, or waits in a dialog. */
    public static void act(Runnable work) {
        display().asyncExec(work);
        ask(() -> true);
    }

    /** Waits until there is something, and returns it. */
    public static <T> T await(String what, Supplier<Optional<T>> probe) {
        for (long end = System.currentTimeMillis() + PATIENCE_MILLIS; System.currentTimeMillis() < end; ) {
            Optional<T> found = ask(probe);
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(20_000_000);
        }
        throw new AssertionError("Waited in vain for " + what + ". The screen says:\n" + ask(Robot::words));
    }

    public static void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(true).filter(ignored -> condition.getAsBoolean()));
    }

    /** Waits until no work is in hand and every state is up to date. */
    public static void settle() {
        until(
                "the work to end",
                () -> !Session.get().tasks().isBusy()
                        && !Session.get().runs().isActive()
                        && Session.get().projects().stream()
                                .allMatch(project -> project.states().areCurrent()));
    }

    /** The newest modal dialog, if one is open. */
    public static Optional<Shell> dialog() {
        return Arrays.stream(display().getShells())
                .filter(shell ->
                        shell.isVisible() && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0)
                .max(Comparator.comparingInt(Robot::depth));
    }

    private static int depth(Control control) {
        return control.getParent() == null ? 0 : 1 + depth(control.getParent());
    }

    private static Shell window() {
        return Editors.page().getWorkbenchWindow().getShell();
    }

    private static Stream<Control> under(Control control) {
        return !control.getVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(control),
                        control instanceof Composite parent
                                ? Arrays.stream(parent.getChildren()).flatMap(Robot::under)
                                : Stream.empty());
    }

    /** The controls of a type that the user can see and reach. UI thread. */
    public static <C extends Control> Stream<C> visible(Class<C> type) {
        return under(dialog().orElse(window())).filter(type::isInstance).map(type::cast);
    }

    public static <C extends Control> C find(Class<C> type, Predicate<C> wanted) {
        return await(
                "a " + type.getSimpleName(), () -> visible(type).filter(wanted).findFirst());
    }

    private static String textOf(Control control) {
        String text = switch (control) {
            case Button button -> button.getText();
            case Label label -> label.getText();
            case CLabel label -> label.getText();
            case Link link -> link.getText().replaceAll("</?a>", "");
            case Text field -> field.getText();
            case Combo combo -> combo.getText();
            case Table table ->
                Arrays.stream(table.getItems()).map(item -> textOf(table, item)).collect(Collectors.joining("\n"));
            case Tree tree -> items(tree.getItems()).map(TreeItem::getText).collect(Collectors.joining("\n"));
            default -> "";
        };
        return Objects.toString(text, "").replace("&", "");
    }

    private static String textOf(Table table, TableItem item) {
        return IntStream.range(0, table.getColumnCount())
                .mapToObj(item::getText)
                .collect(Collectors.joining(" | "));
    }

    private static Stream<TreeItem> items(TreeItem[] items) {
        return Arrays.stream(items).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }

    /** All the text in sight. UI thread. */
    public static String words() {
        return visible(Control.class)
                .map(Robot::textOf)
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("\n"));
    }

    /** Waits until a text is in sight. */
    public static void see(String text) {
        until("\"" + text + "\"", () -> words().contains(text));
    }

    /** Clicks the button or link with a text. */
    public static void click(String text) {
        Control control = await(
                "\"" + text + "\" to click",
                () -> visible(Control.class)
                        .filter(one -> (one instanceof Button || one instanceof Link)
                                && one.isEnabled()
                                && textOf(one).equals(text))
                        .findFirst());
        act(() -> {
            if (control instanceof Button tick && (tick.getStyle() & SWT.CHECK) != 0) {
                tick.setSelection(!tick.getSelection());
            }
            control.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Chooses the item of a menu that starts with a text. */
    public static void menu(String title, String start) {
        MenuItem item = await(
                "the menu item " + start,
                () -> dialog().isPresent()
                        ? Optional.empty()
                        : itemOf(window().getMenuBar(), title).flatMap(top -> itemOf(top.getMenu(), start)));
        act(() -> item.notifyListeners(SWT.Selection, new Event()));
    }

    private static Optional<MenuItem> itemOf(Menu menu, String start) {
        menu.notifyListeners(SWT.Show, new Event());
        menu.notifyListeners(SWT.Hide, new Event());
        return Arrays.stream(menu.getItems())
                .filter(item ->
                        item.getEnabled() && item.getText().replace("&", "").startsWith(start))
                .findFirst();
    }

    /** The first control of a type after a label. */
    public static <C extends Control> C field(Class<C> type, String label) {
        return await(
                "the field " + label,
                () -> visible(Control.class)
                        .dropWhile(one -> !(one instanceof Label && textOf(one).equals(label)))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst());
    }

    /** The boxes of a list, the empty one at its end included. */
    public static List<Text> boxes(String label) {
        Text first = field(Text.class, label);
        return ask(() -> boxesBeside(first));
    }

    private static List<Text> boxesBeside(Text box) {
        return Arrays.stream(box.getParent().getChildren())
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .toList();
    }

    /** Replaces the text of a field, or all values of a list, one keystroke at a time. */
    public static void fill(String label, String value) {
        Text text = field(Text.class, label);
        act(() -> {
            if (text.getParent().getParent() instanceof ListBoxes) {
                boxesBeside(text).forEach(box -> box.setText(""));
            }
            text.setText("");
            value.chars().forEach(key -> text.append(Character.toString(key)));
            text.notifyListeners(SWT.FocusOut, new Event());
        });
    }

    public static void choose(String label, String start) {
        Combo combo = field(Combo.class, label);
        act(() -> {
            combo.select(IntStream.range(0, combo.getItemCount())
                    .filter(i -> combo.getItem(i).startsWith(start))
                    .findFirst()
                    .orElseThrow());
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Selects the row of a table that holds a text, with one click or two. */
    public static void pickRow(String text, boolean twice) {
        TableItem row = await(
                "the row " + text,
                () -> visible(Table.class)
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .filter(item -> textOf(item.getParent(), item).contains(text))
                        .findFirst());
        act(() -> {
            row.getParent().setSelection(row);
            announce(row.getParent(), row, twice);
        });
    }

    /** Selects the last item of the navigator that starts with each text. */
    public static void pick(String... starts) {
        act(() -> Editors.showView(Editors.NAVIGATOR));
        Tree tree = find(Tree.class, any -> true);
        TreeItem[] chosen = Arrays.stream(starts)
                .map(start -> await(
                        start,
                        () -> items(tree.getItems())
                                .filter(item -> item.getText().replace("*", "").startsWith(start))
                                .reduce((one, later) -> later)))
                .toArray(TreeItem[]::new);
        act(() -> {
            tree.setSelection(chosen);
            announce(tree, chosen[0], false);
        });
    }

    /** Double-clicks an item of the navigator. */
    public static void open(String start) {
        pick(start);
        Tree tree = find(Tree.class, any -> true);
        act(() -> announce(tree, tree.getSelection()[0], true));
    }

    private static void announce(Control control, Widget item, boolean twice) {
        Event event = new Event();
        event.item = item;
        control.notifyListeners(SWT.Selection, event);
        if (twice) {
            control.notifyListeners(SWT.DefaultSelection, event);
        }
    }

    public static void turnTo(String tab) {
        CTabItem item = await(
                "the tab " + tab,
                () -> visible(CTabFolder.class)
                        .flatMap(folder -> Arrays.stream(folder.getItems()))
                        .filter(one -> one.getText().strip().equals(tab))
                        .findFirst());
        act(() -> {
            item.getParent().setSelection(item);
            announce(item.getParent(), item, false);
        });
    }

    public static TableGrid grid() {
        return find(TableGrid.class, grid -> grid.getSize().x > 0);
    }

    /** Selects a cell of the grid, types in it and presses Enter. */
    public static void typeInCell(int row, int column, String value) {
        TableGrid grid = grid();
        act(() -> type(grid, row, column, value));
    }

    /** The same, on the UI thread. */
    public static void type(TableGrid grid, int row, int column, String value) {
        grid.select(new Point(column, row));
        press(grid, value.charAt(0));
        Text editor = (Text) grid.getActiveCellEditor().getEditorControl();
        editor.setText(value);
        press(editor, SWT.CR);
    }

    /** Presses a key. UI thread. */
    public static void press(Control control, char key) {
        Event event = new Event();
        event.character = key;
        event.keyCode = key;
        control.notifyListeners(SWT.KeyDown, event);
    }

    /** Sends a mouse event. */
    public static void mouse(Control control, int type, double x, double y) {
        Event event = new Event();
        event.x = (int) x;
        event.y = (int) y;
        event.button = 1;
        act(() -> control.notifyListeners(type, event));
    }
}
