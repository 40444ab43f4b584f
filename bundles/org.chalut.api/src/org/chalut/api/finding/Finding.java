package org.chalut.api.finding;

import java.util.Locale;
import java.util.Objects;

/**
 * Something that the user should know. Two findings that say the same are equal, whatever their codes.
 *
 * @param cause what was found, as a full sentence with the values
 * @param remedy what to do about it; empty when there is nothing to do
 * @param code see {@link #code}; empty to derive it from the wording
 */
public record Finding(Severity severity, Place place, String cause, String remedy, String code) {
    /** The code of a warning that a fit, or a fit on which the result is built, has not converged. */
    public static final String NOT_CONVERGED = "not-converged";

    /** The code of a finding that names data which do not bear on the result. */
    public static final String NOT_USED = "not-used";

    public Finding {
        Objects.requireNonNull(severity);
        Objects.requireNonNull(place);
        Objects.requireNonNull(cause);
        Objects.requireNonNull(remedy);
        Objects.requireNonNull(code);
    }

    /** A finding whose code is derived from its wording. */
    public Finding(Severity severity, Place place, String cause, String remedy) {
        this(severity, place, cause, remedy, "");
    }

    /**
     * What kind of finding it is, for programs, which must never read its sentences. A code that the author has named,
     * such as {@link #NOT_CONVERGED}, stays the same in every release. Any other starts with "#". It is the same for all
     * findings whose sentences differ only in their values, and it changes when they are reworded.
     */
    @Override
    public String code() {
        return code.isEmpty() ? "#" + Integer.toHexString(Wording.of(this)) : code;
    }

    /** A copy with a named code: lower-case words joined by hyphens. A plug-in starts its own with its bundle's name. */
    public Finding withCode(String name) {
        return new Finding(severity, place, cause, remedy, name);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Finding that
                && severity == that.severity
                && place.equals(that.place)
                && cause.equals(that.cause)
                && remedy.equals(that.remedy);
    }

    @Override
    public int hashCode() {
        return Objects.hash(severity, place, cause, remedy);
    }

    /** Such as "error: cn.dat:12: Year 1998 has 9 values. Add the missing one." */
    @Override
    public String toString() {
        String where = place.toString();
        return severity.name().toLowerCase(Locale.ROOT) + ": " + (where.isEmpty() ? "" : where + ": ") + cause
                + (remedy.isEmpty() ? "" : " " + remedy);
    }
}
