package org.chalut.ui.internal.dataset;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.setting.Schema;
import org.chalut.api.study.Uncertainty;
import org.chalut.api.table.Roles;
import org.chalut.engine.project.UncertainPart;
import org.chalut.ui.internal.grid.ListBoxes;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.StockItem;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Says how uncertain a dataset is, or the numeric settings of an analysis. Its fields derive from {@link Uncertainty}. */
public final class UncertaintyDialog extends FormDialog {
    private static final List<Field> FIELDS = Schema.of(Uncertainty.class).fields();

    private final Ref ref;
    private final List<UncertainPart> parts;
    private final Map<UncertainPart, Map<String, String>> drafts = new LinkedHashMap<>();
    private final Map<String, Consumer<String>> displays = new HashMap<>();
    private UncertainPart shown;

    private UncertaintyDialog(Ref ref, List<UncertainPart> parts) {
        super(Texts.get("uncertainty.title"), Texts.get("uncertainty.explanation"), Texts.get("dataset.apply"));
        this.ref = ref;
        this.parts = parts;
        for (UncertainPart part : parts) {
            drafts.put(part, new TreeMap<>());
            part.settings().forEach(setting -> drafts.get(part).put(setting.name(), setting.value()));
        }
        shown = parts.stream()
                .filter(part -> !part.settings().isEmpty())
                .findFirst()
                .orElse(parts.getFirst());
    }

    /**
     * Opens it for a dataset or an analysis.
     *
     * @throws Refusal if that has no numbers to be uncertain of
     */
    public static void open(Ref ref, StockItem item) {
        List<UncertainPart> parts = UncertainPart.of(item, Session.get().registry());
        if (parts.isEmpty()) {
            throw new Refusal(Place.WHOLE, Texts.get("uncertainty.nothing"), "");
        }
        new UncertaintyDialog(ref, parts).open();
    }

    /** What an item carries, to follow a subtitle; empty if it carries nothing. */
    public static String summary(StockItem item) {
        return UncertainPart.of(item, Session.get().registry()).stream()
                .filter(part -> !part.settings().isEmpty())
                .map(part -> "  ·  "
                        + (part.part() + " " + part.describe(Session.get().registry())).strip())
                .collect(Collectors.joining());
    }

    @Override
    protected void createFields(Composite form) {
        Controls.label(form, Texts.get("uncertainty.of"));
        Combo which = Controls.choice(
                form, parts.stream().map(UncertainPart::name).toList(), chosen -> show(parts.get(chosen)));
        which.select(parts.indexOf(shown));
        GridDataFactory.fillDefaults().applyTo(which);
        for (Field field : FIELDS) {
            displays.put(
                    field.name(),
                    choicesOf(field).isEmpty() ? text(form, field) : choice(form, field, choicesOf(field)));
            Controls.label(form, "");
            Controls.help(form, field.meaning() + ".");
        }
        show(shown);
    }

    private List<String> choicesOf(Field field) {
        return Stream.of(Roles.COVARIANCE, Roles.DRAWS)
                .filter(role -> role.id().equals(field.name()))
                .map(role -> Stream.concat(Stream.of(""), shown.datasetsWith(role).stream())
                        .toList())
                .findFirst()
                .orElse(field.choices());
    }

    private Consumer<String> text(Composite form, Field field) {
        if (field.isList()) {
            Controls.label(form, field.name());
            ListBoxes boxes = new ListBoxes(
                    form,
                    field,
                    list -> {
                        set(field, list);
                        displays.get(field.name()).accept(list);
                    },
                    this::validate);
            return list -> {
                if (boxes.show(list) && getShell().isVisible()) {
                    getShell().setSize(getShell().computeSize(getShell().getClientArea().width, SWT.DEFAULT, true));
                    getShell().layout(true, true);
                }
            };
        }
        Text text = Controls.field(form, field.name(), "", this::validate);
        text.addModifyListener(event -> set(field, text.getText()));
        return text::setText;
    }

    private Consumer<String> choice(Composite form, Field field, List<String> choices) {
        Controls.label(form, field.name());
        Combo combo = Controls.choice(form, choices, chosen -> set(field, choices.get(chosen)));
        GridDataFactory.fillDefaults().applyTo(combo);
        return value -> combo.select(Math.max(0, choices.indexOf(value)));
    }

    private void show(UncertainPart part) {
        shown = part;
        FIELDS.forEach(field ->
                displays.get(field.name()).accept(drafts.get(part).getOrDefault(field.name(), field.byDefault())));
    }

    private void set(Field field, String value) {
        if (value.strip().equals(field.byDefault())) {
            drafts.get(shown).remove(field.name());
        } else {
            drafts.get(shown).put(field.name(), value.strip());
        }
        validate();
    }

    private List<Assignment> settingsOf(UncertainPart part) {
        return drafts.get(part).entrySet().stream()
                .map(entry -> new Assignment(entry.getKey(), entry.getValue()))
                .toList();
    }

    @Override
    protected Optional<String> objection() {
        for (UncertainPart part : parts) {
            try {
                part.check(settingsOf(part));
            } catch (Refusal refusal) {
                return Optional.of((part.equals(shown) ? "" : part.name() + ": ")
                        + Texts.located(refusal.findings().getFirst()));
            }
        }
        return Optional.empty();
    }

    @Override
    protected boolean confirm() {
        List<UncertainPart> changed = parts.stream()
                .filter(part -> !part.settings().equals(settingsOf(part)))
                .toList();
        if (!changed.isEmpty()) {
            ref.project()
                    .edit(Texts.get("uncertainty.change"), () -> changed.forEach(part -> part.set(settingsOf(part))));
        }
        return true;
    }
}
