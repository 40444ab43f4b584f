package org.chalut.api.model;

import java.util.Objects;
import java.util.Optional;
import org.chalut.api.table.Role;

/**
 * Something that a model reads: datasets of a role, or results of a kind. Unless the user chooses, it is given what
 * the stock has that fits.
 */
public final class Input {
    private final String name;
    private final String meaning;
    private final Role role;
    private final String resultKind;
    private final boolean required;
    private final boolean many;

    private Input(String name, String meaning, Role role, String resultKind, boolean required, boolean many) {
        this.name = Objects.requireNonNull(name);
        this.meaning = Objects.requireNonNull(meaning);
        this.role = role;
        this.resultKind = resultKind;
        this.required = required;
        this.many = many;
    }

    /** One required dataset. The input is named after the role. */
    public static Input dataset(Role role) {
        return new Input(role.id(), role.title(), role, null, true, false);
    }

    /** The required result of one analysis whose model {@linkplain Model#produces produces} the kind. */
    public static Input result(String name, String kind, String meaning) {
        return new Input(name, meaning, null, Objects.requireNonNull(kind), true, false);
    }

    /** A copy with another name, for a model that reads one role twice. */
    public Input named(String otherName) {
        return new Input(otherName, meaning, role, resultKind, required, many);
    }

    /** A copy with another description. */
    public Input meaning(String description) {
        return new Input(name, description, role, resultKind, required, many);
    }

    /** A copy that may be absent. */
    public Input optional() {
        return new Input(name, meaning, role, resultKind, false, many);
    }

    /** A copy that takes several sources, such as one for each fleet. */
    public Input many() {
        return new Input(name, meaning, role, resultKind, required, true);
    }

    public String name() {
        return name;
    }

    public String meaning() {
        return meaning;
    }

    /** The role, if it reads datasets. */
    public Optional<Role> role() {
        return Optional.ofNullable(role);
    }

    /** The kind of result, if it reads results. */
    public Optional<String> resultKind() {
        return Optional.ofNullable(resultKind);
    }

    public boolean isRequired() {
        return required;
    }

    public boolean takesMany() {
        return many;
    }
}
