package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.api.statistics.Problem;
import org.chalut.length.Curves;
import org.chalut.numerics.Expr;
import org.chalut.numerics.Tape;

/** Names the parameters of a model, and derives from them the rates that drive its stock. */
final class Rates {
    private static final double MOST_ODDS = Math.exp(12);

    final Unknowns unknowns = new Unknowns();

    private final Layout layout;
    private final Frame frame;
    private final Fishery fishery;
    private final LengthSettings.Dynamics dynamics;
    private final List<Component> components;

    Rates(Layout layout, List<Component> components) {
        this.layout = layout;
        this.components = components;
        frame = layout.frame;
        fishery = layout.fishery;
        dynamics = layout.settings.dynamics();
        declareBiology();
        nurseries().forEach(this::declareRecruits);
        layout.flows.forEach(this::declareMove);
        declareFleets();
        fishery.curves.stream().skip(1).forEach(this::declareCurve);
        for (Component component : components) {
            if (component.kind() == Component.Kind.TAKEN) {
                component
                        .samples()
                        .forEach(sample -> unknowns.add(
                                        freeF(component.source(), sample.from()),
                                        0.01 * layout.settings.biology().m(),
                                        1e-12,
                                        100)
                                .auxiliary = true);
            }
            if (component.survey() && !component.kind().isComposition()) {
                unknowns.add(surveyQ(component.source()), 1);
            }
            if (component.law().dispersion() > 0) {
                unknowns.add(dispersion(component), component.law().dispersion());
            }
        }
    }

    List<String> nurseries() {
        return layout.pulses.stream().map(Layout.Pulse::nursery).distinct().toList();
    }

    String recruits(String nursery, int year) {
        return "R." + nursery + "."
                + (year < 0 ? "spin-up" : Integer.toString(frame.span().first() + year));
    }

    String freeF(String fleet, int step) {
        return "F." + fleet + "." + frame.key(fleet, step).year() + "."
                + frame.key(fleet, step).season();
    }

    static String surveyQ(String survey) {
        return "survey-q." + survey;
    }

    private static String dispersion(Component component) {
        return (component.survey() ? "nu." : "sd.") + component.source();
    }

    /** The names of the position and the spread of a curve. */
    static List<String> names(Fishery.Curve curve) {
        return (curve.retention()
                        ? Stream.of("retention-L50.", "retention-SR.")
                        : curve.shape() == LengthSettings.Shape.DOME
                                ? Stream.of("mode.", "shape.")
                                : Stream.of("L50.", "SR."))
                .map(start -> start + curve.name())
                .toList();
    }

    String walk(Fishery.Fleet fleet, int year) {
        return "walk." + fleet.name() + "." + (frame.span().first() + year);
    }

    private void declareBiology() {
        LengthSettings.GrowthSettings growth = layout.settings.growth();
        LengthSettings.Biology biology = layout.settings.biology();
        unknowns.add("K", growth.k(), 0.02, Math.max(1, 3 * growth.k()));
        unknowns.add("C", growth.c(), 0.01, 10);
        unknowns.add("Linf", growth.linf(), growth.linf() / 2, growth.linf() * 2).fixed = true;
        unknowns.add("M", biology.m(), biology.m() / 10, biology.m() * 10).fixed = true;
        biology.mMature().ifPresent(m -> unknowns.add("M.mature", m, m / 10, m * 10).fixed = true);
    }

    private String matureM() {
        return layout.settings.biology().mMature().isPresent() ? "M.mature" : "M";
    }

    private void declareRecruits(String nursery) {
        boolean random = dynamics.recruitment() == LengthSettings.Recruitment.RANDOM;
        if (random) {
            unknowns.add("R." + nursery + ".median", 1);
            unknowns.add("sigmaR." + nursery, 0.4, 0.01, 5);
        }
        if (dynamics.initial() == LengthSettings.Initial.ESTIMATED) {
            unknowns.add(recruits(nursery, -1), 1);
        }
        for (int year = 0; year < frame.years(); year++) {
            unknowns.add((random ? "log-" : "") + recruits(nursery, year), random ? 0 : 1).latent = random;
        }
        pulses(nursery).stream().skip(1).forEach(pulse -> unknowns.add(odds(pulse), 1, 1 / MOST_ODDS, MOST_ODDS));
    }

