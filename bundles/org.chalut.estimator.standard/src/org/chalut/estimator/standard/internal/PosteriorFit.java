package org.chalut.estimator.standard.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.Fit;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Quantity;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.support.Parallel;

/** The draws of a sampler, with their summaries and tests of convergence. */
final class PosteriorFit implements Fit {
    private static final double HIGHEST_RHAT = 1.01;
    private static final int LEAST_ESS = 100;
    private static final double TOLERATED_FAULTS = 0.005;
    private static final double[] SHARES = {0.025, 0.25, 0.5, 0.75, 0.975};

    private final Problem problem;
    private final Sampling sampling;
    private final Lengths lengths;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Summary[] summaries;

    PosteriorFit(Problem problem, Sampling sampling, Lengths lengths, int threads) {
        this.problem = problem;
        this.sampling = sampling;
        this.lengths = lengths;
        problem.quantities().forEach(quantity -> positions.put(quantity.name(), positions.size()));
        summaries = new Summary[positions.size()];
        double[] scores = Summary.normalScores(count());
        Parallel.forEach(
                summaries.length,
                threads,
                quantity -> summaries[quantity] = Summary.of(sampling.draws(quantity), scores));
    }

    private int count() {
        return sampling.length() * lengths.chains();
    }

    private int position(String quantity) {
        return Objects.requireNonNull(positions.get(quantity), () -> "The problem has no quantity " + quantity);
    }

    private Summary summary(String quantity) {
        return summaries[position(quantity)];
    }

    /** The quantity for which a measure is highest. */
    private String worst(ToDoubleFunction<Summary> measure) {
        return positions.keySet().stream()
                .filter(name -> !Double.isNaN(measure.applyAsDouble(summary(name))))
                .max(Comparator.comparingDouble(name -> measure.applyAsDouble(summary(name))))
                .orElse(problem.quantities().getFirst().name());
    }

    private static double ess(Summary summary) {
        return summary.tailEss() < summary.bulkEss() ? summary.tailEss() : summary.bulkEss();
    }

    /** The lowest bulk or tail size; 1 if nothing moved at all. */
    double lowestEss() {
        double lowest = ess(summary(worst(one -> -ess(one))));
        return lowest >= 1 ? lowest : 1;
    }

    private double highestRhat() {
        return summary(worst(Summary::rhat)).rhat();
    }

    boolean isMixed() {
        return highestRhat() <= HIGHEST_RHAT && lowestEss() >= Math.max(lengths.ess(), LEAST_ESS);
    }

    private int divergences() {
        return sampling.worst(chain -> chain.divergences);
    }

    @Override
    public boolean converged() {
        return isMixed() && divergences() <= TOLERATED_FAULTS * count();
    }

    /** Gives a finding for each test that failed. */
    void report(String estimator, Findings findings) {
        Place longer = Place.setting(estimator + (lengths.ess() == 0 ? ".draws" : ".max-draws"));
        if (!(highestRhat() <= HIGHEST_RHAT)) {
            findings.notConverged(
                    longer,
                    "The chains have not converged: R-hat is " + Numbers.rounded(highestRhat(), 4) + " for "
                            + worst(Summary::rhat) + ", above " + HIGHEST_RHAT + ".",
                    "Draw more. If the traces stay apart, the posterior has several modes or no finite extent: use firmer priors.");
        } else if (!isMixed()) {
            findings.notConverged(
                    longer,
                    "The chains have not converged: the effective sample size is only " + Math.round(lowestEss())
                            + " for " + worst(one -> -ess(one)) + ".",
                    "Draw more.");
        }
        if (divergences() > 0) {
            findings.add(new Finding(
                    divergences() > TOLERATED_FAULTS * count() ? Severity.WARNING : Severity.NOTE,
                    Place.setting(estimator + ".acceptance"),
                    divergences() + " of " + count()
                            + " trajectories diverged, so a narrow part of the posterior may be missed.",
                    "Raise the acceptance towards 1."));
        }
        List<String> undefined = positions.keySet().stream()
                .filter(name -> summary(name).undefined() > 0)
                .toList();
        if (!undefined.isEmpty()) {
            findings.warning(
                    Place.WHOLE,
                    undefined.getFirst() + " has no value in "
                            + summary(undefined.getFirst()).undefined() + " of "
                            + count() + " draws, so it has no estimate and no test of convergence."
                            + (undefined.size() > 1
                                    ? " Nor have " + (undefined.size() - 1) + " other quantities."
                                    : ""),
                    "Use priors or bounds that keep the parameters where it is defined.");
        }
        int saturated = sampling.worst(chain -> chain.saturated);
        if (saturated > TOLERATED_FAULTS * count()) {
            findings.note(
                    Place.setting(estimator + ".max-depth"),
                    saturated + " of " + count() + " trajectories were cut short, which slows the chains.",
                    "Raise it, or try another metric.");
        }
    }

