package org.chalut.importer.lowestoft.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/**
 * Decides what each data file of one stock holds. Type codes, file names and the order of the index are each wrong in
 * some real stocks, so they are weighed together, and every disagreement is reported.
 */
final class Casting {
    private static final String REMEDY = "If that is wrong, give the role with --role FILE=ROLE.";

    /**
     * A data file and its place in the index.
     *
     * @param position counted from 1; 0 if no index lists it
     * @param neighbours the names of the files that are read with it
     */
    record Member(DataFile file, int position, List<String> neighbours) {
        Optional<Quantity> byCode() {
            return Quantity.ofCode(file.typeCode());
        }

        Optional<Quantity> byName() {
            if (file.name().matches("(?i)c[nw]_(\\d{5}|sum)\\.dat")) {
                // SAM's files for one of several fleets, which hold only part of the catch.
                return Optional.empty();
            }
            return Quantity.ofName(file.name())
                    .or(() -> Quantity.ofNameAmong(file.name(), neighbours))
                    .or(() -> Quantity.ofWord(file.name()).filter(this::couldBe));
        }

        /** SAM's files of discards have the type codes of the catch, and its landed fractions have any. */
        private boolean couldBe(Quantity named) {
            return named == Quantity.LANDED_FRACTION
                    ? file.axes().size() == 2 && file.typeCode() <= 2
                    : byCode().map(coded -> coded.inCategory("catch").equals(named.inCategory("catch")))
                            .orElse(true);
        }

        /** Some stocks give SAM the numbers landed in the file of landed fractions. */
        boolean holdsNumbersAsFractions() {
            String title = file.title().toLowerCase(Locale.ROOT);
            double largest = Arrays.stream(file.values())
                    .filter(value -> value >= 0)
                    .max()
                    .orElse(0);
            boolean saysNumbers = (file.typeCode() == 2 || title.contains("number"))
                    && !title.matches(".*(%|percent|fraction|proportion|share).*");
            return byName().equals(Optional.of(Quantity.LANDED_FRACTION)) && largest > (saysNumbers ? 2 : 100);
        }

        Optional<Quantity> byPosition() {
            return Quantity.ofPosition(position);
        }

        boolean codeContradictsName() {
            return byCode().isPresent()
                    && byName().isPresent()
                    && !byCode().get().agreesWith(byName().get());
        }
    }

    /** The role of a file, and why. */
    record Part(DataFile file, Role role, String reason) {}

    private record Guess(Optional<Quantity> quantity, String reason) {}

    private final List<Member> members;
    private final Set<Role> chosenByUser;
    private final Findings findings;
    private final Map<Member, Guess> guesses = new LinkedHashMap<>();

    private Casting(List<Member> members, Set<Role> chosenByUser, Findings findings) {
        this.members = members;
        this.chosenByUser = chosenByUser;
        this.findings = findings;
    }

    /** Casts the files whose role the user did not give. */
    static List<Part> of(List<Member> members, Set<Role> chosenByUser, Findings findings) {
        return new Casting(members, chosenByUser, findings).cast();
    }

    private List<Part> cast() {
        List<Member> listed =
                members.stream().filter(member -> member.position() > 0).toList();
        List<Member> witnesses = listed.isEmpty() ? members : listed;
        // Two index files of one folder may each list a version of a quantity, in the same place and with the same
        // code.
        List<Quantity> codes = witnesses.stream()
                .filter(member -> member.position() == 0
                        || witnesses.stream()
                                .takeWhile(other -> other != member)
                                .noneMatch(other -> other.position() == member.position()))
                .flatMap(member -> member.byCode().stream())
                .toList();
        boolean trustCodes =
                Set.copyOf(codes).size() == codes.size() && witnesses.stream().noneMatch(Member::codeContradictsName);
        members.forEach(member -> guesses.put(member, inItsCategory(member, guess(member, trustCodes))));
        reportOverruledCodes();
        decideLandedOrCaught();
        List<Part> parts = new ArrayList<>();
        guesses.forEach((member, guess) -> parts.add(partOf(member, guess)));
        return parts;
    }

