package org.chalut.fisheries;

import org.chalut.api.table.Numbers;

/** What a year of fishing is meant to achieve. */
public record Target(Kind kind, double value) {
    public static final Target STATUS_QUO = new Target(Kind.MULTIPLIER, 1);

    /** The quantity that is aimed at. */
    public enum Kind {
        MULTIPLIER("multiplier"),
        MEAN_F("mean F"),
        CATCH("catch (t)"),
        LANDINGS("landings (t)");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The name of the target as a catch option. */
    public String name() {
        String number = Numbers.exact(value);
        return switch (kind) {
            case MULTIPLIER -> value == 1 ? "Status quo" : value == 0 ? "No fishing" : "F × " + number;
            case MEAN_F -> "F = " + number;
            case CATCH -> "Catch = " + number + " t";
            case LANDINGS -> "Landings = " + number + " t";
        };
    }
}
