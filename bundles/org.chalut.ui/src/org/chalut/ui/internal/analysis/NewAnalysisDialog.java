package org.chalut.ui.internal.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.chalut.engine.project.Edits;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.Registry;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Listing;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Adds an analysis by one of the installed methods. */
public final class NewAnalysisDialog extends FormDialog {
    private final Ref stock;
    private final Registry registry = Session.get().registry();
    private final Map<String, Readiness> readiness = new HashMap<>();
    private Listing<Method> methods;
    private Label about;
    private Text name;
    private String proposed = "";

    public NewAnalysisDialog(Ref stock) {
        super(
                Texts.get("analysis.newAnalysis"),
                Texts.get(
                        "analysis.chooseAMethod",
                        stock.name(),
                        stock.withStock("").name()),
                Texts.get("analysis.add"));
        this.stock = stock;
    }

    @Override
    protected void createFields(Composite form) {
        methods = new Listing<>(form, Method.class, SWT.BORDER | SWT.SINGLE);
        methods.column(Texts.get("analysis.method"), 3, Method::name, method -> Icon.ANALYSIS.image());
        methods.column(
                Texts.get("analysis.inputs"), 2, method -> readinessOf(method).label());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(60, convertHeightInCharsToPixels(17))
                .applyTo(methods.control());
        about = Controls.help(form, "");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(60, convertHeightInCharsToPixels(5))
                .applyTo(about);
        name = Controls.field(form, Texts.get("analysis.name"), "", this::validate);
        methods.onSelect(method -> {
            describe(method);
            if (name.getText().equals(proposed)) {
                proposed = method.id();
                name.setText(proposed);
            }
            validate();
        });
        methods.viewer().addDoubleClickListener(event -> okPressed());
        methods.setRows(registry.methods());
        Readiness.check(stock, registry.methods(), getShell(), (method, answer) -> {
            // GTK selects the first row by itself, so that is not taken for the user's choice.
            if (answer.equals(Readiness.READY)
                    && !readiness.containsValue(Readiness.READY)
                    && methods.selected().stream().allMatch(methods.rows().getFirst()::equals)) {
                methods.select(method::equals);
            }
            readiness.put(method.id(), answer);
            methods.viewer().update(method, null);

            methods.selected().forEach(this::describe);
        });
    }

    private Readiness readinessOf(Method method) {
        return readiness.getOrDefault(method.id(), Readiness.UNKNOWN);
    }

    private void describe(Method method) {
        about.setText(Texts.literal((readinessOf(method).reason() + "\n" + method.summary()).strip()));
    }

    @Override
    protected Optional<String> objection() {
        return methods.selected().isEmpty()
                ? Optional.of(Texts.get("analysis.chooseAMethod2"))
                : name.getText().isBlank() ? Optional.of(Texts.get("analysis.giveItA")) : Optional.empty();
    }

    @Override
    protected boolean confirm() {
        Analysis added = stock.project()
                .make(
                        Texts.get("analysis.additionOf", name.getText()),
                        () -> Edits.addAnalysis(
                                stock.stock().orElseThrow(),
                                methods.selected().getFirst().id(),
                                name.getText(),
                                registry));
        Session.onUiThread(() -> Editors.open(stock.withItem(added.getId())));
        return true;
    }
}
