package org.chalut.study.experiment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Rerun;
import org.chalut.api.study.Study;
import org.chalut.api.study.Tally;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.numerics.RandomStreams;

/** Runs every combination of some factors, and explains some responses by a linear model and a tree (Drouineau 2008, chapter 3). */
public final class Factorial implements Study<Factorial.Settings> {
    private static final int MOST_RUNS = 100_000;
    private static final int MOST_LEVELS = 12;
    private static final String RESPONSES = "responses";

    /** The settings of {@link Factorial}. */
    public record Settings(
            @Setting(name = "factor", meaning = "Factors") List<Factor> factors,

            @Setting(name = "response", meaning = "Responses")
            List<Response> responses,

            @Setting(
                    name = "replicates",
                    byDefault = "1",
                    min = 1,
                    meaning = "Runs of each combination, with other random numbers")
            int replicates,

            @Setting(
                    name = "interactions",
                    byDefault = "true",
                    meaning = "Fit all two-way interactions beside the main effects")
            boolean interactions,

            @Setting(
                    name = "leaves",
                    label = "Most leaves",
                    byDefault = "6",
                    min = 2,
                    max = 100,
                    meaning = "Most leaves of the regression tree")
            int leaves) {}

    /** A setting and its levels. */
    public record Factor(
            @Setting(name = "setting", meaning = "Its name; for an earlier analysis of the chain, ANALYSIS:NAME")
            String setting,

            @Setting(
                    name = "values",
                    meaning = "Its levels. The effects of all add up to 0, and that of the last is not listed")
            List<String> values,

            @Setting(
                    name = "truth",
                    label = "Of the simulator",
                    byDefault = "false",
                    meaning = "It is a setting of the model's simulator, whose data the analysis then reads")
            boolean truth,

            @Setting(
                    name = "numeric",
                    label = "Fit a slope",
                    byDefault = "false",
                    meaning = "Fit one slope, not centred, in place of an effect for each level")
            boolean numeric) {
        String label() {
            return truth ? "true " + setting : setting;
        }

        double number(int level) {
            return Numbers.parse(values.get(level)).orElse(Double.NaN);
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        List<Factor> factors = settings.factors();
        for (int i = 0; i < factors.size(); i++) {
            Factor factor = factors.get(i);
            Place place = Place.setting("factor." + (i + 1) + ".values");
            int count = factor.values.size();
            if (count < 2 || count > MOST_LEVELS || Set.copyOf(factor.values).size() < count) {
                findings.error(
                        place,
                        "A factor needs from 2 to " + MOST_LEVELS + " different levels.",
                        "List them, with commas between.");
            } else if (factor.numeric
                    && IntStream.range(0, count)
                                    .mapToDouble(factor::number)
                                    .filter(Double::isFinite)
                                    .distinct()
                                    .count()
                            < count) {
                findings.error(
                        place,
                        "The levels of a numeric factor must be different numbers.",
                        "Correct them, or set numeric to false.");
            } else if (factors.stream()
                    .limit(i)
                    .anyMatch(earlier -> earlier.label().equals(factor.label()))) {
                findings.error(place, factor.label() + " is a factor twice.", "List its levels in one item.");
            }
        }
        if (factors.isEmpty()
                || factors.stream()
                                .mapToDouble(factor -> factor.values.size())
                                .reduce(settings.replicates, (a, b) -> a * b)
                        > MOST_RUNS) {
            findings.error(
                    Place.setting("factor"),
                    "An experiment needs a factor, and at most " + MOST_RUNS + " runs.",
                    "Give factor.1.setting and factor.1.values, and so on.");
        }
        Response.check(settings.responses, factors.stream().anyMatch(Factor::truth), findings);
        findings.refuseIfErrors();
        if (factors.stream().noneMatch(factor -> factor.truth || factor.setting.endsWith("estimator"))) {
            settings.responses.forEach(
                    response -> response.columnIn(chain.links().getLast().result()));
        }
        // Each level is tried with the first of the others, which finds a misspelt name or value.
        Design design = new Design(factors, 1);
        for (int run = 0; run < design.size(); run++) {
            if (Arrays.stream(design.levels(run)).filter(level -> level > 0).count() <= 1) {
                List<Assignment> changes = design.assignments(run, false);
                Rerun.check("factor", findings, () -> chain.with(changes));
            }
        }
        if (factors.stream().anyMatch(Factor::truth)) {
            Rerun.check("factor", findings, () -> chain.simulate(design.assignments(0, true), new RandomStreams(1)));
        }
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Design design = new Design(settings.factors, settings.replicates);
        // Runs that share their truth and their replicate meet the same data, which are simulated once.
        Map<String, Simulator.Simulation> simulated = new ConcurrentHashMap<>();
        RandomStreams random = new RandomStreams(context.seed());
        List<Rerun> runs = Rerun.all(design.size(), context, run -> {
            List<Assignment> truth = design.assignments(run, true);
            int replicate = design.replicate(run);
            Optional<Simulator.Simulation> data = truth.isEmpty()
                    ? Optional.empty()
                    : Optional.of(simulated.computeIfAbsent(
                            replicate + " " + truth,
                            key -> chain.simulate(truth, random.within("truth " + truth, replicate))));
            Chain changed = chain.with(design.assignments(run, false));
            Result result = data.map(made -> changed.reading(made.inputs()))
                    .orElse(changed)
                    .run(context.inner(
                            replicate == 0
                                    ? context.seed()
                                    : random.within("run", replicate).seed()));
            Map<String, Double> known = data.map(Simulator.Simulation::truth).orElse(Map.of());
            double[] values = settings.responses.stream()
                    .mapToDouble(response -> response.of(result, known))
                    .toArray();
            return Result.builder()
                    .converged(result.converged())
                    .table(
                            Section.SUPPORT,
                            RESPONSES,
                            "",
                            Table.of(
                                    List.of(Axis.range("response", 1, values.length)),
                                    Column.of(Column.VALUE, "", values)))
                    .build();
        });
        int[] done = IntStream.range(0, runs.size())
                .filter(run -> !runs.get(run).failed())
                .toArray();
        if (done.length == 0) {
            throw new Refusal(
                    Place.WHOLE,
                    "Every run failed: " + runs.getFirst().failure(),
                    "Correct the analysis, the factors or the responses.");
        }
        Findings findings = new Findings();
        new Tally(findings).add("The experiment", chain.name(), runs);
        Result.Builder result = Result.builder()
                .statement(
                        Section.SUMMARY,
                        "\"" + chain.name() + "\" was run " + runs.size() + " times, over " + settings.factors.size()
                                + " factors. " + (runs.size() - done.length) + " runs failed.");
        new Explanation(
                        settings,
                        Arrays.stream(done).mapToObj(design::levels).toArray(int[][]::new),
                        Arrays.stream(done)
                                .mapToObj(run -> responses(runs.get(run)))
                                .toArray(double[][]::new))
                .addTo(result, findings);
        return result.table(Section.SUPPORT, "runs", "All runs", table(settings, design, runs))
                .findings(findings.list())
                .build();
    }

    private static double[] responses(Rerun run) {
        return run.result().orElseThrow().table(RESPONSES).column(Column.VALUE).toArray();
    }

    private static Table table(Settings settings, Design design, List<Rerun> runs) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < settings.factors.size(); i++) {
            int index = i;
            Factor factor = settings.factors.get(i);
            columns.add(Column.ofText(
                            "factor-" + (i + 1),
                            IntStream.range(0, runs.size())
                                    .mapToObj(run -> factor.values.get(design.levels(run)[index]))
                                    .toList())
                    .titled(factor.label()));
        }
        columns.add(Column.of(
                "replicate",
                "",
                IntStream.range(0, runs.size())
                        .mapToDouble(run -> design.replicate(run) + 1)
                        .toArray()));
        for (int i = 0; i < settings.responses.size(); i++) {
            int index = i;
            columns.add(Column.of(
                            "response-" + (i + 1),
                            "",
                            runs.stream()
                                    .mapToDouble(run -> run.failed() ? Double.NaN : responses(run)[index])
                                    .toArray())
                    .titled(settings.responses.get(i).label()));
        }
        columns.add(Column.ofText(
                "status",
                runs.stream()
                        .map(run -> run.status() + (run.failed() ? ": " + run.failure() : ""))
                        .toList()));
        return Table.of(List.of(Axis.range("run", 1, runs.size())), columns);
    }
}
