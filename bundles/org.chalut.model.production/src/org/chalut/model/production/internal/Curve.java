package org.chalut.model.production.internal;

import org.chalut.numerics.Expr;

/** The production curve r B (1 - (B/K)^(n-1)) / (n-1), which is Schaefer's at n = 2 and tends to Fox's at n = 1. */
record Curve(Form form, Expr r, Expr k, Expr shape) {
    /** The share of K under which the guard keeps the biomass positive. */
    static final double FLOOR = 1e-3;

    private static final double SMALL = 1e-5;

    /** What is left of a biomass after a year's growth and catch. Both are shares of K; the result may be negative. */
    Expr next(Expr share, double caught) {
        Expr crowding = switch (form) {
            case SCHAEFER -> share.minus(1);
            case FOX -> share.log();
            case PELLA_TOMLINSON -> {
                Expr log = share.log();
                yield log.times(relativeExp(shape.minus(1).times(log)));
            }
        };
        return share.minus(r.times(share).times(crowding))
                .minus(Expr.constant(caught).over(k));
    }

    /** The share itself above the floor; below it, a smooth positive continuation. */
    static Expr guarded(Expr share) {
        return share.map(Curve::guarded, x -> x >= FLOOR ? 1 : Math.pow(2 - x / FLOOR, -2));
    }

    static double guarded(double share) {
        return share >= FLOOR ? share : FLOOR / (2 - share / FLOOR);
    }

    /** Zero above the floor; below it, a cost that leads a search back to stocks which can bear the catches. */
    static Expr penalty(Expr shares) {
        return shares.times(-1 / FLOOR).plus(2).atLeast(1).log().square().sum();
    }

    Expr bmsy() {
        return k.times(Expr.constant(-1).over(relativeExp(shape.log())).exp());
    }

    Expr fmsy() {
        return r.over(shape);
    }

    /** (exp(x) - 1) / x, which is 1 at zero. */
    private static Expr relativeExp(Expr value) {
        return value.map(
                x -> Math.abs(x) < SMALL ? 1 + x / 2 + x * x / 6 : Math.expm1(x) / x,
                x -> Math.abs(x) < SMALL ? 0.5 + x / 3 : (Math.exp(x) - Math.expm1(x) / x) / x);
    }
}
