package org.chalut.ui.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.setting.Field;
import org.chalut.engine.registry.Method;
import org.chalut.engine.run.AnalysisState;
import org.chalut.ui.internal.dataset.UncertaintyDialog;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.parts.ItemEditor;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.session.Standing;
import org.chalut.ui.internal.widgets.Banner;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Page;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The settings and inputs of an analysis, and the button that runs it. */
public final class AnalysisEditor extends ItemEditor {
    private final List<FormPart> parts = new ArrayList<>();
    private Banner standing;
    private Banner general;
    private Page page;
    private Button run;
    private Button stop;
    private Button result;
    private String builtFor;

    private Analysis analysis() {
        return ref().analysis().orElseThrow();
    }

    private Optional<Method> method() {
        return Session.get().registry().method(analysis().getMethod());
    }

    @Override
    protected String subtitle() {
        return method().map(Method::name).orElse(analysis().getMethod()) + "  ·  "
                + ref().withItem("").name() + UncertaintyDialog.summary(analysis());
    }

    @Override
    protected void createButtons(Composite bar) {
        Controls.button(bar, Texts.get("uncertainty.button"), () -> UncertaintyDialog.open(ref(), analysis()));
        result = Controls.button(
                bar, Icon.RESULT, Texts.get("analysis.result"), () -> Editors.openResults(List.of(ref())));
        stop = Controls.button(
                bar, Icon.STOP, Texts.get("analysis.stop"), Session.get().tasks()::cancelAll);
        run = Controls.button(bar, Icon.RUN, Texts.get("analysis.run"), () -> Editors.run(List.of(ref())));
        run.setToolTipText(Texts.get("analysis.runThisAnalysis"));
    }

    @Override
    protected void createBody(Composite parent) {
        standing = new Banner(parent);
        general = new Banner(parent);
        page = Controls.fill(new Page(parent));
    }

    private void build() {
        builtFor = analysis().getMethod();
        parts.clear();
        Controls.clear(page.body());
        List<Field> fields = declared(Method::fields);
        List<Input> inputs = declared(Method::inputs);
        method().map(Method::summary)
                .filter(summary -> !summary.isBlank())
                .ifPresent(summary -> Controls.help(page.body(), summary));
        Composite columns = Controls.grid(page.body(), 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(7)
                .equalWidth(true)
                .spacing(28, 0)
                .applyTo(columns);
        Composite left = Controls.grid(columns, 1);
        Composite right = Controls.grid(columns, 1);
        ((GridData) left.getLayoutData()).horizontalSpan = 4;
        ((GridData) right.getLayoutData()).horizontalSpan = 3;
        Composite sources = Controls.section(right, Texts.get("analysis.inputs"));
        parts.add(new InputsPart(sources, ref(), inputs));
        parts.add(new StrayInputs(sources, ref(), inputs, method().isPresent()));
        if (method().isPresent()) {
            parts.add(new SeedField(Controls.section(right, Texts.get("analysis.randomNumbers")), ref()));
        } else if (analysis().getBindings().isEmpty()) {
            Controls.help(sources, Texts.get("analysis.noneWasChosen"));
        }
        Optional<EstimatorPart> estimator = Optional.of(declared(Method::estimators))
                .filter(choices -> !choices.isEmpty())
                .map(choices -> new EstimatorPart(right, ref(), choices, this::refresh));
        estimator.ifPresent(parts::add);
        parts.addFirst(new SettingsPart(
                left,
                ref(),
                fields,
                "",
                name -> estimator.filter(part -> part.shows(name)).isEmpty(),
                this::refresh));
    }

    private <T> List<T> declared(Function<Method, List<T>> part) {
        try {
            return method().map(part).orElse(List.of());
        } catch (Refusal broken) {
            // The analysis's state has the finding that names the plug-in.
            return List.of();
        }
    }

    @Override
    protected void refresh() {
        boolean changed = !analysis().getMethod().equals(builtFor);
        if (changed) {
            build();
        }
        Standing mark = Standing.of(ref());
        List<Finding> findings =
                new ArrayList<>(ref().state().map(AnalysisState::findings).orElse(List.of()));
        findings.addAll(Session.get().runs().failureOf(ref()));
        for (FormPart part : parts) {
            changed |= part.refresh(analysis(), findings);
        }
        if (changed) {
            page.reflow();
        }
        run.setEnabled(!mark.isBusy() && mark != Standing.UNAVAILABLE && mark != Standing.INVALID);
        stop.setEnabled(mark.isBusy());
        result.setEnabled(ref().stored().isPresent());
        // The line on how it stands already has the first error.
        String explanation = Standing.explain(ref());
        findings.removeIf(finding -> mark == Standing.UNAVAILABLE || explanation.contains(Texts.located(finding)));
        boolean banners = standing.say(mark.icon(), mark.colour(), explanation);
        if (general.say(findings, Texts::located) || banners) {
            relayout();
        }
    }

    @Override
    public void reveal(Place place) {
        if (parts.stream().noneMatch(part -> part.reveal(place))) {
            setFocus();
        }
    }
}
