package org.chalut.model.historical.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Subject;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** The mean weight of the fish of an unfished cohort that are longer than a threshold. */
public final class MeanWeights implements DirectModel<MeanWeights.Settings> {
    /** The column of the weight under the chosen selectivity. */
    static final String WEIGHT = "weight";

    private static final double GRAMS_PER_KG = 1000;

    /** The settings of {@link MeanWeights}. */
    public record Settings(
            @Setting(
                    name = "selectivity",
                    label = "Length at first capture",
                    byDefault = "0",
                    min = 0,
                    unit = "cm",
                    meaning = "Only longer fish are caught. 0: all fish")
            double selectivity,

            @Setting(
                    name = "first-age",
                    refersTo = Subject.AGES,
                    byDefault = "0",
                    min = 0,
                    max = 1000,
                    meaning = "First age that counts")
            int firstAge,

            @Setting(
                    name = "last-age",
                    refersTo = Subject.AGES,
                    byDefault = "100",
                    min = 1,
                    max = 1000,
                    meaning = "Last age that counts")
            int lastAge) {}

    /** By age from the first: the survivors, their length and their weight in kg. */
    private record Cohort(double[] numbers, double[] lengths, double[] weights) {
        /** NaN if no fish is selected. */
        double meanWeight(double threshold) {
            double count = 0;
            double mass = 0;
            for (int i = 0; i < numbers.length; i++) {
                if (threshold == 0 || lengths[i] > threshold) {
                    count += numbers[i];
                    mass += numbers[i] * weights[i];
                }
            }
            return mass / count;
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.dataset(HistoricalRoles.LIFE_HISTORY),
                HistoricalRoles.earlier(
                        HistoricalRoles.MORTALITY,
                        "M and K of each group. Unset: the medians of the life history's own"));
    }

    @Override
    public Set<String> produces() {
        return Set.of(HistoricalRoles.kind(HistoricalRoles.WEIGHTS));
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        if (settings.firstAge() > settings.lastAge()) {
            throw new Refusal(Place.setting("first-age"), "It is above last-age.", "Lower it.");
        }
        Findings findings = new Findings();
        GroupRecords records = GroupRecords.of(inputs, HistoricalRoles.LIFE_HISTORY, findings);
        List<Cohort> cohorts = records.groups().stream()
                .map(group -> cohort(records, group, inputs, settings, findings))
                .toList();
        findings.refuseIfErrors();
        LifeHistoryMortality.nameUnread(records);
        List<Column> columns = List.of(
                column(WEIGHT, "As selected", cohorts, settings.selectivity()),
                column("all", "All fish", cohorts, 0),
                column("over-15", "Over 15 cm", cohorts, 15),
                column("over-25", "Over 25 cm", cohorts, 25));
        for (int s = 0; s < cohorts.size(); s++) {
            if (!(columns.getFirst().number(s) > 0)) {
                findings.error(
                        Place.setting("selectivity"),
                        "No fish of " + records.groups().get(s) + " grows longer than "
                                + Numbers.exact(settings.selectivity()) + " cm by age " + settings.lastAge() + ".",
                        "Choose a length below its Linf_cm.");
            }
        }
        findings.refuseIfErrors();
        return Result.builder()
                .statement(
                        Section.SUMMARY,
                        "The mean weights are those of "
                                + (settings.selectivity() == 0
                                        ? "all fish"
                                        : "fish longer than " + Numbers.exact(settings.selectivity()) + " cm")
                                + " in an unfished cohort, at ages " + settings.firstAge() + " to " + settings.lastAge()
                                + ".")
                .table(
                        Section.SUMMARY,
                        HistoricalRoles.WEIGHTS,
                        "Mean weight of a caught fish",
                        Table.of(List.of(Axis.labels(GroupRecords.GROUP, records.groups())), columns))
                .findings(findings.list())
                .build();
    }

    private static Column column(String name, String title, List<Cohort> cohorts, double threshold) {
        return HistoricalRoles.column(
                name, title, "kg", cohorts.size(), s -> cohorts.get(s).meanWeight(threshold));
    }

    private static Cohort cohort(
            GroupRecords records, String group, Inputs inputs, Settings settings, Findings findings) {
        List<Integer> rows = records.rows(group);
        double m = rate("M", records, group, inputs, findings);
        double k = rate("K", records, group, inputs, findings);
        double longest = Quantiles.median(rows.stream().mapToDouble(row -> records.positive(row, "Linf_cm")));
        double stated = Quantiles.median(rows.stream().mapToDouble(row -> records.number(row, "t0")));
        double t0 = Double.isNaN(stated) ? 0 : stated;
        double[] lengths = IntStream.rangeClosed(settings.firstAge(), settings.lastAge())
                .mapToDouble(age -> Math.max(0, -longest * Math.expm1(-k * (age - t0))))
                .toArray();
        // The a and b of one source belong together, so the median is that of the weights.
        double[] weights = Arrays.stream(lengths)
                .map(length -> Quantiles.median(rows.stream()
                                .mapToDouble(row ->
                                        records.positive(row, "a") * Math.pow(length, records.positive(row, "b"))))
                        / GRAMS_PER_KG)
                .toArray();
        return new Cohort(
                IntStream.range(0, lengths.length)
                        .mapToDouble(i -> Math.exp(-m * i))
                        .toArray(),
                lengths,
                weights);
    }

    private static double rate(String name, GroupRecords records, String group, Inputs inputs, Findings findings) {
        double rate = inputs.result(HistoricalRoles.MORTALITY)
                .map(result -> HistoricalRoles.of(
                        result.table(HistoricalRoles.MORTALITY), group, name.toLowerCase(Locale.ROOT)))
                .orElseGet(() -> Quantiles.median(records.rows(group).stream()
                        .mapToDouble(row -> LifeHistoryMortality.given(records, row, name))));
        if (Double.isNaN(rate)) {
            findings.error(
                    records.place(records.rows(group).getFirst()),
                    group + " has no " + name + ".",
                    "Give it in a column " + name
                            + ", or read an analysis of life-history-mortality that has this group.");
        }
        return rate;
    }
}
