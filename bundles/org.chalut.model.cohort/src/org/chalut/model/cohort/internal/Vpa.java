package org.chalut.model.cohort.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AgeInputs;
import org.chalut.api.assessment.StockSettings;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Derivatives;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Roles;

/** Virtual population analysis with a given terminal F (Pelletier 1991, chapter 1). */
public final class Vpa implements DirectModel<Vpa.Settings> {
    private static final double ARBITRARY_F = 0.5;

    /** The settings of {@link Vpa}. */
    public record Settings(
            @Setting(
                    name = "terminal-f",
                    label = "Terminal F",
                    above = 0,
                    max = 20,
                    unit = "per year",
                    meaning =
                            "F in the last year, in place of the dataset's: one value, or one for each age from the first")
            List<Double> terminalF,

            @Setting(name = "", meaning = "Oldest age") CohortSettings cohorts,
            @Setting(name = "", meaning = "Stock") StockSettings stock) {}

    private record Problem(Cohorts cohorts, double[] terminal) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return Stream.concat(AgeInputs.DECLARED.stream(), Stream.of(TerminalF.INPUT))
                .toList();
    }

    @Override
    public Set<String> produces() {
        return Set.of(AgeAssessment.KIND);
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return AgeAssessment.KEY_OUTPUTS;
    }

    @Override
    public boolean runIncludesCheck() {
        return true;
    }

    @Override
    public void check(Inputs inputs, Settings settings, Findings findings) {
        prepare(inputs, settings, findings);
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Problem problem = prepare(inputs, settings, findings);
        problem.cohorts().solve(problem.terminal());
        return Plausibility.describe(problem.cohorts().assessment(), findings)
                .findings(findings.list())
                .build();
    }

    @Override
    public Optional<Derivatives> derivatives(Inputs inputs, Settings settings) {
        Problem problem = prepare(inputs, settings, new Findings());
        problem.cohorts().solve(problem.terminal());
        return VpaDerivatives.at(inputs, settings, problem.cohorts(), problem.terminal());
    }

    private static Problem prepare(Inputs inputs, Settings settings, Findings findings) {
        AgeInputs stock = AgeInputs.read(inputs, settings.stock(), 2, findings);
        AgeData data = stock.data();
        Cohorts cohorts = new Cohorts(stock, settings.cohorts());
        cohorts.checkTerminalCatches(findings);
        double[] terminal = TerminalF.read(inputs, data, cohorts, findings);
        int lastRow = data.cell(data.years().last(), data.ages().first());
        List<Double> given = settings.terminalF();
        if (given.size() > 1 && given.size() != cohorts.oldest() && given.size() != cohorts.oldest() + 1) {
            findings.error(
                    Place.setting("terminal-f"),
                    "It has " + given.size() + " values, but cohorts end at " + (cohorts.oldest() + 1) + " ages.",
                    "Give one value, or one for each age from " + data.ages().first() + " to "
                            + data.ageOf(cohorts.oldest()) + ". The last may be left out.");
        } else if (!given.isEmpty()) {
            TerminalF.noteReplaced(terminal, data, age -> true, "the setting terminal-f", findings);
            for (int age = 0; age <= cohorts.oldest(); age++) {
                terminal[lastRow + age] =
                        given.size() == 1 ? given.getFirst() : age < given.size() ? given.get(age) : Double.NaN;
            }
        } else if (inputs.dataset(Roles.TERMINAL_F).isEmpty()) {
            Arrays.fill(terminal, lastRow, lastRow + cohorts.oldest(), ARBITRARY_F);
            findings.warning(
                    Place.setting("terminal-f"),
                    "No terminal F was given, so F in " + data.years().last() + " is set to an arbitrary " + ARBITRARY_F
                            + ". The recent years, and any advice built on them, are no estimate.",
                    "Set terminal-f, or tune with laurec-shepherd or xsa.");
        } else {
            for (int cell = lastRow; cell < lastRow + cohorts.oldest(); cell++) {
                if (Double.isNaN(terminal[cell])) {
                    findings.error(
                            data.place(
                                    inputs.dataset(Roles.TERMINAL_F)
                                            .orElseThrow()
                                            .name(),
                                    cell),
                            "A cohort ends here, and has no terminal F.",
                            "Add it, or give the last year's F with the setting terminal-f.");
                }
            }
        }
        findings.refuseIfErrors();
        return new Problem(cohorts, terminal);
    }
}
