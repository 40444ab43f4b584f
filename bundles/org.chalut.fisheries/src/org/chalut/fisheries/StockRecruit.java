package org.chalut.fisheries;

/** Median recruitment, in thousands, as a function of spawning biomass S in tonnes. */
public record StockRecruit(Form form, double a, double b) {
    /** The shape of the relation. */
    public enum Form {
        /** Recruitment is not related to the stock, and there are no MSY points. */
        NONE,
        /** R = a S / (b + S). */
        BEVERTON_HOLT,
        /** R = a S exp(-b S). */
        RICKER,
        /** R = a min(S, b). */
        SEGMENTED
    }

    public double recruits(double ssb) {
        return switch (form) {
            case BEVERTON_HOLT -> a * ssb / (b + ssb);
            case RICKER -> a * ssb * Math.exp(-b * ssb);
            case SEGMENTED -> a * Math.min(ssb, b);
            case NONE -> Double.NaN;
        };
    }

    /** Recruits for each tonne of spawners as the stock nears zero. */
    public double slopeAtOrigin() {
        return form == Form.BEVERTON_HOLT ? a / b : a;
    }

    /** The recruitment that replaces itself when each recruit gives so much spawning biomass; 0 if none does. */
    public double equilibrium(double ssbPerRecruit) {
        // The slack keeps a segmented stock alive at its own crash point, where its yield may be highest.
        if (slopeAtOrigin() * ssbPerRecruit < 1 - 1e-12) {
            return 0;
        }
        return Math.max(
                0,
                switch (form) {
                    case BEVERTON_HOLT -> a - b / ssbPerRecruit;
                    case RICKER -> Math.log(a * ssbPerRecruit) / (b * ssbPerRecruit);
                    case SEGMENTED -> a * b;
                    case NONE -> Double.NaN;
                });
    }

    /** The equation, for people. */
    public String equation() {
        return switch (form) {
            case BEVERTON_HOLT -> "Beverton-Holt, R = a S / (b + S)";
            case RICKER -> "Ricker, R = a S exp(-b S)";
            case SEGMENTED -> "segmented, R = a min(S, b)";
            case NONE -> "none";
        };
    }
}
