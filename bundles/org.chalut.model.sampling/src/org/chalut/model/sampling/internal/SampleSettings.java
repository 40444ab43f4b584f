package org.chalut.model.sampling.internal;

import java.util.OptionalInt;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;

/** How market samples are read and raised. */
public record SampleSettings(
        @Setting(
                name = "plus-group",
                refersTo = Subject.AGES,
                min = 0,
                meaning = "Last age; older fish are folded into it. Unset: that of catch-numbers, or the oldest read")
        OptionalInt plusGroup,

        @Setting(
                name = "box-weight",
                byDefault = "50",
                above = 0,
                unit = "kg",
                meaning = "Weight of a box, for samples that give the weight landed in place of the boxes")
        double boxWeight,

        @Setting(
                name = "form",
                label = "Form of raising",
                byDefault = "unbiased",
                meaning = "Raise the mean day by the possible days, or the mean box by the column total-boxes")
        Form form,

        @Setting(
                name = "correct-fish",
                label = "Correct the variance in boxes",
                byDefault = "false",
                meaning = "Make the variance within boxes unbiased, by r / (r - 1). Pelletier (1991) does not")
        boolean correctFish,

        @Setting(
                name = "rescale",
                label = "Rescale the bootstrap",
                byDefault = "false",
                meaning = "Rescale the bootstrap so that its variance between days is that of the formula")
        boolean rescale) {
    /** The two ways to raise. */
    public enum Form {
        UNBIASED,
        RATIO
    }
}
