package org.chalut.importer.lowestoft.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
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
        String stem =
                fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.[^.]*$", "").replaceFirst("^\\W+", "");
        List<String> words = List.of(stem.split("[^a-z]+"));
        Predicate<String> telling = name -> name.length() >= SHORTEST_TELLING_NAME;
        // "west" and "western" name sea areas as often as stock weights.
        return only(name -> name.equals(stem))
                .or(() -> only(telling.and(
                        name -> !name.equals("west") && words.stream().anyMatch(word -> word.startsWith(name)))))
                .or(() -> only(name -> name.equals("west") && stem.matches("(.*[^a-z])?west|west[a-z]{1,2}")));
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
