package org.chalut.engine.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.Importer;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.Model;
import org.chalut.api.setting.Assignment;
import org.chalut.api.statistics.Estimator;
import org.chalut.api.stock.StockSource;
import org.chalut.api.strategy.Strategies;
import org.chalut.api.strategy.Strategy;
import org.chalut.api.study.Study;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/** The importers, methods and stocks at hand, each sorted by id. Safe for several threads. */
public final class Registry {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]*");

    private final Findings problems = new Findings();
    private final List<Contribution<Importer>> importers;
    private final List<Method> methods;
    private final List<EstimatorChoice> choices;
    private final InstalledStrategies strategies;
    private final List<Contribution<StockSource>> stocks;

    /** A registry of the given contributions, less those whose id is malformed or used twice. */
    public Registry(
            List<Contribution<Importer>> importers,
            List<Contribution<Model<?>>> models,
            List<Contribution<Estimator<?>>> estimators,
            List<Contribution<Study<?>>> studies,
            List<Contribution<Strategy<?>>> strategies,
            List<Contribution<StockSource>> stocks) {
        this.strategies = new InstalledStrategies(usable("strategy", strategies));
        this.choices = usable("estimator", estimators).stream()
                .map(EstimatorChoice::new)
                .toList();
        this.importers = usable("importer", importers);
        this.methods = usable(
                        "method",
                        Stream.concat(
                                        models.stream(),
                                        studies.stream()
                                                .map(study -> study.<Model<?>>then(one -> new StudyModel<>(one))))
                                .toList())
                .stream()
                .map(model -> new Method(model.then(this::served), choices))
                .toList();
        List<Contribution<StockSource>> plain = usable("stock", stocks);
        this.stocks = plain.stream()
                .map(stock -> stock.then(own -> JoinedStock.of(own, plain)))
                .toList();
    }

    /** Gives a model or study the strategies, if it runs them. */
    private Model<?> served(Model<?> model) {
        if ((model instanceof StudyModel<?> wrapped ? wrapped.study() : model) instanceof Strategies.User user) {
            user.use(strategies);
        }
        return model;
    }

    /** The same, with no estimator, study or strategy. */
    public Registry(
            List<Contribution<Importer>> importers,
            List<Contribution<Model<?>>> models,
            List<Contribution<StockSource>> stocks) {
        this(importers, models, List.of(), List.of(), List.of(), stocks);
    }

    /** What the installed bundles contribute. None of them is started. */
    public static Registry installed() {
        return new Registry(
                Extensions.of("importers", Importer.class::cast),
                Extensions.<Model<?>>of("models", instance -> (Model<?>) instance),
                Extensions.<Estimator<?>>of("estimators", instance -> (Estimator<?>) instance),
                Extensions.<Study<?>>of("studies", instance -> (Study<?>) instance),
                Extensions.<Strategy<?>>of("strategies", instance -> (Strategy<?>) instance),
                Extensions.of("stocks", StockSource.class::cast));
    }

    /** The version of Chalut, such as "0.1.0". */
    public static String platformVersion() {
        return Extensions.platformVersion();
    }

    private <T> List<Contribution<T>> usable(String kind, List<Contribution<T>> all) {
        List<Contribution<T>> usable = new ArrayList<>();
        all.stream()
                .collect(Collectors.groupingBy(Contribution::id, TreeMap::new, Collectors.toList()))
                .forEach((id, claimants) -> {
                    String bundles = claimants.stream()
                            .map(Contribution::bundle)
                            .sorted()
                            .collect(Collectors.joining(" and "));
                    if (!ID.matcher(id).matches()) {
                        problems.warning(
                                Place.WHOLE,
                                "The " + kind + " \"" + id + "\" of " + bundles + " is left out: its id is malformed.",
                                "An id is made of lower-case letters, digits, dots and hyphens.");
                    } else if (claimants.size() > 1) {
                        // Picking one would let a plug-in change the numbers of an existing project unseen.
                        problems.warning(
                                Place.WHOLE,
                                "The " + kind + " id \"" + id + "\" is claimed by " + bundles
                                        + ", so none of them is used.",
                                "Remove one of these plug-ins.");
                    } else {
                        usable.add(claimants.getFirst());
                    }
                });
        return List.copyOf(usable);
    }

    /** Why contributions were left out. */
    public synchronized List<Finding> problems() {
        return problems.list();
    }

    /** Adds why whole plug-ins were left out, which it cannot see for itself. */
    public synchronized void addProblems(List<Finding> more) {
        problems.addAll(more);
    }

    public List<Contribution<Importer>> importers() {
        return importers;
    }

    public List<Method> methods() {
        return methods;
    }

    public Optional<Method> method(String id) {
        return methods.stream().filter(method -> method.id().equals(id)).findFirst();
    }

    /**
     * A model for another method to run.
     *
     * @throws Refusal if there is none with that id
     */
    public InstalledModel model(String id) {
        return method(id)
                .filter(method -> !method.isStudy())
                .map(method -> method.prepare(List.of()))
                .orElseThrow(() -> new Refusal(
                        Place.WHOLE,
                        "No installed plug-in provides a model \"" + id + "\".",
                        "See the list of methods."));
    }

    /** The name and version of each bundle that contributes a method, an estimator or a strategy, sorted by name. */
    public List<Assignment> bundles() {
        return Stream.of(
                        methods.stream().map(method -> new Assignment(method.bundle(), method.version())),
                        choices.stream().map(EstimatorChoice::bundleVersion),
                        strategies.all().stream()
                                .map(strategy -> new Assignment(strategy.bundle(), strategy.version())))
                .flatMap(Function.identity())
                .distinct()
                .sorted(Comparator.comparing(Assignment::name))
                .toList();
    }

    public List<EstimatorChoice> estimators() {
        return choices;
    }

    public InstalledStrategies strategies() {
        return strategies;
    }

    public List<Contribution<StockSource>> stocks() {
        return stocks;
    }

    public Optional<Contribution<StockSource>> stock(String id) {
        return stocks.stream().filter(stock -> stock.id().equals(id)).findFirst();
    }

    /** The common roles, then those that only some model names. This loads every model. */
    public List<Role> roles() {
        Set<Role> roles = new LinkedHashSet<>(Roles.all());
        for (Method method : methods) {
            roles.addAll(rolesOf(method));
        }
        return List.copyOf(roles);
    }

    private static List<Role> rolesOf(Method method) {
        try {
            return method.inputs().stream()
                    .flatMap(input -> input.role().stream())
                    .toList();
        } catch (Refusal broken) {
            // A broken plug-in is reported where it is used, and must not stop the others.
            return List.of();
        }
    }

    /** The role with an id. One whose plug-in is missing has no unit and no bounds. */
    public Role role(String id) {
        Predicate<Role> wanted = role -> role.id().equals(id);
        return Roles.all().stream()
                .filter(wanted)
                .findFirst()
                .or(() -> roles().stream().filter(wanted).findFirst())
                .orElseGet(() -> Role.of(id, id, ""));
    }
}
