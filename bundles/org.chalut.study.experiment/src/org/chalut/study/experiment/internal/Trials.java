package org.chalut.study.experiment.internal;

import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;

/** What both studies ask of a rerun. */
final class Trials {
    private Trials() {}

    /** Tries something out, and makes its errors those of a setting of the study. */
    static void attempt(String setting, Findings findings, Runnable trial) {
        try {
            trial.run();
        } catch (Refusal refusal) {
            for (Finding error :
                    refusal.findings().stream().filter(Finding::isError).toList()) {
                findings.error(
                        Place.setting(setting),
                        Place.WHOLE.equals(error.place())
                                ? error.cause()
                                : "In " + error.place() + ": " + error.cause(),
                        error.remedy());
            }
        }
    }

    static String cause(Refusal refusal) {
        return refusal.findings().stream()
                .filter(Finding::isError)
                .map(Finding::cause)
                .findFirst()
                .orElse("It was refused.");
    }
}
