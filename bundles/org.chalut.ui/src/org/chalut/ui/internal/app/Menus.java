package org.chalut.ui.internal.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chalut.api.stock.StockSource;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Registry;
import org.chalut.ui.internal.analysis.NewAnalysisDialog;
import org.chalut.ui.internal.dataset.NewDatasetDialog;
import org.chalut.ui.internal.export.DataDialog;
import org.chalut.ui.internal.export.ReportDialog;
import org.chalut.ui.internal.importing.ImportWizard;
import org.chalut.ui.internal.navigator.ItemEdits;
import org.chalut.ui.internal.navigator.Navigator;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.parts.Saving;
import org.chalut.ui.internal.plugins.PluginsDialog;
import org.chalut.ui.internal.project.NewProjectDialog;
import org.chalut.ui.internal.project.Projects;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Act;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Memory;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar and the toolbar. Their items act on what the user is working on. */
final class Menus extends ActionBarAdvisor {
    private final List<Act> acts = new ArrayList<>();
    private IWorkbenchWindow window;
    private Act open;
    private Act save;
    private Act importData;
    private Act report;
    private Act undo;
    private Act redo;
    private Act newAnalysis;
    private Act run;
    private Act runAll;
    private Act stop;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    /** Brings the items up to date with the projects and the selection. */
    void update() {
        acts.forEach(Act::update);
        undo.setText(project()
                .flatMap(OpenProject::undoLabel)
                .map(label -> Texts.get("app.undo", Texts.literal(label)))
                .orElse(Texts.get("app.undoMenu")));
        redo.setText(project()
                .flatMap(OpenProject::redoLabel)
                .map(label -> Texts.get("app.redo", Texts.literal(label)))
                .orElse(Texts.get("app.redoMenu")));
    }

    private static Optional<OpenProject> project() {
        return Editors.target().map(Ref::project);
    }

    private static List<Ref> analyses() {
        return Editors.targets().stream()
                .filter(ref -> ref.analysis().isPresent())
                .toList();
    }

    private Act act(String command, String text, Runnable work) {
        Act act = new Act(text, work).command("org.chalut.ui." + command);
        register(act);
        acts.add(act);
        return act;
    }

    /** An item that is enabled while there is something for it to act on. */
    private <T> Act act(String command, String text, Supplier<Optional<T>> subject, Consumer<T> work) {
        return act(command, text, () -> subject.get().ifPresent(work))
                .when(() -> subject.get().isPresent());
    }

    private IAction standard(ActionFactory factory) {
        IAction action = factory.create(window);
        action.setImageDescriptor(null);
        register(action);
        return action;
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
        open = act("open", Texts.get("app.openProject"), Projects::chooseAndOpen)
                .icon(Icon.OPEN);
        save = act("save", Texts.get("app.save"), Menus::project, Saving::save).icon(Icon.SAVE);
        importData = act("import", Texts.get("app.importData"), () -> ImportWizard.open(List.of(), Editors.target()))
                .icon(Icon.IMPORT);
        report = act("report", Texts.get("app.exportReport"), Editors::target, ref -> new ReportDialog(ref).open())
                .icon(Icon.REPORT);
        undo = act(
                        "undo",
                        Texts.get("app.undoMenu"),
                        () -> project().filter(project -> project.undoLabel().isPresent()),
                        OpenProject::undo)
                .icon(Icon.UNDO);
        redo = act(
                        "redo",
                        Texts.get("app.redoMenu"),
                        () -> project().filter(project -> project.redoLabel().isPresent()),
                        OpenProject::redo)
                .icon(Icon.REDO);
        newAnalysis = act(
                        "newAnalysis",
                        Texts.get("app.newAnalysis"),
                        Editors::targetStock,
                        stock -> new NewAnalysisDialog(stock).open())
                .icon(Icon.ADD);
        run = act("run", Texts.get("app.runAnalysis"), () -> Editors.run(analyses()))
                .when(() -> !analyses().isEmpty())
                .icon(Icon.RUN);
        runAll = act(
                        "runAll",
                        Texts.get("app.runAll"),
                        Editors::target,
                        ref -> ref.stocks().forEach(Editors::runAll))
                .icon(Icon.RUN_ALL);
        stop = act("stop", Texts.get("app.stopMenu"), Session.get().tasks()::cancelAll)
                .when(Session.get().tasks()::isBusy)
                .icon(Icon.STOP);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(menu(
                Texts.get("app.edit"),
                List.of(undo, redo),
                List.of(
                        standard(ActionFactory.CUT),
                        standard(ActionFactory.COPY),
                        standard(ActionFactory.PASTE),
                        standard(ActionFactory.SELECT_ALL)),
                List.of(
                        act("duplicate", Texts.get("app.duplicate"), this::navigatorWithItems, Navigator::duplicate),
                        standard(ActionFactory.RENAME),
                        standard(ActionFactory.DELETE))));
        MenuManager stock = menu(
                Texts.get("app.stock"),
                List.of(act("overview", Texts.get("app.overview"), Editors::targetStock, Editors::open)
                        .icon(Icon.STOCK)),
                List.of(
                        newAnalysis,
                        act(
                                        "newDataset",
                                        Texts.get("app.newDataset"),
                                        Editors::targetStock,
                                        ref -> new NewDatasetDialog(ref).open())
                                .icon(Icon.DATASET)),
                List.of(act("newStock", Texts.get("app.newStock"), Editors::target, ItemEdits::addStock)));
        stock.add(examples(
                Texts.get("app.addExampleStock"),
                example -> new Act(
                                Texts.literal(example.name()),
                                () -> ItemEdits.addStock(Editors.target().orElseThrow(), example))
                        .when(() -> Editors.target().isPresent())));
        bar.add(stock);
        bar.add(menu(
                Texts.get("app.run"),
                List.of(run, runAll, stop),
                List.of(act("result", Texts.get("app.showOrCompare"), () -> Editors.openResults(analyses()))
                        .when(() -> !analyses().isEmpty())
                        .icon(Icon.RESULT))));
        bar.add(menu(
                Texts.get("app.window"),
                List.of(
                        act("navigator", Texts.get("app.projects"), () -> Editors.showView(Editors.NAVIGATOR))
                                .icon(Icon.PROJECT),
                        act("problems", Texts.get("app.problems"), () -> Editors.showView(Editors.PROBLEMS))
                                .icon(Icon.WARNING)),
                List.of(
                        standard(ActionFactory.CLOSE),
                        standard(ActionFactory.CLOSE_ALL),
                        act(
                                "maximize",
                                Texts.get("app.maximiseOrRestore"),
                                () -> Editors.page().toggleZoom(Editors.page().getActivePartReference()))),
                List.of(act(
                        "resetLayout",
                        Texts.get("app.resetLayout"),
                        () -> Editors.page().resetPerspective()))));
        bar.add(menu(
                Texts.get("app.help"),
                List.of(
                        act("welcome", Texts.get("app.welcome"), Editors::openWelcome),
                        act(
                                "plugins",
                                Texts.get("plugins.menu"),
                                () -> Dialogs.guard(() -> new PluginsDialog().open())),
                        act("about", Texts.get("app.aboutChalut"), Menus::about))));
    }

