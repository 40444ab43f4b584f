package org.chalut.model.historical.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.support.Quantile;

/** Natural mortality from growth and size at maturity (Andersen et al. 2009). */
public final class LifeHistoryMortality implements DirectModel<LifeHistoryMortality.Settings> {
    /** The settings of {@link LifeHistoryMortality}. */
    public record Settings(
            @Setting(
                    name = "given-m",
                    label = "Use a given M",
                    byDefault = "true",
                    meaning = "Use a row's own M where it has one")
            boolean givenM,

            @Setting(
                    name = "given-k",
                    label = "Use a given K",
                    byDefault = "true",
                    meaning = "Use a row's own K where it has one")
            boolean givenK,

            @Setting(
                    name = "eta-from",
                    label = "Source of size at maturity",
                    byDefault = "weight",
                    meaning =
                            "Whether η, size at maturity over asymptotic size, is a ratio of weights or of lengths, or is the setting eta")
            Eta etaFrom,

            @Setting(
                    name = "eta",
                    label = "Relative size at maturity",
                    byDefault = "0.25",
                    above = 0,
                    below = 1,
                    meaning = "η where it is fixed, or a row has no length at maturity")
            double eta,

            @Setting(
                    name = "assimilation",
                    label = "Assimilation efficiency",
                    byDefault = "0.6",
                    above = 0,
                    max = 1,
                    meaning = "α, assimilation efficiency net of standard metabolism")
            double assimilation,

            @Setting(
                    name = "consumption",
                    label = "Consumption constant",
                    byDefault = "27",
                    above = 0,
                    unit = "g^(1/3) per year",
                    meaning = "h, the consumption constant")
            double consumption,

            @Setting(
                    name = "prey-factor",
                    byDefault = "0.12",
                    above = 0,
                    meaning = "Φ, the geometric factor of prey size selection")
            double preyFactor,

            @Setting(
                    name = "pool",
                    label = "Pooling of estimates",
                    byDefault = "estimates",
                    meaning = "A group's value is the median of all its estimates, or of its species' medians")
            Pool pool) {}

    /** Where η comes from. */
    public enum Eta {
        WEIGHT,
        LENGTH,
        FIXED
    }

    /** What a group's median is taken over. */
    public enum Pool {
        ESTIMATES,
        SPECIES
    }

    private record Estimate(String species, double k, double m, double formula) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.dataset(HistoricalRoles.LIFE_HISTORY)
                .meaning("A row for each source of parameters of a species"));
    }

    @Override
    public Set<String> produces() {
        return Set.of(HistoricalRoles.kind(HistoricalRoles.MORTALITY));
    }

    /** Names the fields of a life history that have not been read. */
    static void nameUnread(GroupRecords records) {
        records.nameUnread("species", "Linf_cm", "Lmat_cm", "Winf_g", "a", "b", "t0", "K", "M", "K_median", "M_median");
    }

    /** The M or K that a row states; NaN if it states none. */
    static double given(GroupRecords records, int row, String rate) {
        return records.positiveOr(row, rate, () -> records.positive(row, rate + "_median", Double.NaN));
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        GroupRecords records = GroupRecords.of(inputs, HistoricalRoles.LIFE_HISTORY, findings);
        List<List<Estimate>> estimates = records.groups().stream()
                .map(group -> records.rows(group).stream()
                        .map(row -> estimate(records, row, settings, findings))
                        .toList())
                .toList();
        findings.refuseIfErrors();
        nameUnread(records);
        int size = estimates.size();
        Column m = HistoricalRoles.column(
                "m", "M", "per year", size, s -> pooled(estimates.get(s), Estimate::m, settings));
        return Result.builder()
                .statement(
                        Section.SUMMARY,
                        "Natural mortality runs from " + Numbers.rounded(Quantile.of(Arrays.stream(m.toArray()), 0), 3)
                                + " to " + Numbers.rounded(Quantile.of(Arrays.stream(m.toArray()), 1), 3)
                                + " per year among the groups.")
                .table(
                        Section.SUMMARY,
                        HistoricalRoles.MORTALITY,
                        "Median natural mortality and growth rate",
                        Table.of(
                                List.of(Axis.labels(GroupRecords.GROUP, records.groups())),
                                m,
                                HistoricalRoles.column(
                                        "k",
                                        "K",
                                        "per year",
                                        size,
                                        s -> pooled(estimates.get(s), Estimate::k, settings)),
                                HistoricalRoles.column(
                                        "m-formula",
                                        "M by the formula",
                                        "per year",
                                        size,
                                        s -> pooled(estimates.get(s), Estimate::formula, settings)),
                                HistoricalRoles.column(
                                        "estimates",
                                        "Estimates",
                                        "",
                                        size,
                                        s -> estimates.get(s).size())))
                .findings(findings.list())
                .build();
    }

    private static Estimate estimate(GroupRecords records, int row, Settings settings, Findings findings) {
        double k = settings.givenK() ? given(records, row, "K") : Double.NaN;
        if (Double.isNaN(k)) {
            k = settings.assimilation() * settings.consumption() / Math.cbrt(records.positive(row, "Winf_g")) / 3;
        }
        double formula = 3
                * settings.preyFactor()
                / settings.assimilation()
                / Math.cbrt(eta(records, row, settings, findings))
                * k;
        double m = settings.givenM() ? given(records, row, "M") : Double.NaN;
        return new Estimate(records.text(row, "species"), k, Double.isNaN(m) ? formula : m, formula);
    }

    private static double eta(GroupRecords records, int row, Settings settings, Findings findings) {
        if (settings.etaFrom() == Eta.FIXED) {
            return settings.eta();
        }
        double mature = records.positive(row, "Lmat_cm", Double.NaN);
        if (Double.isNaN(mature)) {
            findings.note(records.place(row), "It has no Lmat_cm, so η is " + Numbers.exact(settings.eta()) + ".", "");
            return settings.eta();
        }
        double ratio = mature / records.positive(row, "Linf_cm");
        if (ratio >= 1) {
            findings.error(records.place(row), "Its Lmat_cm is not below its Linf_cm.", "Correct one of them.");
        }
        return settings.etaFrom() == Eta.LENGTH ? ratio : Math.pow(ratio, records.positive(row, "b"));
    }

    private static double pooled(List<Estimate> estimates, ToDoubleFunction<Estimate> value, Settings settings) {
        return Quantiles.median(
                settings.pool() == Pool.ESTIMATES
                        ? estimates.stream().mapToDouble(value)
                        : estimates.stream().collect(Collectors.groupingBy(Estimate::species)).values().stream()
                                .mapToDouble(
                                        own -> Quantiles.median(own.stream().mapToDouble(value))));
    }
}
