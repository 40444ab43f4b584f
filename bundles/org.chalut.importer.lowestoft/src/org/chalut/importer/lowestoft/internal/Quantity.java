package org.chalut.importer.lowestoft.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/** What a data file can hold, with the type code and the file names that usually go with it. */
enum Quantity {
    // The first three are landed or caught: the other files of the stock decide which.
    TOTAL(Roles.CATCH, 1, "la"),
    NUMBERS(Roles.CATCH_NUMBERS, 2),
    WEIGHTS(Roles.CATCH_WEIGHTS, 3),
    STOCK_WEIGHTS(Roles.STOCK_WEIGHTS, 4, "sw", "west"),
    NATURAL_MORTALITY(Roles.NATURAL_MORTALITY, 5, "nm", "natmor"),
    MATURITY(Roles.MATURITY, 6, "mo", "matprop"),
    F_BEFORE_SPAWNING(Roles.F_BEFORE_SPAWNING, 7, "pf", "fprop"),
    M_BEFORE_SPAWNING(Roles.M_BEFORE_SPAWNING, 8, "pm", "mprop"),
    DISCARDS(Roles.DISCARDS, 21, "da", "diton", "diston"),
    DISCARD_NUMBERS(Roles.DISCARD_NUMBERS, 22, "dn", "dinum", "disnum"),
    DISCARD_WEIGHTS(Roles.DISCARD_WEIGHTS, 23, "dw", "wedi", "wedis"),
    CATCH(Roles.CATCH, 24, "ca", "caton"),
    CATCH_NUMBERS(Roles.CATCH_NUMBERS, 25, "cn", "canum"),
    CATCH_WEIGHTS(Roles.CATCH_WEIGHTS, 26, "cw", "weca"),
    LANDINGS(Roles.LANDINGS, 0, "laton"),
    LANDINGS_NUMBERS(Roles.LANDINGS_NUMBERS, 0, "ln", "lanum"),
    LANDINGS_WEIGHTS(Roles.LANDINGS_WEIGHTS, 0, "lw", "wela", "weland"),
    LANDED_FRACTION(Roles.LANDED_FRACTION, 0, "lf"),
    FISHING_MORTALITY(Roles.FISHING_MORTALITY, 0, "f"),
    STOCK_NUMBERS(Roles.STOCK_NUMBERS, 0, "n"),
    TERMINAL_F(Roles.TERMINAL_F, 0, "fterm");

    private static final int LAST_CLASSIC_POSITION = 8;
    private static final int SHORTEST_TELLING_NAME = 4;

    private final Role role;
    private final int code;
    private final List<String> names;

    Quantity(Role role, int code, String... names) {
        this.role = role;
        this.code = code;
        this.names = List.of(names);
    }

    Role role() {
        return role;
    }

    static Optional<Quantity> ofCode(int typeCode) {
        return Stream.of(values())
                .filter(quantity -> quantity.code == typeCode && typeCode > 0)
                .findFirst();
    }

    /** The classic order of an index file is that of the type codes. */
    static Optional<Quantity> ofPosition(int position) {
        return position <= LAST_CLASSIC_POSITION ? ofCode(position) : Optional.empty();
    }

    /** By a usual name: "cn.dat" itself, or a longer one that starts a word, as in "bft-CANUM.txt" and "canumhs.low". */
    static Optional<Quantity> ofName(String fileName) {
        String stem = stemOf(fileName);
        List<String> words = List.of(stem.split("[^a-z]+"));
        Predicate<String> telling = name -> name.length() >= SHORTEST_TELLING_NAME;
        // "west" and "western" name sea areas as often as stock weights.
        return only(name -> name.equals(stem))
                .or(() -> only(telling.and(
                        name -> !name.equals("west") && words.stream().anyMatch(word -> word.startsWith(name)))))
                .or(() -> only(name -> name.equals("west") && stem.matches("(.*[^a-z])?west|west[a-z]{1,2}")));
    }

    private static String stemOf(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.[^.]*$", "").replaceFirst("^\\W+", "");
    }

