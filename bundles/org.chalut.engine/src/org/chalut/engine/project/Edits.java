package org.chalut.engine.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.Registry;
import org.chalut.workspace.Ids;
import org.chalut.workspace.ProjectFormat;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Binding;
import org.chalut.workspace.model.ChalutFactory;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.Named;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.SettingEntry;
import org.chalut.workspace.model.Stock;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Every change to a project that has a rule to it. The command line calls these directly and the workbench inside a
 * command that can be undone, so that both write the same bytes. A refused edit changes nothing.
 */
public final class Edits {
    private static final ChalutFactory FACTORY = ChalutFactory.eINSTANCE;

    private Edits() {}

    public static Project newProject(String name) {
        Project project = FACTORY.createProject();
        project.setFormatVersion(ProjectFormat.version());
        project.setName(printable(name));
        return project;
    }

    /** Adds an empty stock. A name that is taken gets a number. */
    public static Stock addStock(Project project, String name) {
        Stock stock = FACTORY.createStock();
        label(stock, name, project.getStocks(), Set.of());
        project.getStocks().add(stock);
        return stock;
    }

    /** Adds a copy of a contributed stock, with its datasets and analyses, and of the neighbours that the project lacks. */
    public static Stock addStock(Project project, Contribution<StockSource> source, Registry registry) {
        Stock stock = FACTORY.createStock();
        label(stock, source.name(), project.getStocks(), Set.of());
        stock.setDescription(source.call(StockSource::description));
        source.call(StockSource::datasets).forEach(dataset -> putDataset(stock, dataset, ""));
        for (AnalysisPlan plan : source.call(StockSource::analyses)) {
            Analysis analysis = addAnalysis(stock, plan.method(), plan.name(), registry);
            plan.settings().forEach(setting -> set(analysis, setting.name(), setting.value()));
            plan.inputs().forEach((input, names) -> bind(analysis, input, idsOf(stock, names)));
        }
        source.call(StockSource::uncertainties)
                .forEach((name, settings) ->
                        UncertainPart.named(stock, name, registry).set(settings));
        project.getStocks().add(stock);
        for (String id : source.call(StockSource::neighbours)) {
            registry.stock(id)
                    .filter(other -> project.getStocks().stream()
                            .noneMatch(had -> had.getName().equals(other.name())))
                    .ifPresent(other -> addStock(project, other, registry));
        }
        return stock;
    }

    /**
     * Adds a dataset, or replaces the content of the one with its name.
     *
     * @param source the name of the file that it came from, without a folder; or empty
     */
    public static DatasetEntry putDataset(Stock stock, Dataset dataset, String source) {
        DatasetEntry entry = findDataset(stock, dataset.name()).orElseGet(() -> {
            DatasetEntry added = FACTORY.createDatasetEntry();
            label(added, dataset.name(), items(stock), boundIds(stock));
            stock.getDatasets().add(added);
            return added;
        });
        entry.setRole(dataset.role().id());
        entry.setSource(printable(source));
        entry.setTable(dataset.table());
        return entry;
    }

    public static Optional<DatasetEntry> findDataset(Stock stock, String name) {
        return stock.getDatasets().stream()
                .filter(entry -> entry.getName().equals(printable(name)))
                .findFirst();
    }

    /**
     * Adds an analysis with default settings. Each input that reads one result is bound to the last analysis that
     * fits, so that a second assessment, added later, changes nothing that is built on the first.
     */
    public static Analysis addAnalysis(Stock stock, String methodId, String name, Registry registry) {
        Analysis analysis = FACTORY.createAnalysis();
        label(analysis, name, items(stock), boundIds(stock));
        analysis.setMethod(methodId);
        StockSnapshot snapshot = StockSnapshot.of(stock, registry);
        for (Input input : registry.method(methodId).map(Method::inputs).orElse(List.of())) {
            List<String> fitting = snapshot.candidates(analysis.getId(), input, registry);
            if (input.resultKind().isPresent() && !input.takesMany() && !fitting.isEmpty()) {
                bind(analysis, input.name(), List.of(fitting.getLast()));
            }
        }
        stock.getAnalyses().add(analysis);
        return analysis;
    }

    /** Sets a setting. Settings are kept in the order of their names, whatever the order of the edits. */
    public static void set(Analysis analysis, String name, String value) {
        unset(analysis, name);
        SettingEntry setting = FACTORY.createSettingEntry();
        setting.setName(printable(name));
        setting.setValue(printable(value));
        List<SettingEntry> all = analysis.getSettings();
        all.add(
                (int) all.stream()
                        .filter(other -> other.getName().compareTo(name) < 0)
                        .count(),
                setting);
    }

    /** Returns a setting to its default. */
    public static void unset(Analysis analysis, String name) {
        analysis.getSettings().removeIf(setting -> setting.getName().equals(name));
    }

    /** Chooses the sources of an input by their ids. With none, the input is left out. */
    public static void bind(Analysis analysis, String input, List<String> sourceIds) {
        unbind(analysis, input);
        Binding binding = FACTORY.createBinding();
        binding.setName(printable(input));
        binding.getSources().addAll(new LinkedHashSet<>(sourceIds));
        List<Binding> all = analysis.getBindings();
        all.add(
                (int) all.stream()
                        .filter(other -> other.getName().compareTo(input) < 0)
                        .count(),
                binding);
    }

    /** Lets an input take what fits. */
    public static void unbind(Analysis analysis, String input) {
        analysis.getBindings().removeIf(binding -> binding.getName().equals(input));
    }

