package org.chalut.model.production.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.api.statistics.Capability;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.statistics.StatisticalModel;

/** The dynamic surplus production model, with observation error (Polacheck and others 1993) and optional process error. */
public final class Production implements StatisticalModel<Production.Settings> {
    private static final int FEWEST_OF_AN_INDEX = 3;
    private static final int FEWEST_IN_ALL = 6;

    /** A catch that differs from the largest by more than this factor may be in another unit. */
    private static final double OTHER_UNIT = 100;

    /** The settings of {@link Production}. */
    public record Settings(
            @Setting(
                    name = "form",
                    label = "Production curve",
                    byDefault = "schaefer",
                    meaning = "The production curve")
            Form form,

            @Setting(
                    name = "years",
                    ofData = true,
                    refersTo = Subject.YEARS,
                    meaning = "Years to fit. Unset: all those of the catch")
            Optional<Span> years,

            @Setting(
                    name = "initial-depletion",
                    byDefault = "1",
                    min = 0.01,
                    max = 1,
                    meaning = "Biomass at the start of the first year, over K")
            double initialDepletion,

            @Setting(
                    name = "process-error",
                    byDefault = "false",
                    meaning = "Let the biomass stray from the curve each year. Fit it with nuts or laplace")
            boolean processError,

            @Setting(
                    name = "catches",
                    label = "Catches to project",
                    min = 0,
                    unit = "t",
                    meaning = "Yearly catches to project. Unset: 0, 50, 75, 100 and 125 % of the last")
            List<Double> catches,

            @Setting(
                    name = "horizon",
                    label = "Years of projection",
                    byDefault = "10",
                    min = 1,
                    max = 100,
                    unit = "years",
                    meaning = "Length of the projections")
            int horizon) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return Fishery.INPUTS;
    }

    @Override
    public Set<String> produces() {
        return Set.of(StockStatus.KIND);
    }

    @Override
    public Optional<OperatingModel<?>> operatingModel(Inputs inputs, Settings settings, Result fit) {
        return Optional.of(new ProductionTruth(StockStatus.from(fit), fit.table("fit")));
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return KeyOutput.of(
                "parameters.estimate",
                "parameters.q50",
                "biomass.b-bmsy",
                "biomass.f-fmsy",
                "biomass.biomass",
                "biomass.b-k");
    }

    @Override
    public Set<String> observations() {
        return IndexSeries.INPUTS.stream().map(Input::name).collect(Collectors.toSet());
    }

    @Override
    public Optional<Simulator<?>> simulator() {
        return Optional.of(new ProductionSimulator());
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.GRADIENT, Capability.RANDOM_EFFECTS, Capability.STEPS);
    }

    @Override
    public Problem define(Inputs inputs, Settings settings, Findings findings) {
        Fishery fishery = Fishery.read(inputs, settings.years(), findings);
        for (Fishery.Index index : fishery.indices()) {
            if (index.seen().length < FEWEST_OF_AN_INDEX) {
                findings.error(
                        Fishery.INDEX,
                        "The index " + index.name() + " has fewer than " + FEWEST_OF_AN_INDEX
                                + " values in the years fitted.",
                        "Leave it out of this input, or choose other years.");
            }
        }
        if (fishery.indices().stream()
                        .flatMapToInt(index -> Arrays.stream(index.seen()))
                        .distinct()
                        .count()
                < FEWEST_IN_ALL) {
            findings.error(
                    Fishery.INDEX,
                    "Fewer than " + FEWEST_IN_ALL + " years have an index, too few to estimate r, K and q.",
                    "Give a longer series.");
        }
        findings.refuseIfErrors();
        for (double option : settings.catches()) {
            if (option > 0 && Math.abs(Math.log(option / fishery.largestCatch())) > Math.log(OTHER_UNIT)) {
                findings.warning(
                        Place.setting("catches"),
                        "A catch of " + fishery.amount(option) + " is projected, while the largest of the data is "
                                + fishery.amount(fishery.largestCatch()) + ".",
                        "Give the catches in " + fishery.unit() + ", whatever the unit of the file was.");
            }
        }
        double[] options = (settings.catches().isEmpty()
                        ? DoubleStream.of(0, 0.5, 0.75, 1, 1.25)
                                .map(share -> share * fishery.catches()[fishery.length() - 1])
                        : settings.catches().stream().mapToDouble(Double::doubleValue))
                .sorted()
                .distinct()
                .toArray();
        return Dynamics.of(fishery, settings, options)
                .describedBy((fit, result, more) -> {
                    new Status(fishery, settings, fit).addTo(result, more);
                    new Projections(fishery, options, settings.horizon(), fit).addTo(result, more);
                })
                .build();
    }
}
