package org.chalut.ui.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.setting.Field;
import org.chalut.engine.project.Edits;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.SettingEntry;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The fields of a method's settings, in their groups and lists. */
final class SettingsPart implements FormPart {
    /** The items of a longer list show as one line each until they are opened: hundreds of fields take seconds to lay out. */
    private static final int MOST_OPEN = 3;

    private final Composite area;
    private final Ref ref;
    private final List<Field> fields;
    private final String owner;
    private final Predicate<String> covered;
    private final List<FormPart> parts = new ArrayList<>();
    private final Set<String> opened = new HashSet<>();
    private final Runnable redraw;
    private List<String> layout;
    private Map<String, String> folded = Map.of();

    /**
     * The form for some fields.
     *
     * @param owner the name that they stand under; empty for those of the model
     * @param covered the names of the settings that it answers for. Those that are no field are listed as they are
     * @param redraw refreshes the whole form
     */
    SettingsPart(
            Composite parent, Ref ref, List<Field> fields, String owner, Predicate<String> covered, Runnable redraw) {
        this.redraw = redraw;
        this.owner = owner;
        this.covered = covered;
        this.area = Controls.grid(parent, 1);
        this.ref = ref;
        this.fields = fields;
    }

    @Override
    public boolean refresh(Analysis analysis, List<Finding> findings) {
        List<String> known = names(analysis, fields, owner).toList();
        List<SettingEntry> strays = analysis.getSettings().stream()
                .filter(setting -> covered.test(setting.getName()) && !known.contains(setting.getName()))
                .toList();
        List<String> wanted = Stream.concat(
                        known.stream(), strays.stream().map(setting -> setting.getName() + "=" + setting.getValue()))
                .toList();
        Map<String, String> lines = foldedItems(analysis, findings);
        boolean changed = !wanted.equals(layout) || !lines.equals(folded);
        if (changed) {
            layout = wanted;
            folded = lines;
            parts.clear();
            Controls.clear(area);
            build(area, analysis, fields, owner, "");
            buildStrays(strays);
        }
        for (FormPart part : parts) {
            changed |= part.refresh(analysis, findings);
        }
        return changed;
    }

    /** The line that stands for each folded item. An item with a finding opens, and an open one stays so. */
    private Map<String, String> foldedItems(Analysis analysis, List<Finding> findings) {
        Map<String, String> lines = new HashMap<>();
        for (Field list : fields) {
            String name = list.nameWithin(owner);
            int count = list.kind() == Field.Kind.GROUP && list.isList() ? SettingEdits.count(analysis, name) : 0;
            for (int i = 1; i <= count; i++) {
                String item = name + "." + i;
                List<String> members = names(analysis, list.members(), item).toList();
                if (count <= MOST_OPEN
                        || members.stream()
                                .map(Place::setting)
                                .anyMatch(place -> findings.stream()
                                        .anyMatch(finding -> finding.place().equals(place)))) {
                    opened.add(item);
                }
                if (!opened.contains(item)) {
                    lines.put(
                            item,
                            members.stream()
                                    .flatMap(member -> SettingEdits.given(analysis, member)
                                            .map(value -> member.substring(item.length() + 1) + " = " + value)
                                            .stream())
                                    .collect(Collectors.joining("; ")));
                }
            }
        }
        return lines;
    }

    private static Stream<String> names(Analysis analysis, List<Field> members, String parent) {
        return members.stream().flatMap(field -> {
            String name = field.nameWithin(parent);
            if (field.kind() != Field.Kind.GROUP) {
                return Stream.of(name);
            }
            return field.isList()
                    ? IntStream.rangeClosed(1, SettingEdits.count(analysis, name))
                            .boxed()
                            .flatMap(i -> names(analysis, field.members(), name + "." + i))
                    : names(analysis, field.members(), name);
        });
    }

