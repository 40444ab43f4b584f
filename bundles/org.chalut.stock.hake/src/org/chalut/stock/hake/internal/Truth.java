package org.chalut.stock.hake.internal;

import java.util.List;
import java.util.Optional;
import org.chalut.api.assessment.LengthClasses;
import org.chalut.length.Curves;

/**
 * The truth of the simulated stock. Its structure, biology, K, movement, mean recruitments and sampling calendar are
 * those of Drouineau (2008, tables 2 and 9-11, annex 3). All else is invented, and says nothing about real hake.
 */
final class Truth {
    static final int FIRST_YEAR = 1999;
    static final int YEARS = 7;
    static final int SEASONS = 4;
    static final int SPIN_UP = 10;
    static final LengthClasses CLASSES = new LengthClasses(4, 2, 53);
    static final double K = 0.124;
    static final double C = 1.1;
    static final double LINF = 110;
    static final double M = 0.6;
    static final double WEIGHT_A = 0.00733;
    static final double WEIGHT_B = 2.981;
    static final double MATURITY_L50 = 37.9;
    static final double MATURITY_RANGE = 11.5;
    static final double SIGMA_R = 0.3;
    static final double SIGMA_Q = 0.1;
    static final double SURVEY_EFFORT = 50;
    static final int SURVEY_BELOW = 40;

    /** Zones and seasons are numbered from 1 in all that follows. */
    static final List<String> ZONES = List.of("celtic-slope", "celtic-shelf", "biscay-slope", "biscay-shelf");

    static final List<Double> AREAS = List.of(60_000.0, 160_000.0, 20_000.0, 70_000.0);

    /** Its recruits are a mean times a factor for each year. */
    record Nursery(int zone, int season, double mean, List<Double> factors) {}

    static final List<Nursery> NURSERIES = List.of(
            new Nursery(4, 2, 2.67e8, List.of(1.0, 0.8, 0.9, 1.2, 1.0, 1.3, 0.8)),
            new Nursery(2, 3, 3.08e8, List.of(1.0, 0.9, 0.7, 1.1, 1.2, 1.0, 1.1)));

    /** A move of every fish is known, and the others are estimated. */
    record Move(String stage, int season, int from, int to, double share) {}

    static final List<Move> MOVES = List.of(
            new Move("mature", 1, 2, 1, 0.0062969),
            new Move("mature", 1, 4, 3, 1),
            new Move("mature", 2, 2, 1, 0.0054742),
            new Move("mature", 2, 3, 1, 0.570065),
            new Move("mature", 2, 3, 4, 0.184696),
            new Move("mature", 3, 1, 2, 0.146425),
            new Move("mature", 3, 4, 3, 0.0818838),
            new Move("mature", 4, 1, 2, 0.427768),
            new Move("mature", 4, 4, 3, 0.05),
            new Move("immature", 2, 4, 3, 0.131248),
            new Move("immature", 3, 2, 1, 0.0711041));

    /** A dome has a mode and a shape, and a logistic curve an L50 and a range. */
    record Curve(boolean dome, double position, double spread) {
        double[] values() {
            return CLASSES.map(dome ? Curves.dome(position, spread) : Curves.logistic(position, spread));
        }

        static double[] valuesOf(Optional<Curve> curve) {
            return curve.map(Curve::values).orElse(CLASSES.map(length -> 1));
        }
    }

    /** A fishery unit, whose name starts those of its fleets. */
    record Unit(String name, Curve selectivity, List<Integer> zones) {
        Optional<Curve> retention() {
            return name.equals("UP09") ? Optional.of(new Curve(false, 27, 4)) : Optional.empty();
        }
    }

    static final List<Unit> UNITS = List.of(
            new Unit("UP01", new Curve(true, 62, 20), List.of(1)),
            new Unit("UP03", new Curve(true, 70, 30), List.of(1, 2)),
            new Unit("UP04", new Curve(false, 32, 8), List.of(1)),
            new Unit("UP05", new Curve(false, 30, 8), List.of(2)),
            new Unit("UP08", new Curve(false, 28, 8), List.of(2)),
            new Unit("UP09", new Curve(false, 16, 6), List.of(4)),
            new Unit("UP10", new Curve(false, 24, 7), List.of(4)),
            new Unit("UP12", new Curve(true, 58, 20), List.of(3)),
            new Unit("UP13", new Curve(true, 56, 25), List.of(4)),
            new Unit("UP14", new Curve(false, 27, 7), List.of(3)));

    /** Its lengths are sampled in each year by quarter (Q), for the whole year (A) or not at all. */
    record Fleet(String name, double q, double drift, String sampling) {
        Unit unit() {
            return UNITS.stream()
                    .filter(unit -> name.startsWith(unit.name))
                    .findFirst()
                    .orElseThrow();
        }

        double effort(int step) {
            int k = FLEETS.indexOf(this) + 1;
            return 1 + 0.25 * Math.sin(Math.PI * step / 2 + k) + 0.15 * Math.sin(0.37 * step + 2 * k);
        }
    }

    static final List<Fleet> FLEETS = List.of(
            new Fleet("UP01EW", 0.02, 1.02, "-------"),
            new Fleet("UP01SP", 0.3, 0.99, "QAQQQQQ"),
            new Fleet("UP03EW", 0.03, 1.02, "QQQQQQQ"),
            new Fleet("UP03FR", 0.08, 0.99, "-------"),
            new Fleet("UP03SP", 0.05, 1.02, "QAQQQQQ"),
            new Fleet("UP04EW", 0.08, 0.99, "-----AQ"),
            new Fleet("UP04FR", 0.05, 1.02, "-------"),
            new Fleet("UP04SP", 0.35, 0.99, "QAQQQQQ"),
            new Fleet("UP05EW", 0.0003, 1.02, "QQQQQQQ"),
            new Fleet("UP05FR", 0.006, 0.99, "AAAQQQA"),
            new Fleet("UP08FR", 0.002, 1.02, "-------"),
            new Fleet("UP09FR", 0.09, 0.99, "AA-QQQQ"),
            new Fleet("UP10FR", 0.1, 1.02, "AA-QQQQ"),
            new Fleet("UP12FR", 0.015, 0.99, "-A-QQQQ"),
            new Fleet("UP12SP", 0.08, 1.02, "QAQQQQQ"),
            new Fleet("UP13FR", 0.23, 0.99, "AA-QQQQ"),
            new Fleet("UP13SP", 0.14, 1.02, "QAQQQQQ"),
            new Fleet("UP14SP", 0.37, 0.99, "QAQQQQQ"));

    /** Its strata are written as year, quarter and the zones sampled. The q of the first survey is known. */
    record Survey(String name, double q, Optional<Curve> selectivity, String strata) {}

    static final List<Survey> SURVEYS = List.of(
            new Survey(
                    "FR-EVHOE",
                    1e-6,
                    Optional.empty(),
                    "1999:4:124 2000:4:24 2001:4:124 2002:4:1 2003:4:123 2004:4:1234 2005:4:1234"),
            new Survey(
                    "FR-RESSGASCS", 2e-6, Optional.of(new Curve(false, 14, 5)), "1999:2:4 1999:4:4 2001:2:4 2001:4:4"),
            new Survey(
                    "UK-WCGFS",
                    5e-7,
                    Optional.empty(),
                    "1999:1:12 2000:1:123 2001:1:12 2002:1:123 2003:1:12 2004:4:4 2005:1:12 2005:4:4"));

    private Truth() {}

    static String zone(int number) {
        return ZONES.get(number - 1);
    }
}
