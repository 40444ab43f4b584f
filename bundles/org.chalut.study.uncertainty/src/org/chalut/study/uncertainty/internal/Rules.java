package org.chalut.study.uncertainty.internal;

import org.chalut.api.setting.Setting;

/** What a study does with replicates that go wrong. One that fails is always left out. All are counted. */
public record Rules(
        @Setting(
                name = "out-of-range",
                byDefault = "redraw",
                meaning =
                        "A draw outside its range, such as a negative catch, is drawn again, is clipped, or drops its replicate")
        OutOfRange outOfRange,

        @Setting(
                name = "unconverged",
                byDefault = "keep",
                meaning = "A replicate whose fit has not converged is kept or dropped")
        Unconverged unconverged) {
    /** The rules for a draw outside its range. */
    public enum OutOfRange {
        REDRAW,
        CLIP,
        DROP
    }

    /** The rules for a fit that has not converged. */
    public enum Unconverged {
        KEEP,
        DROP
    }
}
