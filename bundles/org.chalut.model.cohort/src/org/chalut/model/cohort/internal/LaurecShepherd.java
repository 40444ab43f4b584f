package org.chalut.model.cohort.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeInputs;
import org.chalut.api.assessment.StockSettings;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;

/** A VPA tuned by the mean catchability of each fleet (Laurec and Shepherd 1983, as in Pelletier 1991, chapter 1). */
public final class LaurecShepherd implements DirectModel<LaurecShepherd.Settings> {
    /** The settings of {@link LaurecShepherd}. */
    public record Settings(
            @Setting(
                    name = "maxit",
                    label = "Most iterations",
                    byDefault = "200",
                    min = 1,
                    max = 100_000,
                    meaning = "Most iterations. Pelletier (1991) ran 10")
            int maxit,

            @Setting(
                    name = "tol",
                    label = "Tolerance",
                    byDefault = "1e-8",
                    min = 0,
                    meaning = "Converged when no last-year F changes by more than this share")
            double tol,

            @Setting(
                    name = "start-f",
                    label = "Starting F",
                    byDefault = "0.5",
                    above = 0,
                    max = 20,
                    unit = "per year",
                    meaning = "Last-year F of the first iteration")
            double startF,

            @Setting(
                    name = "tsrange",
                    label = "Years in the tuning",
                    min = 3,
                    unit = "years",
                    meaning = "Only so many last years count in the tuning. Unset: all")
            OptionalInt tsrange,

            @Setting(
                    name = "tspower",
                    label = "Power of the taper",
                    byDefault = "0",
                    min = 0,
                    meaning = "Taper within that range: 0 none, 1 linear, 3 tricubic")
            double tspower,

            @Setting(
                    name = "untuned-years",
                    label = "Years for untuned ages",
                    byDefault = "3",
                    min = 1,
                    unit = "years",
                    meaning =
                            "An age below the oldest with no fleet and no terminal F takes its mean F over so many earlier years")
            int untunedYears,

            @Setting(name = "", meaning = "Oldest age") CohortSettings cohorts,
            @Setting(name = "", meaning = "Stock") StockSettings stock,
            @Setting(name = "", meaning = "Tuning fleets") FleetSettings fleets) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return Stream.of(
                        AgeInputs.DECLARED,
                        FleetReader.INPUTS,
                        List.of(TerminalF.INPUT.meaning(
                                "F where no fleet gives it, and at the oldest age of earlier years")))
                .flatMap(List::stream)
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
        LaurecShepherdFit.prepare(inputs, settings, findings);
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        LaurecShepherdFit fit = LaurecShepherdFit.prepare(inputs, settings, findings);
        Convergence convergence = fit.iterate(context);
        Result.Builder result = Plausibility.describe(fit.assessment(), findings);
        convergence.addTo(result, findings);
        fit.addDiagnostics(result);
        return result.findings(findings.list()).build();
    }
}
