package org.chalut.workspace;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The ids of stocks, datasets and analyses. They name result folders, so they are safe on every file system. */
public final class Ids {
    private static final Pattern VALID = Pattern.compile("[a-z0-9][a-z0-9-]{0,79}");
    private static final Pattern RESERVED_ON_WINDOWS = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d");
    private static final int LONGEST_STEM = 60;

    private Ids() {}

    public static boolean isValid(String id) {
        return VALID.matcher(id).matches();
    }

    /** An id that resembles a name and is not among those taken. */
    public static String from(String name, Set<String> taken) {
        String words = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(words.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        if (stem.isEmpty() || RESERVED_ON_WINDOWS.matcher(stem).matches()) {
            stem = "item" + stem;
        }
        String id = stem;
        for (int number = 2; taken.contains(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }
}
