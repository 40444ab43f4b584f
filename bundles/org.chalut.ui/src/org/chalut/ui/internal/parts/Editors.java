package org.chalut.ui.internal.parts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.ui.internal.session.Notices;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.session.Standing;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Opens and closes editors, and knows what the user is working on. */
public final class Editors {
    /** The id of the navigator, whose selection counts as what the user is working on. */
    public static final String NAVIGATOR = "org.chalut.ui.navigator";
    /** The id of the problems view. */
    public static final String PROBLEMS = "org.chalut.ui.problems";

    private Editors() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Opens a stock, a dataset or an analysis. */
    public static ItemEditor open(Ref ref) {
        String kind = ref.itemId().isEmpty() ? "stock" : ref.dataset().isPresent() ? "dataset" : "analysis";
        return (ItemEditor) open("org.chalut.ui." + kind, List.of(ref));
    }

    /** Makes a project what the user is working on: opens its first stock, or selects it if it has none. */
    public static void turnTo(Ref project) {
        if (!project.stocks().isEmpty()) {
            open(project.stocks().getFirst());
            return;
        }
        // An editor of another project must not stay in front.
        openWelcome();
        showView(NAVIGATOR);
        if (page().findView(NAVIGATOR) instanceof Selecting navigator) {
            navigator.select(List.of(project));
        }
    }

    /** Opens the result of one analysis, or those of several overlaid. */
    public static void openResults(List<Ref> analyses) {
        open("org.chalut.ui.result", analyses);
    }

    public static void openWelcome() {
        open("org.chalut.ui.welcome", List.of());
    }

    private static IEditorPart open(String editorId, List<Ref> refs) {
        try {
            return page().openEditor(
                            new ItemInput(List.copyOf(refs)),
                            editorId,
                            true,
                            IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void showView(String viewId) {
        try {
            page().showView(viewId);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs an analysis, and shows its result if the user is still where the run was asked for. */
    private static void runAndShow(Ref analysis) {
        IEditorPart from = page().getActiveEditor();
        Session.get().runs().start(List.of(analysis), true, () -> {
            if (!analysis.exists()) {
                return;
            }
            Notices.follow(() -> analysis.exists() ? analysis.name() + " – " + Standing.explain(analysis) : "");
            boolean comparing =
                    from instanceof ItemEditor editor && editor.input().refs().size() > 1;
            if (Standing.of(analysis).isFresh() && page().getActiveEditor() == from && !comparing) {
                openResults(List.of(analysis));
            }
        });
    }

    /** Runs analyses, of any stocks. */
    public static void run(List<Ref> analyses) {
        if (analyses.size() == 1) {
            runAndShow(analyses.getFirst());
        } else {
            analyses.stream()
                    .collect(Collectors.groupingBy(analysis -> analysis.withItem("")))
                    .values()
                    .forEach(ofStock -> Session.get().runs().start(ofStock, true));
        }
    }

    /** Runs what is not fresh in a stock. */
    public static void runAll(Ref stock) {
        Session.get().runs().start(stock.analyses(), false, () -> Notices.follow(() -> summary(stock)));
    }

    private static String summary(Ref stock) {
        List<Standing> marks = stock.analyses().stream().map(Standing::of).toList();
        long left = marks.stream().filter(mark -> !mark.isFresh()).count();
        int unconverged = Collections.frequency(marks, Standing.NOT_CONVERGED);
        if (!stock.exists()) {
            return "";
        } else if (unconverged > 0) {
            return Texts.get("parts.analysesNotConverged", stock.name(), unconverged)
                    + (left == 0 ? "" : " " + Texts.get("parts.analysesOfThat", stock.name(), left));
        }
        return left == 0
                ? Texts.get("parts.everyAnalysisOf", stock.name())
                : Texts.get("parts.analysesOfThat", stock.name(), left);
    }

    private static Optional<ItemInput> inputOf(IEditorReference editor) {
        try {
            return editor.getEditorInput() instanceof ItemInput input ? Optional.of(input) : Optional.empty();
        } catch (PartInitException unreadable) {
            return Optional.empty();
        }
    }

    /** Closes the editors of what has been deleted or closed. */
    public static void closeOrphans() {
        IEditorReference[] orphans = Arrays.stream(page().getEditorReferences())
                .filter(editor -> inputOf(editor).filter(ItemInput::exists).isEmpty())
                .toArray(IEditorReference[]::new);
        if (orphans.length > 0) {
            page().closeEditors(orphans, false);
        }
    }

    /** Opens, for a project's new file, the editors that are open for its old one. */
    static void follow(Path from, Path to) {
        for (IEditorReference editor : page().getEditorReferences()) {
            inputOf(editor)
                    .map(ItemInput::refs)
                    .filter(refs -> refs.stream().anyMatch(ref -> ref.file().equals(from)))
                    .ifPresent(refs -> open(
                            editor.getId(),
                            refs.stream()
                                    .map(ref ->
                                            ref.file().equals(from) ? new Ref(to, ref.stockId(), ref.itemId()) : ref)
                                    .toList()));
        }
    }

    /** What the user is working on: the navigator's selection while it has the focus, or else the editor's item. */
    public static List<Ref> targets() {
        IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
        IWorkbenchPage page = windows.length == 0 ? null : windows[0].getActivePage();
        if (page == null) {
            return List.of();
        }
        IViewPart navigator = page.findView(NAVIGATOR);
        List<Ref> selected = navigator instanceof Selecting selecting ? selecting.selected() : List.of();
        List<Ref> edited = page.getActiveEditor() instanceof ItemEditor editor
                ? editor.input().refs()
                : List.of();
        List<Ref> projects = Session.get().projects().stream().map(Ref::of).toList();
        return Stream.of(
                        page.getActivePart() == navigator ? selected : edited,
                        edited,
                        selected,
                        projects.size() == 1 ? projects : List.<Ref>of())
                .map(refs -> refs.stream().filter(Ref::exists).toList())
                .filter(refs -> !refs.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public static Optional<Ref> target() {
        return targets().stream().findFirst();
    }

    /** The stock that the user is working on: that of the target, or the only one of its project. */
    public static Optional<Ref> targetStock() {
        return target().map(Ref::stocks).filter(stocks -> stocks.size() == 1).map(List::getFirst);
    }

    /** A view in which items are selected. */
    public interface Selecting {
        List<Ref> selected();

        void select(List<Ref> items);
    }
}
