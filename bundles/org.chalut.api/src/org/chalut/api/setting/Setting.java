package org.chalut.api.setting;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes one component of a settings record. The component is one of:
 *
 * <ul>
 *   <li>a single value: {@code int}, {@code double}, {@code boolean}, {@code String}, an enum or a {@link Span}. With
 *       no default, the user must set it;
 *   <li>an {@code Optional} of one of those, {@code OptionalInt} or {@code OptionalDouble};
 *   <li>a {@code List} of single values, written with commas between them;
 *   <li>another settings record, whose settings are named "group.member";
 *   <li>a {@code List} of settings records, named "group.1.member", "group.2.member" and so on.
 * </ul>
 *
 * <p>An enum constant is written as its name in lower case with hyphens for underscores, unless the enum overrides
 * {@code toString}. Checks that involve several settings belong in the model.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
    /**
     * What users type and projects store, so it never changes. A nested record may have an empty name: its members
     * then keep their own.
     */
    String name();

    /** A few words that forms show in place of the name. Without one, "plus-group" is shown as "Plus group". */
    String label() default "";

    /** What it does, for forms and help. For a nested record, a short heading. */
    String meaning();

    String unit() default "";

    /** What its value refers to. */
    Subject refersTo() default Subject.NOTHING;

    /**
     * Whether it chooses the years of the data, or stands in for a dataset. A closed loop leaves such a setting out, as it
     * hands the model its own years and data.
     */
    boolean ofData() default false;

    /** The value when the user gives none, written as the user would write it. */
    String byDefault() default "";

    /** The lowest value allowed. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The highest value allowed. */
    double max() default Double.POSITIVE_INFINITY;

    /** Values must be greater than this. */
    double above() default Double.NEGATIVE_INFINITY;

    /** Values must be less than this. */
    double below() default Double.POSITIVE_INFINITY;
}
