package org.chalut.ui.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.chalut.api.setting.Field;
import org.chalut.engine.project.Edits;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.SettingEntry;

/** The edits of settings that a form makes, on top of those that all faces share. */
final class SettingEdits {
    private SettingEdits() {}

    static Optional<String> given(Analysis analysis, String name) {
        return analysis.getSettings().stream()
                .filter(setting -> setting.getName().equals(name))
                .map(SettingEntry::getValue)
                .findFirst();
    }

    private static List<SettingEntry> under(Analysis analysis, String item) {
        return analysis.getSettings().stream()
                .filter(setting -> setting.getName().startsWith(item + "."))
                .toList();
    }

    /**
     * Gives a setting a value. The default is not stored, unless the item of a list would vanish without it.
     *
     * @param item the innermost list item that holds the setting, such as "trim.1"; or empty
     */
    static void set(Analysis analysis, Field field, String name, String item, String value) {
        Edits.unset(analysis, name);
        if (!value.strip().equals(field.byDefault())
                || !item.isEmpty() && under(analysis, item).isEmpty()) {
            Edits.set(analysis, name, value);
        }
    }

    /** The number of items in a list of groups. */
    static int count(Analysis analysis, String list) {
        int count = 0;
        while (!under(analysis, list + "." + (count + 1)).isEmpty()) {
            count++;
        }
        return count;
    }

    /** Adds an item to a list of groups. An item exists only through its settings, so its first one is set. */
    static void addItem(Analysis analysis, Field list, String name) {
        String parent = name + "." + (count(analysis, name) + 1);
        Field first = list.members().getFirst();
        while (first.kind() == Field.Kind.GROUP) {
            parent = first.nameWithin(parent) + (first.isList() ? ".1" : "");
            first = first.members().getFirst();
        }
        Edits.set(analysis, first.nameWithin(parent), first.byDefault());
    }

    /** Removes an item, counted from 1, and renumbers those after it. */
    static void removeItem(Analysis analysis, String list, int number) {
        int count = count(analysis, list);
        under(analysis, list + "." + number).forEach(setting -> Edits.unset(analysis, setting.getName()));
        for (int later = number + 1; later <= count; later++) {
            String from = list + "." + later;
            for (SettingEntry setting : under(analysis, from)) {
                Edits.unset(analysis, setting.getName());
                Edits.set(
                        analysis,
                        list + "." + (later - 1) + setting.getName().substring(from.length()),
                        setting.getValue());
            }
        }
    }
}
