package org.chalut.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Model;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.engine.registry.Contribution;
import org.chalut.engine.registry.Registry;

/** Models whose results can be worked out by eye. */
final class ToyModels {
    static final Role AMOUNTS = Role.of("toy.amounts", "Amounts", "").within(0, 100);

    record Settings(
            @Setting(name = "factor", byDefault = "1", meaning = "Factor")
            double factor) {}

    private ToyModels() {}

    /** The factor times the sum of the amounts, or times an earlier sum. A factor of 13 makes it throw. */
    private record Sum(Input input) implements DirectModel<Settings> {
        @Override
        public Class<Settings> settings() {
            return Settings.class;
        }

        @Override
        public List<Input> inputs() {
            return List.of(input);
        }

        @Override
        public Set<String> produces() {
            return Set.of("sum");
        }

        @Override
        public Result run(Inputs inputs, Settings settings, RunContext context) {
            context.progress(0.5);
            if (settings.factor() == 13) {
                throw new ArithmeticException("unlucky");
            }
            Table table = inputs.dataset(input.name())
                    .map(Dataset::table)
                    .orElseGet(() -> inputs.result(input.name()).orElseThrow().table("sum"));
            double sum = settings.factor()
                    * Arrays.stream(table.columns().getFirst().toArray()).sum();
            double[] points = {1, Double.NaN};
            return Result.builder()
                    .statement(Section.ADVICE, "σ is <" + sum + ">.")
                    .table(Section.DETAIL, "sum", "Sum", Table.of(List.of(), Column.of("sum", "t", sum)))
                    .table(Section.SUPPORT, "blank", "Blank", Table.of(List.of(), Column.of("none", "", Double.NaN)))
                    .table(
                            Section.SUPPORT,
                            "text",
                            "Text",
                            Table.of(
                                    List.of(Axis.labels("who", List.of("=1+1", "a,\"b\""))),
                                    Column.ofText("what", List.of("'x\ny", "-2"))))
                    .chart(
                            Section.SUMMARY,
                            new Chart(
                                    "c",
                                    "C",
                                    Scale.of("x", "").withCategories(List.of("a", "b")),
                                    Scale.of("y", "t").logarithmic().showing("q"),
                                    List.of(Series.of(Series.Mark.BAND, "s", points, points, points))))
                    .referenceLine(new ReferenceLine("q", "Level", sum))
                    .findings(List.of(new Finding(
                            Severity.WARNING, new Place.InDataset("d", Map.of("year", "1")), "Cause.", "Remedy.")))
                    .build();
        }
    }

    static Contribution<Model<?>> model(String id, String bundle, Input input) {
        return new Contribution<>(id, id, "", bundle, "1.2.3", () -> new Sum(input));
    }

    /** The method "sum" reads a dataset, and "scale" a result. */
    static Registry registry() {
        return new Registry(
                List.of(),
                List.of(
                        model("sum", "toy", Input.dataset(AMOUNTS)),
                        model("scale", "toy", Input.result("sum", "sum", "A sum"))),
                List.of());
    }
}
