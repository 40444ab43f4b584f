package org.chalut.model.cohort.internal;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AgeInputs;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.fisheries.CatchEquation;

/**
 * Solves the cohorts of a stock backwards from their terminal F with the exact catch equation (Pelletier 1991, chapter
 * 1). It goes year by year from the last, so that the oldest age can take the mean F of younger ones.
 */
final class Cohorts {
    private static final int MOST_EVALUATIONS = 500;

    private final AgeInputs stock;
    private final CohortSettings settings;
    private final PlusGroup plusGroup;
    private final boolean through;
    private final double[] catches;
    private final double[] m;
    private final int ages;
    private final int years;
    private final int oldest;
    private final double[] numbers;
    private final double[] f;

    Cohorts(AgeInputs stock, CohortSettings settings) {
        AgeData data = stock.data();
        this.stock = stock;
        this.settings = settings;
        plusGroup = data.plusGroup();
        through = settings.end() == CohortSettings.End.PLUS_GROUP && plusGroup.exists();
        catches = data.get(AtAge.CATCH);
        m = data.get(AtAge.M);
        ages = data.ages().size();
        years = data.years().size();
        oldest = through || !plusGroup.exists() ? ages - 1 : ages - 2;
        numbers = new double[data.cells()];
        f = new double[data.cells()];
    }

    /** The position among the ages of the one at which cohorts end. */
    int oldest() {
        return oldest;
    }

    /** With a dynamic plus group, cohorts that run through it all end in the last year. */
    boolean pooled() {
        return through && plusGroup == PlusGroup.DYNAMIC;
    }

    /** Whether a cohort ends in a cell, whose F must then be given or follow a rule. */
    boolean isTerminal(int cell) {
        int age = cell % ages;
        return cell / ages == years - 1 ? age <= oldest : age == oldest && !pooled();
    }

    /** Reports each cohort that a zero catch in its last cell leaves with no size. */
    void checkTerminalCatches(Findings findings) {
        if (settings.end() == CohortSettings.End.PLUS_GROUP && !plusGroup.exists()) {
            findings.error(
                    Place.setting("cohort-end"),
                    "Cohorts cannot run through a plus group when plus-rule is none.",
                    "Change one of the two.");
        }
        for (int cell = 0; cell < catches.length; cell++) {
            if (catches[cell] != 0 || !isTerminal(cell)) {
                continue;
            }
            boolean fishedBefore = pooled() && cell % ages == oldest;
            for (int before = cell; before % ages > 0 && before >= ages; before -= ages + 1) {
                fishedBefore |= catches[before - ages - 1] > 0;
            }
            if (fishedBefore) {
                findings.error(
                        stock.place(cell),
                        "The catch is zero in the last cell of a cohort, so that cohort cannot be solved.",
                        cell % ages == oldest
                                ? "Choose a younger plus group."
                                : "End the assessment a year earlier, or use xsa.");
            } else {
                findings.warning(
                        stock.place(cell),
                        "Nothing was ever caught of the cohort that ends here, so its size is given as zero.",
                        "Do not read it as an estimate.");
            }
        }
    }

    /**
     * Solves every cohort.
     *
     * @param terminal F for the terminal cells. NaN at the oldest age calls for the rule of the settings
     */
    void solve(double[] terminal) {
        for (int year = years - 1; year >= 0; year--) {
            int row = year * ages;
            for (int age = 0; age <= oldest; age++) {
                int cell = row + age;
                if (isTerminal(cell)) {
                    end(cell, Double.isNaN(terminal[cell]) ? meanOfYounger(cell) : terminal[cell]);
                } else if (pooled() && age == oldest - 1) {
                    solvePool(cell);
                    break;
                } else {
                    double survivors = numbers[cell + ages + 1];
                    f[cell] = CatchEquation.fishingMortality(catches[cell], survivors, m[cell]);
                    numbers[cell] = survivors * Math.exp(f[cell] + m[cell]);
                }
            }
            if (oldest < ages - 1) {
                end(row + ages - 1, f[row + oldest]);
            }
        }
    }

    private void end(int cell, double terminalF) {
        if (!(terminalF > 0)) {
            throw new Refusal(
                    stock.place(cell),
                    "The terminal F is zero here, because the younger ages were not fished in this year.",
                    "Give it in a terminal-f dataset, or raise oldest-ages.");
        }
        boolean closed = plusGroup == PlusGroup.CLOSED && cell % ages == ages - 1;
        f[cell] = terminalF;
        numbers[cell] = catches[cell] / CatchEquation.caughtShare(terminalF, m[cell], closed);
    }

    private double meanOfYounger(int cell) {
        int count = Math.min(settings.oldestAges(), cell % ages);
        double sum = 0;
        for (int younger = cell - count; younger < cell; younger++) {
            sum += f[younger];
        }
        return settings.oldestRatio() * sum / count;
    }

    /** The last true age and the plus group share the one F at which their survivors make next year's plus group. */
    private void solvePool(int cell) {
        int plus = cell + 1;
        double survivors = numbers[plus + ages];
        double total = catches[cell] + catches[plus];
        if (total == 0) {
            throw new Refusal(
                    stock.place(plus),
                    "Nothing was caught in the plus group or at the age below, so their numbers cannot be told apart.",
                    "Choose a younger plus group.");
        }
        double low = CatchEquation.fishingMortality(total, survivors, Math.max(m[cell], m[plus]));
        double high = CatchEquation.fishingMortality(total, survivors, Math.min(m[cell], m[plus]));
        double shared = m[cell] == m[plus]
                ? low
                : new BrentSolver(1e-14, 1e-15, 0)
                        .solve(
                                MOST_EVALUATIONS,
                                rate -> CatchEquation.survivors(catches[cell], rate, m[cell])
                                        + CatchEquation.survivors(catches[plus], rate, m[plus])
                                        - survivors,
                                low * 0.999,
                                high * 1.001);
        end(cell, shared);
        end(plus, shared);
    }

    /** F in a cell, as last solved. */
    double f(int cell) {
        return f[cell];
    }

    /** The stock as last solved. */
    AgeAssessment assessment() {
        double[] leaving = new double[ages];
        int row = (years - 1) * ages;
        Arrays.setAll(leaving, age -> numbers[row + age] * Math.exp(-f[row + age] - m[row + age]));
        return AgeAssessment.builder(stock.data(), stock.fbarAges())
                .numbers(numbers.clone())
                .f(f.clone())
                .aliveAtEnd(leaving)
                .build();
    }
}
