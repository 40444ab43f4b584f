package org.chalut.model.sampling.internal;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Resampler;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/** Catch at age from stratified three-stage market samples (Pelletier 1991, chapter 3). */
public final class CatchAtAge implements DirectModel<CatchAtAge.Settings> {
    /** The settings of {@link CatchAtAge}. */
    public record Settings(
            @Setting(
                    name = "effort-factors",
                    byDefault = "0.5,2,4",
                    above = 0,
                    max = 1000,
                    meaning = "Factors on the days, boxes and fish sampled, for which the precision is worked out")
            List<Double> effortFactors,

            @Setting(name = "", meaning = "Samples") SampleSettings samples) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.dataset(MarketSamples.ROLE), SuppliedCatch.HISTORY);
    }

    @Override
    public List<Role> supplies() {
        return List.of(Roles.CATCH_NUMBERS);
    }

    @Override
    public boolean runIncludesCheck() {
        return true;
    }

    @Override
    public void check(Inputs inputs, Settings settings, Findings findings) {
        MarketSamples.read(inputs, settings.samples(), findings);
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        MarketSamples samples = MarketSamples.read(inputs, settings.samples(), findings);
        Result.Builder result = new CatchAtAgeResult(samples, settings).describe();
        if (samples.strata().getFirst().year() == 0) {
            findings.note(
                    Place.input(MarketSamples.ROLE.id()),
                    "The samples have no column year, so no cohort model can read the estimate.",
                    "");
        } else {
            supplied(samples, inputs, settings.samples()).addTo(result, findings);
        }
        return result.findings(findings.list()).build();
    }

    @Override
    public Optional<Resampler> resampler(Role role, Inputs inputs, Settings settings) {
        MarketSamples samples = MarketSamples.read(inputs, settings.samples(), new Findings());
        return Optional.of(supplied(samples, inputs, settings.samples()).resampler());
    }

    private static SuppliedCatch supplied(MarketSamples samples, Inputs inputs, SampleSettings settings) {
        SortedMap<Integer, SuppliedCatch.Year> years = new TreeMap<>();
        samples.byYear()
                .forEach((year, strata) -> years.put(
                        year,
                        new SuppliedCatch.Year(
                                samples.estimate(strata),
                                Variances.of(strata, settings.correctFish()).total(),
                                new Bootstrap(strata, settings.rescale())::byDesign)));
        return new SuppliedCatch(samples.ages(), years, inputs.dataset(Roles.CATCH_NUMBERS));
    }
}
