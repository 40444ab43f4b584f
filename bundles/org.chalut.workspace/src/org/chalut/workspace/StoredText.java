package org.chalut.workspace;

import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * Lets any text pass through XML and UTF-8. These cannot hold most control characters, half of a surrogate pair, U+FFFE
 * or U+FFFF. Each is written as U+FDD0 and four hexadecimal digits. Unicode reserves U+FDD0 for a program's own use, so
 * all other text is stored as it is.
 */
public final class StoredText {
    private static final char MARK = '\uFDD0';
    private static final Pattern ESCAPE = Pattern.compile(MARK + "(00[01][0-9A-F]|D[89A-F][0-9A-F]{2}|FFF[EF]|FDD0)");

    private StoredText() {}

    public static String encode(String text) {
        int first = 0;
        while (first < text.length() && isStorable(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        StringBuilder stored = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (isStorable(point)) {
                stored.appendCodePoint(point);
            } else {
                stored.append(MARK).append(HexFormat.of().withUpperCase().toHexDigits((char) point));
            }
        });
        return stored.toString();
    }

    /** The characters of XML 1.0, section 2.2, without the mark. */
    private static boolean isStorable(int point) {
        return point >= ' ' && point < Character.MIN_SURROGATE
                || point == '\t'
                || point == '\n'
                || point == '\r'
                || point > Character.MAX_SURROGATE && point != MARK && point != 0xFFFE && point != 0xFFFF;
    }

    /** The reverse of {@link #encode}. */
    public static String decode(String stored) {
        return stored.indexOf(MARK) < 0
                ? stored
                : ESCAPE.matcher(stored)
                        .replaceAll(escape -> String.valueOf((char) HexFormat.fromHexDigits(escape.group(1))));
    }

    /** Converts every text of an object, and of all that it contains. */
    static void convert(EObject object, UnaryOperator<String> conversion) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            Object value = object.eGet(attribute);
            if (value instanceof String text) {
                String converted = conversion.apply(text);
                if (!converted.equals(text)) {
                    object.eSet(attribute, converted);
                }
            } else if (value instanceof List<?> texts) {
                List<String> converted = texts.stream()
                        .map(text -> conversion.apply((String) text))
                        .toList();
                if (!converted.equals(texts)) {
                    object.eSet(attribute, converted);
                }
            }
        }
        // Unlike eContents(), this leaves no list behind in each of a million rows.
        for (EReference reference : object.eClass().getEAllContainments()) {
            Object value = object.eGet(reference);
            if (value instanceof List<?> children) {
                children.forEach(child -> convert((EObject) child, conversion));
            } else if (value instanceof EObject child) {
                convert(child, conversion);
            }
        }
    }
}
