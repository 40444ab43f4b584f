package org.chalut.ui.internal.problems;

import java.util.stream.Collectors;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Act;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Listing;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;

/** Lists the findings. Opening one goes to its cell or field. */
public final class ProblemsView extends ViewPart {
    private Listing<Problem> list;

    @Override
    public void createPartControl(Composite parent) {
        list = new Listing<>(parent, Problem.class, SWT.MULTI);
        list.column("", 1, Problem::heading).setLabelProvider(new ProblemPainter());
        list.viewer().addOpenListener(event -> jump());
        Act copy = new Act(
                Texts.get("problems.copy"),
                () -> Controls.copyText(list.selected().stream()
                        .map(problem -> problem.heading() + ": " + Texts.of(problem.finding()))
                        .collect(Collectors.joining(System.lineSeparator(), "", System.lineSeparator()))));
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        Controls.contextMenu(list.viewer().getControl(), menu -> {
            if (!list.selected().isEmpty()) {
                menu.add(new Act(Texts.get("problems.goTo"), this::jump));
                menu.add(copy);
            }
        });
        Session.get().follow(list.control(), this::refresh);
        refresh();
    }

    private void jump() {
        list.selected().stream()
                .findFirst()
                .ifPresent(problem -> problem.item()
                        .filter(Ref::exists)
                        .ifPresent(item ->
                                Editors.open(item).reveal(problem.finding().place())));
    }

    private void refresh() {
        list.setRows(Problem.all());
        setPartName(
                list.rows().isEmpty()
                        ? Texts.get("problems.problemsNone")
                        : Texts.get("problems.problems", list.rows().size()));
        setTitleImage(list.rows().stream()
                .findFirst()
                .map(gravest -> Icon.of(gravest.finding().severity()))
                .orElse(Icon.FRESH)
                .image());
    }

    @Override
    public void setFocus() {
        list.viewer().getControl().setFocus();
    }
}
