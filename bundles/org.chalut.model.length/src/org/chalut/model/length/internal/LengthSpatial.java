package org.chalut.model.length.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StatisticalModel;
import org.chalut.numerics.ArrayFunction;
import org.chalut.numerics.Expr;

/** The length-structured spatial model of Drouineau (2008, chapter 4), with fleets that may be conditioned on their landings. */
public final class LengthSpatial implements StatisticalModel<LengthSettings>, LengthModel {
    /** Stands for a biomass of 0 in a log. */
    private static final double NONE = 1e-30;
    /** Starts the name under which the value of a parameter that is not listed is kept. */
    private static final String UNLISTED = "unlisted.";

    @Override
    public List<Input> inputs() {
        return Records.inputs();
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.GRADIENT, Capability.RANDOM_EFFECTS);
    }

    @Override
    public Problem define(Inputs inputs, LengthSettings settings, Findings findings) {
        Records records = new Records(inputs, findings);
        Layout layout = new Layout(settings, records, findings);
        List<Component> components = Observations.of(layout, records, findings);
        Rates rates = new Rates(layout, components);
        rates.unknowns.change(settings, findings);
        if (components.stream().noneMatch(component -> component.kind().isByLength() || component.survey())) {
            findings.error(
                    Place.WHOLE,
                    "The stock has no lengths and no survey, so there is nothing to fit it to.",
                    "Import some, or use length-forward.");
        }
        findings.refuseIfErrors();
        new Starts(layout, rates, components).suggest();
        warnOfUninformedCurves(layout, rates, findings);

        Problem.Builder problem = Problem.builder();
        Rates.Expressions expressions = rates.on(problem.parameters(rates.unknowns.parameters()));
        expressions.addPriors(problem);
        Expr all = expressions.all();
        Expr output = all.through(Kernel.outputs(layout, components), rates::kernel);
        for (int i = 0; i < components.size(); i++) {
            Component component = components.get(i);
            problem.likelihood(component.name(), output.at(i).plus(FitReport.constant(component)), component.count());
        }
        Expr processes = expressions.addProcesses(problem);
        double weight = settings.weighing().firstWeight();
        problem.firstPhase(output.at(IntStream.range(0, components.size()).toArray())
                .times(components.stream()
                        .mapToDouble(component -> component.kind().isComposition() ? weight : 1)
                        .toArray())
                .sum()
                .plus(processes));
        problem.residuals(all.through(
                components.stream()
                        .mapToInt(component -> component.observed().length)
                        .sum(),
                () -> residuals(rates.kernel())));
        addQuantities(problem, layout, rates, expressions);
        addSpawners(
                problem,
                layout.frame,
                output.at(IntStream.range(components.size(), output.size()).toArray()));
        return problem.plot("K")
                .plot("C")
                .simulatedBy(new ObservationSimulator(inputs, records, rates))
                .describedBy((fit, result, more) -> {
                    double[] values = rates.unknowns.roots().stream()
                            .mapToDouble(root -> fit.estimate((root.isListed() ? "" : UNLISTED) + root.name))
                            .toArray();
                    if (!fit.converged()
                            && components.stream().anyMatch(component -> component.kind() == Component.Kind.TARGET)) {
                        more.warning(
                                Place.setting("landings-error"),
                                "A stock that is overfished for decades is unstable under exact landings: a few fish less raise F, which leaves fewer still. That may be why the fit has not converged.",
                                "Allow the landings a small error, such as 0.05.");
                    }
                    Reports.add(rates.kernel().at(rates.function().apply(values)), Optional.of(fit), result, more);
                })
                .build();
    }

    private static ArrayFunction residuals(Kernel kernel) {
        return (rates, output) -> {
            kernel.at(rates);
            int at = 0;
            for (int i = 0; i < kernel.components.size(); i++) {
                for (double residual : kernel.residuals(i)) {
                    output[at++] = Double.isNaN(residual) ? 0 : residual;
                }
            }
        };
    }

    private static void warnOfUninformedCurves(Layout layout, Rates rates, Findings findings) {
        for (Fishery.Curve curve : layout.fishery.curves) {
            List<String> free = curve.informed()
                    ? List.of()
                    : Rates.names(curve).stream()
                            .map(rates.unknowns::get)
                            .filter(unknown -> !unknown.fixed && rates.unknowns.isAlone(unknown))
                            .map(unknown -> unknown.name)
                            .toList();
            if (!free.isEmpty()) {
                findings.warning(
                        Place.WHOLE,
                        curve.name() + " has no length samples, so its selectivity (" + String.join(", ", free)
                                + ") is undetermined.",
                        "Hold that curve, or share it with a similar gear's by parameter.N.same-as.");
            }
        }
    }

    private static void addQuantities(
            Problem.Builder problem, Layout layout, Rates rates, Rates.Expressions expressions) {
        for (Unknowns.Unknown unknown : rates.unknowns.all()) {
            if (!unknown.isListed()) {
                problem.detail(UNLISTED + unknown.name, expressions.of(unknown.name));
            } else if (unknown.root() != unknown) {
                problem.derived(unknown.name, expressions.of(unknown.name));
            }
        }
        for (Layout.Flow flow : layout.flows) {
            Expr share = expressions.share(flow);
            problem.derived("move." + flow.name(), share);
            problem.detail(
                    "logit." + flow.name(),
                    share.over(Expr.constant(1).minus(share)).log());
        }
        Expr total = Expr.constant(0);
        for (String nursery : rates.nurseries()) {
            Expr recruits = expressions.recruits(nursery);
            for (int year = 0;
                    layout.settings.dynamics().recruitment() == LengthSettings.Recruitment.RANDOM
                            && year < recruits.size();
                    year++) {
                problem.derived(rates.recruits(nursery, year), recruits.at(year));
            }
            total = total.plus(recruits);
            addLogs(problem, "recruits." + nursery, recruits);
        }
        addLogs(problem, "all-recruits", total);
    }

    private static void addSpawners(Problem.Builder problem, Frame frame, Expr spawners) {
        int zones = frame.zones().size();
        addLogs(
                problem,
                "ssb",
                spawners.sumInto(
                        frame.steps() + 1,
                        IntStream.range(0, spawners.size()).map(i -> i / zones).toArray()));
        if (zones > 1) {
            addLogs(problem, "zone-ssb", spawners);
        }
    }

    /** Intervals are taken on the log scale, so that they stay positive. */
    private static void addLogs(Problem.Builder problem, String name, Expr values) {
        Expr logs = values.atLeast(NONE).log();
        for (int i = 0; i < logs.size(); i++) {
            problem.detail(Interval.name(name, i), logs.at(i));
        }
    }
}
