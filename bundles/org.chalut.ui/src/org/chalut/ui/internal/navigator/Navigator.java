package org.chalut.ui.internal.navigator;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chalut.ui.internal.analysis.NewAnalysisDialog;
import org.chalut.ui.internal.dataset.NewDatasetDialog;
import org.chalut.ui.internal.importing.Drops;
import org.chalut.ui.internal.importing.ImportWizard;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.parts.ItemEditor;
import org.chalut.ui.internal.parts.Saving;
import org.chalut.ui.internal.project.NewProjectDialog;
import org.chalut.ui.internal.project.Projects;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Act;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;

/** The open projects with their stocks, datasets and analyses, and how each stands. */
public final class Navigator extends ViewPart implements Editors.Selecting {
    private final ProjectTree content = new ProjectTree();
    private final TreeLabels labels = new TreeLabels();
    private final Set<Object> known = new HashSet<>();
    private final Map<String, Act> edits = new LinkedHashMap<>();
    private List<Object> appearance = List.of();
    private List<Ref> copied = List.of();
    private TreeViewer viewer;
    private Composite empty;

    @Override
    public void createPartControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        Controls.paper(area);
        GridLayoutFactory.fillDefaults().applyTo(area);
        empty = Controls.grid(area, 1);
        GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(empty);
        Controls.help(empty, Texts.get("navigator.noProjectIs"));
        viewer = new TreeViewer(area, SWT.MULTI);
        Controls.fill(viewer.getTree());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(content);
        viewer.setLabelProvider(labels);
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setInput(Session.get());
        viewer.addOpenListener(event -> open());
        getSite().setSelectionProvider(viewer);
        createEdits();
        viewer.addSelectionChangedListener(event -> edits.values().forEach(Act::update));
        Controls.contextMenu(viewer.getTree(), this::fillMenu);
        Transfer[] transfers = {LocalSelectionTransfer.getTransfer(), FileTransfer.getInstance()};
        viewer.addDragSupport(DND.DROP_COPY | DND.DROP_MOVE, new Transfer[] {transfers[0]}, new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                event.doit = hasItems();
                LocalSelectionTransfer.getTransfer().setSelection(viewer.getSelection());
            }
        });
        viewer.addDropSupport(DND.DROP_COPY | DND.DROP_MOVE, transfers, new Dropping());
        IPartListener2 follower = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof ItemEditor editor
                        && editor.input().exists()) {
                    select(editor.input().refs());
                }
            }
        };
        getSite().getPage().addPartListener(follower);
        area.addDisposeListener(event -> getSite().getPage().removePartListener(follower));
        Session.get().follow(area, this::refresh);
        refresh();
    }

    private void createEdits() {
        edit(
                ActionFactory.COPY,
                new Act(Texts.get("navigator.copy"), () -> {
                            copied = items();
                            edits.values().forEach(Act::update);
                        })
                        .when(this::hasItems));
        edit(
                ActionFactory.PASTE,
                new Act(
                                Texts.get("navigator.paste"),
                                () -> select(ItemEdits.copy(copied, selected().getFirst())))
                        .when(() -> selected().size() == 1
                                && ItemEdits.fit(copied, selected().getFirst())));
        edit(
                ActionFactory.RENAME,
                new Act(Texts.get("navigator.rename"), () -> ItemEdits.rename(items().getFirst()))
                        .when(() -> hasItems() && items().size() == 1));
        edit(
                ActionFactory.DELETE,
                new Act(Texts.get("navigator.delete"), () -> ItemEdits.delete(items())).when(this::hasItems));
    }

    private void edit(ActionFactory standard, Act act) {
        edits.put(standard.getId(), act.command(standard.getCommandId()));
        getViewSite().getActionBars().setGlobalActionHandler(standard.getId(), act);
    }

    /** Copies the selected items beside themselves. */
    public void duplicate() {
        select(ItemEdits.duplicate(items()));
    }

    /** Whether stocks, datasets or analyses are selected, and nothing else. */
    public boolean hasItems() {
        return !items().isEmpty()
                && items().stream().allMatch(item -> item.named().isPresent());
    }

    /** The selection, in which a heading stands for what is under it. */
    private List<Ref> items() {
        return Arrays.stream(viewer.getStructuredSelection().toArray())
                .flatMap(element -> element instanceof ProjectTree.Heading heading
                        ? heading.members().stream()
                        : Stream.of((Ref) element))
                .toList();
    }

    /** The selection, in which a heading stands for its stock. */
    @Override
    public List<Ref> selected() {
        return viewer == null
                ? List.of()
                : Arrays.stream(viewer.getStructuredSelection().toArray())
                        .map(Navigator::refOf)
                        .filter(Ref::exists)
                        .toList();
    }

    private static Ref refOf(Object element) {
        return element instanceof ProjectTree.Heading heading ? heading.stock() : (Ref) element;
    }

    @Override
    public void select(List<Ref> refs) {
        viewer.setSelection(new StructuredSelection(refs), true);
    }

    private void open() {
        for (Object element : viewer.getStructuredSelection().toArray()) {
            if (element instanceof Ref ref && !ref.isProject()) {
                Editors.open(ref);
            } else {
                viewer.setExpandedState(element, !viewer.getExpandedState(element));
            }
        }
    }

    private Stream<Object> walk(Object[] elements) {
        return Arrays.stream(elements)
                .flatMap(element -> Stream.concat(Stream.of(element), walk(content.getChildren(element))));
    }

    private void refresh() {
        List<Object> elements = walk(content.getElements(null)).toList();
        List<Object> now = elements.stream()
                .<Object>map(element -> List.of(element, labels.getText(element), labels.getImage(element)))
                .toList();
        if (!now.equals(appearance)) {
            appearance = now;
            Optional<Ref> before = Arrays.stream(viewer.getStructuredSelection().toArray())
                    .map(Navigator::refOf)
                    .findFirst();
            viewer.refresh();
            if (viewer.getSelection().isEmpty()) {
                // Undo must go on acting on the project whose item has just gone.
                select(before.stream()
                        .flatMap(ref -> Stream.of(ref.withItem(""), ref.withStock("")))
                        .filter(Ref::exists)
                        .limit(1)
                        .toList());
            }
            known.retainAll(new HashSet<>(elements));
            for (Object element : elements) {
                boolean fleet =
                        element instanceof ProjectTree.Heading heading && heading.kind() == ProjectTree.Kind.FLEET;
                if (!fleet && content.hasChildren(element) && known.add(element)) {
                    viewer.setExpandedState(element, true);
                    if (element instanceof Ref ref && ref.isProject()) {
                        Session.onUiThread(() -> scrollTo(ref));
                    }
                }
            }
        }
        if (Controls.show(empty, elements.isEmpty())) {
            empty.getParent().layout();
        }
        edits.values().forEach(Act::update);
    }

    private void scrollTo(Ref project) {
        Arrays.stream(viewer.getTree().getItems())
                .filter(item -> project.equals(item.getData()))
                .forEach(viewer.getTree()::setTopItem);
    }

    private void fillMenu(IMenuManager menu) {
        List<Ref> selected = selected();
        if (selected.isEmpty()) {
            menu.add(new Act(Texts.get("navigator.newProject"), () -> new NewProjectDialog(Optional.empty()).open())
                    .icon(Icon.NEW));
            menu.add(new Act(Texts.get("navigator.openProject"), Projects::chooseAndOpen).icon(Icon.OPEN));
            return;
        }
        Ref first = selected.getFirst();
        if (!first.isProject()) {
            menu.add(new Act(
                    Texts.get("navigator.open"),
                    () -> selected.stream().filter(ref -> !ref.isProject()).forEach(Editors::open)));
        }
        if (selected.stream().allMatch(ref -> ref.analysis().isPresent())) {
            menu.add(new Act(
                            selected.size() == 1
                                    ? Texts.get("navigator.showResult")
                                    : Texts.get("navigator.compareResults"),
                            () -> Editors.openResults(selected))
                    .icon(selected.size() == 1 ? Icon.RESULT : Icon.COMPARE));
            menu.add(new Act(Texts.get("navigator.run"), () -> Editors.run(selected)).icon(Icon.RUN));
        } else if (first.itemId().isEmpty()) {
            menu.add(new Act(Texts.get("navigator.runAll"), () -> first.stocks().forEach(Editors::runAll))
                    .icon(Icon.RUN_ALL));
        }
        menu.add(new Separator());
        if (first.isProject()) {
            menu.add(new Act(Texts.get("navigator.newStock"), () -> ItemEdits.addStock(first)).icon(Icon.STOCK));
        } else {
            menu.add(new Act(Texts.get("navigator.newAnalysis"), () -> new NewAnalysisDialog(first.withItem("")).open())
                    .icon(Icon.ANALYSIS));
            menu.add(new Act(Texts.get("navigator.newDataset"), () -> new NewDatasetDialog(first.withItem("")).open())
                    .icon(Icon.DATASET));
        }
        menu.add(new Act(Texts.get("navigator.importData"), () -> ImportWizard.open(List.of(), Optional.of(first)))
                .icon(Icon.IMPORT));
        menu.add(new Separator());
        menu.add(new Act(Texts.get("navigator.duplicate"), this::duplicate).when(this::hasItems));
        edits.values().forEach(menu::add);
        if (first.isProject()) {
            menu.add(new Separator());
            menu.add(new Act(Texts.get("navigator.save"), () -> Saving.save(first.project()))
                    .icon(Icon.SAVE)
                    .when(first.project()::isDirty));
            menu.add(new Act(Texts.get("navigator.closeProject"), () -> Saving.close(first.project())));
        }
    }

    @Override
    public void setFocus() {
        viewer.getTree().setFocus();
    }

    /** Dropped files are imported, and dropped items are copied. Nothing is ever moved. */
    private final class Dropping extends DropTargetAdapter {
        private Optional<Ref> placeOf(DropTargetEvent event) {
            return Optional.ofNullable(event.item).map(Widget::getData).map(Navigator::refOf);
        }

        @Override
        public void dragOver(DropTargetEvent event) {
            boolean fits = FileTransfer.getInstance().isSupportedType(event.currentDataType)
                    || placeOf(event)
                            .filter(place -> ItemEdits.fit(items(), place) && !items().contains(place))
                            .isPresent();
            event.detail = fits ? DND.DROP_COPY : DND.DROP_NONE;
        }

        @Override
        public void drop(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
            Optional<Ref> place = placeOf(event);
            List<Ref> dragged = items();
            if (event.data instanceof String[] names) {
                Session.onUiThread(
                        () -> Drops.take(Arrays.stream(names).map(Path::of).toList(), place));
            } else {
                place.filter(target -> ItemEdits.fit(dragged, target))
                        .ifPresent(target -> select(ItemEdits.copy(dragged, target)));
            }
        }
    }
}
