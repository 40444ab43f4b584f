package org.chalut.study.management.internal.length;

import java.util.List;
import java.util.Set;
import org.chalut.api.setting.Setting;

/** The order and the frequency of the processes within a month (Drouineau 2008, annex 3). */
public record Calendar(
        @Setting(
                name = "order",
                label = "Order of processes",
                byDefault = "spawning,recruitment,growth,movement,mortality",
                meaning = "The five processes, in their order within a month")
        List<Process> order,

        @Setting(
                name = "monthly",
                label = "Monthly processes",
                meaning =
                        "Which of growth and movement are spread over the months of a season. Unset: both happen whole in its first month")
        List<Process> monthly,

        @Setting(
                name = "spawning-lag",
                byDefault = "3",
                min = 0,
                max = 12,
                unit = "months",
                meaning = "The wait from spawning to recruitment, in which none die")
        int lag) {

    /** That of the assessment model. */
    static final Calendar STANDARD = new Calendar(List.of(Process.values()), List.of(), 3);

    /** What happens to the fish. */
    public enum Process {
        SPAWNING,
        RECRUITMENT,
        GROWTH,
        MOVEMENT,
        MORTALITY
    }

    public Calendar {
        if (order.size() != Process.values().length || Set.copyOf(order).size() != order.size()) {
            throw new IllegalArgumentException(
                    "The order must list spawning, recruitment, growth, movement and mortality, each once.");
        } else if (!List.of(Process.GROWTH, Process.MOVEMENT).containsAll(monthly)) {
            throw new IllegalArgumentException("Only growth and movement can be spread over the months.");
        } else if (lag == 0 && order.indexOf(Process.SPAWNING) > order.indexOf(Process.RECRUITMENT)) {
            throw new IllegalArgumentException("With no spawning lag, spawning must come before recruitment.");
        }
    }
}
