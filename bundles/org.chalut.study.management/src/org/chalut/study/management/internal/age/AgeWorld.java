package org.chalut.study.management.internal.age;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.Refitter;
import org.chalut.study.management.internal.loop.World;

/** An age-structured truth, started from a fit, with its observation and its assessment. */
public final class AgeWorld implements World {
    /** The loop chooses the years, and hands natural mortality and the catch on as it has them. */
    private static final Set<String> DROPPED = Set.of("years", "m", "catch");

    private final AgeSettings settings;
    private final TrueHistory history;
    private final Recruitment recruitment;
    private final Observation.Design design;
    private final Refitter refitter;
    private final Optional<Dataset> terminalF;

    /**
     * Starts from the last assessment by age of a chain.
     *
     * @param context empty for a check, which fits nothing
     * @throws Refusal if the chain or the settings do not suit
     */
    public AgeWorld(Chain chain, AgeSettings settings, int years, Optional<RunContext> context, Findings findings) {
        this.settings = settings;
        Link link = Refitter.find(
                chain,
                AgeAssessment.KIND,
                "Choose a cohort analysis. For a length-structured one, use closed-loop-length.");
        AgeAssessment fit = AgeAssessment.from(link.result());
        AgeAssessment real =
                AgeAssessment.from(Refitter.truth(chain, link, settings.truth().refit(), context, findings));
        if (!real.data().years().equals(fit.data().years())
                || !real.data().ages().equals(fit.data().ages())) {
            throw new Refusal(
                    Place.setting("truth.refit"),
                    "It changes the years or the ages of the fit.",
                    "Change those in the analysis itself.");
        }
        AgeSettings.Assessment assumed = settings.assessment();
        if (assumed.lag() > fit.data().years().size() - 2) {
            throw new Refusal(
                    Place.setting("assessment.lag"), "It leaves the first assessment under two years.", "Shorten it.");
        }
        history = TrueHistory.of(real, settings.truth(), years);
        recruitment = new Recruitment(real, settings.truth().recruitment(), findings);
        design = Observation.Design.of(
                TrueFleet.of(link.inputs(), real),
                TrueHistory.of(fit, settings.truth(), years).whole(),
                assumed.mFactor());
        refitter = Refitter.of(
                link,
                AgeAssessment.KIND,
                assumed.model(),
                assumed.changes(),
                DROPPED::contains,
                new Span(firstYear(), firstYear() + years - 1));
        refitter.check(chain, link);
        terminalF = link.inputs().dataset(Roles.TERMINAL_F);
        if (design.fleets().isEmpty() && !refitter.isShortcut()) {
            findings.warning(
                    Place.setting("assessment.model"),
                    "\"" + link.name()
                            + "\" reads no tuning fleet, so the assessments in the loop have no index to learn from.",
                    "Start from a tuned assessment, or set assessment.model=shortcut.");
        }
    }

    @Override
    public int firstYear() {
        return history.past().data().years().last() + 1;
    }

    private Parts parts(
            AgeSettings chosen,
            RandomStreams random,
            BiFunction<AgeTruth, Observation, AgeAssessor.Estimate> estimate) {
        AgeTruth truth = new AgeTruth(history, recruitment, chosen, random);
        Observation observation = new Observation(truth.stock(), design, chosen, random);
        return new Parts(truth, new AgeAssessor(truth, observation, chosen, estimate.apply(truth, observation)));
    }

    @Override
    public Outlook perfect(OptionalDouble previousTac) {
        return Refitter.trial(
                parts(
                                settings.exact(),
                                new RandomStreams(0),
                                (truth, observation) -> AgeAssessor.shortcut(truth, observation, year -> 1))
                        .assessor(),
                previousTac);
    }

    @Override
    public Function<RandomStreams, Parts> prepare(RunContext context, Findings findings) {
        if (refitter.isShortcut()) {
            int first = firstYear() - 1 - settings.assessment().lag();
            return random -> {
                double[] factors = settings.assessment()
                        .shortcut()
                        .factors(random, first, history.whole().years().last() - firstYear() + 1);
                return parts(
                        settings,
                        random,
                        (truth, observation) ->
                                AgeAssessor.shortcut(truth, observation, year -> factors[year - first]));
            };
        }
        InstalledModel model = refitter.install(context);
        RunContext once = context.inner(context.seed());
        Refitter.trial(
                parts(
                                settings.exact(),
                                new RandomStreams(context.seed()),
                                (truth, observation) -> (years, events) -> compared(
                                        Refitter.relay(
                                                model.run(inputs(observation, years), once),
                                                "assessment",
                                                "Even on exact data, the assessment",
                                                findings),
                                        findings))
                        .assessor(),
                OptionalDouble.empty());
        return random -> parts(
                settings,
                random,
                (truth, observation) -> (years, events) -> AgeAssessment.from(Refitter.run(
                        model,
                        inputs(observation, years),
                        context.inner(random.within("fit", years.last()).seed()),
                        events)));
    }

    private Inputs inputs(Observation observation, Span years) {
        List<Dataset> datasets = observation.datasets(years);
        terminalF.ifPresent(given -> datasets.add(endingIn(given, years.last())));
        return Inputs.byRole(datasets);
    }

    /** A terminal F that the user gave goes with the last year. */
    private Dataset endingIn(Dataset given, int year) {
        int shift = year - firstYear() + 1;
        List<Axis> axes = given.table().axes().stream()
                .map(axis -> axis.name().equals(Axis.YEAR)
                        ? Axis.numbers(
                                Axis.YEAR,
                                "",
                                IntStream.range(0, axis.size())
                                        .mapToDouble(i -> axis.number(i) + shift)
                                        .toArray())
                        : axis)
                .toList();
        return new Dataset(
                given.name(), given.role(), Table.of(axes, given.table().columns()));
    }

    private AgeAssessment compared(Result result, Findings findings) {
        AgeAssessment assessment = AgeAssessment.from(result);
        AgeAssessment past = history.past();
        if (!assessment.fbarAges().equals(past.fbarAges())
                || assessment.data().plusGroup() != past.data().plusGroup()
                || !assessment.data().ages().equals(past.data().ages())) {
            findings.warning(
                    Place.setting("assessment.set"),
                    "The assessment has " + conventions(assessment) + ", but the truth has " + conventions(past) + ".",
                    "Unless that is meant, give it the settings of the fit.");
        }
        return assessment;
    }

    private static String conventions(AgeAssessment stock) {
        return "ages " + stock.data().ages() + ", fbar=" + stock.fbarAges() + " and plus-rule="
                + stock.data().plusGroup().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return recruitment.description();
    }
}