    @Override
    public double estimate(String quantity) {
        return quantile(quantity, 0.5);
    }

    @Override
    public double quantile(String quantity, double share) {
        return Estimates.finite(summary(quantity).quantile(share));
    }

    @Override
    public double[] draws(String quantity) {
        return Summary.joined(sampling.draws(position(quantity)));
    }

    @Override
    public void addTo(Result.Builder result) {
        List<String> listed = problem.quantities().stream()
                .filter(Quantity::listed)
                .map(Quantity::name)
                .toList();
        Axis names = Axis.labels("parameter", listed);
        BiFunction<String, ToDoubleFunction<Summary>, Column> column = (name, value) -> Column.of(
                name,
                "",
                listed.stream()
                        .map(this::summary)
                        .mapToDouble(value)
                        .map(Estimates::finite)
                        .toArray());
        List<Column> columns =
                new ArrayList<>(List.of(column.apply("mean", Summary::mean), column.apply("sd", Summary::sd)));
        for (double share : SHARES) {
            String percent = Numbers.rounded(100 * share, 3);
            columns.add(column.apply("q" + percent, one -> one.quantile(share)).titled(percent + " %"));
        }
        columns.add(column.apply("ess", Summary::bulkEss).titled("Bulk ESS"));
        columns.add(column.apply("rhat", Summary::rhat).titled("R-hat"));
        columns.add(column.apply("ess-tail", Summary::tailEss).titled("Tail ESS"));
        result.table(Section.DETAIL, "parameters", "Posterior summaries", Table.of(List.of(names), columns));
        addConvergence(result);
        int stored = Math.min(lengths.stored(), count());
        double[] kept = new double[stored * listed.size()];
        Arrays.setAll(kept, cell -> {
            int draw = (int) ((long) (cell / listed.size()) * count() / stored);
            return Estimates.finite(sampling.draws(position(listed.get(cell % listed.size())))[
                    draw / sampling.length()][draw % sampling.length()]);
        });
        result.table(
                Section.SUPPORT,
                "draws",
                "Posterior draws",
                Table.of(List.of(Axis.range("draw", 1, stored), names), Column.of(Column.VALUE, "", kept)));
        PriorTable.addTo(result, problem);
        for (String name : problem.plotted()) {
            if (summary(name).sd() > 0) {
                result.chart(
                        Section.DIAGNOSTICS,
                        PosteriorCharts.density(
                                name,
                                summary(name),
                                Optional.ofNullable(problem.priors().get(name))));
                result.chart(Section.DIAGNOSTICS, PosteriorCharts.trace(name, sampling.draws(position(name))));
            }
        }
    }

    private void addConvergence(Result.Builder result) {
        result.statement(
                Section.DIAGNOSTICS,
                lengths.chains() + " chains of " + sampling.length() + " draws "
                        + (converged() ? "converged" : "did NOT converge") + ": R-hat is at most "
                        + Numbers.rounded(highestRhat(), 4) + ", the effective sample size is at least "
                        + Math.round(lowestEss()) + ", and " + divergences() + " moves diverged.");
        result.table(
                Section.SUPPORT,
                "convergence",
                "Convergence",
                Table.of(
                        List.of(),
                        Column.ofText("converged", List.of(Boolean.toString(converged()))),
                        Column.of("draws", "", count()),
                        Column.of(
                                "ess", "", summary(worst(one -> -one.bulkEss())).bulkEss()),
                        Column.of("rhat", "", highestRhat()),
                        Column.of("divergences", "", divergences())));
    }
}