    /**
     * By a name of two letters, with a prefix or a suffix that files of other such names have too, as "SOLE_cn.dat" has
     * beside "SOLE_cw.dat", or "ple7ecn.dat" beside "ple7ecw.dat".
     */
    static Optional<Quantity> ofNameAmong(String fileName, List<String> others) {
        String stem = stemOf(fileName);
        Set<String> stems = others.stream().map(Quantity::stemOf).collect(Collectors.toSet());
        List<String> shortNames = Stream.of(values())
                .flatMap(quantity -> quantity.names.stream())
                .filter(name -> name.length() == 2)
                .toList();
        ToLongFunction<Integer> relatives = at -> shortNames.stream()
                .filter(name -> stems.contains(stem.substring(0, at) + name + stem.substring(at + 2)))
                .count();
        return IntStream.range(0, stem.length() - 1)
                .boxed()
                .filter(at -> shortNames.contains(stem.substring(at, at + 2)))
                .filter(at -> relatives.applyAsLong(at) >= (isWord(stem, at) ? 2 : 3))
                .max(Comparator.comparingLong(relatives))
                .flatMap(at -> only(stem.substring(at, at + 2)::equals));
    }

    private static boolean isWord(String stem, int at) {
        return (at == 0 || !Character.isLetter(stem.charAt(at - 1)))
                && (at + 2 == stem.length() || !Character.isLetter(stem.charAt(at + 2)));
    }

    /** By a name of two letters that is a word of a file's name. It may be there by chance, as in "cod_SW.dat". */
    static Optional<Quantity> ofWord(String fileName) {
        List<String> words = List.of(stemOf(fileName).split("[^a-z]+"));
        return only(name -> name.length() == 2 && words.contains(name));
    }

    /** What InterCatch's line "Catch category:Landings" makes of this quantity; empty for a part with no role. */
    Optional<Quantity> inCategory(String category) {
        Quantity general = switch (this) {
            case DISCARDS -> TOTAL;
            case DISCARD_NUMBERS -> NUMBERS;
            case DISCARD_WEIGHTS -> WEIGHTS;
            default -> general();
        };
        if (!general.isUndecided()) {
            return Optional.of(this);
        } else if (category.matches("landings?")) {
            return Optional.of(general.decided(true));
        } else if (category.matches("discards?")) {
            return Optional.of(general == TOTAL ? DISCARDS : general == NUMBERS ? DISCARD_NUMBERS : DISCARD_WEIGHTS);
        }
        boolean whole = category.matches("catch(es)?|all.*|total.*")
                || category.contains("landings") && category.matches(".*\\bdiscards\\b.*");
        return whole ? Optional.of(general.decided(false)) : Optional.empty();
    }

    private static Optional<Quantity> only(Predicate<String> matches) {
        List<Quantity> found = Stream.of(values())
                .filter(quantity -> quantity.names.stream().anyMatch(matches))
                .toList();
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    /** The quantity with "landed" and "caught" not told apart. */
    Quantity general() {
        return switch (this) {
            case CATCH, LANDINGS -> TOTAL;
            case CATCH_NUMBERS, LANDINGS_NUMBERS -> NUMBERS;
            case CATCH_WEIGHTS, LANDINGS_WEIGHTS -> WEIGHTS;
            default -> this;
        };
    }

    boolean isUndecided() {
        return this == TOTAL || this == NUMBERS || this == WEIGHTS;
    }

    /** An undecided quantity as landed or as caught. */
    Quantity decided(boolean landed) {
        return switch (this) {
            case TOTAL -> landed ? LANDINGS : CATCH;
            case NUMBERS -> landed ? LANDINGS_NUMBERS : CATCH_NUMBERS;
            case WEIGHTS -> landed ? LANDINGS_WEIGHTS : CATCH_WEIGHTS;
            default -> this;
        };
    }

    boolean agreesWith(Quantity other) {
        return this == other || general() == other.general() && (isUndecided() || other.isUndecided());
    }
}