    /** The ids of the datasets or analyses with these names or ids. "Stock:dataset" names a dataset of another stock. */
    public static List<String> idsOf(Stock stock, List<String> names) {
        return names.stream()
                .map(name -> neighbourId(stock, name)
                        .orElseGet(() ->
                                find(items(stock), name, "dataset or analysis").getId()))
                .toList();
    }

    private static Optional<String> neighbourId(Stock stock, String name) {
        return StockSnapshot.neighboursOf(stock)
                .flatMap(other -> other.getDatasets().stream()
                        .filter(dataset -> name.equals(other.getName() + ":" + dataset.getName()))
                        .map(dataset -> other.getId() + "/" + dataset.getId()))
                .findFirst();
    }

    /**
     * The item with a name, or failing that with such an id.
     *
     * @param kind what the items are, for the refusal
     */
    public static <T extends Named> T find(List<T> items, String name, String kind) {
        return items.stream()
                .filter(item -> item.getName().equals(name))
                .findFirst()
                .or(() ->
                        items.stream().filter(item -> item.getId().equals(name)).findFirst())
                .orElseThrow(() -> new Refusal(
                        Place.WHOLE,
                        "There is no " + kind + " named \"" + name + "\".",
                        items.isEmpty()
                                ? "Add one first."
                                : "Choose among: "
                                        + items.stream().map(Named::getName).collect(Collectors.joining(", ")) + "."));
    }

    /** Why an item of a project cannot take a name, if it cannot. */
    public static Optional<String> objectionToName(Named item, String name) {
        String wanted = printable(name);
        if (wanted.isEmpty()) {
            return Optional.of("A name cannot be empty.");
        }
        List<? extends Named> siblings =
                item.eContainer() instanceof Stock stock ? items(stock) : ((Project) item.eContainer()).getStocks();
        return siblings.stream()
                        .anyMatch(other -> other != item && other.getName().equals(wanted))
                ? Optional.of("The name \"" + wanted + "\" is taken.")
                : Optional.empty();
    }

    /** Renames an item. Its id stays, and so do its results and the inputs that read it. */
    public static void rename(Named item, String name) {
        Optional<String> objection = objectionToName(item, name);
        if (objection.isPresent()) {
            throw new Refusal(Place.WHOLE, objection.get(), "Choose another name.");
        }
        item.setName(printable(name));
    }

    /** Copies a stock into a project, its own or another. */
    public static Stock copy(Stock stock, Project target) {
        Stock copy = EcoreUtil.copy(stock);
        label(copy, stock.getName(), target.getStocks(), Set.of());
        target.getStocks().add(copy);
        return copy;
    }

    /** Copies a dataset into a stock, its own or another. */
    public static DatasetEntry copy(DatasetEntry dataset, Stock target) {
        DatasetEntry copy = EcoreUtil.copy(dataset);
        label(copy, dataset.getName(), items(target), boundIds(target));
        target.getDatasets().add(copy);
        return copy;
    }

    /**
     * Copies an analysis into a stock, its own or another. In another, its chosen inputs are matched by name; one with
     * no match stays in error until the user chooses again.
     */
    public static Analysis copy(Analysis analysis, Stock target) {
        Analysis copy = EcoreUtil.copy(analysis);
        if (analysis.eContainer() instanceof Stock origin && origin != target) {
            for (Binding binding : analysis.getBindings()) {
                bind(
                        copy,
                        binding.getName(),
                        binding.getSources().stream()
                                .map(id -> counterpart(id, origin, target))
                                .toList());
            }
        }
        label(copy, analysis.getName(), items(target), boundIds(target));
        target.getAnalyses().add(copy);
        return copy;
    }

    private static String counterpart(String id, Stock origin, Stock target) {
        Optional<String> name = items(origin).stream()
                .filter(item -> item.getId().equals(id))
                .map(Named::getName)
                .findFirst();
        return items(target).stream()
                .filter(item -> name.isPresent() && item.getName().equals(name.get()))
                .map(Named::getId)
                .findFirst()
                .orElseGet(() ->
                        Ids.from(id, items(target).stream().map(Named::getId).collect(Collectors.toSet())));
    }

    /** Removes an item. An input that was bound to it stays in error until the user chooses again. */
    public static void remove(Named item) {
        EcoreUtil.remove(item);
    }

    /** The datasets of a stock, then its analyses. */
    public static List<Named> items(Stock stock) {
        List<Named> items = new ArrayList<>(stock.getDatasets());
        items.addAll(stock.getAnalyses());
        return items;
    }

    /** Ids that inputs refer to. A new item must not take one, or it would be read in place of a deleted one. */
    private static Set<String> boundIds(Stock stock) {
        return stock.getAnalyses().stream()
                .flatMap(analysis -> analysis.getBindings().stream())
                .flatMap(binding -> binding.getSources().stream())
                .collect(Collectors.toSet());
    }

    private static void label(Named item, String name, List<? extends Named> siblings, Set<String> reservedIds) {
        String stem = printable(name).isEmpty() ? "Untitled" : printable(name);
        Set<String> names = siblings.stream().map(Named::getName).collect(Collectors.toSet());
        String free = stem;
        for (int number = 2; names.contains(free); number++) {
            free = stem + " " + number;
        }
        Set<String> ids = new HashSet<>(reservedIds);
        siblings.forEach(sibling -> ids.add(sibling.getId()));
        item.setName(free);
        item.setId(Ids.from(free, ids));
    }

    /** One line of text that XML can hold. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ").strip();
    }
}
