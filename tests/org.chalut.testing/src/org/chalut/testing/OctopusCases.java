package org.chalut.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/** The simulated octopus seasons of the reference data, with the settings under which JAGS fitted them. */
public final class OctopusCases {
    private static final Map<String, Role> COLUMNS = Map.of(
            "catch",
            Roles.STEP_CATCH,
            "index",
            Roles.STEP_INDEX,
            "index1",
            Roles.STEP_INDEX,
            "M",
            Roles.STEP_MORTALITY,
            "M_recruits",
            Roles.STEP_RECRUIT_MORTALITY,
            "lambda",
            Roles.STEP_RECRUIT_SHARE);

    private OctopusCases() {}

    /** The data of model 1, 2 or 3, in the folder of the depletion reference. */
    public static List<Dataset> datasets(Path folder, int model) {
        List<Row> rows = Row.read(folder.resolve("sim-octopus-model" + Math.min(model, 2) + "/data.csv"));
        Axis steps = Axis.range("step", 1, 12);
        List<Axis> axes = model == 1 ? List.of(steps) : List.of(Axis.range("season", 1982, 2002), steps);
        return COLUMNS.keySet().stream()
                .sorted()
                .filter(rows.getFirst().fields()::containsKey)
                .map(column -> {
                    double[] values = new double[model == 1 ? 12 : 21 * 12];
                    Arrays.fill(values, Double.NaN);
                    rows.forEach(row ->
                            values[(model == 1 ? 0 : row.integer("season") - 1982) * 12 + row.integer("step") - 1] =
                                    row.number(column));
                    return Dataset.of(COLUMNS.get(column), axes, values);
                })
                .toList();
    }

    public static List<String> settings(int model) {
        return model == 3
                ? List.of("priors=robert2008", "model=3", "n1-cv=1")
                : List.of("priors=robert2008", "model=" + model);
    }
}