    private List<Layout.Pulse> pulses(String nursery) {
        return layout.pulses.stream()
                .filter(pulse -> pulse.nursery().equals(nursery))
                .toList();
    }

    private static String odds(Layout.Pulse pulse) {
        return "season-odds." + pulse.nursery() + "." + (pulse.season() + 1);
    }

    /** A move with no starting share takes a quarter as many fish as stay. */
    private void declareMove(Layout.Flow flow) {
        if (!flow.move().fixed()) {
            double left = 1
                    - layout.row(flow).stream()
                            .mapToDouble(other -> other.move().share().orElse(0))
                            .sum();
            double staying = left
                    / (1
                            + 0.25
                                    * layout.row(flow).stream()
                                            .filter(other ->
                                                    other.move().share().isEmpty())
                                            .count());
            unknowns.add(
                                    "odds." + flow.name(),
                                    flow.move().share().orElse(0.25 * staying) / staying,
                                    1 / MOST_ODDS,
                                    MOST_ODDS)
                            .given =
                    flow.move().share().isPresent();
        }
    }

    private boolean drifts(Fishery.Fleet fleet) {
        return dynamics.drift() != LengthSettings.Drift.NONE
                && IntStream.range(0, frame.steps())
                                .filter(step -> fleet.effort()[step] > 0)
                                .map(step -> step / frame.seasons())
                                .distinct()
                                .count()
                        > 1;
    }

    private boolean walks(Fishery.Fleet fleet) {
        return drifts(fleet) && dynamics.drift() == LengthSettings.Drift.RANDOM;
    }

    private void declareFleets() {
        for (Fishery.Fleet fleet : fishery.fleets) {
            // The start and the bounds are those of F at the mean effort, in the zone that gets most of it.
            double share = Arrays.stream(fishery.units.get(fleet.unit()).shares())
                    .max()
                    .orElseThrow();
            Arrays.stream(fleet.effort()).filter(effort -> effort > 0).average().stream()
                    .map(effort -> 1 / (effort * share))
                    .forEach(q -> unknowns.add(
                            "q." + fleet.name(),
                            q * Math.max(1e-6, 0.1 * layout.settings.biology().m() / fishery.fleets.size()),
                            1e-8 * q,
                            10 * q));
        }
        fishery.fleets.stream()
                .filter(this::drifts)
                .forEach(fleet -> unknowns.add("drift." + fleet.name(), 1, 0.7, 1.4));
        if (fishery.fleets.stream().anyMatch(this::walks)) {
            unknowns.add("sigmaQ", 0.1, 0.001, 2);
        }
        fishery.fleets.stream()
                .filter(this::walks)
                .forEach(fleet -> IntStream.range(1, frame.years())
                        .forEach(year -> unknowns.add(walk(fleet, year), 0).latent = true));
        if (fishery.fleets.stream()
                .anyMatch(fleet ->
                        Arrays.stream(fleet.target(), 0, frame.seasons()).sum() > 0)) {
            unknowns.add("F.spin-up", layout.settings.biology().m(), 1e-4, 10);
        }
    }

    private void declareCurve(Fishery.Curve curve) {
        LengthClasses classes = frame.classes();
        double top = classes.lower(classes.count());
        boolean dome = curve.shape() == LengthSettings.Shape.DOME;
        boolean given = curve.retention() && curve.given()[0] > 0;
        Unknowns.Unknown position =
                unknowns.add(names(curve).getFirst(), given ? curve.given()[0] : top / 3, classes.midpoint(0), top);
        Unknowns.Unknown spread = unknowns.add(
                names(curve).getLast(),
                curve.retention() ? curve.given()[1] : dome ? 10 : top / 12,
                dome ? 0.1 : classes.width() / 4,
                dome ? 200 : top / 2);
        position.given = given;
        spread.given = curve.retention();
        position.fixed = curve.retention() && !curve.informed();
        spread.fixed = position.fixed;
    }

