package org.chalut.text;

import java.util.Locale;
import java.util.Set;

/** The words that people write for a missing value. */
public final class MissingValues {
    private static final Set<String> WORDS = Set.of(
            "", "na", "n/a", "n.a.", "n.a", "#n/a", "#na", "nan", "null", "none", "nd", "n.d.", "n/d", "-", "--", "–",
            "—", ".", "?", "missing", "<na>");
    private static final int LONGEST = 7;

    private MissingValues() {}

    /** Whether a trimmed field, in any letter case, stands for a missing value. */
    public static boolean is(String field) {
        return field.length() <= LONGEST && WORDS.contains(field.toLowerCase(Locale.ROOT));
    }
}
