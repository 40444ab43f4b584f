package org.chalut.study.uncertainty.internal;

import java.util.List;
import java.util.Optional;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;

/** Which results a study follows. */
public record OutputSettings(
        @Setting(
                name = "outputs",
                refersTo = Subject.OUTPUT,
                meaning =
                        "Each as TABLE.COLUMN of a result, perhaps after ANALYSIS: and before @KEY, as in summary.ssb or"
                                + " options.catch@Fmax. Unset: the chief figures of each analysis")
        List<String> outputs,

        @Setting(
                name = "focus",
                refersTo = Subject.OUTPUT,
                meaning =
                        "The one figure to rank and draw, written likewise. Unset: the first output, at its first row or last year")
        Optional<String> focus) {}
