package org.chalut.study.management.internal.loop;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;

/** What every closed loop has, whatever its operating model. */
public record LoopSettings(
        @Setting(
                name = "runs",
                byDefault = "100",
                min = 1,
                max = 100_000,
                meaning = "Runs of each strategy in each scenario. All strategies meet the same random numbers")
        int runs,

        @Setting(name = "years", byDefault = "20", min = 1, max = 200, meaning = "Years under management")
        int years,

        @Setting(name = "strategy", meaning = "Strategies to compare")
        List<Candidate> strategies,

        @Setting(
                name = "previous-tac",
                label = "Previous TAC",
                min = 0,
                unit = "t",
                meaning = "The TAC of the last year before management. Unset: there was none")
        OptionalDouble previousTac,

        @Setting(
                name = "on-failure",
                byDefault = "repeat",
                meaning =
                        "When a strategy fails, or no assessment has yet succeeded: repeat the last decision, or close the fishery")
        Fallback onFailure,

        @Setting(
                name = "error-part",
                label = "Also run with exact data",
                byDefault = "false",
                meaning = "Run everything again with exact data, to show what the errors add")
        boolean errorPart,

        @Setting(
                name = "show",
                label = "Strategies to draw",
                meaning =
                        "The strategies, by name, whose fans and single runs are drawn. Unset: the first, the middle one and the last")
        List<String> show,

        @Setting(name = "scenario", meaning = "Scenarios, for a decision table")
        List<Scenario> scenarios,

        @Setting(name = "", meaning = "Criteria") Judging judging) {

    /** What is done when there is no decision. */
    public enum Fallback {
        REPEAT,
        CLOSE
    }

    /** A row of strategies, or a sweep of one of their settings. */
    public record Candidate(
            @Setting(name = "rules", label = "Strategies", refersTo = Subject.STRATEGY, meaning = Rules.SYNTAX)
            String rules,

            @Setting(name = "name", meaning = "Its name. Unset: the row as it is written")
            Optional<String> name,

            @Setting(name = "vary", label = "Setting to vary", meaning = "A setting to sweep: NAME, or STRATEGY:NAME")
            Optional<String> vary,

            @Setting(name = "values", meaning = "The values of that setting")
            List<String> values) {
        public Candidate {
            if (vary.isPresent() == values.isEmpty()) {
                throw new IllegalArgumentException("A sweep needs both vary and values.");
            }
        }
    }

    /** Another truth, observation, assessment or implementation. */
    public record Scenario(
            @Setting(name = "name", meaning = "Its name") String name,

            @Setting(
                    name = "weight",
                    byDefault = "1",
                    min = 0,
                    meaning = "How likely it is, against the weights of the others")
            double weight,

            @Setting(
                    name = "set",
                    label = "Changed settings",
                    meaning =
                            "Changes to the settings of truth, observation, assessment and implementation, as NAME=VALUE with semicolons between them")
            Optional<String> changes) {}
}
