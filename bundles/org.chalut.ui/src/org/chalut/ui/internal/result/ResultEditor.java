package org.chalut.ui.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.result.Section;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.store.StoredResult;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.parts.ItemEditor;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.session.Standing;
import org.chalut.ui.internal.widgets.Act;
import org.chalut.ui.internal.widgets.Banner;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Page;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows what a result describes, section by section. Given several, it overlays them. */
public final class ResultEditor extends ItemEditor {
    private List<Shown> results;
    private Banner standing;
    private Banner convergence;
    private CTabFolder tabs;
    private Button run;
    private Button compare;
    private String table = "";

    private List<Ref> analyses() {
        return input().refs();
    }

    @Override
    protected String tabName() {
        return analyses().size() > 1 ? Texts.get("result.comparison") : Texts.get("result.resultOf", ref().name());
    }

    @Override
    protected String subtitle() {
        return analyses().size() > 1
                ? Texts.get("result.resultsOverlaid")
                : Texts.get("result.result") + "  ·  " + ref().withItem("").name() + "  ·  "
                        + Standing.of(ref()).label();
    }

    @Override
    protected void createButtons(Composite bar) {
        if (analyses().size() == 1) {
            Controls.button(bar, Icon.ANALYSIS, Texts.get("result.settings"), () -> Editors.open(ref()));
        }
        compare = Controls.button(bar, Icon.COMPARE, Texts.get("result.compareWith"), () -> Controls.dropDown(compare));
        Controls.contextMenu(compare, this::fillComparisons);
        run = Controls.button(bar, Icon.RUN, Texts.get("result.run"), () -> Editors.run(analyses()));
    }

    private void fillComparisons(IMenuManager menu) {
        Set<String> charts =
                results.stream().flatMap(shown -> chartNames(shown.stored())).collect(Collectors.toSet());
        List<Ref> others = Session.get().stocks().stream()
                .flatMap(stock -> stock.analyses().stream())
                .filter(other -> analyses().contains(other)
                        || other.stored().stream()
                                .flatMap(ResultEditor::chartNames)
                                .anyMatch(charts::contains))
                .toList();
        for (Ref other : others) {
            List<Ref> next = new ArrayList<>(analyses());
            if (!next.remove(other)) {
                next.add(other);
            }
            if (!next.isEmpty()) {
                menu.add(Act.toggle(
                        Texts.literal(Shown.nameAmong(other, others)),
                        analyses().contains(other),
                        () -> {
                            Editors.openResults(next);
                            if (analyses().size() > 1) {
                                Session.onUiThread(() -> Editors.page().closeEditor(this, false));
                            }
                        }));
            }
        }
        if (menu.isEmpty()) {
            menu.add(new Act(Texts.get("result.noOtherResult"), menu::removeAll).when(() -> false));
        }
    }

    private static Stream<String> chartNames(StoredResult stored) {
        return stored.result().figures().stream().map(figure -> figure.chart().name());
    }

    @Override
    protected void createBody(Composite parent) {
        standing = new Banner(parent);
        convergence = new Banner(parent);
        tabs = Controls.fill(new CTabFolder(parent, SWT.FLAT));

        tabs.setTabHeight(Look.em(tabs) + 10);
        tabs.addListener(SWT.Selection, event -> realise());
    }

    @Override
    protected void refresh() {
        Optional<Ref> doubtful = analyses().stream()
                .filter(analysis -> !Standing.of(analysis).isFresh())
                .findFirst();
        Standing mark = doubtful.map(Standing::of).orElse(Standing.FRESH);
        String message = doubtful.map(analysis -> (analyses().size() > 1
                                ? Shown.nameAmong(analysis, analyses()) + " – "
                                : "")
                        + Standing.explain(analysis)
                        + (analysis.stored().isPresent() && !mark.isBusy() ? " " + Texts.get("result.belowIsIts") : ""))
                .orElse("");
        run.setEnabled(
                analyses().stream().map(Standing::of).noneMatch(one -> one.isBusy() || one == Standing.UNAVAILABLE));
        String unconverged = analyses().stream()
                .flatMap(analysis -> analysis.state().flatMap(AnalysisState::convergenceWarning).stream()
                        .map(warning ->
                                (analyses().size() > 1 ? Shown.nameAmong(analysis, analyses()) + " – " : "") + warning))
                .collect(Collectors.joining("\n"));
        boolean resized = convergence.say(Standing.NOT_CONVERGED.icon(), Standing.NOT_CONVERGED.colour(), unconverged);
        if (standing.say(mark.icon(), mark.colour(), message) || resized) {
            relayout();
        }
        List<Shown> now = Shown.of(analyses());
        if (!now.equals(results)) {
            results = now;
            rebuild();
        }
    }

    private void rebuild() {
        String selected = tabs.getSelection() == null ? "" : tabs.getSelection().getText();
        for (CTabItem tab : tabs.getItems()) {
            Control page = tab.getControl();
            tab.dispose();
            if (page != null) {
                page.dispose();
            }
        }
        if (results.isEmpty()) {
            return;
        }
        for (Section section : Section.values()) {
            if (SectionPage.hasContent(results, section)) {
                addTab(titleOf(section), () -> SectionPage.create(tabs, results, section));
            }
        }
        if (results.stream().anyMatch(shown -> !shown.result().tables().isEmpty())) {
            addTab(
                    Texts.get("result.tables"),
                    () -> new TablesPage(results, label -> table = label).create(tabs, table));
        }
        long findings = results.stream()
                .mapToLong(shown -> shown.result().findings().size())
                .sum();
        if (findings > 0) {
            addTab(Texts.get("result.findings", findings), this::createFindings);
        }
        addTab(
                results.size() > 1 ? Texts.get("result.differences") : Texts.get("result.provenance"),
                () -> ProvenancePage.create(tabs, results));
        tabs.setSelection(Arrays.stream(tabs.getItems())
                .filter(tab -> tab.getText().equals(selected))
                .findFirst()
                .orElse(tabs.getItem(0)));
        realise();
    }

    private Control createFindings() {
        Page page = new Page(tabs);
        GridLayoutFactory.fillDefaults().margins(16, 12).applyTo(page.body());
        for (Shown shown : results) {
            shown.result().findings().stream()
                    .limit(200)
                    .forEach(finding -> new Banner(page.body())
                            .say(
                                    List.of(finding),
                                    one -> (results.size() > 1 ? shown.name() + " – " : "") + Texts.located(one)));
        }
        return page;
    }

    /** Makes the page of a tab. Pages are made when they are first turned to. */
    private interface PageMaker {
        Control make();
    }

    private void addTab(String title, PageMaker maker) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText("  " + title + "  ");
        tab.setData(maker);
    }

    private void realise() {
        CTabItem tab = tabs.getSelection();
        if (tab != null && tab.getControl() == null) {
            tab.setControl(((PageMaker) tab.getData()).make());
        }
    }

    private static String titleOf(Section section) {
        return switch (section) {
            case ADVICE -> Texts.get("result.advice");
            case SUMMARY -> Texts.get("result.summary");
            case DIAGNOSTICS -> Texts.get("result.diagnostics");
            case DETAIL -> Texts.get("result.detail");
            case SUPPORT -> Texts.get("result.support");
        };
    }
}
