package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.JointEstimate;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Source;
import org.chalut.api.study.Study;
import org.chalut.api.study.Tally;
import org.chalut.api.table.Column;

/** Elasticities and global sensitivities of the outputs of a chain (Pelletier 1991, chapter 2). */
public final class Sensitivity implements Study<Sensitivity.Settings> {
    private static final long MOST_VALUES = 100_000_000;

    /** The settings of {@link Sensitivity}. */
    public record Settings(
            @Setting(
                    name = "sources",
                    meaning =
                            "Datasets, settings as ANALYSIS:SETTING, or a fit as ANALYSIS:estimates. Unset: every dataset of one column, every fit, and whatever carries an uncertainty")
            List<String> sources,

            @Setting(
                    name = "together",
                    label = "Axes that move together",
                    meaning = "Axes along which values move together, such as year. Unset: each moves alone")
            List<String> together,

            @Setting(
                    name = "step",
                    label = "Relative step",
                    byDefault = "0.001",
                    min = 1e-8,
                    max = 0.02,
                    meaning = "Relative step of central differences")
            double step,

            @Setting(name = "", meaning = "Outputs") OutputSettings outputs) {}

    private record Setup(Reruns reruns, List<Source> sources, List<Direction> directions) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        prepare(chain, settings, findings);
    }

    private static Setup prepare(Chain chain, Settings settings, Findings findings) {
        Reruns reruns = new Reruns(chain, Outputs.of(chain, settings.outputs()), false, true);

        List<Source> chosen =
                Sources.choose(reruns.chain().sources(), settings.sources(), Place.setting("sources")).stream()
                        .filter(source -> !settings.sources().isEmpty()
                                || source.uncertainty().isPresent()
                                || source.kind() == Source.Kind.DATASET
                                || source.kind() == Source.Kind.SUPPLIED
                                || source.kind() == Source.Kind.ESTIMATES)
                        .toList();
        chosen.stream()
                .filter(source -> source.kind() == Source.Kind.ESTIMATES
                        && source.estimate().filter(JointEstimate::hasError).isEmpty())
                .forEach(fit -> findings.add(
                        UncertainSources.lacking(fit, settings.sources().isEmpty() ? Severity.NOTE : Severity.ERROR)));
        for (String axis : settings.together()) {
            if (chosen.stream()
                    .noneMatch(source -> source.table().findAxis(axis).isPresent())) {
                findings.error(
                        Place.setting("together"),
                        "No source has an axis \"" + axis + "\".",
                        "Name one such as year or age.");
            }
        }
        List<Direction> directions = chosen.stream()
                .flatMap(source -> directions(source, settings.together()))
                .toList();
        if (directions.isEmpty() || (long) directions.size() * reruns.outputs().size() > MOST_VALUES) {
            findings.error(
                    Place.setting("sources"),
                    "There are " + directions.size() + " values to vary, for "
                            + reruns.outputs().size() + " figures.",
                    directions.isEmpty()
                            ? "Name a setting or a column, as DATASET:COLUMN."
                            : "Name fewer sources or outputs.");
        }
        findings.refuseIfErrors();
        return new Setup(
                reruns,
                chosen.stream()
                        .filter(source -> directions.stream().anyMatch(one -> one.source() == source))
                        .toList(),
                directions);
    }

    /**
     * Each value moves in proportion to itself, so that a slope over its output is an elasticity. Zeros have none, nor
     * have the parameters that a fit held.
     */
    private static Stream<Direction> directions(Source source, List<String> together) {
        Column values = Grids.only(source.table());
        Optional<BitSet> estimated = source.estimate().map(JointEstimate::estimated);
        return Grids.groups(source.table(), together).stream()
                .map(cells -> IntStream.of(cells)
                        .filter(cell -> Math.abs(values.number(cell)) > 0
                                && estimated.map(free -> free.get(cell)).orElse(true))
                        .toArray())
                .filter(cells -> cells.length > 0)
                .map(cells -> new Direction(
                        source,
                        cells,
                        IntStream.of(cells).mapToDouble(values::number).toArray()));
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Setup setup = prepare(chain, settings, findings);
        Slopes slopes = new Slopes(setup.reruns(), setup.sources(), settings.step(), context, findings);
        List<Replicate> done = context.replicates(
                setup.directions().size(),
                task -> slopes.along(setup.directions().get(task)));
        List<Elasticities> bySource = new ArrayList<>();
        int from = 0;
        for (Source source : setup.sources()) {
            List<Direction> own = setup.directions().stream()
                    .filter(direction -> direction.source() == source)
                    .toList();
            bySource.add(new Elasticities(
                    source, own, done.subList(from, from + own.size()), slopes.isExact(own.getFirst())));
            from += own.size();
        }
        Result.Builder result =
                new SensitivityResult(setup.reruns().outputs(), bySource, settings.together()).describe();
        new Tally(findings).add("Slopes", done).addTo(result);
        return result.findings(findings.list()).build();
    }
}
