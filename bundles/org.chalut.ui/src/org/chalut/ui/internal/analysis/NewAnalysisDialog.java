package org.chalut.ui.internal.analysis;

import java.util.Optional;
import java.util.stream.Collectors;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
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
    private Listing<Method> methods;
    private Label about;
    private Text name;
    private String proposed = "";

    public NewAnalysisDialog(Ref stock) {
        super(
                Texts.get("analysis.newAnalysis"),
                Texts.get("analysis.chooseAMethod", stock.name()),
                Texts.get("analysis.add"));
        this.stock = stock;
    }

    @Override
    protected void createFields(Composite form) {
        methods = new Listing<>(form, Method.class, SWT.BORDER | SWT.SINGLE);
        methods.column(Texts.get("analysis.method"), 3, Method::name, method -> Icon.ANALYSIS.image());
        methods.column(
                Texts.get("analysis.inputs"),
                2,
                method -> lacking(method).isEmpty()
                        ? Texts.get("analysis.ready")
                        : Texts.get("analysis.lacks", lacking(method)));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(60, convertHeightInCharsToPixels(17))
                .applyTo(methods.control());
        about = Controls.help(form, "");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(60, convertHeightInCharsToPixels(3))
                .applyTo(about);
        name = Controls.field(form, Texts.get("analysis.name"), "", this::validate);
        methods.onSelect(method -> {
            about.setText(Texts.literal(method.summary()));
            if (name.getText().equals(proposed)) {
                proposed = method.id();
                name.setText(proposed);
            }
        });
        methods.viewer().addDoubleClickListener(event -> okPressed());
        methods.setRows(registry.methods());
        methods.select(method -> lacking(method).isEmpty());
    }

    /** The required inputs for which the stock has nothing. */
    private String lacking(Method method) {
        StockSnapshot snapshot = stock.snapshot();
        try {
            return method.inputs().stream()
                    .filter(input -> input.isRequired()
                            && snapshot.candidates("", input, registry).isEmpty())
                    .map(Input::name)
                    .collect(Collectors.joining(", "));
        } catch (Refusal broken) {
            return Texts.get("analysis.aWorkingPlug");
        }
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
