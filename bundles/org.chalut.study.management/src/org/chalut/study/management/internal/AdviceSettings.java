package org.chalut.study.management.internal;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.study.management.internal.loop.Interim;
import org.chalut.study.management.internal.loop.Rules;

/** The rules and what they know besides the assessment. */
public record AdviceSettings(
        @Setting(name = "rules", label = "Strategies", refersTo = Subject.STRATEGY, meaning = Rules.SYNTAX)
        String rules,

        @Setting(
                name = "previous-tac",
                label = "Previous TAC",
                min = 0,
                unit = "t",
                meaning = "The TAC of the year before the advice. Unset: there was none")
        OptionalDouble previousTac,

        @Setting(
                name = "interim-years",
                byDefault = "1",
                min = 0,
                max = 10,
                meaning = "Years between the last assessed year and that of the advice")
        int interimYears,

        @Setting(
                name = "interim",
                label = "Interim assumption",
                byDefault = "status-quo",
                meaning = "Those years are fished at status quo, or take the previous TAC")
        Interim interim) {
    public AdviceSettings {
        if (interim == Interim.TAC && previousTac.isEmpty()) {
            throw new IllegalArgumentException("interim=tac needs previous-tac.");
        }
    }

    /** For each interim year, the TAC that it takes, or nothing for status quo. */
    List<OptionalDouble> interimTacs() {
        return Collections.nCopies(interimYears, interim == Interim.TAC ? previousTac : OptionalDouble.empty());
    }
}
