package org.chalut.study.experiment.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** One number of each run's result. */
public record Response(
        @Setting(
                name = "output",
                refersTo = Subject.OUTPUT,
                meaning = "TABLE.COLUMN, then @KEY for each axis of the table, as in summary.ssb@2005")
        String output,

        @Setting(name = "name", meaning = "What to call it. Unset: its output")
        Optional<String> name,

        @Setting(
                name = "minus-true",
                label = "True value to subtract",
                meaning = "A quantity whose simulated true value is subtracted")
        Optional<String> truth,

        @Setting(name = "transform", byDefault = "none", meaning = "What is then taken of it")
        Transform transform,

        @Setting(
                name = "in-tree",
                label = "Use in the tree",
                byDefault = "true",
                meaning = "Whether the regression tree is split on it")
        boolean inTree) {
    /** A size below this counts as this, so that an exact estimate has a log. */
    private static final double SMALLEST = 1e-12;

    /** What is taken of a response. */
    public enum Transform {
        NONE,
        LOG,
        LOG_ABS
    }

    String label() {
        return name.orElse(output);
    }

    static void check(List<Response> responses, boolean simulated, Findings findings) {
        if (responses.isEmpty()
                || responses.stream().map(Response::label).distinct().count() < responses.size()) {
            findings.error(
                    Place.setting("response"),
                    "An experiment needs a response, and a different name for each.",
                    "Give response.1.output, as TABLE.COLUMN@KEY.");
        }
        for (int i = 0; i < responses.size(); i++) {
            if (!responses.get(i).output.matches("[^.@]+\\.[^@]+(@[^@]+)*")) {
                findings.error(
                        Place.setting("response." + (i + 1) + ".output"),
                        "It names no table and column.",
                        "Write TABLE.COLUMN@KEY, as in summary.ssb@2005.");
            }
            if (responses.get(i).truth.isPresent() && !simulated) {
                findings.error(
                        Place.setting("response." + (i + 1) + ".minus-true"),
                        "Nothing is simulated, so no truth is known.",
                        "Add a factor of the truth.");
            }
        }
    }

    /**
     * Its table in a result, with its column alone.
     *
     * @throws Refusal if there is none
     */
    Table columnIn(Result result) {
        String tableName = output.substring(0, output.indexOf('.'));
        String columnName = output.split("@")[0].substring(tableName.length() + 1);
        Table table = result.findTable(tableName)
                .orElseThrow(() ->
                        lacking("table " + tableName, result.tables().stream().map(Result.NamedTable::name)));
        if (table.findColumn(columnName).filter(Column::isNumeric).isEmpty()) {
            throw lacking(
                    "column " + columnName,
                    table.columns().stream().filter(Column::isNumeric).map(Column::name));
        }
        return table.select(columnName);
    }

    /**
     * Its value in one result.
     *
     * @throws Refusal if there is none
     */
    double of(Result result, Map<String, Double> trueValues) {
        String[] parts = output.split("@");
        Table table = columnIn(result);
        Column column = table.columns().getFirst();
        if (parts.length - 1 != table.axes().size()) {
            throw refusal("It needs one @KEY for each axis of " + table + ".");
        }
        int[] positions = new int[parts.length - 1];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = table.axes().get(i).positionOf(parts[i + 1]);
            if (positions[i] < 0) {
                throw refusal(
                        parts[i + 1] + " is not on the axis " + table.axes().get(i) + ".");
            }
        }
        double value = column.number(table.cell(positions))
                - truth.map(quantity -> Optional.ofNullable(trueValues.get(quantity))
                                .orElseThrow(() -> lacking(
                                        "true " + quantity,
                                        trueValues.keySet().stream().sorted())))
                        .orElse(0.0);
        double transformed = switch (transform) {
            case NONE -> value;
            case LOG -> Math.log(value);
            case LOG_ABS -> Math.log(Math.max(SMALLEST, Math.abs(value)));
        };
        if (!Double.isFinite(transformed)) {
            throw refusal("It is missing, or has no log.");
        }
        return transformed;
    }

    private Refusal lacking(String what, Stream<String> known) {
        return refusal("There is no " + what + ", only " + known.collect(Collectors.joining(", ")) + ".");
    }

    private Refusal refusal(String cause) {
        return new Refusal(Place.setting("response"), "The response " + label() + " cannot be read. " + cause, "");
    }
}
