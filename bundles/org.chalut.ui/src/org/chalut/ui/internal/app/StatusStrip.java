package org.chalut.ui.internal.app;

import java.util.Optional;
import org.chalut.ui.internal.session.Notices;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.session.Tasks;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/** The status line: the work in progress with a way to stop it, or the last notice. */
final class StatusStrip extends ContributionItem {
    private static final int TICK_MILLIS = 150;
    private static final int STEPS = 1000;

    private final IStatusLineManager line;
    private final Runnable tick = this::refresh;
    private Composite strip;
    private ProgressBar bar;

    StatusStrip(IStatusLineManager line) {
        this.line = line;
    }

    @Override
    public void fill(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).applyTo(strip);
        bar = new ProgressBar(strip, SWT.SMOOTH);
        bar.setMaximum(STEPS);
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).grab(false, true).applyTo(bar);
        Controls.link(strip, Texts.get("app.stop"), Session.get().tasks()::cancelAll);
        StatusLineLayoutData data = new StatusLineLayoutData();
        data.widthHint = strip.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8;
        strip.setLayoutData(data);
        strip.setVisible(false);
        Session.get().follow(strip, tick);
    }

    private void refresh() {
        if (strip.isDisposed()) {
            return;
        }
        Optional<Tasks.Task> task = Session.get().tasks().current();
        strip.setVisible(task.isPresent());
        line.setMessage(Texts.literal(task.map(one -> one.isCancelled() ? Texts.get("app.stopping") : one.label() + "…")
                .orElse(Notices.last())));
        task.ifPresent(one -> {
            bar.setSelection((int) (one.fraction() * STEPS));
            strip.getDisplay().timerExec(TICK_MILLIS, tick);
        });
    }
}
