package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.List;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Replicate;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Study;
import org.chalut.api.study.Tally;
import org.chalut.numerics.RandomStreams;

/** Each source's share of the variance of the outputs, by the delta method and by Sobol indices. */
public final class Budget implements Study<Budget.Settings> {
    /** The settings of {@link Budget}. */
    public record Settings(
            @Setting(
                    name = "replicates",
                    byDefault = "500",
                    min = 0,
                    max = 1_000_000,
                    meaning =
                            "Replicates for the Sobol indices, each of two runs and one more for each source. With 0, the delta method alone")
            int replicates,

            @Setting(
                    name = "sources",
                    meaning = "The uncertain inputs to vary, or a fit as ANALYSIS:estimates. Unset: all")
            List<String> sources,

            @Setting(
                    name = "pool",
                    label = "Pool the datasets of a role",
                    byDefault = "true",
                    meaning = "Count the datasets of one role, such as those of all fleets, as one source")
            boolean pool,

            @Setting(
                    name = "bootstrap",
                    byDefault = "true",
                    meaning = "For the Sobol indices, draw an input that comes from samples by its bootstrap")
            boolean bootstrap,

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

    /**
     * What a budget varies.
     *
     * @param groupOf for each error, the name that it counts under
     */
    private record Setup(Reruns reruns, List<SourceError> errors, List<String> groupOf, List<String> groups) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        prepare(chain, settings, findings);
    }

    private static Setup prepare(Chain chain, Settings settings, Findings findings) {
        Reruns reruns = new Reruns(
                chain,
                Outputs.of(chain, settings.outputs()),
                settings.rules().unconverged() == Rules.Unconverged.DROP,
                true);

        List<SourceError> errors = SourceError.of(reruns.chain(), settings.sources(), findings);
        List<String> groupOf = errors.stream()
                .map(error -> settings.pool()
                        ? Sources.group(error.source())
                        : error.source().name())
                .toList();
        return new Setup(reruns, errors, groupOf, groupOf.stream().distinct().toList());
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Setup setup = prepare(chain, settings, findings);
        Delta delta = new Delta(setup.reruns(), setup.errors(), settings.step(), context, findings);
        int slopes = delta.tasks();
        int width = setup.groups().size() + 2;
        List<Replicate> all = context.replicates(
                slopes + settings.replicates() * width,
                task -> task < slopes
                        ? delta.task(task)
                        : sobolRun(setup, (task - slopes) / width, (task - slopes) % width, settings, context));
        double[][] bySource = delta.variances(all.subList(0, slopes));
        delta.warn(bySource, findings);
        Outputs outputs = setup.reruns().outputs();
        double[][] variances = new double[setup.groups().size()][outputs.size()];
        for (int source = 0; source < bySource.length; source++) {
            double[] sum = variances[setup.groups().indexOf(setup.groupOf().get(source))];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += bySource[source][i];
            }
        }
        Tally tally = new Tally(findings).add("Delta method", all.subList(0, slopes));
        List<Replicate> runs = all.subList(slopes, all.size());
        if (!runs.isEmpty()) {
            tally.add("Sobol indices", runs);
        }
        Result.Builder result = new BudgetResult(outputs, setup.groups(), variances, runs).describe();
        tally.addTo(result);
        return result.findings(findings.list()).build();
    }

    /** Run 0 of a replicate has one draw of all sources, and run 1 another. Each later run takes one group from the second. */
    private static Replicate sobolRun(Setup setup, int replicate, int run, Settings settings, RunContext context) {
        RandomStreams first = new RandomStreams(context.seed());
        RandomStreams second = first.within("second draw");
        List<String> events = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (int i = 0; i < setup.errors().size(); i++) {
            boolean other = run == 1
                    || run > 1 && setup.groupOf().get(i).equals(setup.groups().get(run - 2));
            values.add(setup.errors()
                    .get(i)
                    .draw(other ? second : first, replicate, settings.bootstrap(), settings.rules(), events));
        }
        RunContext own = context.inner(
                (run == 1 ? second : first).within("fit", replicate).seed());
        return SourceError.run(setup.reruns(), setup.errors(), values, own, events);
    }
}
