package org.chalut.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Role;

/** The units that headers state, as powers of ten of a base unit. */
public final class Units {
    private static final Map<String, Unit> KNOWN = new HashMap<>();
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[]([^()\\[\\]]+)[)\\]]\\s*", Pattern.DOTALL);
    private static final Pattern OF_FISH =
            Pattern.compile("(?i) (of |de |d['’])?(fish|individuals|poissons|individus)$");
    private static final Pattern BREAK = Pattern.compile("[\\s_.,:-]+");
    /** These are units only in brackets, because they are also words of headers. */
    private static final Set<String> ALSO_WORDS = Set.of(
            "m",
            "f",
            "n",
            "1",
            "1000",
            "000",
            "number",
            "numbers",
            "nombre",
            "nombres",
            "proportion",
            "year",
            "years",
            "an",
            "ans");

    private static final String SHARE = "share";

    private record Unit(String measure, int power) {}

    /** A header or title, apart from the unit that it states. The unit may be empty. */
    public record Stated(String name, String unit) {}

    static {
        add("mass", 0, "g gr gram grams gramme grammes");
        add("mass", 3, "kg kgs kilogram kilograms kilogramme kilogrammes");
        add("mass", 6, "t tonne tonnes metric-tons metric-tonnes");
        add(
                "mass",
                9,
                "kt kilotonnes thousand-tonnes thousand-t thousands-of-tonnes 000-t 000t 000-tonnes 1000-t 1000t 1000-tonnes milliers-de-tonnes");
        add("count", 0, "1 n number numbers individuals nombre nombres individus");
        add("count", 3, "thousand thousands millier milliers 000 000s 1000 1000s x1000 x-1000 10-3 103");
        add("count", 6, "million millions 10-6 106");
        add("count", 9, "billion billions milliard milliards 10-9");
        add("rate", 0, "per-year par-an year-1 yr-1 y-1 an-1 1-year 1-yr 1-y 1-an year yr an m f");
        add(SHARE, 0, "proportion fraction");
        add(SHARE, -2, "% percent pct pourcent");
        add("other", 0, "mm cm hours heures days jours thousand-hours years ans lb lbs pounds tons");
    }

    private Units() {}

    private static void add(String measure, int power, String spellings) {
        for (String spelling : spellings.split(" ")) {
            KNOWN.put(spelling, new Unit(measure, power));
        }
    }

    public static boolean isKnown(String unit) {
        return KNOWN.containsKey(Words.folded(unit));
    }

    /** Whether a text is a known unit, or has a word that would scale the values, as in "millions, rounded". */
    public static boolean mayBeOne(String text) {
        return isKnown(text)
                || Stream.of(Words.folded(text).split("-"))
                        .map(KNOWN::get)
                        .anyMatch(unit -> unit != null && (unit.power != 0 || unit.measure.equals("mass")));
    }

    public static boolean isMass(String unit) {
        return powerBetween(unit, "g").isPresent();
    }

    /** Splits "Catch (t)", "catch_kg" or "Captures en milliers". */
    public static Stated split(String text) {
        String start = text.substring(0, Math.min(text.length(), 200));
        Matcher bracketed = BRACKETED.matcher(start);
        if (bracketed.matches()) {
            String unit = bracketed.group(2).strip().replaceFirst("(?i)^(in|en) ", "");
            return new Stated(bracketed.group(1), OF_FISH.matcher(unit).replaceFirst(""));
        }
        for (Matcher gap = BREAK.matcher(start); gap.find(); ) {
            String unit = Words.folded(start.substring(gap.end()));
            if (gap.start() > 0 && KNOWN.containsKey(unit) && !ALSO_WORDS.contains(unit)) {
                return new Stated(start.substring(0, gap.start()), unit.replace('-', ' '));
            }
        }
        return new Stated(text, "");
    }

    /** Whether a role takes values in any unit, as an index does. */
    public static boolean isFree(Role role) {
        return role.unit().isEmpty() && !(role.min() == 0 && role.max() == 1);
    }

    /** The power of ten that turns values in a stated unit into those of a role; empty if none does. */
    public static OptionalInt powerTo(Role role, String unit) {
        if (unit.isEmpty() || isFree(role) || Words.folded(unit).equals(Words.folded(role.unit()))) {
            return OptionalInt.of(0);
        }
        return powerBetween(unit, role.unit().isEmpty() ? "proportion" : role.unit());
    }

    /** The unit of a role, as a sentence names it. */
    public static String nameOf(Role role) {
        return role.unit().isEmpty() ? "a proportion" : role.unit();
    }

    /**
     * Values times a power of ten, worked out in decimal, so that 0.3 g is exactly the 0.0003 kg that would have been typed.
     *
     * @throws Refusal if one becomes too large
     */
    public static double[] scaled(double[] values, int power, Place place) {
        double[] scaled = Arrays.stream(values)
                .map(value -> Double.isNaN(value)
                        ? value
                        : BigDecimal.valueOf(value).scaleByPowerOfTen(power).doubleValue())
                .toArray();
        if (Arrays.stream(scaled).anyMatch(Double::isInfinite)) {
            throw new Refusal(place, "A value is too large to convert to the unit of its role.", "Correct it.");
        }
        return scaled;
    }

    private static OptionalInt powerBetween(String from, String to) {
        Unit one = KNOWN.get(Words.folded(from));
        Unit other = KNOWN.get(Words.folded(to));
        return one != null && other != null && one.measure.equals(other.measure) && !one.measure.equals("other")
                ? OptionalInt.of(one.power - other.power)
                : OptionalInt.empty();
    }
}
