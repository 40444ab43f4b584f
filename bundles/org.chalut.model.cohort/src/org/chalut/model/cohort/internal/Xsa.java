package org.chalut.model.cohort.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeInputs;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;

/** Extended survivors analysis (Shepherd 1999), in the variant that FLXSA 2.6.6 computes. */
public final class Xsa implements DirectModel<XsaSettings> {
    @Override
    public Class<XsaSettings> settings() {
        return XsaSettings.class;
    }

    @Override
    public List<Input> inputs() {
        return Stream.concat(AgeInputs.DECLARED.stream(), FleetReader.INPUTS.stream())
                .toList();
    }

    @Override
    public Set<String> produces() {
        return Set.of(AgeAssessment.KIND);
    }

    @Override
    public List<KeyOutput> keyOutputs(XsaSettings settings) {
        return AgeAssessment.KEY_OUTPUTS;
    }

    @Override
    public boolean runIncludesCheck() {
        return true;
    }

    @Override
    public void check(Inputs inputs, XsaSettings settings, Findings findings) {
        new XsaFit(inputs, settings, findings).requireEveryCohortInformed(findings);
    }

    @Override
    public Result run(Inputs inputs, XsaSettings settings, RunContext context) {
        Findings findings = new Findings();
        XsaFit fit = new XsaFit(inputs, settings, findings);
        fit.requireEveryCohortInformed(findings);
        Convergence convergence = fit.iterate(context);
        Result.Builder result = Plausibility.describe(fit.assessment(), findings);
        convergence.addTo(result, findings);
        XsaDiagnostics.addTo(result, fit, findings);
        return result.findings(findings.list()).build();
    }
}
