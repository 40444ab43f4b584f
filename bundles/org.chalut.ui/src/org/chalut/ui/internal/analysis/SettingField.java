package org.chalut.ui.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.setting.Field;
import org.chalut.ui.internal.grid.ListBoxes;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** The field of one setting. */
final class SettingField implements FormPart {
    private final Ref ref;
    private final Field field;
    private final String name;
    private final String item;
    private final FieldRow row;
    private final Consumer<String> display;
    private final Optional<Link> keep;
    private final Link reset;
    private boolean showing;
    private boolean resized;

    /** The field for a setting with a full name, within an item of a list or none. */
    SettingField(Composite parent, Ref ref, Field field, String name, String item) {
        this.ref = ref;
        this.field = field;
        this.name = name;
        this.item = item;
        row = new FieldRow(parent, Place.setting(name), field.name(), help(field), 4);
        boolean yesOrNo = field.kind() == Field.Kind.BOOLEAN;
        if (field.isList()) {
            ListBoxes boxes = new ListBoxes(row.controls(), field, list -> type(row.controls(), list), this::endTyping);
            display = value -> resized = boxes.show(value);
        } else if (yesOrNo && !field.byDefault().isEmpty()) {
            display = tick();
        } else if (yesOrNo || field.kind() == Field.Kind.CHOICE) {
            display = choice(yesOrNo ? List.of("true", "false") : field.choices());
        } else {
            display = text();
        }
        row.controls().getChildren()[0].setData(Place.setting(name));

        if (!field.unit().isEmpty() && !field.isList()) {
            Controls.label(row.controls(), Texts.literal(field.unit()));
        }
        keep = Optional.of(field)
                .filter(Field::isList)
                .map(list -> Controls.link(
                        row.controls(), Texts.get("analysis.keepSeparate"), () -> set(ListBoxes.spaced(value()))));
        reset = Controls.link(row.controls(), Texts.get("analysis.reset"), () -> set(field.byDefault()));
        reset.setToolTipText(
                field.byDefault().isEmpty()
                        ? Texts.get("analysis.leaveItUnset")
                        : Texts.get("analysis.goBackTo", field.byDefault()));
    }

    private static String help(Field field) {
        StringJoiner help = new StringJoiner(" ");
        help.add(field.meaning().endsWith(".") ? field.meaning() : field.meaning() + ".");
        if (!field.bounds().isEmpty()) {
            help.add(Texts.get("analysis.allowed", field.bounds()));
        }
        if (field.isList() && !field.choices().isEmpty()) {
            help.add(Texts.get("analysis.anyOf", String.join(", ", field.choices())));
        }
        if (!field.byDefault().isEmpty() && field.kind() != Field.Kind.BOOLEAN) {
            help.add(Texts.get(
                    "analysis.default", field.isList() ? ListBoxes.spaced(field.byDefault()) : field.byDefault()));
        }
        return help.toString();
    }

    private Consumer<String> tick() {
        Button tick = new Button(row.controls(), SWT.CHECK);
        tick.addListener(SWT.Selection, event -> set(Boolean.toString(tick.getSelection())));
        GridDataFactory.swtDefaults().indent(0, 4).applyTo(tick);
        return value -> tick.setSelection(value.equalsIgnoreCase("true") || value.equalsIgnoreCase("yes"));
    }

    private Consumer<String> choice(List<String> choices) {
        List<String> values = Stream.concat(
                        field.byDefault().isEmpty() ? Stream.of("") : Stream.empty(), choices.stream())
                .toList();
        Combo combo = Controls.choice(row.controls(), values, chosen -> set(values.get(chosen)));
        return value -> IntStream.range(0, values.size())
                .filter(i -> values.get(i).equalsIgnoreCase(value))
                .findFirst()
                .ifPresentOrElse(combo::select, combo::deselectAll);
    }

    private Consumer<String> text() {
        Text text = new Text(row.controls(), SWT.BORDER);
        boolean wide = field.kind() == Field.Kind.TEXT;
        GridDataFactory.swtDefaults()
                .hint((wide ? 10 : 6) * Look.em(text), SWT.DEFAULT)
                .applyTo(text);
        String need = field.isRequired()
                ? Texts.get("analysis.required")
                : field.byDefault().isEmpty() ? Texts.get("analysis.optional") : "";
        text.setMessage(field.kind() == Field.Kind.SPAN && !need.isEmpty() ? Texts.get("analysis.as", need) : need);
        text.addModifyListener(event -> {
            if (!showing) {
                type(text, text.getText());
            }
        });
        text.addListener(SWT.FocusOut, event -> endTyping());
        return value -> {
            if (!text.getText().strip().equals(value)) {
                text.setText(value);
                text.setSelection(value.length());
            }
        };
    }

    private void type(Control control, String value) {
        ref.project()
                .type(
                        control,
                        Texts.get("analysis.changeOf", name),
                        () -> SettingEdits.set(analysis(), field, name, item, value));
    }

    private void endTyping() {
        Session.get().find(ref.file()).ifPresent(OpenProject::endTyping);
    }

    private Analysis analysis() {
        return ref.analysis().orElseThrow();
    }

    private String value() {
        return SettingEdits.given(analysis(), name).orElse(field.byDefault());
    }

    private void set(String value) {
        if (!value.equals(value())) {
            ref.project()
                    .edit(
                            Texts.get("analysis.changeOf", name),
                            () -> SettingEdits.set(analysis(), field, name, item, value));
        }
    }

    @Override
    public boolean refresh(Analysis analysis, List<Finding> findings) {
        showing = true;
        display.accept(value());
        showing = false;
        boolean set = !value().equals(field.byDefault());
        row.markSet(set);
        reset.setVisible(set && !field.isRequired());
        boolean ambiguous = !value().equals(ListBoxes.spaced(value()))
                && findings.stream()
                        .anyMatch(finding -> finding.severity() == Severity.WARNING
                                && finding.place().equals(Place.setting(name)));
        keep.ifPresent(link -> resized |= Controls.show(link, ambiguous));
        return row.take(findings) || resized;
    }

    @Override
    public boolean reveal(Place place) {
        return row.reveal(place);
    }
}
