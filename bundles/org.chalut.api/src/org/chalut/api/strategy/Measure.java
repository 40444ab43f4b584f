package org.chalut.api.strategy;

import java.util.List;

/**
 * A technical measure. It names fleets, or the units that group them, zones and months from 1 to 12. An empty list
 * stands for all. A stock that lacks what a measure needs refuses it. More kinds may be added.
 */
public interface Measure {
    /**
     * No fishing by some fleets in some zones and months. With no zone named, it is a ban on those fleets.
     *
     * @param moved the share of the removed effort that goes to the other zones that each fleet fishes
     */
    record Closure(List<String> fleets, List<String> zones, List<Integer> months, double moved) implements Measure {
        public Closure {
            fleets = List.copyOf(fleets);
            zones = List.copyOf(zones);
            months = List.copyOf(months);
            if (!(moved >= 0 && moved <= 1) || months.stream().anyMatch(month -> month < 1 || month > 12)) {
                throw new IllegalArgumentException("A closure needs months from 1 to 12, and a share from 0 to 1.");
            }
        }
    }

    /**
     * A logistic selectivity in place of that of some fleets in some zones.
     *
     * @param l50 the length at which half the fish are caught, in cm
     * @param range L75 - L25, in cm
     */
    record Selectivity(List<String> fleets, List<String> zones, double l50, double range) implements Measure {
        public Selectivity {
            fleets = List.copyOf(fleets);
            zones = List.copyOf(zones);
            if (!(l50 > 0 && range > 0)) {
                throw new IllegalArgumentException("A selectivity needs an L50 and a range above zero.");
            }
        }
    }

    /**
     * What some fleets keep, in place of what they kept before. The fish that they discard still die.
     *
     * @param length the length at which half the fish are kept, in cm
     * @param range L75 - L25 of the share kept, in cm; 0 for a sharp cut
     */
    record MinimumSize(List<String> fleets, double length, double range) implements Measure {
        public MinimumSize {
            fleets = List.copyOf(fleets);
            if (!(length >= 0 && range >= 0)) {
                throw new IllegalArgumentException("A minimum size needs a length and a range of at least zero.");
            }
        }
    }
}