    /** Single settings come first, so that none seems to belong to the group above it. */
    private void build(Composite parent, Analysis analysis, List<Field> members, String prefix, String item) {
        List<Field> single = members.stream()
                .filter(field -> field.kind() != Field.Kind.GROUP)
                .toList();
        Composite own = parent == area && owner.isEmpty() && !single.isEmpty()
                ? Controls.section(area, Texts.get("analysis.settings"))
                : parent;
        single.forEach(field -> parts.add(new SettingField(own, ref, field, field.nameWithin(prefix), item)));
        for (Field group : members.stream()
                .filter(field -> field.kind() == Field.Kind.GROUP)
                .toList()) {
            Composite within = parent == area && owner.isEmpty()
                    ? Controls.section(area, group.meaning())
                    : nested(parent, group.meaning());
            if (group.isList()) {
                buildList(within, analysis, group, group.nameWithin(prefix));
            } else {
                build(within, analysis, group.members(), group.nameWithin(prefix), item);
            }
        }
    }

    private static Composite nested(Composite parent, String heading) {
        Controls.paragraph(parent, heading).setFont(Look.bold());
        Composite within = Controls.grid(parent, 1);
        ((GridData) within.getLayoutData()).horizontalIndent = 14;
        return within;
    }

    private void buildList(Composite parent, Analysis analysis, Field list, String name) {
        for (int i = 1; i <= SettingEdits.count(analysis, name); i++) {
            int number = i;
            String item = name + "." + number;
            Composite card = Controls.grid(parent, 1);
            GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(card);
            card.setBackground(Look.tint(Look.GREY, 0.08));
            card.setBackgroundMode(SWT.INHERIT_DEFAULT);
            if (folded.containsKey(item)) {
                Composite line = Controls.grid(card, 2);
                Controls.link(line, list.name() + " " + number, () -> {
                    opened.add(item);
                    Session.onUiThread(() -> {
                        if (!area.isDisposed()) {
                            redraw.run();
                        }
                    });
                });
                Controls.paragraph(line, folded.get(item));
                continue;
            }
            Composite head = Controls.grid(card, 2);
            Controls.paragraph(head, list.name() + " " + number).setFont(Look.bold());
            Controls.link(
                    head,
                    Texts.get("analysis.remove"),
                    () -> later(
                            Texts.get("analysis.removalOf", item),
                            target -> SettingEdits.removeItem(target, name, number)));
            build(card, analysis, list.members(), item, item);
        }
        Controls.button(
                parent,
                Icon.ADD,
                Texts.get("analysis.add2", Texts.literal(list.name())),
                () -> later(Texts.get("analysis.additionOf", name), target -> {
                    opened.add(name + "." + (SettingEdits.count(target, name) + 1));
                    SettingEdits.addItem(target, list, name);
                }));
    }

    private void buildStrays(List<SettingEntry> strays) {
        if (strays.isEmpty()) {
            return;
        }
        boolean installed = Session.get()
                .registry()
                .method(ref.analysis().orElseThrow().getMethod())
                .isPresent();
        Composite list = Controls.grid(
                Controls.section(
                        area,
                        installed ? Texts.get("analysis.settingsThatThe") : Texts.get("analysis.settingsAsStored")),
                installed ? 2 : 1);
        for (SettingEntry stray : strays) {
            String name = stray.getName();
            Controls.paragraph(list, name + " = " + stray.getValue());
            if (installed) {
                Controls.link(
                        list,
                        Texts.get("analysis.remove"),
                        () -> later(Texts.get("analysis.removalOf", name), target -> Edits.unset(target, name)));
            }
        }
    }

    /** An edit that rebuilds the form must wait until the control that asked for it has finished its event. */
    private void later(String label, Consumer<Analysis> change) {
        Session.onUiThread(() ->
                ref.analysis().ifPresent(analysis -> ref.project().edit(label, () -> change.accept(analysis))));
    }

    @Override
    public boolean reveal(Place place) {
        return parts.stream().anyMatch(part -> part.reveal(place));
    }
}
