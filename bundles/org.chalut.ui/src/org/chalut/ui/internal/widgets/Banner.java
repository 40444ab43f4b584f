package org.chalut.ui.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Severity;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A tinted line with an icon, which takes no room while it has nothing to say. */
public final class Banner extends Composite {
    private final Label icon;
    private final Label text;

    public Banner(Composite parent) {
        super(parent, SWT.NONE);
        setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 5)
                .spacing(8, 0)
                .applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        icon = new Label(this, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 1)
                .applyTo(icon);
        text = Controls.paragraph(this, "");
        Controls.show(this, false);
    }

    /** Says something, or nothing if the message is empty. Returns whether its parent needs a new layout. */
    public boolean say(Icon picture, RGB colour, String message) {
        boolean changed = !text.getText().equals(Texts.literal(message));
        icon.setImage(picture.image());
        text.setText(Texts.literal(message));
        setBackground(Look.tint(colour, 0.13));
        return Controls.show(this, !message.isEmpty()) || changed;
    }

    /** Lists the gravest of some findings. Returns whether its parent needs a new layout. */
    public boolean say(List<Finding> findings, Function<Finding, String> wording) {
        List<Finding> sorted = findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        Severity gravest = sorted.isEmpty() ? Severity.NOTE : sorted.getFirst().severity();
        List<String> lines = sorted.stream()
                .filter(finding -> finding.severity() == gravest)
                .limit(2)
                .map(wording)
                .toList();
        int more = sorted.size() - lines.size();
        return say(
                Icon.of(gravest),
                Look.colourOf(gravest),
                String.join("\n", lines) + (more == 0 ? "" : "  " + Texts.get("widgets.theProblemsViewLists", more)));
    }
}
