package org.chalut.api.study;

import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Replicate;

/**
 * A kind of thing that can happen to a rerun, with the rule that the study then follows. A {@link Replicate} keeps each
 * case as a text, and a {@link Tally} counts those.
 *
 * @param title what happened, in a few words
 * @param rule what the study did about it, in a few words
 * @param remedy what the user can do, or should know; may be empty
 */
public record Event(String title, String rule, Effect effect, String remedy) {
    /** The run was refused. */
    public static final Event FAILED = new Event("Failed", "Left out", Effect.LEFT_OUT, "");

    /** A fit did not converge, and counts as it is. */
    public static final Event NOT_CONVERGED = new Event("Not converged", "Kept", Effect.DOUBTFUL, "");

    /** A model gave a warning. */
    public static final Event WARNED = new Event("Warning", "Kept, as the model gave it", Effect.MINOR, "");

    private static final String SEPARATOR = "\t";

    /** What an event means for the study. More may be added. */
    public enum Effect {
        /** The run is kept. The user is warned if this happens to one run in twenty, and otherwise gets a note. */
        MINOR,
        /** The run is kept, and the user is warned. */
        DOUBTFUL,
        /** The run is left out, and the user is warned. */
        LEFT_OUT
    }

    /** One case of an event, as it is read back. Cases with equal events and keys are counted together. */
    record Case(Event event, String key, String detail) {
        static Case parse(String text) {
            String[] parts = text.split(SEPARATOR, 6);
            return new Case(new Event(parts[1], parts[2], Effect.valueOf(parts[0]), parts[3]), parts[4], parts[5]);
        }
    }

    public Event {
        if ((title + rule + remedy).contains(SEPARATOR)) {
            throw new IllegalArgumentException("The texts of an event cannot hold a tab.");
        }
    }

    /** The text of a case, such as the name of the analysis. Cases with the same detail are counted together. */
    public String of(String detail) {
        return text(detail, detail).intern();
    }

    /**
     * The text of a case that is a finding. Cases are counted together by {@link Finding#code}.
     *
     * @param where such as the name of the analysis that gave it; may be empty
     */
    public String of(String where, Finding finding) {
        return text(where + finding.code(), (where.isEmpty() ? "" : where + ": ") + finding.cause());
    }

    /** The text of a case that is a refusal, by its first error. */
    public String of(Refusal refusal) {
        Finding error = Rerun.firstError(refusal.findings());
        return text(error.code(), (Place.WHOLE.equals(error.place()) ? "" : error.place() + ": ") + error.cause());
    }

    private String text(String key, String detail) {
        return String.join(SEPARATOR, effect.name(), title, rule, remedy, key.replace(SEPARATOR, " "), detail);
    }

    /** Whether one of the cases of a run leaves it out. */
    public static boolean leavesOut(List<String> cases) {
        for (String text : cases) {
            if (text.startsWith(Effect.LEFT_OUT.name())) {
                return true;
            }
        }
        return false;
    }
}
