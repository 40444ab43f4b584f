package org.chalut.estimator.standard.internal;

import org.chalut.api.setting.Setting;

/** The size of a particle filter. */
public record FilterSettings(
        @Setting(name = "particles", byDefault = "500", min = 10, max = 1_000_000, meaning = "Number of particles")
        int particles,

        @Setting(
                name = "resampling",
                byDefault = "systematic",
                meaning = "How they are redrawn at each step. Drouineau (2008) has multinomial")
        Resampling resampling) {
    /** The ways to redraw. */
    public enum Resampling {
        SYSTEMATIC,
        MULTINOMIAL
    }
}
