package org.chalut.api.finding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The cases of one fault: findings on one file, dataset, input or setting that differ only in the values they quote. */
final class Repeats {
    /** Up to so many cases are all listed. */
    private static final int FEW = 8;
    /** Of more, so many are. */
    private static final int LISTED = 4;

    private static final int MOST_REMEMBERED = 10_000;
    private static final int MOST_QUOTED = 12;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    /** What the cases of one fault share. */
    record Kind(Severity severity, Place whole, int wording) {}

    private final Kind kind;
    private final List<Finding> listed = new ArrayList<>();
    private final Set<Finding> seen = new HashSet<>();
    private final Set<String> quoted = new LinkedHashSet<>();
    private int count;
    private Finding last;

    Repeats(Kind kind, Finding first) {
        this.kind = kind;
        add(first);
    }

    static Kind kindOf(Finding finding) {
        Place whole = switch (finding.place()) {
            case Place.InFile place -> new Place.InFile(place.file(), 0);
            case Place.InDataset place -> Place.dataset(place.dataset());
            default -> finding.place();
        };
        return new Kind(finding.severity(), whole, Wording.of(finding));
    }

    /** Counts a case, and returns whether it is new. */
    boolean add(Finding finding) {
        if (count < MOST_REMEMBERED ? !seen.add(finding) : seen.contains(finding)) {
            return false;
        }
        last = finding;
        if (++count <= LISTED) {
            listed.add(finding);
        } else if (quoted.size() <= MOST_QUOTED) {
            QUOTED.matcher(finding.cause()).results().findFirst().ifPresent(found -> quoted.add(found.group()));
        }
        return true;
    }

    boolean areMany() {
        return count > FEW;
    }

    /** What is listed in the place of a case: itself, itself and the count of the rest, or nothing. */
    List<Finding> listedFor(Finding finding) {
        if (!areMany()) {
            return List.of(finding);
        } else if (!finding.equals(listed.getLast())) {
            return listed.contains(finding) ? List.of(finding) : List.of();
        }
        String values = quoted.stream().limit(MOST_QUOTED).collect(Collectors.joining(", "))
                + (quoted.size() > MOST_QUOTED ? " and others" : "");
        return List.of(
                finding,
                new Finding(
                        kind.severity,
                        last.place(),
                        "There are " + (count - LISTED) + " more cases like this"
                                + (quoted.size() < 2 ? "" : ", with " + values) + ". The last one: " + last.cause(),
                        "",
                        last.code()));
    }
}
