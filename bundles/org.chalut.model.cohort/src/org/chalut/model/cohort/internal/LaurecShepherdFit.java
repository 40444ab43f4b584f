package org.chalut.model.cohort.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AgeInputs;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.FittedIndex;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** The iterations of one Laurec-Shepherd tuning. */
final class LaurecShepherdFit {
    /** Exact data give a variance of zero, which would make a weight infinite. */
    private static final double LEAST_VARIANCE = 1e-8;

    private final LaurecShepherd.Settings settings;
    private final AgeData data;
    private final List<Fleet> fleets;
    private final Cohorts cohorts;
    private final double[] terminal;
    private final int ages;
    private final int lastRow;
    private final List<List<Estimate>> estimatesByAge = new ArrayList<>();
    private final List<Integer> agesOnRecentMean = new ArrayList<>();

    /** One fleet's view of last-year F at one age. */
    private final class Estimate {
        private final int fleet;
        private final int age;
        private final int[] cells;
        private final double[] weights;
        private final double[] residuals;
        private double logQ;
        private double sd;
        private double variance;

        Estimate(int fleet, int age, int[] cells, double[] taper) {
            this.fleet = fleet;
            this.age = age;
            this.cells = cells;
            this.weights =
                    Arrays.stream(cells).mapToDouble(cell -> taper[cell / ages]).toArray();
            this.residuals = new double[cells.length];
        }

        /** The index over the total catch: F times this is the fleet's catchability. */
        private double share(int cell) {
            return fleets.get(fleet).index()[cell] / data.get(AtAge.CATCH)[cell];
        }

        void update() {
            double sum = 0;
            double total = 0;
            double squares = 0;
            for (int i = 0; i < cells.length; i++) {
                residuals[i] = Math.log(cohorts.f(cells[i]) * share(cells[i]));
                sum += weights[i] * residuals[i];
                total += weights[i];
                squares += weights[i] * weights[i];
            }
            logQ = sum / total;
            double spread = 0;
            for (int i = 0; i < cells.length; i++) {
                residuals[i] -= logQ;
                spread += weights[i] * residuals[i] * residuals[i];
            }
            double effectiveYears = total * total / squares;
            sd = Math.sqrt(effectiveYears / (effectiveYears - 1) * spread / total);
            variance = Math.max(LEAST_VARIANCE, sd * sd * (1 + 1 / effectiveYears));
        }

        double logF() {
            return logQ - Math.log(share(lastRow + age));
        }
    }

    private LaurecShepherdFit(Inputs inputs, LaurecShepherd.Settings settings, Findings findings) {
        this.settings = settings;
        AgeInputs stock = AgeInputs.read(inputs, settings.stock(), 2, findings);
        data = stock.data();
        ages = data.ages().size();
        lastRow = data.cells() - ages;
        cohorts = new Cohorts(stock, settings.cohorts());
        cohorts.checkTerminalCatches(findings);
        terminal = TerminalF.read(inputs, data, cohorts, findings);
        fleets = new FleetReader(data, settings.fleets(), findings).read(inputs, false);
    }

    /**
     * Reads the stock and finds which fleet can tune which age.
     *
     * @throws Refusal if the inputs or settings cannot be used
     */
    static LaurecShepherdFit prepare(Inputs inputs, LaurecShepherd.Settings settings, Findings findings) {
        LaurecShepherdFit fit = new LaurecShepherdFit(inputs, settings, findings);
        fit.findEstimates(findings);
        findings.refuseIfErrors();
        return fit;
    }

    private void findEstimates(Findings findings) {
        int years = data.years().size();
        double[] taper = Taper.of(years, settings.tsrange().orElse(years), settings.tspower());
        double[] catches = data.get(AtAge.CATCH);
        for (int age = 0; age <= cohorts.oldest(); age++) {
            List<Estimate> estimates = new ArrayList<>();
            for (int i = 0; i < fleets.size(); i++) {
                Fleet fleet = fleets.get(i);
                int[] cells = IntStream.iterate(age, cell -> cell < lastRow, cell -> cell + ages)
                        .filter(cell -> fleet.has(cell) && catches[cell] > 0 && taper[cell / ages] > 0)
                        .toArray();
                if (cells.length >= 2 && fleet.has(lastRow + age) && catches[lastRow + age] > 0) {
                    estimates.add(new Estimate(i, age, cells, taper));
                } else if (cells.length > 0 || fleet.has(lastRow + age)) {
                    findings.note(
                            Place.input(Roles.FLEET_CATCH.id()),
                            "Fleet " + fleet.name() + " is skipped at the ages where it has no index in "
                                    + data.years().last() + ", or fewer than two before.",
                            "");
                }
            }
            estimatesByAge.add(estimates);
            if (estimates.isEmpty() && Double.isNaN(terminal[lastRow + age]) && age < cohorts.oldest()) {
                agesOnRecentMean.add(age);
            }
        }
        TerminalF.noteReplaced(terminal, data, age -> !estimatesByAge.get(age).isEmpty(), "the tuning", findings);
        Taper.noteUntuned(taper, data, fleets, findings);
        if (estimatesByAge.stream().allMatch(List::isEmpty)) {
            findings.error(
                    Place.input(Roles.FLEET_CATCH.id()),
                    "No fleet has an index in " + data.years().last() + " and in two earlier years, at any age.",
                    "End the assessment earlier, or use xsa, which needs no index in the last year.");
        } else if (!agesOnRecentMean.isEmpty()) {
            findings.warning(
                    Place.setting("untuned-years"),
                    "No fleet tunes age "
                            + agesOnRecentMean.stream()
                                    .map(age -> Integer.toString(data.ageOf(age)))
                                    .collect(Collectors.joining(", "))
                            + ". There, F in " + data.years().last() + " is the mean of the " + settings.untunedYears()
                            + " years before.",
                    "To choose it yourself, give it in a terminal-f dataset.");
        }
    }

