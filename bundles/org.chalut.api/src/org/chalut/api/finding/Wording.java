package org.chalut.api.finding;

/**
 * A hash of the sentences of a finding without their values, which are the numbers and the first quotation. A later
 * quotation names a column, and so tells faults apart. Studies call it for every finding of every rerun, so it uses no
 * regular expression.
 */
final class Wording {
    private Wording() {}

    static int of(Finding finding) {
        return 31 * of(finding.cause()) + of(finding.remedy());
    }

    private static int of(String text) {
        int opening = text.indexOf('"');
        int closing = opening < 0 ? -1 : text.indexOf('"', opening + 1);
        int hash = 0;
        int at = 0;
        while (at < text.length()) {
            if (at == opening && closing > 0) {
                at = closing + 1;
            } else if (startsNumber(text, at)) {
                at = endOfNumber(text, at);
            } else {
                hash = 31 * hash + text.charAt(at++);
            }
        }
        return hash;
    }

    /** Digits after a letter are part of a name, as in "Q1". */
    private static boolean startsNumber(String text, int at) {
        return isDigit(text, text.charAt(at) == '-' ? at + 1 : at)
                && (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1)));
    }

    /** The end of such a number as -12.5, 1e-6 or 10+. */
    private static int endOfNumber(String text, int start) {
        int at = start + 1;
        while (isDigit(text, at) || text.startsWith(".", at)) {
            at++;
        }
        int exponent = text.startsWith("-", at + 1) ? at + 2 : at + 1;
        if (isDigit(text, exponent) && Character.toLowerCase(text.charAt(at)) == 'e') {
            at = exponent;
            while (isDigit(text, at)) {
                at++;
            }
        }
        return text.startsWith("+", at) ? at + 1 : at;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
