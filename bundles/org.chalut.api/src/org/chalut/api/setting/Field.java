package org.chalut.api.setting;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.chalut.api.table.Numbers;

/** One setting or group of settings, as a form or a help page needs to know it. */
public final class Field {
    /** The type of a value. More may be added. */
    public enum Kind {
        INTEGER,
        NUMBER,
        BOOLEAN,
        TEXT,
        CHOICE,
        SPAN,
        /** Settings within a setting: see {@link Field#members}. */
        GROUP
    }

    private final RecordComponent component;
    private final Setting declared;
    private final Class<?> valueType;
    private final Kind kind;
    private final Schema<?> group;

    Field(RecordComponent component) {
        this.component = component;
        this.declared = component.getAnnotation(Setting.class);
        if (declared == null) {
            throw fault("has no @Setting");
        }
        valueType = valueType();
        kind = kindOfValue();
        group = kind == Kind.GROUP ? Schema.of(valueType.asSubclass(Record.class)) : null;
        if (kind == Kind.GROUP && isOptional() || name().isEmpty() && (kind != Kind.GROUP || isList())) {
            throw fault("is an optional group, or has an empty name without being a plain group");
        }
    }

    private Class<?> valueType() {
        Class<?> type = component.getType();
        if (type != List.class && type != Optional.class) {
            return type;
        }
        if (component.getGenericType() instanceof ParameterizedType generic
                && generic.getActualTypeArguments()[0] instanceof Class<?> element) {
            return element;
        }
        throw fault("needs a plain class as its type argument");
    }

    private Kind kindOfValue() {
        if (valueType == int.class || valueType == Integer.class || valueType == OptionalInt.class) {
            return Kind.INTEGER;
        } else if (valueType == double.class || valueType == Double.class || valueType == OptionalDouble.class) {
            return Kind.NUMBER;
        } else if (valueType == boolean.class || valueType == Boolean.class) {
            return Kind.BOOLEAN;
        } else if (valueType == String.class) {
            return Kind.TEXT;
        } else if (valueType == Span.class) {
            return Kind.SPAN;
        } else if (valueType.isEnum()) {
            return Kind.CHOICE;
        } else if (valueType.isRecord()) {
            return Kind.GROUP;
        }
        throw fault("has a type that settings cannot hold");
    }

    private IllegalArgumentException fault(String what) {
        return new IllegalArgumentException(
                component.getDeclaringRecord().getName() + "." + component.getName() + " " + what + ".");
    }

    /** The name within its group. It is empty for a group whose members keep their own names. */
    public String name() {
        return declared.name();
    }

    /** The full name, given that of the group or list item that holds it (empty at the top). */
    public String nameWithin(String parent) {
        return parent.isEmpty() || name().isEmpty() ? parent + name() : parent + "." + name();
    }

    /** What a form shows in place of the name. A group has its heading. */
    public String label() {
        if (!declared.label().isEmpty() || kind == Kind.GROUP) {
            return declared.label().isEmpty() ? meaning() : declared.label();
        }
        return Character.toUpperCase(name().charAt(0)) + name().substring(1).replace('-', ' ');
    }

    public String meaning() {
        return declared.meaning();
    }

    public String unit() {
        return declared.unit();
    }

    public Subject refersTo() {
        return declared.refersTo();
    }

    /** The default as text, or the empty string. */
    public String byDefault() {
        return declared.byDefault();
    }

    public Kind kind() {
        return kind;
    }

    /** Whether it holds any number of values or groups. */
    public boolean isList() {
        return component.getType() == List.class;
    }

    /** Whether the user must give a value. */
    public boolean isRequired() {
        return kind != Kind.GROUP && !isList() && !isOptional() && byDefault().isEmpty();
    }

    boolean isOptional() {
        Class<?> type = component.getType();
        return type == Optional.class || type == OptionalInt.class || type == OptionalDouble.class;
    }

    /** The values of a choice; empty for other kinds. */
    public List<String> choices() {
        return constants().stream().map(Values::choice).toList();
    }

    List<Enum<?>> constants() {
        List<Enum<?>> constants = new ArrayList<>();
        if (kind == Kind.CHOICE) {
            for (Object constant : valueType.getEnumConstants()) {
                constants.add((Enum<?>) constant);
            }
        }
        return constants;
    }

    /** The settings of a group; empty for other kinds. */
    public List<Field> members() {
        return group == null ? List.of() : group.fields();
    }

    /** The bounds in words, such as "above 0 and at most 1"; empty if there is none. */
    public String bounds() {
        StringJoiner words = new StringJoiner(" and ");
        double[] limits = {declared.min(), declared.above(), declared.max(), declared.below()};
        String[] names = {"at least ", "above ", "at most ", "below "};
        for (int i = 0; i < limits.length; i++) {
            if (Double.isFinite(limits[i])) {
                words.add(names[i] + Numbers.exact(limits[i]));
            }
        }
        return words.toString();
    }

    /** The lower bound of a number, allowed or not; minus infinity if there is none. */
    public double lower() {
        return Math.max(declared.min(), declared.above());
    }

    /** The upper bound, likewise. */
    public double upper() {
        return Math.min(declared.max(), declared.below());
    }

    boolean allows(double value) {
        return value >= declared.min()
                && value > declared.above()
                && value <= declared.max()
                && value < declared.below();
    }

    Schema<?> group() {
        return group;
    }

    RecordComponent component() {
        return component;
    }

    boolean isOfData() {
        return declared.ofData();
    }
}
