package org.chalut.model.historical.internal;

import java.util.List;
import java.util.Set;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.HandWrittenPosterior;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.StatisticalModel;

/** A yearly depletion model of several groups that share catchabilities, after Rosenberg et al. (2005). */
public final class HistoricalAbundance implements StatisticalModel<HistoricalSettings> {
    @Override
    public Class<HistoricalSettings> settings() {
        return HistoricalSettings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.dataset(HistoricalRoles.SERIES).meaning("CPUE and catch in numbers, by group and year"),
                Input.dataset(HistoricalRoles.PRIORS).meaning("A row for each group to model"),
                HistoricalRoles.earlier(
                        HistoricalRoles.CATCHES, "Catches and mean weights, in place of those of the data"),
                HistoricalRoles.earlier(HistoricalRoles.MORTALITY, "Median M of each group, in place of M_mean"));
    }

    @Override
    public Set<String> produces() {
        return Set.of(HistoricalRoles.kind(HistoricalRoles.ABUNDANCE));
    }

    @Override
    public List<KeyOutput> keyOutputs(HistoricalSettings settings) {
        return KeyOutput.of("parameters.estimate", "parameters.q50", "abundance.numbers");
    }

    @Override
    public Set<String> observations() {
        return Set.of(HistoricalRoles.SERIES.id() + ":" + GroupSeries.CPUE);
    }

    @Override
    public String defaultEstimator() {
        return "nuts";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.GRADIENT, Capability.RANDOM_EFFECTS);
    }

    @Override
    public Problem define(Inputs inputs, HistoricalSettings settings, Findings findings) {
        Community community = Community.read(inputs, settings, findings);
        return Density.of(community)
                .handWritten(() -> community.classes().stream()
                        .<HandWrittenPosterior>map(own -> new ClassPosterior(community, own))
                        .toList())
                .simulatedBy(new CpueSimulator(inputs, community))
                .describedBy((fit, result, more) -> new HistoricalTables(community, fit).addTo(result, more))
                .build();
    }
}
