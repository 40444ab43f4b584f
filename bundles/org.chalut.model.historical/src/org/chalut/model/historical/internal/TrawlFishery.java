package org.chalut.model.historical.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** A simulated trawl fishery of the 19th century, with an analysis for each stage. */
public final class TrawlFishery implements StockSource {
    @Override
    public String description() {
        return "A simulated steam-trawl fishery on six groups of fish in 1869-84. Its catch rates, landings and modern survey are"
                + " simulated: they are not observations. Only the years, the groups and their life histories are those of a study"
                + " of the trawlers of Arcachon, whose slides name no author.";
    }

    @Override
    public List<Dataset> datasets() {
        Table landings = read("landings");
        Column year = landings.column(Axis.YEAR);
        List<Axis> years = List.of(Axis.range(Axis.YEAR, (int) year.number(0), (int) year.number(year.size() - 1)));
        return List.of(
                records(HistoricalRoles.LIFE_HISTORY),
                records(HistoricalRoles.SERIES),
                Dataset.of(Roles.LANDINGS, years, landings.column("tonnes").toArray()),
                new Dataset(
                        HistoricalRoles.VALUE.id(),
                        HistoricalRoles.VALUE,
                        Table.of(
                                years,
                                Column.of(
                                        Column.VALUE,
                                        "francs",
                                        landings.column("francs").toArray()))),
                records(HistoricalRoles.PRIORS),
                records(HistoricalRoles.SURVEY));
    }

    private static Dataset records(Role role) {
        return new Dataset(role.id(), role, read(role.id()));
    }

    /** A file of this bundle, in which no field is quoted. */
    private static Table read(String name) {
        try (InputStream in = TrawlFishery.class.getResourceAsStream("/data/trawl-" + name + ".csv")) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(",", -1))
                    .toList();
            return Table.of(
                    List.of(Axis.range("row", 1, lines.size() - 1)),
                    IntStream.range(0, lines.getFirst().length)
                            .mapToObj(i -> column(
                                    lines.getFirst()[i],
                                    lines.stream().skip(1).map(line -> line[i]).toList()))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Column column(String name, List<String> fields) {
        return Numbers.parse(fields.getLast()).isEmpty()
                ? Column.ofText(name, fields)
                : Column.of(
                        name,
                        "",
                        fields.stream()
                                .mapToDouble(field -> Numbers.parse(field).orElse(Double.NaN))
                                .toArray());
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of("Natural mortality", "life-history-mortality"),
                AnalysisPlan.of("Mean weights", "mean-weights", "selectivity=15"),
                AnalysisPlan.of("Catch by group", "split-landings", "fleet-share=0.6666667"),
                AnalysisPlan.of("Abundance in 1869", "historical-abundance", "catchability=shared", "nuts.draws=1000"),
                AnalysisPlan.of("Then and now", "community-shares"),
                AnalysisPlan.of(
                                "Hypotheses",
                                "scenario-grid",
                                "table=groups",
                                "vary.1.setting=Mean weights:selectivity",
                                "vary.1.values=0, 15, 25",
                                "vary.2.setting=catchability",
                                "vary.2.values=shared,classes",
                                "vary.3.setting=variance-ratio",
                                "vary.3.values=1,0.1")
                        .reading("analysis", "Abundance in 1869"));
    }
}
