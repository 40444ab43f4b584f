package org.chalut.api.setting;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.chalut.api.table.Numbers;

/**
 * Changes the settings of an analysis to go with a change in its data, by what each {@linkplain Subject refers to}. Settings
 * that no field describes, such as those of an estimator, stay as they are.
 *
 * <p>If a method declares no subject at all, a span that starts after the year 999 is taken for years, and any text may
 * name a fleet or a zone. Its settings years, m and catch are taken to be {@linkplain Setting#ofData of the data}.
 */
public final class References {
    private static final int FIRST_YEAR = 1000;

    private final List<Field> fields;
    private final boolean declared;

    private References(List<Field> fields) {
        this.fields = List.copyOf(fields);
        declared = declaresAny(fields);
    }

    /** The references among the settings of a method. */
    public static References of(List<Field> fields) {
        return new References(fields);
    }

    /** Whether a number that nothing describes is taken for a calendar year, and not for an age or a step. */
    public static boolean isYear(int number) {
        return number >= FIRST_YEAR;
    }

    private static boolean declaresAny(List<Field> fields) {
        return fields.stream().anyMatch(field -> field.refersTo() != Subject.NOTHING || declaresAny(field.members()));
    }

    /** The settings with each span of years changed. */
    public List<Assignment> withYears(List<Assignment> settings, UnaryOperator<Span> change) {
        return settings.stream()
                .map(setting -> field(setting.name())
                        .flatMap(field -> years(field, setting.value().strip()))
                        .filter(span -> !change.apply(span).equals(span))
                        .map(span -> new Assignment(
                                setting.name(), change.apply(span).toString()))
                        .orElse(setting))
                .toList();
    }

    private Optional<Span> years(Field field, String text) {
        if (field.kind() != Field.Kind.SPAN || field.isList() || declared && field.refersTo() != Subject.YEARS) {
            return Optional.empty();
        }
        try {
            return Optional.of(Values.span(field, text)).filter(span -> declared || isYear(span.first()));
        } catch (Values.Unfit unset) {
            return Optional.empty();
        }
    }

    /** The field of a full name, such as "unit.2.fleets". */
    public Optional<Field> field(String name) {
        return find(fields, "", name);
    }

    private static Optional<Field> find(List<Field> fields, String parent, String name) {
        for (Field field : fields) {
            String own = field.nameWithin(parent);
            Optional<Field> found = Optional.empty();
            if (field.kind() != Field.Kind.GROUP) {
                found = Optional.of(field).filter(same -> own.equals(name));
            } else if (!field.isList()) {
                found = find(field.members(), own, name);
            } else if (name.startsWith(own + ".") && name.indexOf('.', own.length() + 1) > 0) {
                found = find(field.members(), name.substring(0, name.indexOf('.', own.length() + 1)), name);
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** A setting, with a fleet or a zone renamed in it. */
    public Assignment renamed(Assignment setting, Renaming renaming) {
        return field(setting.name())
                .map(field -> new Assignment(setting.name(), renaming.inValue(field, setting.value())))
                .orElse(setting);
    }

    /** The names of fleets, zones or parameters that some settings hold, in their order. */
    public Set<String> names(List<Assignment> settings, Subject subject) {
        Set<String> names = new LinkedHashSet<>();
        for (Assignment setting : settings) {
            field(setting.name())
                    .filter(field -> field.refersTo() == subject)
                    .ifPresent(field ->
                            names.addAll(Values.items(field, setting.value().strip())));
        }
        return Collections.unmodifiableSet(names);
    }

    /**
     * The settings for data that lack some fleets or zones. Their names leave every list. An item of a list of records goes
     * if it was about them alone, and so do the settings of their parameters and of those of such an item. A plain list
     * that would become empty stays as it is, since an empty one often means all.
     *
     * @param subject what the names are. With {@link Subject#NOTHING}, they are sought in the texts that declare no subject
     */
    public List<Assignment> without(List<Assignment> settings, Subject subject, Set<String> names) {
        Map<String, String> values = new LinkedHashMap<>();
        settings.forEach(setting -> values.put(setting.name(), setting.value().strip()));
        Set<String> owners = new HashSet<>(names);
        Subject sought = declared ? subject : Subject.NOTHING;
        // A number could be mistaken for any other text that is one.
        Predicate<String> isGone = name -> names.contains(name)
                && (sought != Subject.NOTHING || Numbers.parse(name).isEmpty());
        new Removal(
                        values,
                        field -> field.refersTo() == sought && field.kind() == Field.Kind.TEXT,
                        isGone,
                        owners,
                        false)
                .from(fields, "");
        Predicate<String> isTheirs =
                name -> owners.stream().anyMatch(owner -> (name + ".").contains("." + owner + "."));
        new Removal(values, field -> field.refersTo() == Subject.PARAMETER, isTheirs, new HashSet<>(), true)
                .from(fields, "");
        return values.entrySet().stream()
                .map(entry -> new Assignment(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The settings without those that are {@linkplain Setting#ofData of the data}. */
    public List<Assignment> withoutThoseOfData(List<Assignment> settings) {
        return settings.stream()
                .filter(setting -> field(setting.name())
                        .filter(field -> field.isOfData()
                                || !declared && Set.of("years", "m", "catch").contains(setting.name()))
                        .isEmpty())
                .toList();
    }
}
