package org.chalut.model.cohort.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AgeInputs;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.fisheries.CatchEquation;

/**
 * The iterations of one XSA (Shepherd 1999; Darby and Flatman 1994). Each rebuilds the cohorts from their survivors S,
 * in thousands, and then estimates these anew: ln S = Σ w (h − ΣZ) / Σ w. Here h is the log of the numbers that an index
 * gives, ΣZ the total mortality from there to the end of the cohort, and w = taper × exp(−ΣF) / se². Shrinkage adds
 * terms of its own to both sums.
 */
final class XsaFit {
    private static final int FIRST_POWER_ITERATION = 6;
    private static final int NONE = -1;

    /**
     * The tolerance is on the squared change in F. At this F, per year, its root is the relative change within which the
     * survivors must have settled: 0.1 % by default. In a stock that is fished harder, FLXSA's own test is the stricter.
     */
    private static final double LOW_F = 0.03;

    private final XsaSettings settings;
    private final AgeInputs stock;
    private final List<Fleet> fleets;
    private final XsaCohorts cohorts;
    private final XsaShrinkage shrinkage;
    private final int lastPowerAge;
    private final List<XsaIndex> indices = new ArrayList<>();
    /** For each index, the one whose catchability it takes. */
    private final List<XsaIndex> catchabilitySources = new ArrayList<>();
    /** By cohort, the cell whose catch is shrunk to a mean F, if any. */
    private final int[] shrinkageCell;

    private final double[] weightedSum;
    private final double[] totalWeight;

