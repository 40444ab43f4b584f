package org.chalut.ui.internal.analysis;

import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.ui.internal.widgets.Banner;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The frame of one field: its name, room for its controls, its help, and what is wrong with it. */
final class FieldRow {
    private final Place place;
    private final Composite row;
    private final Label name;
    private final Composite controls;
    private final Banner problem;

    /** A row in a grid of one column. The field's controls go in {@link #controls}. */
    FieldRow(Composite parent, Place place, String label, String help, int columns) {
        this.place = place;
        row = Controls.grid(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(10, 2)
                .extendedMargins(0, 0, 0, 3)
                .applyTo(row);
        name = new Label(row, SWT.WRAP);
        name.setText(Texts.literal(label));
        GridDataFactory.fillDefaults()
                .hint(8 * Look.em(row), SWT.DEFAULT)
                .indent(0, 6)
                .span(1, help.isEmpty() ? 1 : 2)
                .applyTo(name);
        controls = Controls.grid(row, columns);
        Label explanation = Controls.help(row, help);
        explanation.setFont(Look.font(-1, SWT.NORMAL));
        Controls.show(explanation, !help.isEmpty());
        problem = new Banner(row);

        ((GridData) problem.getLayoutData()).horizontalSpan = 2;
    }

    /** Shows or hides the whole row. Returns whether that is a change. */
    boolean show(boolean shown) {
        return Controls.show(row, shown);
    }

    Composite controls() {
        return controls;
    }

    /** Shows by its name's weight whether the user has set the field. */
    void markSet(boolean set) {
        Font font = Look.font(0, set ? SWT.BOLD : SWT.NORMAL);
        if (!font.equals(name.getFont())) {
            name.setFont(font);
        }
    }

    /** Shows the findings on this field, and takes them from the list. Returns whether its size may have changed. */
    boolean take(List<Finding> findings) {
        List<Finding> own = findings.stream()
                .filter(finding -> finding.place().equals(place))
                .toList();
        findings.removeAll(own);
        return problem.say(own, Texts::of);
    }

    boolean reveal(Place wanted) {
        if (wanted.equals(place)) {
            controls.setFocus();
        }
        return wanted.equals(place);
    }
}
