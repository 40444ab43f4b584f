package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.JointEstimate;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Study;
import org.chalut.numerics.RandomStreams;

/** Carries the uncertainty of a chain's inputs to its outputs, by up to three methods (Pelletier 1991, chapter 4). */
public final class Propagation implements Study<Propagation.Settings> {
    private static final long MOST_VALUES = 200_000_000;

    /** The settings of {@link Propagation}. */
    public record Settings(
            @Setting(name = "methods", meaning = "The methods to compare. Unset: all that apply")
            List<Way> methods,

            @Setting(
                    name = "replicates",
                    byDefault = "1000",
                    min = 10,
                    max = 10_000_000,
                    meaning = "Replicates of Monte Carlo, and of the bootstrap")
            int replicates,

            @Setting(
                    name = "sources",
                    meaning = "The uncertain inputs to vary, or a fit as ANALYSIS:estimates. Unset: all")
            List<String> sources,

            @Setting(
                    name = "level",
                    label = "Level of the intervals",
                    byDefault = "90",
                    min = 50,
                    below = 100,
                    unit = "%",
                    meaning = "Level of the intervals")
            double level,

            @Setting(
                    name = "limit",
                    label = "Limit for the risk",
                    meaning = "A level that the focus should not fall below. A forecast's ssb-limit is followed anyway")
            OptionalDouble limit,

            @Setting(
                    name = "step",
                    label = "Relative step",
                    byDefault = "0.001",
                    min = 1e-8,
                    max = 0.02,
                    meaning = "Relative step of central differences")
            double step,

            @Setting(name = "", meaning = "Outputs") OutputSettings outputs,

            @Setting(name = "", meaning = "Replicates that go wrong")
            Rules rules) {}

    /** The methods, from the least trusted to the most. */
    public enum Way {
        DELTA,
        MONTE_CARLO,
        BOOTSTRAP;

        String title() {
            return switch (this) {
                case DELTA -> "Delta method";
                case MONTE_CARLO -> "Monte Carlo";
                case BOOTSTRAP -> "Bootstrap";
            };
        }
    }

    private record Setup(Reruns reruns, List<SourceError> errors, List<Way> ways) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        prepare(chain, settings, findings);
    }

    private static Setup prepare(Chain chain, Settings settings, Findings findings) {
        Outputs outputs = Outputs.of(chain, settings.outputs());
        if (settings.limit().isPresent()) {
            outputs = outputs.withFocusLimit(settings.limit().getAsDouble());
        }
        Reruns reruns = new Reruns(chain, outputs, settings.rules().unconverged() == Rules.Unconverged.DROP, true);

        List<SourceError> errors = SourceError.of(reruns.chain(), settings.sources(), findings);
        boolean sampled = errors.stream().anyMatch(SourceError::hasBootstrap);
        if (settings.methods().contains(Way.BOOTSTRAP) && !sampled) {
            findings.error(
                    Place.setting("methods"),
                    "No input comes from samples that can be redrawn, so there is no bootstrap.",
                    "Let the assessment read its catch from catch-at-age or age-length-key, or leave the bootstrap out.");
        }
        if ((long) outputs.size() * settings.replicates() > MOST_VALUES) {
            findings.error(
                    Place.setting("replicates"),
                    settings.replicates() + " replicates of " + outputs.size() + " figures are too many to keep.",
                    "Name fewer outputs.");
        }
        findings.refuseIfErrors();
        List<Way> ways = Stream.of(Way.values())
                .filter(way -> settings.methods().isEmpty()
                        ? sampled || way != Way.BOOTSTRAP
                        : settings.methods().contains(way))
                .toList();
        return new Setup(reruns, errors, ways);
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Setup setup = prepare(chain, settings, findings);
        Optional<Delta> delta = Optional.of(setup)
                .filter(own -> own.ways().contains(Way.DELTA))
                .map(own -> new Delta(own.reruns(), own.errors(), settings.step(), context, findings));
        List<Way> drawn = setup.ways().stream().filter(way -> way != Way.DELTA).toList();
        int slopes = delta.map(Delta::tasks).orElse(0);
        int count = settings.replicates();
        List<Replicate> all = context.replicates(
                slopes + drawn.size() * count,
                task -> task < slopes
                        ? delta.orElseThrow().task(task)
                        : replicate(
                                setup,
                                drawn.get((task - slopes) / count),
                                (task - slopes) % count,
                                settings.rules(),
                                context));
        PropagationResult result = new PropagationResult(setup.reruns().outputs(), settings.level(), findings);
        delta.ifPresent(linear -> {
            double[][] variances = linear.variances(all.subList(0, slopes));
            linear.warn(variances, findings);
            result.addDelta(variances, all.subList(0, slopes));
        });
        for (int i = 0; i < drawn.size(); i++) {
            result.addReplicates(drawn.get(i), all.subList(slopes + i * count, slopes + (i + 1) * count));
        }
        if (setup.errors().stream()
                .anyMatch(error -> error.source()
                        .estimate()
                        .flatMap(JointEstimate::covariance)
                        .isPresent())) {
            result.warnIfNotNormal();
        }
        return result.build(setup.errors().stream()
                .map(error -> Sources.group(error.source()))
                .distinct()
                .toList());
    }

    /** Monte Carlo and the bootstrap meet the same draws of every source that has no bootstrap. */
    private static Replicate replicate(Setup setup, Way way, int number, Rules rules, RunContext context) {
        RandomStreams streams = new RandomStreams(context.seed());
        List<String> events = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (SourceError error : setup.errors()) {
            values.add(error.draw(streams, number, way == Way.BOOTSTRAP, rules, events));
        }
        return SourceError.run(
                setup.reruns(),
                setup.errors(),
                values,
                context.inner(streams.within("fit", number).seed()),
                events);
    }
}
