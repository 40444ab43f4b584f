package org.chalut.ui.internal.problems;

import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.viewers.OwnerDrawLabelProvider;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Paints a problem on a few lines, so that it can be read in a narrow view. The tool tip has all of it. */
final class ProblemPainter extends OwnerDrawLabelProvider {
    private static final int LINES = 3;
    private static final int INDENT = 26;

    @Override
    public void update(ViewerCell cell) {
        // Screen readers read the text, though it is not what is painted.
        cell.setText(getToolTipText(cell.getElement()).replace('\n', ' '));
        super.update(cell);
    }

    @Override
    public String getToolTipText(Object element) {
        Problem problem = (Problem) element;
        return problem.heading() + "\n" + Texts.of(problem.finding()).replaceAll("(.{70,}?) ", "$1\n");
    }

    @Override
    protected void measure(Event event, Object element) {
        event.width = INDENT;
        event.gc.setFont(Look.font(-1, SWT.NORMAL));
        event.height = (LINES + 1) * event.gc.getFontMetrics().getHeight() + 8;
    }

    @Override
    protected void erase(Event event, Object element) {
        event.detail &= ~SWT.FOREGROUND;
    }

    @Override
    protected void paint(Event event, Object element) {
        Problem problem = (Problem) element;
        GC gc = event.gc;
        gc.drawImage(Icon.of(problem.finding().severity()).image(), 5, event.y + 4);
        int width = Math.max(60, ((Composite) event.widget).getClientArea().width - INDENT - 8);
        gc.setFont(Look.font(-1, SWT.BOLD));
        gc.drawString(Look.fitted(gc, problem.heading(), width), INDENT, event.y + 4, true);
        TextLayout text = new TextLayout(gc.getDevice());
        try {
            text.setFont(Look.font(-1, SWT.NORMAL));
            text.setWidth(width);
            text.setText(Texts.of(problem.finding()));
            if (text.getLineCount() > LINES) {
                text.setText(text.getText()
                                .substring(0, Math.max(0, text.getLineOffsets()[LINES] - 4))
                                .stripTrailing() + "…");
            }
            text.draw(gc, INDENT, event.y + 4 + gc.getFontMetrics().getHeight());
        } finally {
            text.dispose();
        }
    }
}
