package org.chalut.estimator.standard.internal;

import java.util.List;
import org.chalut.api.setting.Setting;

/** What the estimators that integrate over the random effects have in common. */
public record MarginalSettings(
        @Setting(
                name = "priors",
                label = "Use the priors",
                byDefault = "false",
                meaning = "Count the priors too, which gives a posterior mode. Their bounds always hold")
        boolean priors,

        @Setting(name = "fix", meaning = "Parameters to hold")
        List<Fix> fixes) {}
