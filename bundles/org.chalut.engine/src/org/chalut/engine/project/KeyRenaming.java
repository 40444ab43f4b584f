package org.chalut.engine.project;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.setting.References;
import org.chalut.api.setting.Renaming;
import org.chalut.api.setting.Subject;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.Registry;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.SettingEntry;
import org.chalut.workspace.model.Stock;

/** Renames a fleet or a zone throughout a stock: in its datasets, and in the settings that refer to it. */
public final class KeyRenaming {
    /** The column in which a list gives the names of parameters. */
    private static final String PARAMETER = "parameter";

    private final Stock stock;
    private final String axis;
    private final Registry registry;

    /** The renaming of the keys of an axis, which is that of fleets or that of zones. */
    public KeyRenaming(Stock stock, String axis, Registry registry) {
        this.stock = stock;
        this.axis = axis;
        this.registry = registry;
    }

    /** The fleets or zones that the data or the settings name. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (DatasetEntry entry : stock.getDatasets()) {
            Table table = entry.getTable();
            table.findAxis(axis).ifPresent(keys -> names.addAll(keysOf(keys)));
            table.findColumn(axis).ifPresent(column -> names.addAll(textsOf(column)));
            fleetInName(entry).ifPresent(names::add);
        }
        for (Analysis analysis : stock.getAnalyses()) {
            registry.method(analysis.getMethod())
                    .ifPresent(method -> names.addAll(References.of(method.fields())
                            .names(AnalysisSpec.of(analysis).settings(), Subject.ofAxis(axis))));
        }
        names.remove("");
        return names;
    }

    /**
     * Renames one of them.
     *
     * @return a warning for each setting that still holds the old name
     * @throws Refusal if there is none of the old name, or the new one cannot be taken. Nothing is changed then
     */
    public List<Finding> rename(String from, String wanted) {
        String to = Edits.printable(wanted);
        Set<String> names = names();
        if (!names.contains(from)) {
            throw new Refusal(
                    Place.WHOLE,
                    "The stock has no " + axis + " \"" + from + "\".",
                    names.isEmpty() ? "" : "Choose among: " + String.join(", ", names) + ".");
        } else if (names.contains(to)) {
            throw new Refusal(
                    Place.WHOLE, "The stock already has a " + axis + " \"" + to + "\".", "Choose another name.");
        } else if (!to.matches("[^;()@*]+")) {
            throw new Refusal(
                    Place.WHOLE,
                    "A name cannot be empty, or hold one of ; ( ) @ *, which have a meaning in settings.",
                    "Choose another name.");
        }
        Renaming renaming = new Renaming(Subject.ofAxis(axis), from, to, this::strategyFields);
        List<DatasetEntry> named = stock.getDatasets().stream()
                .filter(entry -> fleetInName(entry).equals(Optional.of(from)))
                .toList();
        for (DatasetEntry entry : named) {
            Edits.objectionToName(entry, entry.getRole() + "/" + to).ifPresent(objection -> {
                throw new Refusal(Place.dataset(entry.getName()), objection, "Choose another name.");
            });
        }
        named.forEach(entry -> Edits.rename(entry, entry.getRole() + "/" + to));
        stock.getDatasets().forEach(entry -> entry.setTable(renamed(entry.getTable(), renaming)));
        return stock.getAnalyses().stream()
                .flatMap(analysis -> rename(analysis, renaming))
                .toList();
    }

    private List<Field> strategyFields(String id) {
        return registry.strategies().all().stream().anyMatch(one -> one.id().equals(id))
                ? registry.strategies().fields(id)
                : List.of();
    }

    /** The fleet after which a dataset is named. One that is a list, or has several fleets, is named after its file. */
    private Optional<String> fleetInName(DatasetEntry entry) {
        Dataset dataset = new Dataset(entry.getName(), registry.role(entry.getRole()), entry.getTable());
        return Optional.of(dataset.qualifier())
                .filter(fleet -> axis.equals(Axis.FLEET) && dataset.name().equals(entry.getRole() + "/" + fleet))
                .filter(fleet -> dataset.table().findAxis("row").isEmpty())
                .filter(fleet ->
                        dataset.byFleet().stream().allMatch(part -> part.fleet().equals(fleet)));
    }

    private Table renamed(Table table, Renaming renaming) {
        UnaryOperator<String> change = key -> key.equals(renaming.from()) ? renaming.to() : key;
        List<Axis> axes = new ArrayList<>(table.axes());
        axes.replaceAll(one -> one.name().equals(axis) && keysOf(one).contains(renaming.from())
                ? Axis.labels(axis, keysOf(one).stream().map(change).toList())
                : one);
        List<Column> columns = new ArrayList<>(table.columns());
        columns.replaceAll(column -> {
            if (!List.of(axis, PARAMETER).contains(column.name())) {
                return column;
            }
            List<String> texts = textsOf(column).stream()
                    .map(column.name().equals(axis) ? change : renaming::inParameter)
                    .toList();
            return texts.equals(textsOf(column))
                    ? column
                    : Column.ofText(column.name(), texts).titled(column.title());
        });
        return Table.of(axes, columns);
    }

    private static List<String> keysOf(Axis axis) {
        return IntStream.range(0, axis.size()).mapToObj(axis::key).toList();
    }

    private static List<String> textsOf(Column column) {
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    private Stream<Finding> rename(Analysis analysis, Renaming renaming) {
        Optional<Method> method = registry.method(analysis.getMethod());
        References own = References.of(method.map(Method::fields).orElse(List.of()));
        Pattern oldName = Pattern.compile("(?<![\\p{L}\\d-])" + Pattern.quote(renaming.from()) + "(?![\\p{L}\\d-])");
        List<Finding> left = new ArrayList<>();
        for (SettingEntry setting : analysis.getSettings()) {
            Optional<EstimatorChoice> estimator = registry.estimators().stream()
                    .filter(one -> one.owns(setting.getName()))
                    .findFirst();
            References references =
                    estimator.map(one -> References.of(one.fields())).orElse(own);
            String name = setting.getName()
                    .substring(estimator.map(one -> one.id().length() + 1).orElse(0));
            setting.setValue(references
                    .renamed(new Assignment(name, setting.getValue()), renaming)
                    .value());
            if (references.field(name).map(KeyRenaming::mayHideNames).orElse(true)
                    && oldName.matcher(setting.getValue().replace(renaming.to(), ""))
                            .find()) {
                left.add(new Finding(
                        Severity.WARNING,
                        Place.setting(setting.getName()),
                        "In \"" + analysis.getName() + "\" it still holds \"" + renaming.from() + "\".",
                        "If that means the " + axis + ", change it."));
            }
        }
        return left.stream();
    }

    /** A list of fleets or zones has been renamed in full. Any other text may still mean one. */
    private static boolean mayHideNames(Field field) {
        return field.kind() == Field.Kind.TEXT && field.refersTo() != Subject.FLEET && field.refersTo() != Subject.ZONE;
    }
}