    /**
     * Reads the stock and its fleets.
     *
     * @throws Refusal if they cannot be used
     */
    XsaFit(Inputs inputs, XsaSettings settings, Findings findings) {
        this.settings = settings;
        stock = AgeInputs.read(inputs, settings.stock(), 2, findings);
        AgeData data = stock.data();
        fleets = new FleetReader(data, settings.fleets(), findings).read(inputs, true);
        cohorts = new XsaCohorts(data, settings.iterations().exact());
        XsaSettings.Catchability catchability = settings.catchability();
        double[] taper = Taper.of(cohorts.years, catchability.tsrange(), catchability.tspower());
        lastPowerAge = Math.clamp((long) catchability.rage() - data.ages().first(), -1, cohorts.oldest);
        shrinkage = new XsaShrinkage(settings.shrinkage(), cohorts, taper, lastPowerAge);
        int plateau = Math.clamp((long) catchability.qage() - data.ages().first(), 0, cohorts.oldest);
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            addIndices(fleet, plateau, taper, findings);
        }
        Taper.noteUntuned(taper, data, fleets, findings);
        if (indices.isEmpty() && !findings.hasErrors()) {
            findings.error(
                    Place.setting("tsrange"),
                    "No fleet has two years of indices at any age within the last " + catchability.tsrange()
                            + " years.",
                    "Raise tsrange, or widen the fleets.");
        }
        findings.refuseIfErrors();
        shrinkageCell = new int[cohorts.terminal.length];
        weightedSum = new double[shrinkageCell.length];
        totalWeight = new double[shrinkageCell.length];
    }

    private void addIndices(int number, int plateau, double[] taper, Findings findings) {
        Fleet fleet = fleets.get(number);
        XsaIndex source = null;
        boolean seen = false;
        List<Integer> dropped = new ArrayList<>();
        for (int age = 0; age <= cohorts.oldest; age++) {
            int[] cells = new int[cohorts.years];
            int count = 0;
            boolean any = false;
            for (int year = 0, cell = age; year < cohorts.years; year++, cell += cohorts.ages) {
                any |= fleet.has(cell);
                if (fleet.has(cell) && taper[year] > 0) {
                    cells[count++] = cell;
                }
            }
            if (any && !seen && age > plateau) {
                findings.error(
                        Place.setting("qage"),
                        "Fleet " + fleet.name() + " starts at age "
                                + stock.data().ageOf(age) + ", above qage, so it has no catchability.",
                        "Raise qage to that age, or leave the fleet out.");
                return;
            }
            seen |= any;
            XsaIndex index = new XsaIndex(number, fleet, age, Arrays.copyOf(cells, count), taper, cohorts);
            if (age <= plateau) {
                source = count >= 2 ? index : null;
            }
            if (source != null && count > 0) {
                indices.add(index);
                catchabilitySources.add(source);
            } else if (any) {
                dropped.add(stock.data().ageOf(age));
            }
        }
        if (!dropped.isEmpty()) {
            findings.warning(
                    Place.setting("tsrange"),
                    "Fleet " + fleet.name() + " is left out at age "
                            + dropped.stream().map(String::valueOf).collect(Collectors.joining(", "))
                            + ": fewer than two years within tsrange give its catchability there.",
                    "Raise tsrange, or trim the fleet.");
        }
    }

    /**
     * Finds the cohorts that neither an index nor the usual shrinkage informs. FLXSA gives them no survivors and an F
     * of zero. Here one that ends with no catch is shrunk at its last catch instead, and any other is refused.
     */
    void requireEveryCohortInformed(Findings findings) {
        boolean[] observed = new boolean[shrinkageCell.length];
        indices.forEach(index -> Arrays.stream(index.cohort).forEach(cohort -> observed[cohort] = true));
        boolean toMeanF = settings.shrinkage().toMeanF();
        List<Integer> uninformed = new ArrayList<>();
        for (int cohort = 0; cohort < observed.length; cohort++) {
            int terminal = cohorts.terminal[cohort];
            int lastCatch = lastCatch(cohort);
            shrinkageCell[cohort] = toMeanF && lastCatch == terminal ? terminal : NONE;
            if (observed[cohort] || shrinkage.drawsToMeanNumbers(cohort) || shrinkageCell[cohort] != NONE) {
                continue;
            }
            if (lastCatch == NONE) {
                findings.warning(
                        stock.place(terminal),
                        "The cohort that ends here has no catch and no index, so its size is given as zero.",
                        "Do not read it as an estimate.");
            } else if (toMeanF) {
                shrinkageCell[cohort] = lastCatch;
                findings.warning(
                        stock.place(terminal),
                        "The cohort that ends here has no index and no final catch. It is shrunk to the mean F at its last catch instead.",
                        "A younger plus group may avoid this.");
            } else {
                uninformed.add(terminal);
            }
        }
        if (!uninformed.isEmpty()) {
            findings.error(
                    Place.setting("shk.f"),
                    uninformed.size()
                            + " cohorts have no index, so without shrinkage nothing gives their survivors. The first ends in "
                            + stock.data().yearOf(uninformed.getFirst()) + " at age "
                            + stock.data().ageOf(uninformed.getFirst()) + ".",
                    "Turn shk.f on, with a large fse to keep it weak, or assess only the years that the fleets and tsrange cover.");
        }
        findings.refuseIfErrors();
    }

    private int lastCatch(int cohort) {
        int cell = cohorts.terminal[cohort];
        for (int left = cohorts.length(cohort); left > 0; left--, cell -= cohorts.ages + 1) {
            if (cohorts.catches[cell] > 0) {
                return cell;
            }
        }
        return NONE;
    }

    /** Iterates until convergence or the last iteration allowed. */
    Convergence iterate(RunContext context) {
        int lastRow = (cohorts.years - 1) * cohorts.ages;
        // F is compared with that of two iterations before: with 1 at the first, and with 0 at the second.
        double[][] earlier = new double[2][cohorts.oldest + 1];
        Arrays.fill(earlier[1], 1);
        DoubleStream.Builder changes = DoubleStream.builder();
        int maxit = settings.iterations().maxit();
        DoubleStream.Builder movements = DoubleStream.builder();
        double tolerance = settings.iterations().tol();
        double settled = Math.max(Convergence.ROUNDING, Math.sqrt(tolerance) / LOW_F);
        double change = Double.POSITIVE_INFINITY;
        double movement = Double.POSITIVE_INFINITY;
        for (int iteration = 1; iteration <= maxit && (change > tolerance || movement > settled); iteration++) {
            context.progress((iteration - 1.0) / maxit);
            cohorts.rebuild();
            double[] before = earlier[iteration % 2];
            change = 0;
            for (int age = 0; age < before.length; age++) {
                double f = cohorts.f[lastRow + age];
                change += (f - before[age]) * (f - before[age]) / before.length;
                before[age] = f;
            }
            changes.add(change);
            fitIndices(iteration >= FIRST_POWER_ITERATION);
            movement = updateSurvivors();
            movements.add(movement);
        }
        return new Convergence(
                "Mean squared change in F",
                changes.build().toArray(),
                tolerance,
                movements.build().toArray(),
                settled);
    }

    private void fitIndices(boolean powerAllowed) {
        double minSe = settings.catchability().minSe();
        for (int i = 0; i < indices.size(); i++) {
            // The source of a catchability is never older than its user, so it has been aligned already.
            XsaIndex index = indices.get(i);
            index.align(cohorts);
            if (!(powerAllowed && wantsPower(index) && index.canHaveSlope() && index.fitPower(cohorts, minSe))) {
                index.fitConstant(catchabilitySources.get(i).ownLogQ(), cohorts, minSe);
            }
        }
    }

    boolean wantsPower(XsaIndex index) {
        return index.age <= lastPowerAge;
    }

    /** Estimates the survivors anew, and gives the largest change in their logs. */
    private double updateSurvivors() {
        Arrays.fill(weightedSum, 0);
        Arrays.fill(totalWeight, 0);
        for (XsaIndex index : indices) {
            for (int i = 0; i < index.cells.length; i++) {
                int cell = index.cells[i];
                int cohort = index.cohort[i];
                // Total mortality from the cell to the end of its cohort is ln N - ln S.
                add(
                        cohort,
                        index.estimate[i] - cohorts.logNumbers[cell] + cohorts.logSurvivors[cohort],
                        index.weight[i] * cohorts.unfishedShare[cell]);
            }
        }
        XsaShrinkage.Sink sink = this::add;
        double movement = 0;
        for (int cohort = 0; cohort < totalWeight.length; cohort++) {
            addShrinkage(cohort, sink, sink);
            if (totalWeight[cohort] == 0 && lastCatch(cohort) != NONE) {
                throw new Refusal(
                        stock.place(cohorts.terminal[cohort]),
                        "Nothing gives the survivors of the cohort that ends here: it has no index, and no fished neighbour to shrink to.",
                        "Raise shk.ages or shk.yrs, or choose a younger plus group.");
            }
            double next =
                    totalWeight[cohort] == 0 ? Double.NEGATIVE_INFINITY : weightedSum[cohort] / totalWeight[cohort];
            if (Double.isFinite(next)) {
                movement = Math.max(movement, Math.abs(next - cohorts.logSurvivors[cohort]));
            }
            cohorts.logSurvivors[cohort] = next;
        }
        return movement;
    }

    /** Gives the two kinds of shrinkage of a cohort, where they apply. */
    void addShrinkage(int cohort, XsaShrinkage.Sink toMeanF, XsaShrinkage.Sink toMeanNumbers) {
        if (shrinkageCell[cohort] != NONE) {
            shrinkage.addMeanF(cohort, shrinkageCell[cohort], toMeanF);
        }
        if (shrinkage.drawsToMeanNumbers(cohort)) {
            shrinkage.addMeanNumbers(cohort, toMeanNumbers);
        }
    }

    private void add(int cohort, double logSurvivors, double weight) {
        weightedSum[cohort] += weight * logSurvivors;
        totalWeight[cohort] += weight;
    }

    /** N and F of the last rebuild, with the survivors estimated from them, which are half an iteration ahead. */
    AgeAssessment assessment() {
        double[] numbers = cohorts.numbers.clone();
        double[] f = cohorts.f.clone();
        PlusGroup plusGroup = stock.data().plusGroup();
        for (int plus = cohorts.ages - 1; plusGroup.exists() && plus < f.length; plus += cohorts.ages) {
            f[plus] = f[plus - 1] > 0 ? f[plus - 1] : f[plus - 2];
            if (f[plus] == 0 && cohorts.catches[plus] > 0) {
                throw new Refusal(
                        stock.place(plus),
                        "The plus group has a catch, but the two ages below have none to give it an F.",
                        "Choose a younger plus group.");
            }
            numbers[plus] = AgeData.times(
                    cohorts.catches[plus],
                    1 / CatchEquation.caughtShare(f[plus], cohorts.m[plus - 1], plusGroup == PlusGroup.CLOSED));
            if (f[plus] == 0 && plus >= cohorts.ages) {
                // With no fishing, the catch says nothing of the plus group: it holds what survived into it.
                int before = plus - cohorts.ages;
                numbers[plus] = numbers[before - 1] * Math.exp(-f[before - 1] - cohorts.m[before - 1])
                        + (plusGroup == PlusGroup.DYNAMIC
                                ? numbers[before] * Math.exp(-f[before] - cohorts.m[before])
                                : 0);
            }
        }
        int lastRow = f.length - cohorts.ages;
        double[] leaving = new double[cohorts.ages];
        Arrays.setAll(
                leaving,
                age -> age <= cohorts.oldest
                        ? Math.exp(cohorts.logSurvivors[cohorts.cohortOf(lastRow + age)])
                        : numbers[lastRow + age] * Math.exp(-f[lastRow + age] - cohorts.m[lastRow + age]));
        return AgeAssessment.builder(stock.data(), stock.fbarAges())
                .numbers(numbers)
                .f(f)
                .aliveAtEnd(leaving)
                .build();
    }

    XsaSettings settings() {
        return settings;
    }

    AgeData data() {
        return stock.data();
    }

    List<Fleet> fleets() {
        return fleets;
    }

    XsaCohorts cohorts() {
        return cohorts;
    }

    List<XsaIndex> indices() {
        return indices;
    }
}
