package org.chalut.study.management.internal.loop;

import java.util.Arrays;
import org.chalut.api.model.Replicate;
import org.chalut.api.table.Column;

/** What is kept of one run: some quantities for year 0, the last before management, and for each year after it. */
public final class Track {
    private static final int WIDTH = Quantity.values().length;

    private final double[] values;

    /** A yearly quantity. It is NaN where it is unknown. */
    public enum Quantity {
        TAC("tac", "TAC", "t"),
        YIELD("yield", "Yield", "t"),
        DISCARDS("discards", "Discards", "t"),
        FBAR("fbar", "Mean F", "per year"),
        MULTIPLIER("multiplier", "F over status quo", ""),
        /** The relative change of mean F from the year before; unknown after a closed year. */
        STEP("f-change", "Change of F", ""),
        BIOMASS("biomass", "Biomass", "t"),
        FMAX_RATIO("fmax-ratio", "Fmax over status quo F", ""),
        RECRUITS("recruits", "Recruits", "thousands"),
        CAPPED("capped", "At the cap on F", ""),
        SEEN_YIELD("yield-estimated", "Reported yield", "t"),
        SEEN_FBAR("fbar-estimated", "Intended mean F", "per year"),
        SEEN_MULTIPLIER("multiplier-estimated", "Intended F over status quo", ""),
        SEEN_STEP("f-change-estimated", "Intended change of F", ""),
        SEEN_BIOMASS("biomass-estimated", "Estimated biomass", "t"),
        SEEN_FMAX_RATIO("fmax-ratio-estimated", "Estimated Fmax over status quo F", "");

        private final String column;
        private final String title;
        private final String unit;

        Quantity(String column, String title, String unit) {
            this.column = column;
            this.title = title;
            this.unit = unit;
        }

        public String title() {
            return title;
        }

        public String unit() {
            return unit;
        }

        /** A column of it, with an ending to its name. */
        public Column column(String ending, String shownUnit, double[] numbers) {
            return Column.of(column + ending, shownUnit, numbers).titled(title + ending.replace('-', ' '));
        }

        /** The same quantity as the manager sees it; itself if there is no other view. */
        public Quantity seen() {
            return switch (this) {
                case YIELD -> SEEN_YIELD;
                case FBAR -> SEEN_FBAR;
                case MULTIPLIER -> SEEN_MULTIPLIER;
                case STEP -> SEEN_STEP;
                case BIOMASS -> SEEN_BIOMASS;
                case FMAX_RATIO -> SEEN_FMAX_RATIO;
                default -> this;
            };
        }
    }

    /** A track of so many years under management, with nothing known yet. */
    Track(int years) {
        values = new double[(years + 1) * WIDTH];
        Arrays.fill(values, Double.NaN);
    }

    /** The track that a replicate holds. */
    public Track(Replicate replicate) {
        values = replicate.values();
    }

    public int years() {
        return values.length / WIDTH - 1;
    }

    public double get(Quantity quantity, int year) {
        return values[year * WIDTH + quantity.ordinal()];
    }

    void set(Quantity quantity, int year, double value) {
        values[year * WIDTH + quantity.ordinal()] = Double.isFinite(value) ? value : Double.NaN;
    }

    Replicate with(Events events) {
        return new Replicate(values, events.toTexts());
    }
}
