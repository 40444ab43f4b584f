package org.chalut.ui.internal.analysis;

import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The seed of an analysis's random numbers. */
final class SeedField implements FormPart {

    private final Text text;
    private long shown;
    private boolean showing;

    SeedField(Composite parent, Ref ref) {
        FieldRow row =
                new FieldRow(parent, Place.WHOLE, Texts.get("analysis.seed"), Texts.get("analysis.aWholeNumber"), 1);
        text = new Text(row.controls(), SWT.BORDER);
        GridDataFactory.swtDefaults().hint(6 * Look.em(text), SWT.DEFAULT).applyTo(text);
        display(ref.analysis().orElseThrow().getSeed());
        text.addVerifyListener(event -> event.doit = showing
                || (text.getText().substring(0, event.start)
                                + event.text
                                + text.getText().substring(event.end))
                        .matches("-?\\d{0,18}"));
        text.addModifyListener(event -> {
            if (!showing && text.getText().matches("-?\\d+")) {
                shown = Long.parseLong(text.getText());
                ref.project()
                        .type(
                                text,
                                Texts.get("analysis.changeOfThe"),
                                () -> ref.analysis().orElseThrow().setSeed(shown));
            }
        });
        text.addListener(SWT.FocusOut, event -> display(shown));
    }

    private void display(long seed) {
        shown = seed;
        showing = true;
        text.setText(Long.toString(seed));
        showing = false;
    }

    @Override
    public boolean refresh(Analysis analysis, List<Finding> findings) {
        if (analysis.getSeed() != shown) {
            display(analysis.getSeed());
        }
        return false;
    }

    @Override
    public boolean reveal(Place place) {
        return false;
    }
}
