package org.chalut.model.length.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.model.Unused;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;

/** Runs the length-structured spatial model at given values, with no fit. */
public final class LengthForward implements DirectModel<LengthSettings>, LengthModel {
    /** The parameters that have settings of their own. */
    private static final String IN_SETTINGS = "K|C|Linf|M|M\\.mature";

    @Override
    public List<Input> inputs() {
        return Stream.concat(
                        Records.inputs().stream(),
                        Stream.of(Input.dataset(LengthRoles.PARAMETERS).optional()))
                .toList();
    }

    @Override
    public void check(Inputs inputs, LengthSettings settings, Findings findings) {
        rates(inputs, settings, findings);
    }

    private static Rates rates(Inputs inputs, LengthSettings settings, Findings findings) {
        Records records = new Records(inputs, findings);
        Layout layout = new Layout(settings, records, findings);
        List<Component> components = Observations.of(layout, records, findings);
        Rates rates = new Rates(layout, components);
        inputs.dataset(LengthRoles.PARAMETERS).ifPresent(values -> read(values, rates.unknowns, findings));
        rates.unknowns.change(settings, findings);
        List<String> lacking = rates.unknowns.roots().stream()
                .filter(root -> !root.given
                        && root.isListed()
                        && !root.name.matches(root.fixed ? IN_SETTINGS + "|drift\\..*" : IN_SETTINGS))
                .map(root -> root.name)
                .toList();
        if (!lacking.isEmpty()) {
            findings.error(
                    Place.input(LengthRoles.PARAMETERS.id()),
                    "A run with no fit needs a value for " + String.join(", ", lacking) + ".",
                    "Import a table with the columns parameter and value, or set parameter.N.value.");
        }
        if (settings.dynamics().recruitment() == LengthSettings.Recruitment.RANDOM
                || settings.dynamics().drift() == LengthSettings.Drift.RANDOM) {
            findings.error(
                    Place.WHOLE,
                    "A run with no fit has no random effects.",
                    "Set recruitment=free, and drift=trend or none.");
        }
        if (layout.hasFreeF()) {
            findings.error(
                    Place.setting("landings-error"), "A run with no fit takes the landings exactly.", "Remove it.");
        }
        findings.refuseIfErrors();
        return rates;
    }

    private static void read(Dataset dataset, Unknowns unknowns, Findings findings) {
        Table table = dataset.table();
        Unused.columns(dataset, List.of("parameter", Column.VALUE)::contains, findings);
        Optional<Column> names = table.findColumn("parameter");
        Optional<Column> values = table.findColumn(Column.VALUE).filter(Column::isNumeric);
        for (int row = 0; row < table.size(); row++) {
            if (names.isEmpty() || values.isEmpty() || !(values.get().number(row) > 0)) {
                findings.error(
                        Place.cell(dataset, row), "Each row needs a parameter and a positive value.", "Correct it.");
                return;
            }
            for (Unknowns.Unknown unknown :
                    unknowns.matching(names.get().text(row), Place.cell(dataset, row), findings)) {
                unknown.start = values.get().number(row);
                unknown.given = true;
            }
        }
    }

    @Override
    public Result run(Inputs inputs, LengthSettings settings, RunContext context) {
        Findings findings = new Findings();
        Rates rates = rates(inputs, settings, findings);
        Result.Builder result =
                Result.builder().statement(Section.SUMMARY, "The stock was run at given values, and not fitted.");
        Reports.add(rates.kernel().at(rates.function().apply(rates.starts())), Optional.empty(), result, findings);
        Collection<Unknowns.Unknown> all = rates.unknowns.all();
        return result.table(
                        Section.DETAIL,
                        "parameters",
                        "Given values",
                        Table.of(
                                List.of(Axis.labels(
                                        "parameter",
                                        all.stream()
                                                .map(unknown -> unknown.name)
                                                .toList())),
                                Column.of(
                                                "estimate",
                                                "",
                                                all.stream()
                                                        .mapToDouble(unknown -> unknown.root().start)
                                                        .toArray())
                                        .titled("Value")))
                .findings(findings.list())
                .build();
    }
}