    private Optional<Navigator> navigatorWithItems() {
        return Optional.ofNullable(window.getActivePage())
                .map(IWorkbenchPage::getActivePart)
                .filter(Navigator.class::isInstance)
                .map(Navigator.class::cast)
                .filter(Navigator::hasItems);
    }

    private MenuManager fileMenu() {
        MenuManager file = menu(
                Texts.get("app.file"),
                List.of(
                        act(
                                        "newProject",
                                        Texts.get("app.newProject"),
                                        () -> new NewProjectDialog(Optional.empty()).open())
                                .icon(Icon.NEW),
                        open));
        file.add(filledOnShow(
                Texts.get("app.openRecent"),
                () -> Memory.recentProjects().stream()
                        .map(path -> new Act(Texts.literal(path.toString()), () -> Projects.open(path)))
                        .toList()));
        file.add(examples(
                Texts.get("app.openExample"),
                example -> new Act(
                        Texts.literal(example.name()), () -> new NewProjectDialog(Optional.of(example)).open())));
        add(
                file,
                List.of(
                        save,
                        act("saveAs", Texts.get("app.saveAs"), Menus::project, Saving::saveAs),
                        act(
                                        "saveAll",
                                        Texts.get("app.saveAll"),
                                        () -> Session.get().projects().stream()
                                                .filter(OpenProject::isDirty)
                                                .forEach(Saving::save))
                                .when(() -> Session.get().projects().stream().anyMatch(OpenProject::isDirty)),
                        act(
                                "revert",
                                Texts.get("app.revertToSaved"),
                                () -> project().filter(OpenProject::isDirty),
                                Saving::revert),
                        act("closeProject", Texts.get("app.closeProject"), Menus::project, Saving::close)));
        add(
                file,
                List.of(
                        importData,
                        report,
                        act("export", Texts.get("app.exportData"), Editors::target, ref -> new DataDialog(ref).open())
                                .icon(Icon.EXPORT)));
        add(file, List.of(standard(ActionFactory.QUIT)));
        return file;
    }

    private static MenuManager examples(String title, Function<Contribution<StockSource>, Act> item) {
        return filledOnShow(
                title,
                () -> Session.get().registry().stocks().stream().map(item).toList());
    }

    private static MenuManager filledOnShow(String title, Supplier<List<Act>> items) {
        MenuManager menu = new MenuManager(title);
        Act none = new Act(Texts.get("app.none"), menu::removeAll).when(() -> false);
        menu.add(none);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> (items.get().isEmpty() ? List.of(none) : items.get()).forEach(shown::add));
        return menu;
    }

    @SafeVarargs
    private static MenuManager menu(String title, List<IAction>... groups) {
        MenuManager menu = new MenuManager(title);
        for (List<IAction> group : groups) {
            add(menu, group);
        }
        return menu;
    }

    private static void add(IContributionManager to, List<IAction> group) {
        if (!to.isEmpty()) {
            to.add(new Separator());
        }
        group.forEach(to::add);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager coolBar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        add(tools, List.of(open, save, undo, redo));
        for (List<Act> group : List.of(List.of(importData, newAnalysis), List.of(run, runAll, stop), List.of(report))) {
            tools.add(new Separator());
            for (Act act : group) {
                ActionContributionItem item = new ActionContributionItem(act);
                item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
                tools.add(item);
            }
        }
        coolBar.add(new ToolBarContributionItem(tools, "org.chalut.ui.tools"));
    }

    @Override
    protected void fillStatusLine(IStatusLineManager line) {
        line.add(new StatusStrip(line));
    }

    private static void about() {
        Registry registry = Session.get().registry();
        Dialogs.tell(
                Texts.get("app.aboutChalut2"),
                Texts.get(
                        "app.chalutFishStock",
                        Registry.platformVersion(),
                        Runtime.version().feature(),
                        registry.methods().stream()
                                .map(method -> method.id() + " " + method.version())
                                .collect(Collectors.joining(", ")),
                        registry.importers().stream()
                                .map(importer -> importer.id() + " " + importer.version())
                                .collect(Collectors.joining(", "))),
                Texts.get("app.close"));
    }
}