    private Guess inItsCategory(Member member, Guess guess) {
        return member.file()
                .category()
                .filter(category -> guess.quantity().isPresent())
                .map(category ->
                        new Guess(guess.quantity().get().inCategory(category), "its catch category, " + category))
                .orElse(guess);
    }

    private Guess guess(Member member, boolean trustCodes) {
        if (member.holdsNumbersAsFractions()) {
            findings.warning(
                    Place.file(member.file().path()),
                    "Its name is that of landed fractions, but its values are far above 1. It is read as "
                            + Roles.LANDINGS_NUMBERS + ".",
                    REMEDY);
            return new Guess(Optional.of(Quantity.LANDINGS_NUMBERS), "its values");
        }
        String code = "type code " + member.file().typeCode();
        Optional<Quantity> byCode = member.byCode();
        if (member.byName().isPresent() && !member.codeContradictsName()) {
            boolean codeSaysMore = byCode.isPresent() && member.byName().get().isUndecided();
            return new Guess(
                    codeSaysMore ? byCode : member.byName(), byCode.isPresent() ? "its name and " + code : "its name");
        }
        if (byCode.isPresent() && byCode.equals(member.byPosition())) {
            if (member.codeContradictsName()) {
                findings.warning(
                        Place.file(member.file().path()),
                        "Its name suggests " + member.byName().get().role() + ", but it is read by its " + code
                                + " and its place in the index.",
                        REMEDY);
            }
            return new Guess(byCode, code + " and its place in the index");
        } else if (member.byName().isPresent()) {
            return new Guess(member.byName(), "its name, against " + code);
        } else if (byCode.isPresent() && (trustCodes || member.position() == 0 && onlyRivalsAreAlternatives(member))) {
            return new Guess(byCode, code);
        } else if (member.byPosition().isPresent()) {
            return new Guess(member.byPosition(), "its place in the index, against " + code);
        }
        String title = member.file().title().toLowerCase(Locale.ROOT);
        boolean atAge = byCode.isEmpty() && member.file().axes().size() == 2;
        if (atAge && (title.contains("fishing mortality") || title.contains("stock numbers"))) {
            return new Guess(
                    Optional.of(title.contains("stock numbers") ? Quantity.STOCK_NUMBERS : Quantity.FISHING_MORTALITY),
                    "its title");
        }
        return new Guess(Optional.empty(), "nothing tells what it holds");
    }

    /** Two files with one code are two versions of a quantity, but more suggest a code that was never filled in. */
    private boolean onlyRivalsAreAlternatives(Member member) {
        List<Member> sameCode = members.stream()
                .filter(other -> other.byCode().equals(member.byCode()))
                .toList();
        return sameCode.size() <= 2 && sameCode.stream().noneMatch(Member::codeContradictsName);
    }

    private void reportOverruledCodes() {
        List<Member> overruled = members.stream()
                .filter(member -> guesses.get(member).reason().contains("against"))
                .toList();
        if (!overruled.isEmpty()) {
            findings.warning(
                    Place.file(overruled.getFirst().file().path()),
                    "The type code is set aside in "
                            + overruled.stream()
                                    .map(member -> member.file().name() + " (read as "
                                            + guesses.get(member)
                                                    .quantity()
                                                    .orElseThrow()
                                                    .role() + ")")
                                    .collect(Collectors.joining(", "))
                            + ", because it disagrees with the file's name or with the other files.",
                    REMEDY);
        }
    }

    private boolean has(Quantity quantity) {
        return chosenByUser.contains(quantity.role())
                || guesses.values().stream().anyMatch(guess -> guess.quantity().equals(Optional.of(quantity)));
    }

