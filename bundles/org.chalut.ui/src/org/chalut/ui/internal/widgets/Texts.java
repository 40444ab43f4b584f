package org.chalut.ui.internal.widgets;

import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;

/** The workbench's own sentences, from texts.properties in the user's language. */
public final class Texts {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle(Texts.class.getPackageName() + ".texts");
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");

    private Texts() {}

    /** A text with its slots filled. Unlike MessageFormat, it leaves apostrophes alone and writes 1998 as it is. */
    public static String get(String key, Object... values) {
        return SLOT.matcher(BUNDLE.getString(key))
                .replaceAll(slot -> Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(slot.group(1))])));
    }

    /** The user's own words, for a control that would take an ampersand for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** The cause of a finding and its remedy. */
    public static String of(Finding finding) {
        return (finding.cause() + " " + finding.remedy()).strip();
    }

    /** The place of a finding, its cause and its remedy. */
    public static String located(Finding finding) {
        String place = finding.place().toString();
        return place.isEmpty() ? of(finding) : place + ": " + of(finding);
    }

    /** Such as "Landings (t)". */
    public static String withUnit(String title, String unit) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    /** Such as "Catch numbers (thousands) · year 1980-2023 · age 1-7+". */
    public static String of(Role role, Table table) {
        String title = withUnit(
                role.title(),
                table.columns().size() == 1 ? table.columns().getFirst().unit() : "");
        return Stream.concat(Stream.of(title), table.axes().stream().map(Axis::toString))
                .collect(Collectors.joining("  ·  "));
    }
}
