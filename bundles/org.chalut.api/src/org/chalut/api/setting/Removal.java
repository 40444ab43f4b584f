package org.chalut.api.setting;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Takes some names out of settings.
 *
 * @param values the settings by their full names, which it changes
 * @param naming the fields that hold such names
 * @param emptied receives the names of the items that go because their list has lost its last name
 * @param mayEmpty whether a list that is in no item may lose its last name
 */
record Removal(
        Map<String, String> values,
        Predicate<Field> naming,
        Predicate<String> gone,
        Set<String> emptied,
        boolean mayEmpty) {

    /** Works through the fields of a group. */
    void from(List<Field> fields, String parent) {
        for (Field field : fields) {
            String name = field.nameWithin(parent);
            if (field.kind() == Field.Kind.GROUP && field.isList()) {
                fromItems(field.members(), name);
            } else if (field.kind() == Field.Kind.GROUP) {
                from(field.members(), name);
            } else if (field.isList() && naming.test(field)) {
                List<String> names = names(field, parent);
                List<String> left = names.stream().filter(gone.negate()).toList();
                if (left.size() < names.size() && (mayEmpty || !left.isEmpty())) {
                    values.put(name, Values.write(left));
                }
            }
        }
    }

    private List<String> names(Field field, String parent) {
        return Values.items(field, values.getOrDefault(field.nameWithin(parent), ""));
    }

    private void fromItems(List<Field> members, String list) {
        int kept = 0;
        for (int number = 1; ; number++) {
            String item = list + "." + number;
            List<String> own = values.keySet().stream()
                    .filter(name -> name.startsWith(item + "."))
                    .toList();
            if (own.isEmpty()) {
                return;
            }
            boolean stays = !isAboutThemAlone(members, item);
            if (stays) {
                from(members, item);
                kept++;
            }
            if (!stays || kept < number) {
                for (String name : values.keySet().stream()
                        .filter(one -> one.startsWith(item + "."))
                        .toList()) {
                    String value = values.remove(name);
                    if (stays) {
                        values.put(list + "." + kept + name.substring(item.length()), value);
                    }
                }
            }
        }
    }

    /** An item that lists names is about those. One that lists none is about each single name that it has. */
    private boolean isAboutThemAlone(List<Field> members, String item) {
        Map<Boolean, List<String>> byIsList = members.stream()
                .filter(naming)
                .collect(Collectors.partitioningBy(
                        Field::isList,
                        Collectors.flatMapping(field -> names(field, item).stream(), Collectors.toList())));
        if (byIsList.get(true).isEmpty()) {
            return byIsList.get(false).stream().anyMatch(gone);
        }
        boolean all = byIsList.get(true).stream().allMatch(gone);
        if (all) {
            emptied.addAll(byIsList.get(false));
        }
        return all;
    }
}
