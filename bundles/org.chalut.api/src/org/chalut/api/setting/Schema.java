package org.chalut.api.setting;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;

/**
 * The settings that a record declares with {@link Setting}, and their conversion from and to text.
 *
 * @param <S> the record
 */
public final class Schema<S extends Record> {
    private final Class<S> type;
    private final List<Field> fields;

    private Schema(Class<S> type) {
        this.type = type;
        this.fields = Arrays.stream(type.getRecordComponents()).map(Field::new).toList();
    }

    /**
     * Reads the declarations of a record.
     *
     * @throws IllegalArgumentException if a component lacks its annotation or has a type that settings cannot hold
     */
    public static <S extends Record> Schema<S> of(Class<S> type) {
        return new Schema<>(type);
    }

    public List<Field> fields() {
        return fields;
    }

    /**
     * Builds the record from what the user set and the defaults. An empty value clears a list or an optional setting.
     *
     * @throws Refusal naming every unknown, repeated, missing, malformed or out-of-range setting
     */
    public S parse(List<Assignment> assignments) {
        return parse("", assignments);
    }

    /** The same, for settings whose names all start with a group's, such as "nuts". */
    public S parse(String group, List<Assignment> assignments) {
        Reading reading = new Reading(assignments);
        Optional<S> settings = read(group, reading);
        reading.refuseUnread();
        return settings.orElseThrow();
    }

    /** The same, with no group, from texts such as "fse=1.5". */
    public S parse(String... assignments) {
        return parse(Arrays.stream(assignments).map(Assignment::parse).toList());
    }

    /** Every setting of a record, defaults included, in the order of their declaration. */
    public List<Assignment> describe(S settings) {
        List<Assignment> all = new ArrayList<>();
        describe("", settings, all);
        return List.copyOf(all);
    }

    private void describe(String parent, Object settings, List<Assignment> all) {
        for (Field field : fields) {
            String name = field.nameWithin(parent);
            Object value = valueOf(field, settings);
            if (field.kind() != Field.Kind.GROUP) {
                all.add(new Assignment(name, Values.write(value)));
            } else if (value instanceof List<?> items) {
                for (int i = 0; i < items.size(); i++) {
                    field.group().describe(name + "." + (i + 1), items.get(i), all);
                }
            } else {
                field.group().describe(name, value, all);
            }
        }
    }

    private static Object valueOf(Field field, Object settings) {
        try {
            Method accessor = field.component().getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(settings);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Setting " + field.name() + " cannot be read.", e);
        }
    }

    private Optional<S> read(String parent, Reading reading) {
        int errorsBefore = reading.findings.errorCount();
        Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            String name = field.nameWithin(parent);
            if (field.kind() != Field.Kind.GROUP) {
                values[i] = reading.value(field, name);
            } else if (field.isList()) {
                List<Object> items = new ArrayList<>();
                for (int item = 1; reading.hasItem(name + "." + item); item++) {
                    field.group().read(name + "." + item, reading).ifPresent(items::add);
                }
                field.members().forEach(member -> reading.known.add(member.nameWithin(name + ".1")));
                values[i] = List.copyOf(items);
            } else {
                values[i] = field.group().read(name, reading).orElse(null);
            }
        }
        return reading.findings.errorCount() > errorsBefore
                ? Optional.empty()
                : build(parent, values, reading.findings);
    }

    private Optional<S> build(String parent, Object[] values, Findings findings) {
        try {
            Constructor<S> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return Optional.of(constructor.newInstance(values));
        } catch (ReflectiveOperationException e) {
            if (e instanceof InvocationTargetException && e.getCause() instanceof IllegalArgumentException objection) {
                findings.error(
                        parent.isEmpty() ? Place.WHOLE : Place.setting(parent),
                        String.valueOf(objection.getMessage()),
                        "");
                return Optional.empty();
            }
            throw new IllegalStateException(type.getName() + " cannot be built.", e);
        }
    }

    /** The assignments that one parse has yet to use, and the faults so far. */
    private static final class Reading {
        private final Findings findings = new Findings();
        private final Map<String, String> unread = new LinkedHashMap<>();
        private final Set<String> known = new LinkedHashSet<>();

        Reading(List<Assignment> assignments) {
            for (Assignment assignment : assignments) {
                String earlier =
                        unread.putIfAbsent(assignment.name(), assignment.value().strip());
                if (earlier != null) {
                    findings.error(
                            Place.setting(assignment.name()),
                            "It is set twice, to \"" + earlier + "\" and to \"" + assignment.value() + "\".",
                            "Keep one.");
                }
            }
        }

        boolean hasItem(String item) {
            return unread.keySet().stream().anyMatch(name -> name.startsWith(item + "."));
        }

        Object value(Field field, String name) {
            known.add(name);
            String given = unread.remove(name);
            try {
                return Values.read(field, given == null ? field.byDefault() : given);
            } catch (Values.Unfit unfit) {
                findings.error(Place.setting(name), unfit.getMessage(), Values.expected(field));
                return null;
            }
        }

        void refuseUnread() {
            for (String name : unread.keySet()) {
                findings.error(
                        Place.setting(name),
                        "There is no such setting.",
                        known.isEmpty()
                                ? "Remove it: there are no settings."
                                : "The settings are: " + String.join(", ", known) + "."
                                        + (name.matches(".*\\.\\d+\\..*") ? " Number items from 1, with no gap." : ""));
            }
            findings.refuseIfErrors();
        }
    }
}
