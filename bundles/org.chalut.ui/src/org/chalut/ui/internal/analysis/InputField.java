package org.chalut.ui.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.engine.project.AnalysisSpec;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The choice of what one input reads, among the datasets or analyses that fit. */
final class InputField implements FormPart {
    private final Ref ref;
    private final Input input;
    private final FieldRow row;
    private List<String> shown;
    private boolean idle;
    private Consumer<Optional<List<String>>> display;

    InputField(Composite parent, Ref ref, Input input) {
        this.ref = ref;
        this.input = input;
        boolean brief = input.meaning().length() <= 28;
        row = new FieldRow(
                parent,
                Place.input(input.name()),
                brief ? input.meaning() : input.name(),
                brief ? "" : input.meaning(),
                1);
    }

    @Override
    public boolean refresh(Analysis analysis, List<Finding> findings) {
        StockSnapshot stock = ref.snapshot();
        List<String> fitting =
                stock.candidates(analysis.getId(), input, Session.get().registry());
        Optional<List<String>> bound = bound(analysis);
        // A source that is bound but no longer fits stays in sight, so that the user sees what the error is about.
        List<String> offered = Stream.concat(fitting.stream(), bound.orElse(List.of()).stream())
                .distinct()
                .toList();
        List<String> wanted = Stream.concat(fitting.stream(), offered.stream().map(stock::nameOf))
                .toList();
        boolean changed = !wanted.equals(shown);
        if (changed) {
            shown = wanted;
            Controls.clear(row.controls());
            display = input.takesMany() && !offered.isEmpty()
                    ? several(stock, fitting, offered)
                    : one(stock, fitting, offered);
        }
        display.accept(bound);
        int before = findings.size();
        changed |= row.take(findings);
        idle = offered.isEmpty() && !input.isRequired() && findings.size() == before;
        return row.show(!idle) || changed;
    }

    private Consumer<Optional<List<String>>> one(StockSnapshot stock, List<String> fitting, List<String> offered) {
        Map<Optional<List<String>>, String> options = new LinkedHashMap<>();
        List<String> automatic = stock.automatic(input, fitting);
        options.put(
                Optional.empty(),
                automatic.size() == 1
                        ? Texts.get("analysis.automatic", stock.nameOf(automatic.getFirst()))
                        : fitting.isEmpty()
                                ? input.isRequired()
                                        ? Texts.get("analysis.nothingFitsYet")
                                        : Texts.get("analysis.noneInThe")
                                : Texts.get("analysis.chooseOne"));
        offered.forEach(id -> options.put(Optional.of(List.of(id)), stock.nameOf(id)));
        if (!input.isRequired()) {
            options.put(Optional.of(List.of()), Texts.get("analysis.leaveOut"));
        }
        List<Optional<List<String>>> values = List.copyOf(options.keySet());
        Combo combo =
                Controls.choice(row.controls(), List.copyOf(options.values()), chosen -> bind(values.get(chosen)));
        combo.setData(Place.input(input.name()));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
        return bound -> {
            if (values.contains(bound)) {
                combo.select(values.indexOf(bound));
            } else {
                combo.deselectAll();
            }
        };
    }

    private Consumer<Optional<List<String>>> several(StockSnapshot stock, List<String> fitting, List<String> offered) {
        GridLayoutFactory.fillDefaults()
                .spacing(0, 1)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(row.controls());
        Map<String, Button> ticks = new LinkedHashMap<>();
        Runnable chosen = () -> bind(Optional.of(ticks.keySet().stream()
                .filter(id -> ticks.get(id).getSelection())
                .toList()));
        Button all = new Button(row.controls(), SWT.CHECK);
        all.setText(Texts.get("analysis.allThatFit"));
        all.addListener(SWT.Selection, event -> bind(all.getSelection() ? Optional.empty() : Optional.of(fitting)));
        for (String id : offered) {
            Button tick = Controls.button(row.controls(), SWT.CHECK, Texts.literal(stock.nameOf(id)), chosen);
            tick.setToolTipText(tick.getText());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(60, SWT.DEFAULT)
                    .indent(14, 0)
                    .applyTo(tick);
            ticks.put(id, tick);
        }
        return bound -> {
            all.setSelection(bound.isEmpty());
            ticks.forEach((id, tick) -> tick.setSelection(
                    bound.orElse(stock.automatic(input, fitting)).contains(id)));
        };
    }

    /** What the input is for, if it is hidden because it is optional and the stock has nothing for it. */
    Optional<String> idle() {
        return idle ? Optional.of(input.meaning()) : Optional.empty();
    }

    private Optional<List<String>> bound(Analysis analysis) {
        return Optional.ofNullable(AnalysisSpec.of(analysis).bindings().get(input.name()));
    }

    private void bind(Optional<List<String>> sources) {
        if (sources.equals(bound(ref.analysis().orElseThrow()))) {
            return;
        }
        Session.onUiThread(() -> ref.analysis()
                .ifPresent(analysis -> ref.project()
                        .edit(
                                Texts.get("analysis.choiceOf", input.name()),
                                () -> sources.ifPresentOrElse(
                                        ids -> Edits.bind(analysis, input.name(), ids),
                                        () -> Edits.unbind(analysis, input.name())))));
    }

    @Override
    public boolean reveal(Place place) {
        return row.reveal(place);
    }
}