    /** Types 1 to 3 are the landings when discards or the whole catch come apart; totals and weights follow numbers. */
    private void decideLandedOrCaught() {
        for (Quantity general : List.of(Quantity.NUMBERS, Quantity.TOTAL, Quantity.WEIGHTS)) {
            boolean catchIsApart = has(general.decided(false)) && !has(general.decided(true));
            boolean landingsAreApart = has(general.decided(true)) && !has(general.decided(false));
            boolean caught = has(Quantity.CATCH_NUMBERS);
            boolean landed = has(Quantity.LANDINGS_NUMBERS);
            for (Member member : members) {
                Guess guess = guesses.get(member);
                if (guess.quantity().equals(Optional.of(general))) {
                    String title = member.file().title().toLowerCase(Locale.ROOT);
                    boolean isLanded = title.contains("landing") && !title.contains("catch");
                    if (general != Quantity.NUMBERS && caught != landed && !(catchIsApart && isLanded)) {
                        isLanded = landed;
                    } else if (catchIsApart || landingsAreApart) {
                        isLanded = catchIsApart && (isLanded || hasCode(general.decided(false)));
                    } else if (general == Quantity.NUMBERS && has(Quantity.DISCARD_NUMBERS)) {
                        isLanded = true;
                    }
                    guesses.put(member, new Guess(Optional.of(general.decided(isLanded)), guess.reason()));
                }
            }
        }
        warnIfDiscardsMayBeLost();
    }

    private boolean hasCode(Quantity quantity) {
        return members.stream().anyMatch(member -> member.byCode().equals(Optional.of(quantity)));
    }

    private void warnIfDiscardsMayBeLost() {
        if (has(Quantity.DISCARD_NUMBERS) && !has(Quantity.LANDINGS_NUMBERS)) {
            members.stream()
                    .filter(member -> member.byCode().equals(Optional.of(Quantity.NUMBERS)))
                    .filter(member -> guesses.get(member).quantity().equals(Optional.of(Quantity.CATCH_NUMBERS)))
                    .forEach(
                            member -> findings.warning(
                                    Place.file(member.file().path()),
                                    "By its name this is the whole catch, discards included, but its type code is also used for landings alone.",
                                    "If it holds only landings, give it and its weights the landings roles with --role FILE=ROLE."));
        }
    }

    private Part partOf(Member member, Guess guess) {
        Place place = Place.file(member.file().path());
        if (guess.quantity().isEmpty()) {
            findings.warning(
                    place,
                    member.file()
                                    .category()
                                    .map(category -> "Its catch category, " + category
                                            + ", is not the landings, the discards or the whole catch.")
                                    .orElse("Neither its name nor its type code ("
                                            + member.file().typeCode() + ") tells what it holds.")
                            + " It is kept, but no method reads it.",
                    "Give its role with --role \"" + member.file().name() + "=ROLE\".");
            return new Part(member.file(), Roles.OTHER, guess.reason());
        }
        Role role = guess.quantity().get().role();
        Optional<Member> better = members.stream()
                .filter(other -> guesses.get(other).quantity().equals(guess.quantity()) && claim(other) > claim(member))
                .findFirst();
        if (better.isPresent()) {
            findings.warning(
                    place,
                    "It also holds " + role + ", for which "
                            + better.get().file().name() + " is used. It is kept, but no method reads it.",
                    REMEDY);
            return new Part(member.file(), Roles.OTHER, "a second version of " + role);
        }
        return new Part(member.file(), role, guess.reason());
    }

    /** Of two files for one role, a listed one goes first, then one with the usual name, then one that is named like the others. */
    private static int claim(Member member) {
        String name = member.file().name();
        return member.position() > 0
                ? 3
                : member.holdsNumbersAsFractions()
                        ? 0
                        : Quantity.ofName(name).isPresent()
                                ? 2
                                : Quantity.ofNameAmong(name, member.neighbours())
                                                .isPresent()
                                        ? 1
                                        : 0;
    }
}
