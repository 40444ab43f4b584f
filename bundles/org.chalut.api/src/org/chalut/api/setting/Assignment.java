package org.chalut.api.setting;

import java.util.Objects;

/** A setting's full name and its value as text: what {@code --set NAME=VALUE} gives and a project stores. */
public record Assignment(String name, String value) {
    public Assignment {
        Objects.requireNonNull(name);
        Objects.requireNonNull(value);
    }

    /** Splits "NAME=VALUE" at its first equals sign. */
    public static Assignment parse(String text) {
        int sign = text.indexOf('=');
        if (sign < 1) {
            throw new IllegalArgumentException("\"" + text + "\" is not of the form NAME=VALUE.");
        }
        return new Assignment(
                text.substring(0, sign).strip(), text.substring(sign + 1).strip());
    }

    @Override
    public String toString() {
        return name + "=" + value;
    }
}
