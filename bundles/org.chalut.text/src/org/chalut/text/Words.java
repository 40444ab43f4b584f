package org.chalut.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Folds headers and names, so that letter case, accents and punctuation make no difference. */
public final class Words {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}%]+");
    private static final Set<String> FILLERS = Set.of(
            "at", "by", "in", "of", "the", "per", "a", "au", "aux", "d", "de", "des", "du", "en", "l", "la", "le",
            "les", "par", "dans");
    private static final int LONGEST = 200;

    private Words() {}

    /** In lower case and with no accents, but with its punctuation. */
    public static String plain(String text) {
        String decomposed =
                Normalizer.normalize(text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFKD);
        return MARKS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT).strip();
    }

    /** Such as "mean-weight" for " Mean_Weight". */
    public static String folded(String text) {
        return Normalizer.normalize(
                BREAKS.matcher(plain(text)).replaceAll(" ").strip().replace(' ', '-'), Normalizer.Form.NFC);
    }

    /** The words that carry meaning, in the singular, so that "weights in the catch" equals "catch weight". */
    public static Set<String> of(String text) {
        return Arrays.stream(folded(text).split("-"))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .map(word -> word.length() > 3 ? word.replaceFirst("(?<=ch)es$|s$", "") : word)
                .collect(Collectors.toSet());
    }
}
