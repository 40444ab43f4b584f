package org.chalut.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.setting.Field;

/**
 * How help shows one setting, or the heading of a group of them.
 *
 * @param name in full, with N for the number of an item of a list
 */
record SettingHelp(String name, Field field) {
    /** Some settings with all their members, each group before what it holds. */
    static List<SettingHelp> of(List<Field> fields, String parent) {
        List<SettingHelp> all = new ArrayList<>();
        // Groups come last, or a single setting would seem to belong to the heading before it.
        for (Field field : fields.stream()
                .sorted(Comparator.comparing(one -> one.kind() == Field.Kind.GROUP))
                .toList()) {
            String name = field.nameWithin(parent);
            all.add(new SettingHelp(name, field));
            if (field.kind() == Field.Kind.GROUP) {
                all.addAll(of(field.members(), field.isList() ? name + ".N" : name));
            }
        }
        return all;
    }

    /** The same, with no heading. */
    static List<SettingHelp> values(List<Field> fields, String parent) {
        return of(fields, parent).stream().filter(help -> !help.isGroup()).toList();
    }

    static void print(PrintWriter out, List<Field> fields, String parent) {
        for (SettingHelp help : of(fields, parent)) {
            if (help.isGroup()) {
                out.println();
                out.println("  " + help.field.meaning() + (help.field.isList() ? " (N = 1, 2, ...)" : ""));
            } else {
                out.println("    " + help.name + "=" + help.type()
                        + (help.facts().isEmpty() ? "" : "  (" + help.facts() + ")"));
                out.println("        " + help.field.meaning() + ".");
            }
        }
    }

    private boolean isGroup() {
        return field.kind() == Field.Kind.GROUP;
    }

    /** What a value looks like. */
    String type() {
        String one = switch (field.kind()) {
            case CHOICE -> String.join("|", field.choices());
            case BOOLEAN -> "true|false";
            case SPAN -> "FIRST-LAST";
            default -> field.kind().name();
        };
        return field.isList() ? one + ",..." : one;
    }

    /** Its unit, bounds and default. */
    String facts() {
        return Stream.of(
                        field.unit(),
                        field.bounds(),
                        field.isRequired() ? "required" : "",
                        field.byDefault().isEmpty() ? "" : "default " + field.byDefault())
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
