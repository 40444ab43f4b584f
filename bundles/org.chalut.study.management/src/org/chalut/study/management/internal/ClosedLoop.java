package org.chalut.study.management.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Schema;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Strategies;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Rerun;
import org.chalut.api.study.Study;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.Contender;
import org.chalut.study.management.internal.loop.Cycle;
import org.chalut.study.management.internal.loop.Implementation;
import org.chalut.study.management.internal.loop.LoopSettings;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.Rules;
import org.chalut.study.management.internal.loop.World;
import org.chalut.study.management.internal.loop.WorldSettings;
import org.chalut.study.management.internal.summary.Trial;
import org.chalut.study.management.internal.summary.Trials;

/**
 * Tries strategies on a simulated stock that is assessed anew each year.
 *
 * @param <S> the settings of the study
 * @param <W> those of its world, which scenarios change
 */
abstract class ClosedLoop<S extends Record & ClosedLoop.Parts<W>, W extends Record & WorldSettings<W>>
        implements Study<S>, Strategies.User {
    private static final int MOST_REPLICATES = 1_000_000;

    private final Class<W> worldType;
    private Strategies installed;

    ClosedLoop(Class<W> worldType) {
        this.worldType = worldType;
    }

    /**
     * The two parts of a study's settings.
     *
     * @param <W> the settings of the world
     */
    interface Parts<W> {
        LoopSettings loop();

        W world();
    }

    /** Builds a world. With no context it is only for a check, and fits nothing. */
    abstract World build(Chain chain, W world, int years, Optional<RunContext> context, Findings findings);

    @Override
    public final void use(Strategies strategies) {
        installed = strategies;
    }

    private static List<LoopSettings.Scenario> scenarios(LoopSettings loop) {
        return loop.scenarios().isEmpty()
                ? List.of(new LoopSettings.Scenario("As set", 1, Optional.empty()))
                : loop.scenarios();
    }

    /** Does work on the world of a scenario, which takes the blame for a refusal if it changes anything. */
    private <T> T in(int scenario, S settings, Function<W, T> work) {
        Schema<W> schema = Schema.of(worldType);
        return scenarios(settings.loop())
                .get(scenario)
                .changes()
                .map(text -> Rerun.within(
                        "scenario." + (scenario + 1) + ".set",
                        () -> work.apply(schema.parse(
                                Rules.changed(schema.describe(settings.world()), Rerun.assignments(text))))))
                .orElseGet(() -> work.apply(settings.world()));
    }

    @Override
    public final void check(Chain chain, S settings, Findings findings) {
        LoopSettings loop = settings.loop();
        List<LoopSettings.Scenario> scenarios = scenarios(loop);
        for (boolean early : List.of(true, false)) {
            if (loop.judging().term(early, loop.years()).last() > loop.years()) {
                findings.error(
                        Place.setting(early ? "short-term" : "long-term"),
                        "It ends after year " + loop.years() + ", the last.",
                        "Count years from 1, or simulate more.");
            }
        }
        if (scenarios.stream().map(LoopSettings.Scenario::name).distinct().count() < scenarios.size()) {
            findings.error(Place.setting("scenario"), "Two scenarios have one name.", "Rename one.");
        }
        if (scenarios.stream().allMatch(scenario -> scenario.weight() == 0)) {
            findings.error(Place.setting("scenario"), "No scenario has a weight.", "Give one a weight above zero.");
        }
        List<Contender> contenders = Contender.of(loop, installed);
        if ((double) loop.runs() * contenders.size() * scenarios.size() * (loop.errorPart() ? 2 : 1)
                > MOST_REPLICATES) {
            findings.error(
                    Place.setting("runs"),
                    "The study would have more than " + MOST_REPLICATES + " runs in all.",
                    "Ask for fewer runs, strategies or scenarios.");
        }
        for (int scenario = 0; scenario < scenarios.size(); scenario++) {
            Outlook known = in(scenario, settings, chosen -> {
                World world = build(chain, chosen, loop.years(), Optional.empty(), findings);
                Outlook perfect = world.perfect(loop.previousTac());
                Rerun.within("biomass", () -> perfect.biomass(measure(loop, perfect)));
                return world.forChecks(loop.previousTac());
            });
            for (Contender contender : contenders) {
                Rerun.check(
                        contender.item() + ".rules",
                        findings,
                        () -> contender.rules().decide(known));
            }
        }
    }

    private static Biomass measure(LoopSettings loop, Outlook known) {
        return loop.judging().biomass().orElse(known.has(Biomass.SPAWNING) ? Biomass.SPAWNING : Biomass.TOTAL);
    }

    private record Stage(World world, Function<RandomStreams, World.Parts> runs, Implementation implementation) {}

    @Override
    public final Result run(Chain chain, S settings, RunContext context) {
        LoopSettings loop = settings.loop();
        List<Contender> contenders = Contender.of(loop, installed);
        List<LoopSettings.Scenario> scenarios = scenarios(loop);
        Findings findings = new Findings();
        List<Stage> stages = new ArrayList<>();
        for (int i = 0; i < scenarios.size() * (loop.errorPart() ? 2 : 1); i++) {
            boolean exact = i >= scenarios.size();
            stages.add(in(i % scenarios.size(), settings, chosen -> {
                World world =
                        build(chain, exact ? chosen.exact() : chosen, loop.years(), Optional.of(context), findings);
                return new Stage(world, world.prepare(context, findings), chosen.implementation());
            }));
        }
        World first = stages.getFirst().world();
        Outlook perfect = first.perfect(loop.previousTac());
        Biomass measure = measure(loop, perfect);
        RandomStreams streams = new RandomStreams(context.seed());
        int runs = loop.runs();
        List<Replicate> replicates = context.replicates(stages.size() * contenders.size() * runs, number -> {
            Stage stage = stages.get(number / runs / contenders.size());
            RandomStreams random = streams.within("run", number % runs);
            return new Cycle(loop, stage.implementation(), measure)
                    .run(
                            stage.runs().apply(random),
                            contenders.get(number / runs % contenders.size()).rules(),
                            random);
        });
        List<Trial> trials = IntStream.range(0, replicates.size() / runs)
                .mapToObj(trial -> new Trial(replicates.subList(trial * runs, (trial + 1) * runs), loop.judging()))
                .toList();
        int asSet = scenarios.size() * contenders.size();
        Result.Builder result = Result.builder()
                .statement(
                        Section.ADVICE,
                        "Simulated: " + counted(contenders.size(), "strategy", "strategies")
                                + (scenarios.size() > 1 ? " in " + scenarios.size() + " scenarios" : "") + ", with "
                                + counted(runs, "run", "runs") + " of "
                                + counted(loop.years(), "year", "years") + " for each.");
        Map<String, List<String>> truths = IntStream.range(0, scenarios.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> stages.get(i).world().description(),
                        LinkedHashMap::new,
                        Collectors.mapping(i -> scenarios.get(i).name(), Collectors.toList())));
        truths.forEach((truth, names) ->
                result.statement(Section.ADVICE, (truths.size() > 1 ? String.join(", ", names) + ": " : "") + truth));
        return new Trials(
                        loop,
                        scenarios,
                        contenders,
                        trials.subList(0, asSet),
                        trials.subList(asSet, trials.size()),
                        first.firstYear(),
                        measure,
                        perfect.unit())
                .addTo(result, findings);
    }

    private static String counted(int count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }
}
