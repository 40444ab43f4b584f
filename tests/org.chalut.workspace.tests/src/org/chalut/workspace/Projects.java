package org.chalut.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Binding;
import org.chalut.workspace.model.ChalutFactory;
import org.chalut.workspace.model.DatasetEntry;
import org.chalut.workspace.model.Named;
import org.chalut.workspace.model.Project;
import org.chalut.workspace.model.SettingEntry;
import org.chalut.workspace.model.Stock;

/** Random projects, with every kind of table and awkward text. */
final class Projects {
    private static final ChalutFactory FACTORY = ChalutFactory.eINSTANCE;
    private static final List<String> TEXTS = List.of(
            "plain",
            "é σ Ł 魚 🐟",
            "<a b=\"c\">&amp;",
            "=1+1",
            " two  spaces ",
            "line\nbreak\r\n\ttab",
            "NA",
            "]]>",
            "a b");

    /** What XML 1.0 forbids, what it normalises, and what looks like Chalut's own escape. */
    private static final List<String> AWKWARD = List.of(
            "\0", "\1", "\33", "\177", "\u0085", "\u2028", "\uD83D", "\uDC1F", "\uFFFE", "\uFFFF", "\uFEFF", "\uFDD0",
            "0001", "\t", "\r", "\n", " ", "&#10;", "\\", "'");

    private Projects() {}

    static Project random(Random random) {
        Project project = FACTORY.createProject();
        project.setFormatVersion(ProjectFormat.version());
        project.setName(text(random));
        for (int i = 0; i <= random.nextInt(2); i++) {
            Stock stock = named(FACTORY.createStock(), "stock-" + i, random);
            stock.setDescription(text(random));
            for (int j = 0; j <= random.nextInt(3); j++) {
                DatasetEntry dataset = named(FACTORY.createDatasetEntry(), "data-" + j, random);
                dataset.setRole("some.role");
                dataset.setTable(table(random));
                stock.getDatasets().add(dataset);
            }
            Analysis analysis = named(FACTORY.createAnalysis(), "fit", random);
            analysis.setMethod("not.installed");
            analysis.setSeed(random.nextLong());
            SettingEntry setting = FACTORY.createSettingEntry();
            setting.setName("any");
            setting.setValue(text(random));
            analysis.getSettings().add(setting);
            Binding binding = FACTORY.createBinding();
            binding.setName("input");
            binding.getSources().addAll(List.of("data-0", "data-1").subList(0, random.nextInt(3)));
            analysis.getBindings().add(binding);
            stock.getAnalyses().add(analysis);
            project.getStocks().add(stock);
        }
        return project;
    }

    private static <T extends Named> T named(T item, String id, Random random) {
        item.setId(id);
        item.setName(id + text(random));
        return item;
    }

    private static String text(Random random) {
        return random.nextBoolean()
                ? TEXTS.get(random.nextInt(TEXTS.size()))
                : random.ints(1 + random.nextInt(6), 0, AWKWARD.size())
                        .mapToObj(AWKWARD::get)
                        .collect(Collectors.joining());
    }

    private static Table table(Random random) {
        List<Axis> axes = new ArrayList<>();
        int count = random.nextInt(4);
        for (int i = 0; i < count; i++) {
            int size = count == 1 && random.nextInt(8) == 0 ? 1013 : 1 + random.nextInt(4);
            axes.add(
                    switch (random.nextInt(3)) {
                        case 0 -> Axis.range("range" + i, -1, size - 2).withPlusGroup(random.nextBoolean());
                        case 1 ->
                            Axis.numbers(
                                    "length" + i,
                                    "cm",
                                    IntStream.range(0, size)
                                            .mapToDouble(key -> 2.5 * key)
                                            .toArray());
                        default ->
                            Axis.labels(
                                    "label" + i,
                                    IntStream.range(0, size)
                                            .mapToObj(key -> key == 1 ? "" : text(random) + key + text(random))
                                            .toList());
                    });
        }
        int cells = axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
        Table table = Table.of(
                axes,
                Column.of(
                        "value",
                        text(random),
                        DoubleStream.generate(() -> random.nextInt(5) == 0
                                        ? Double.NaN
                                        : random.nextGaussian() * Math.exp(20 * random.nextGaussian()))
                                .limit(cells)
                                .toArray()));
        return random.nextBoolean()
                ? table
                : table.with(Column.ofText(
                                "note",
                                Stream.generate(() -> text(random)).limit(cells).toList())
                        .titled(text(random)));
    }
}
