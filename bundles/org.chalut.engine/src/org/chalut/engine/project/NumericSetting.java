package org.chalut.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Method;

/**
 * A setting of a model that holds one real number or more.
 *
 * @param table its values: a list by the axis "item", or one cell
 */
public record NumericSetting(String name, Field field, Table table) {
    /**
     * Those that have a value, given or by default.
     *
     * @throws Refusal if the settings are in error
     */
    public static List<NumericSetting> of(Method method, List<Assignment> settings) {
        List<NumericSetting> found = new ArrayList<>();
        collect(method.fields(), "", method.complete(settings), found);
        return found;
    }

    private static void collect(List<Field> fields, String parent, List<Assignment> all, List<NumericSetting> found) {
        for (Field field : fields) {
            String name = field.nameWithin(parent);
            if (field.kind() == Field.Kind.NUMBER) {
                all.stream()
                        .filter(setting ->
                                setting.name().equals(name) && !setting.value().isEmpty())
                        .forEach(
                                setting -> found.add(new NumericSetting(name, field, tableOf(field, setting.value()))));
            } else if (field.kind() == Field.Kind.GROUP && field.isList()) {
                for (int item = 1; hasItem(all, name + "." + item); item++) {
                    collect(field.members(), name + "." + item, all, found);
                }
            } else {
                collect(field.members(), name, all, found);
            }
        }
    }

    private static boolean hasItem(List<Assignment> all, String item) {
        return all.stream().anyMatch(setting -> setting.name().startsWith(item + "."));
    }

    private static Table tableOf(Field field, String text) {
        double[] values =
                Stream.of(text.split(",")).mapToDouble(Double::parseDouble).toArray();
        return Table.of(
                values.length > 1 ? List.of(Axis.range("item", 1, values.length)) : List.of(),
                Column.of(Column.VALUE, field.unit(), values));
    }
}