    /** Tunes until convergence or the last iteration allowed. */
    Convergence iterate(RunContext context) {
        for (int age = 0; age <= cohorts.oldest(); age++) {
            if (!estimatesByAge.get(age).isEmpty() || agesOnRecentMean.contains(age)) {
                terminal[lastRow + age] = settings.startF();
            }
        }
        cohorts.solve(terminal);
        DoubleStream.Builder changes = DoubleStream.builder();
        double change = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < settings.maxit() && change > settings.tol(); iteration++) {
            context.progress((double) iteration / settings.maxit());
            change = 0;
            for (int age = 0; age <= cohorts.oldest(); age++) {
                double next = agesOnRecentMean.contains(age) ? recentMean(age) : tunedF(estimatesByAge.get(age));
                if (!Double.isNaN(next)) {
                    change = Math.max(change, Math.abs(next / terminal[lastRow + age] - 1));
                    terminal[lastRow + age] = next;
                }
            }
            cohorts.solve(terminal);
            changes.add(change);
        }
        // Survivors vary about inversely with the terminal F, so its relative change stands for theirs.
        double[] relative = changes.build().toArray();
        return new Convergence("Relative change in F", relative, settings.tol(), relative, settings.tol());
    }

    /** The fleets' estimates, averaged in logs with weights inverse to their variances; NaN if there is none. */
    private static double tunedF(List<Estimate> estimates) {
        double sum = 0;
        double total = 0;
        for (Estimate estimate : estimates) {
            estimate.update();
            sum += estimate.logF() / estimate.variance;
            total += 1 / estimate.variance;
        }
        return Math.exp(sum / total);
    }

    private double recentMean(int age) {
        int count = Math.min(settings.untunedYears(), data.years().size() - 1);
        double mean = IntStream.rangeClosed(1, count)
                        .mapToDouble(back -> cohorts.f(lastRow + age - back * ages))
                        .sum()
                / count;
        if (mean == 0) {
            throw new Refusal(
                    Place.setting("untuned-years"),
                    "Age " + data.ageOf(age) + " has no fleet, and was not fished in the years before the last.",
                    "Give its F in a terminal-f dataset, or raise first-age.");
        }
        return mean;
    }

    AgeAssessment assessment() {
        return cohorts.assessment();
    }

    /** Adds each fleet's catchability, estimate and weight, and the residuals, as of the last iteration. */
    void addDiagnostics(Result.Builder result) {
        Axis trueAges = TuningDiagnostics.trueAges(data);
        int size = fleets.size() * trueAges.size();
        double[] q = TuningDiagnostics.missing(size);
        double[] se = TuningDiagnostics.missing(size);
        double[] years = TuningDiagnostics.missing(size);
        double[] f = TuningDiagnostics.missing(size);
        double[] weight = TuningDiagnostics.missing(size);
        double[] residuals = TuningDiagnostics.missing(fleets.size() * data.cells());
        for (List<Estimate> estimates : estimatesByAge) {
            double total = estimates.stream()
                    .mapToDouble(estimate -> 1 / estimate.variance)
                    .sum();
            for (Estimate estimate : estimates) {
                int row = estimate.fleet * trueAges.size() + estimate.age;
                q[row] = Math.exp(estimate.logQ);
                se[row] = estimate.sd;
                years[row] = estimate.cells.length;
                f[row] = Math.exp(estimate.logF());
                weight[row] = 1 / estimate.variance / total;
                for (int i = 0; i < estimate.cells.length; i++) {
                    residuals[estimate.fleet * data.cells() + estimate.cells[i]] = estimate.residuals[i];
                }
            }
        }
        result.table(
                Section.DIAGNOSTICS,
                "catchability",
                "Catchability, and each fleet's estimate of F in "
                        + data.years().last(),
                Table.of(
                        List.of(TuningDiagnostics.fleetAxis(fleets), trueAges),
                        Column.of("q", "", q).titled("Catchability"),
                        Column.of("se", "", se).titled("Spread of log q"),
                        Column.of("years", "", years).titled("Years"),
                        Column.of("F", "per year", f),
                        Column.of("weight", "", weight).titled("Weight")));
        TuningDiagnostics.addResiduals(result, data, fleets, residuals);
        // The tuning needs the index of the last year and cannot predict it, so these give a runs test but no hindcast.
        FittedIndex.addTo(
                result,
                estimatesByAge.stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparingInt(estimate -> estimate.fleet))
                        .map(estimate -> TuningDiagnostics.fittedIndex(
                                data,
                                fleets.get(estimate.fleet),
                                estimate.cells,
                                cell -> Math.exp(estimate.logQ) * data.get(AtAge.CATCH)[cell] / cohorts.f(cell)))
                        .toList());
    }
}
