package org.chalut.model.advice.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.fisheries.Fishery;
import org.chalut.fisheries.Projection;
import org.chalut.fisheries.Recruits;
import org.chalut.fisheries.Target;

/** The short-term forecast: the catch and the stock under each of several ways of fishing. */
public final class Forecast implements DirectModel<ForecastSettings> {
    private static final Input POINTS = Input.result(
                    "reference-points", ReferencePoints.KIND, "Reference points, each of which becomes an option")
            .optional();

    private record Problem(Fishery fishery, CatchOptions options, Projection projection, String recruitsOrigin) {}

    @Override
    public Class<ForecastSettings> settings() {
        return ForecastSettings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(AgeAssessment.INPUT, POINTS, PredictedRecruits.INPUT);
    }

    @Override
    public Set<String> produces() {
        return Set.of("catch-options");
    }

    @Override
    public List<KeyOutput> keyOutputs(ForecastSettings settings) {
        return List.of(
                new KeyOutput("options.catch", OptionalDouble.empty()),
                new KeyOutput("options.ssb-next", settings.options().ssbLimit()),
                new KeyOutput("options.biomass-next", OptionalDouble.empty()),
                new KeyOutput("projection.catch@" + ReferencePoints.STATUS_QUO, OptionalDouble.empty()),
                new KeyOutput("projection.ssb@" + ReferencePoints.STATUS_QUO, OptionalDouble.empty()));
    }

    @Override
    public boolean runIncludesCheck() {
        return true;
    }

    @Override
    public void check(Inputs inputs, ForecastSettings settings, Findings findings) {
        prepare(inputs, settings, findings);
    }

    private static Problem prepare(Inputs inputs, ForecastSettings settings, Findings findings) {
        AgeAssessment assessment =
                AgeAssessment.from(inputs.result(AgeAssessment.INPUT.name()).orElseThrow());
        Optional<Result> points = inputs.result(POINTS.name());
        points.ifPresent(result -> Basis.compare(result, assessment, Place.input(POINTS.name()), findings));
        Recruits.requireAssessed(assessment, settings.recruits().years(), findings);
        Fishery fishery = new Fishery(assessment, settings.recent(), findings);
        for (int age = 1; age < assessment.data().ages().size() - 1; age++) {
            if (assessment.survivors()[age] == 0) {
                findings.warning(
                        Place.input(AgeAssessment.INPUT.name()),
                        "The assessment leaves no survivor at age "
                                + assessment.data().ageOf(age) + ", so the forecast lacks that cohort.",
                        "See the warnings of the assessment.");
            }
        }
        PredictedRecruits recruits = PredictedRecruits.of(inputs, settings, assessment, findings);
        return new Problem(
                fishery,
                CatchOptions.of(settings, assessment, points, findings),
                new Projection(fishery, recruits.byYear(), settings.options().maxF()),
                recruits.origin());
    }

    @Override
    public Result run(Inputs inputs, ForecastSettings settings, RunContext context) {
        Findings findings = new Findings();
        Problem problem = prepare(inputs, settings, findings);
        Projection projection = problem.projection();
        List<Projection.Year> interim = new ArrayList<>();
        while (interim.size() < settings.interim().years()) {
            interim.add(projection.next(interim, problem.options().interim()));
        }
        Map<String, List<Projection.Year>> futures = new LinkedHashMap<>();
        problem.options().targets().forEach((name, target) -> {
            List<Projection.Year> years = new ArrayList<>(interim);
            while (years.size() < interim.size() + settings.options().years()) {
                years.add(projection.next(years, target));
            }
            boolean sameF = settings.options().afterwards() == ForecastSettings.Afterwards.SAME_F;
            years.add(projection.next(
                    years,
                    sameF ? new Target(Target.Kind.MULTIPLIER, years.getLast().multiplier()) : Target.STATUS_QUO));
            futures.put(name, years);
        });
        return new ForecastResult(problem.fishery(), settings, futures, findings).build(problem.recruitsOrigin());
    }
}
