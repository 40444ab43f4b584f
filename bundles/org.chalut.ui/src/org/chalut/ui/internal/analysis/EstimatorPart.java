package org.chalut.ui.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Field;
import org.chalut.engine.project.Edits;
import org.chalut.engine.registry.EstimatorChoice;
import org.chalut.engine.registry.Method;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.SettingEntry;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The choice of an estimator for a statistical model, and the settings of the chosen one. */
final class EstimatorPart implements FormPart {
    private final Ref ref;
    private final List<EstimatorChoice> choices;
    private final FieldRow row;
    private final Combo combo;
    private final Composite area;
    private Optional<EstimatorChoice> shown = Optional.empty();
    private final Runnable redraw;
    private Optional<SettingsPart> settings = Optional.empty();

    /** The part for some estimators, the default first. */
    EstimatorPart(Composite parent, Ref ref, List<EstimatorChoice> choices, Runnable redraw) {
        this.redraw = redraw;
        this.ref = ref;
        this.choices = choices;
        Place place = Place.setting(Method.ESTIMATOR);
        row = new FieldRow(Controls.section(parent, Texts.get("analysis.estimator")), place, Method.ESTIMATOR, "", 1);
        combo = Controls.choice(
                row.controls(),
                choices.stream().map(EstimatorChoice::name).toList(),
                position -> choose(choices.get(position)));
        combo.setData(place);
        area = Controls.grid(parent, 1);
    }

    /** Empty if the analysis names an estimator that is not installed. */
    private Optional<EstimatorChoice> chosen(Analysis analysis) {
        String id = SettingEdits.given(analysis, Method.ESTIMATOR)
                .orElse(choices.getFirst().id())
                .strip();
        return choices.stream().filter(choice -> choice.id().equals(id)).findFirst();
    }

    /** Whether a setting is shown here, rather than with those of the model. */
    boolean shows(String setting) {
        return setting.equals(Method.ESTIMATOR)
                || ref.analysis()
                        .flatMap(this::chosen)
                        .filter(choice -> choice.owns(setting))
                        .isPresent();
    }

    private void choose(EstimatorChoice wanted) {
        Analysis analysis = ref.analysis().orElseThrow();
        if (chosen(analysis).filter(wanted::equals).isPresent()) {
            return;
        }
        ref.project().edit(Texts.get("analysis.changeOf", Method.ESTIMATOR), () -> {
            analysis.getSettings().stream()
                    .map(SettingEntry::getName)
                    .filter(this::shows)
                    .toList()
                    .forEach(name -> Edits.unset(analysis, name));
            if (!wanted.equals(choices.getFirst())) {
                Edits.set(analysis, Method.ESTIMATOR, wanted.id());
            }
        });
    }

    private SettingsPart build(EstimatorChoice choice) {
        if (!choice.summary().isBlank()) {
            Controls.help(area, choice.summary());
        }
        return new SettingsPart(area, ref, fieldsOf(choice), choice.id(), choice::owns, redraw);
    }

    private static List<Field> fieldsOf(EstimatorChoice choice) {
        try {
            return choice.fields();
        } catch (Refusal broken) {
            // The analysis's state has the finding that names the plug-in.
            return List.of();
        }
    }

    @Override
    public boolean refresh(Analysis analysis, List<Finding> findings) {
        Optional<EstimatorChoice> chosen = chosen(analysis);
        boolean changed = !chosen.equals(shown);
        if (changed) {
            shown = chosen;
            Controls.clear(area);
            settings = chosen.map(this::build);
        }
        chosen.map(choices::indexOf).ifPresentOrElse(combo::select, combo::deselectAll);
        row.markSet(chosen.filter(choices.getFirst()::equals).isEmpty());
        changed |= row.take(findings);
        return settings.map(part -> part.refresh(analysis, findings)).orElse(false) || changed;
    }

    @Override
    public boolean reveal(Place place) {
        return row.reveal(place) || settings.map(part -> part.reveal(place)).orElse(false);
    }
}
