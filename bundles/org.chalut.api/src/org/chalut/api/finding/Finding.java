package org.chalut.api.finding;

import java.util.Locale;
import java.util.Objects;

/**
 * Something that the user should know.
 *
 * @param cause what was found, as a full sentence with the values
 * @param remedy what to do about it; empty when there is nothing to do
 */
public record Finding(Severity severity, Place place, String cause, String remedy) {
    public Finding {
        Objects.requireNonNull(severity);
        Objects.requireNonNull(place);
        Objects.requireNonNull(cause);
        Objects.requireNonNull(remedy);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Such as "error: cn.dat:12: Year 1998 has 9 values. Add the missing one." */
    @Override
    public String toString() {
        String where = place.toString();
        return severity.name().toLowerCase(Locale.ROOT) + ": " + (where.isEmpty() ? "" : where + ": ") + cause
                + (remedy.isEmpty() ? "" : " " + remedy);
    }
}