    Kernel kernel() {
        return new Kernel(layout, components, unknowns.varies("K", "C", "Linf"), unknowns.varies("M", matureM()));
    }

    /** The rates as expressions of the parameters that are not shared. */
    Expressions on(Expr parameters) {
        return new Expressions(parameters);
    }

    /** The rates, and what else is derived from one array of parameters. */
    final class Expressions {
        private final Map<String, Integer> positions = new HashMap<>();
        /** The parameters, then a 1 and a 0 for those that the model lacks. */
        private final Expr values;

        private Expressions(Expr parameters) {
            values = Expr.concat(List.of(parameters, Expr.constant(1, 0)));
            unknowns.roots().forEach(root -> positions.put(root.name, positions.size()));
            unknowns.all().forEach(unknown -> positions.put(unknown.name, positions.get(unknown.root().name)));
        }

        /** Named parameters, of which those that the model lacks are 1. */
        Expr of(Stream<String> names) {
            return values.at(names.mapToInt(name -> positions.getOrDefault(name, values.size() - 2))
                    .toArray());
        }

        private Expr orZero(Stream<String> names) {
            return values.at(names.mapToInt(name -> positions.getOrDefault(name, values.size() - 1))
                    .toArray());
        }

        Expr of(String name) {
            return of(Stream.of(name));
        }

        /** All the rates, as {@link Layout} orders them. */
        Expr all() {
            List<Expr> parts = new ArrayList<>(List.of(of(Stream.of("K", "C", "Linf", "M", matureM(), "F.spin-up"))));
            for (Layout.Pulse pulse : layout.pulses) {
                Expr yearly = recruits(pulse.nursery());
                Expr first = dynamics.initial() == LengthSettings.Initial.ESTIMATED
                        ? of(Rates.this.recruits(pulse.nursery(), -1))
                        : yearly.at(0);
                parts.add(Expr.concat(List.of(first, yearly))
                        .times(of(odds(pulse))
                                .over(of(pulses(pulse.nursery()).stream().map(Rates::odds))
                                        .sum())));
            }
            layout.flows.forEach(flow -> parts.add(share(flow)));
            parts.add(catchabilities());
            if (layout.hasFreeF()) {
                fishery.fleets.forEach(fleet -> parts.add(
                        orZero(IntStream.range(0, frame.steps()).mapToObj(step -> freeF(fleet.name(), step)))));
            }
            fishery.curves.forEach(curve -> parts.add(curve(curve)));
            parts.add(of(fishery.surveys.stream().map(survey -> surveyQ(survey.name()))));
            parts.add(of(components.stream()
                    .map(component -> component.law().dispersion() > 0 ? dispersion(component) : "")));
            return Expr.concat(parts);
        }

        /** The recruits of a nursery, by year. */
        Expr recruits(String nursery) {
            return dynamics.recruitment() == LengthSettings.Recruitment.RANDOM
                    ? logRecruits(nursery).exp()
                    : of(IntStream.range(0, frame.years()).mapToObj(year -> Rates.this.recruits(nursery, year)));
        }

        private Expr logRecruits(String nursery) {
            return of(IntStream.range(0, frame.years()).mapToObj(year -> "log-" + Rates.this.recruits(nursery, year)));
        }

        /** Estimated moves divide, by their odds against staying, the fish that the fixed ones leave. */
        Expr share(Layout.Flow flow) {
            if (flow.move().fixed()) {
                return Expr.constant(flow.move().share().orElseThrow());
            }
            List<Layout.Flow> row = layout.row(flow);
            double left = 1
                    - row.stream()
                            .filter(other -> other.move().fixed())
                            .mapToDouble(other -> other.move().share().orElseThrow())
                            .sum();
            return of("odds." + flow.name())
                    .times(left)
                    .over(of(row.stream().filter(other -> !other.move().fixed()).map(other -> "odds." + other.name()))
                            .sum()
                            .plus(1));
        }

