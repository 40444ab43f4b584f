package org.chalut.engine.data;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/** Checks each dataset against its role, and then the datasets of a stock against each other. */
public final class DataChecks {

    private static final double HEAVIEST_FISH_KG = 1000;
    private static final double HIGHEST_USUAL_MORTALITY = 10;

    private DataChecks() {}

    /** All findings, in one pass. */
    public static List<Finding> of(Collection<Dataset> datasets) {
        Findings findings = new Findings();
        for (Dataset dataset : datasets) {
            for (Column column : dataset.table().columns()) {
                checkUnit(dataset, column, findings);
                checkBounds(dataset, column, findings);
                checkMagnitude(dataset, column, findings);
            }
            checkGaps(dataset, findings);
            new Coverage(dataset).warnOfEmptySeries(findings);
        }
        new CatchChecks(datasets, findings).run();
        return findings.list();
    }

    private static void checkUnit(Dataset dataset, Column column, Findings findings) {
        String unit = dataset.role().unit();
        if (!unit.isEmpty() && column.isNumeric() && !column.unit().equals(unit)) {
            findings.error(
                    Place.dataset(dataset.name()),
                    "Its unit is \"" + column.unit() + "\", but the role " + dataset.role() + " needs \"" + unit
                            + "\".",
                    "Convert the values and import them again, or give the dataset another role.");
        }
    }

    private static void checkBounds(Dataset dataset, Column column, Findings findings) {
        Role role = dataset.role();
        String allowed = role.max() == Double.POSITIVE_INFINITY
                ? "at least " + Numbers.exact(role.min())
                : role.min() == Double.NEGATIVE_INFINITY
                        ? "at most " + Numbers.exact(role.max())
                        : "between " + Numbers.exact(role.min()) + " and " + Numbers.exact(role.max());

        for (int cell = 0; column.isNumeric() && cell < column.size(); cell++) {
            double value = column.number(cell);
            if (value < role.min() || value > role.max()) {
                findings.error(
                        Place.cell(dataset, cell),
                        role.title() + " must be " + allowed + ", but is " + (value < 0 ? "negative: " : "")
                                + Numbers.exact(value) + ".",
                        value < 0
                                ? "Correct it. If it stands for a missing value, leave it empty or write NA."
                                : role.max() == 1 ? "Correct it. Give proportions, not percentages." : "Correct it.");
            }
        }
    }

    private static void checkMagnitude(Dataset dataset, Column column, Findings findings) {
        boolean weights = CatchChecks.WEIGHTS.contains(dataset.role());
        if (!column.isNumeric() || !weights && !dataset.role().equals(Roles.NATURAL_MORTALITY)) {
            return;
        }
        for (int cell = 0; cell < column.size(); cell++) {
            if (column.number(cell) > (weights ? HEAVIEST_FISH_KG : HIGHEST_USUAL_MORTALITY)) {
                findings.warning(
                        Place.cell(dataset, cell),
                        column.text(cell) + " " + column.unit() + " is implausibly high: this is likely a unit error.",
                        weights ? "Give weights in kg, not grams." : "Give an instantaneous rate, not a percentage.");
                return;
            }
        }
    }

    private static void checkGaps(Dataset dataset, Findings findings) {
        for (Axis axis : dataset.table().axes()) {
            boolean counted = axis.isNumeric()
                    && (axis.name().equals(Axis.YEAR) || axis.name().equals(Axis.AGE));
            for (int i = 1; counted && i < axis.size(); i++) {
                if (axis.number(i) - axis.number(i - 1) > 1) {
                    findings.warning(
                            new Place.InDataset(dataset.name(), Map.of(axis.name(), axis.key(i))),
                            "There is a gap: no " + axis.name() + " between " + axis.key(i - 1) + " and " + axis.key(i)
                                    + ".",
                            "Add what is absent, as missing values if nothing is known.");
                }
            }
        }
    }
}
