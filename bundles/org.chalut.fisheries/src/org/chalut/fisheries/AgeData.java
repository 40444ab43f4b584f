package org.chalut.fisheries;

import java.util.Map;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;

/**
 * The catch and biology of a stock on one grid of years and ages. Arrays run year by year, with ages fastest, and hold
 * NaN for what is unknown. They are shared, not copied: nobody writes to them.
 */
public record AgeData(Span years, Span ages, PlusGroup plusGroup, Map<AtAge, double[]> values) {
    public double[] get(AtAge quantity) {
        return values.get(quantity);
    }

    public int cells() {
        return years.size() * ages.size();
    }

    /** The position in the arrays of a real year and age. */
    public int cell(int year, int age) {
        return (year - years.first()) * ages.size() + age - ages.first();
    }

    public int yearOf(int cell) {
        return years.first() + cell / ages.size();
    }

    public int ageOf(int cell) {
        return ages.first() + cell % ages.size();
    }

    /** The oldest age that is no plus group. */
    public int lastTrueAge() {
        return plusGroup.exists() ? ages.last() - 1 : ages.last();
    }

    public Axis yearAxis() {
        return Axis.range(Axis.YEAR, years.first(), years.last());
    }

    public Axis ageAxis() {
        return Axis.range(Axis.AGE, ages.first(), ages.last()).withPlusGroup(plusGroup.exists());
    }

    /** A number of fish times a weight or a share. No fish make no tonnes, even where their weight is unknown. */
    public static double times(double amount, double factor) {
        return amount == 0 ? 0 : amount * factor;
    }

    /** The spawning biomass of some fish: N × maturity × weight × exp(-(pf F + pm M)). */
    public static double spawners(double n, double maturity, double weight, double mortalityBeforeSpawning) {
        double atNewYear = Double.isNaN(maturity) && n > 0 ? Double.NaN : times(times(n, maturity), weight);
        return mortalityBeforeSpawning == 0 ? atNewYear : times(atNewYear, Math.exp(-mortalityBeforeSpawning));
    }
}
