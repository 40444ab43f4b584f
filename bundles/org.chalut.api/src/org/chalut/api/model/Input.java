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
    private final String stockSetting;

    private Input(
            String name,
            String meaning,
            Role role,
            String resultKind,
            boolean required,
            boolean many,
            String stockSetting) {
        this.name = Objects.requireNonNull(name);
        this.meaning = Objects.requireNonNull(meaning);
        this.role = role;
        this.resultKind = resultKind;
        this.required = required;
        this.many = many;
        this.stockSetting = stockSetting;
    }

    /** One required dataset. The input is named after the role. */
    public static Input dataset(Role role) {
        return new Input(role.id(), role.title(), role, null, true, false, null);
    }

    /** The required result of one analysis whose model {@linkplain Model#produces produces} the kind. */
    public static Input result(String name, String kind, String meaning) {
        return new Input(name, meaning, null, Objects.requireNonNull(kind), true, false, null);
    }

    /** A copy with another name, for a model that reads one role twice. */
    public Input named(String otherName) {
        return new Input(otherName, meaning, role, resultKind, required, many, stockSetting);
    }

    /** A copy with another description. */
    public Input meaning(String description) {
        return new Input(name, description, role, resultKind, required, many, stockSetting);
    }

    /** A copy that may be absent. */
    public Input optional() {
        return new Input(name, meaning, role, resultKind, false, many, stockSetting);
    }

    /** A copy that takes several sources, such as one for each fleet. */
    public Input many() {
        return new Input(name, meaning, role, resultKind, required, true, stockSetting);
    }

    /**
     * A copy that reads the datasets of another stock of the project: the one that a text setting of the model names,
     * or else the only other one. Their names come after that stock's and a colon.
     */
    public Input ofOtherStock(String setting) {
        return new Input(name, meaning, Objects.requireNonNull(role), resultKind, required, many, setting);
    }

    /** The setting that names its stock, if it reads another stock. */
    public Optional<String> stockSetting() {
        return Optional.ofNullable(stockSetting);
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
