package org.chalut.study.management.internal.yearly;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.OperatingModel;
import org.chalut.api.assessment.StockStatus;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.age.AgeOutlook;
import org.chalut.study.management.internal.age.AgeWorld;
import org.chalut.study.management.internal.age.Counted;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.Refitter;
import org.chalut.study.management.internal.loop.World;

/** A truth that starts from a fit, and the assessment that is made of it. */
public final class YearlyWorld implements World {
    /** The settings that bear only on the forecasts of an assessment by age. */
    private static final Set<String> OF_AGE_ASSESSMENTS = Set.of(
            "observation.recruit-cv",
            "assessment.m-factor",
            "assessment.recruitment-mean",
            "assessment.scale-f",
            "assessment.biology-years",
            "assessment.pattern");

    private final YearlySettings settings;
    private final int years;
    private final Truth truth;
    private final Refitter refitter;
    private final boolean byAge;

    /**
     * Starts from the last analysis of a chain that offers an operating model, or is an assessment by age.
     *
     * @param context empty for a check, which fits nothing
     * @throws Refusal if the chain or the settings do not suit
     */
    public YearlyWorld(
            Chain chain, YearlySettings settings, int years, Optional<RunContext> context, Findings findings) {
        this.settings = settings;
        this.years = years;
        Link fit = chain.links().reversed().stream()
                .filter(link -> link.produces().contains(AgeAssessment.KIND)
                        || link.operatingModel(link.result()).isPresent())
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                Place.input("analysis"),
                                "\"" + chain.name()
                                        + "\" is not, and is not built on, an assessment by age or a fit that offers an operating model.",
                                "Choose a cohort analysis, or a production or depletion fit. For a length-structured one, use closed-loop-length."));
        Refitter.Fitted real = Refitter.truth(chain, fit, settings.truth().refit(), context, findings);
        Optional<OperatingModel<?>> offered = real.link().operatingModel(real.result());
        truth = offered.isPresent()
                ? OfferedTruth.of(offered.get(), settings)
                : new AgeWorld(fit, real.result(), settings, years, findings);
        YearlySettings.Assessment assumed = settings.assessment();
        Truth.Run run = truth.start(settings, new RandomStreams(0));
        if (assumed.lag() > 0 && assumed.lag() > firstYear() - run.firstYear() - 2) {
            throw new Refusal(
                    Place.setting("assessment.lag"), "It leaves the first assessment under two years.", "Shorten it.");
        }
        refitter = Refitter.of(
                chain,
                fit,
                Estimate.KINDS,
                assumed.model(),
                assumed.changes(),
                new Span(firstYear(), firstYear() + years - 1));
        byAge = refitter.isShortcut()
                ? offered.isEmpty()
                : chain.model(refitter.id()).produces().contains(AgeAssessment.KIND);
        if (!refitter.isShortcut()) {
            checkPair(
                    chain.model(refitter.id()),
                    fit,
                    run.data(new Span(run.firstYear(), firstYear() - 1), byAge),
                    findings);
        }
        if (!byAge) {
            settings.changed()
                    .filter(OF_AGE_ASSESSMENTS::contains)
                    .forEach(name -> findings.warning(
                            Place.setting(name), "It is not used, as the assessment is not by age.", ""));
        }
    }

    /** Refuses a model that cannot assess the data which the truth gives. */
    private void checkPair(InstalledModel model, Link fit, List<Dataset> data, Findings findings) {
        Set<Role> given = data.stream().map(Dataset::role).collect(Collectors.toCollection(LinkedHashSet::new));
        Predicate<Input> isGiven = input -> input.role().filter(given::contains).isPresent();
        Place place = Place.setting("assessment.model");
        boolean lacksAges = byAge && !given.contains(Roles.CATCH_NUMBERS) && !given.contains(Roles.LANDINGS_NUMBERS);
        List<String> lacking = model.inputs().stream()
                .filter(input -> input.isRequired() && !isGiven.test(input))
                .map(Input::name)
                .toList();
        if (lacksAges || !lacking.isEmpty() || model.inputs().stream().noneMatch(isGiven)) {
            throw new Refusal(
                    place,
                    "The model " + refitter.id() + " needs "
                            + (lacksAges
                                    ? "catches at age"
                                    : lacking.isEmpty() ? "other data" : String.join(", ", lacking))
                            + ", but a truth from \"" + fit.name() + "\" gives only "
                            + given.stream().map(Role::id).collect(Collectors.joining(", ")) + ".",
                    "Choose a model that reads those, or shortcut.");
        } else if (!byAge && settings.counted() != Counted.CATCH) {
            throw new Refusal(
                    Place.setting("tac-on"),
                    "The model " + refitter.id() + " forecasts the whole catch, and cannot tell the landings in it.",
                    "Set tac-on=catch.");
        } else if (byAge && !given.contains(Roles.FLEET_CATCH)) {
            findings.warning(
                    place,
                    "\"" + fit.name()
                            + "\" reads no tuning fleet, so the assessments in the loop have no index to learn from.",
                    "Start from a tuned assessment, or set assessment.model=shortcut.");
        }
    }

    @Override
    public int firstYear() {
        return truth.firstYear();
    }

    private Parts parts(YearlySettings chosen, RandomStreams random, YearlyAssessor.Method method) {
        Truth.Run run = truth.start(chosen, random);
        return new Parts(run.stock(), new YearlyAssessor(run, chosen.assessment(), method));
    }

    @Override
    public Outlook perfect(OptionalDouble previousTac) {
        return Refitter.trial(
                parts(settings.exact(), new RandomStreams(0), (run, span, events) -> run.shortcut(span, 1))
                        .assessor(),
                previousTac);
    }

    @Override
    public Outlook forChecks(OptionalDouble previousTac) {
        Outlook known = perfect(previousTac);
        if (byAge || !(known instanceof AgeOutlook)) {
            return known;
        }
        // A check fits nothing. Any production curve will do to tell whether a strategy can decide from such a status.
        Table past = known.history();
        double[] biomass = past.column("biomass").toArray();
        StockStatus status = StockStatus.builder(
                        past.axis(Axis.YEAR),
                        known.unit(),
                        past.column("yield").toArray(),
                        biomass,
                        known.biomass(Biomass.TOTAL))
                .production(new StockStatus.Production(1, known.unfished(Biomass.TOTAL), 2, 0))
                .build();
        return Refitter.trial(
                parts(settings.exact(), new RandomStreams(0), (run, span, events) -> Estimate.of(status, settings))
                        .assessor(),
                previousTac);
    }

    @Override
    public Function<RandomStreams, Parts> prepare(RunContext context, Findings findings) {
        if (refitter.isShortcut()) {
            int first = firstYear() - 1 - settings.assessment().lag();
            return random -> {
                double[] factors = settings.assessment().shortcut().factors(random, first, years + 1);
                return parts(settings, random, (run, span, events) -> run.shortcut(span, factors[span.last() - first]));
            };
        }
        InstalledModel model = refitter.install(context::model);
        List<Input> renamed = model.inputs().stream()
                .filter(input -> input.stockSetting().isEmpty()
                        && input.role()
                                .filter(role -> !role.id().equals(input.name()))
                                .isPresent())
                .toList();
        Refitter.trial(
                parts(settings.exact(), new RandomStreams(context.seed()), (run, span, events) -> {
                            Result result = Refitter.relay(
                                    model.run(inputs(renamed, run, span), context.inner(context.seed())),
                                    "assessment",
                                    "Even on exact data, the assessment",
                                    findings);
                            if (byAge) {
                                truth.compare(result, findings);
                            }
                            return read(result);
                        })
                        .assessor(),
                OptionalDouble.empty());
        return random -> parts(
                settings,
                random,
                (run, span, events) -> read(Refitter.run(
                        model,
                        inputs(renamed, run, span),
                        context.inner(random.within("fit", span.last()).seed()),
                        events)));
    }

    /** The data by role, and also under the names of the inputs that are not named after their roles. */
    private Inputs inputs(List<Input> renamed, Truth.Run run, Span span) {
        Inputs inputs = Inputs.byRole(run.data(span, byAge));
        for (Input input : renamed) {
            inputs = inputs.withDatasets(
                    input.name(), inputs.datasets(input.role().orElseThrow().id()));
        }
        return inputs;
    }

    private Estimate read(Result result) {
        return byAge
                ? Estimate.of(AgeAssessment.from(result), settings)
                : Estimate.of(StockStatus.from(result), settings);
    }

    @Override
    public String description() {
        return truth.description();
    }
}