        /** q × drift^year × exp(walk), by fleet and year. */
        private Expr catchabilities() {
            int years = frame.years();
            int[] fleetOf = IntStream.range(0, fishery.fleets.size() * years)
                    .map(cell -> cell / years)
                    .toArray();
            Expr log = of(fishery.fleets.stream().map(fleet -> "drift." + fleet.name()))
                    .log()
                    .at(fleetOf)
                    .times(IntStream.range(0, fleetOf.length)
                            .mapToDouble(cell -> cell % years)
                            .toArray());
            return log.plus(Expr.concat(fishery.fleets.stream()
                            .map(fleet -> walked(fleet, 0, years))
                            .toList()))
                    .exp()
                    .times(of(fishery.fleets.stream().map(fleet -> "q." + fleet.name()))
                            .at(fleetOf));
        }

        /** How far the log catchability has strayed from its trend, over some years. It starts at 0. */
        private Expr walked(Fishery.Fleet fleet, int from, int to) {
            return orZero(IntStream.range(from, to).mapToObj(year -> walk(fleet, year)));
        }

        /** The formulas of {@link Curves}. */
        private Expr curve(Fishery.Curve curve) {
            Expr lengths = Expr.constant(frame.classes().midpoints());
            Expr position = of(names(curve).getFirst());
            Expr spread = of(names(curve).getLast());
            return switch (curve.shape()) {
                case FLAT -> Expr.constant(frame.classes().map(length -> 1));
                case LOGISTIC ->
                    lengths.minus(position)
                            .times(Expr.constant(Curves.QUARTILE_LOGITS).over(spread))
                            .logistic();
                case DOME ->
                    lengths.log()
                            .minus(position.log().minus(1))
                            .minus(lengths.over(position))
                            .times(spread)
                            .exp();
            };
        }

        /** For samplers: a spread of random effects is uniform, so is the share that odds stand for, and so is the log of all else. */
        void addPriors(Problem.Builder problem) {
            List<String> free = unknowns.roots().stream()
                    .filter(root -> !root.fixed && !root.latent)
                    .map(root -> root.name)
                    .toList();
            Predicate<String> isSpread = name -> name.equals("sigmaQ") || name.startsWith("sigmaR.");
            Predicate<String> isOdds = name -> name.startsWith("odds.") || name.startsWith("season-odds.");
            free.stream().filter(isSpread).forEach(problem::processSpread);
            problem.prior(of(free.stream().filter(isOdds)).log1p().sum().times(-2))
                    .prior(of(free.stream().filter(isSpread.or(isOdds).negate()))
                            .log()
                            .sum()
                            .times(-1));
        }

        /** Adds the log densities of the random effects, and gives their sum. */
        Expr addProcesses(Problem.Builder problem) {
            Map<String, Expr> densities = new LinkedHashMap<>();
            if (dynamics.recruitment() == LengthSettings.Recruitment.RANDOM) {
                nurseries()
                        .forEach(nursery -> densities.put(
                                "recruitment/" + nursery,
                                logRecruits(nursery)
                                        .normalLogDensity(
                                                of("R." + nursery + ".median").log(),
                                                of("sigmaR." + nursery).square())));
            }
            fishery.fleets.stream()
                    .filter(Rates.this::walks)
                    .forEach(fleet -> densities.put(
                            "catchability/" + fleet.name(),
                            walked(fleet, 1, frame.years())
                                    .normalLogDensity(
                                            walked(fleet, 0, frame.years() - 1),
                                            of("sigmaQ").square())));
            densities.forEach((name, density) -> problem.likelihood(name, density, 0));
            return Expr.concat(List.copyOf(densities.values())).sum();
        }
    }

    /** A function from the values of the parameters that are not shared to the rates, for one thread. */
    UnaryOperator<double[]> function() {
        Expr parameters = Expr.variable(unknowns.roots().size());
        Expr rates = on(parameters).all();
        Tape tape = new Tape(List.of(parameters), rates);
        return values -> {
            tape.evaluate(values);
            return IntStream.range(0, rates.size()).mapToDouble(tape::value).toArray();
        };
    }

    double[] starts() {
        return unknowns.roots().stream().mapToDouble(root -> root.start).toArray();
    }
}
