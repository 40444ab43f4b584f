package org.chalut.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.project.Edits;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.Runner;
import org.chalut.engine.run.Status;
import org.chalut.engine.run.Step;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.Journal;
import org.chalut.engine.store.ResultStore;
import org.chalut.engine.store.Shard;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Run a study on a cluster, as a job array of shards and a merge that waits for it. The nodes must see the project and Chalut at the same paths.",
        footer = {
            "  chalut submit cod.chalut Strategies --slurm --shards 40 --partition short --time 30 --memory 2G",
            "  chalut submit cod.chalut Strategies --slurm --status",
            "  chalut submit cod.chalut Strategies --slurm --retry --time 2:00:00"
        })
final class SubmitCommand extends Subcommand {
    private static final int SHARDS = 10;

    @Mixin
    ProjectArgument project;

    @Parameters(index = "1", paramLabel = "ANALYSIS", description = "The name of a study.")
    String name;

    @Option(names = "--slurm", required = true, order = 0, description = "Send it to Slurm.")
    boolean slurm;

    @Option(names = "--shards", paramLabel = "N", order = 1, description = "The tasks of the array. Default: 10.")
    Integer shards;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 2,
            description = "Threads, and so cores, for each task. Default: 1.")
    Integer threads;

    @Option(names = "--partition", paramLabel = "NAME", order = 3, description = "Slurm's --partition.")
    String partition;

    @Option(names = "--time", paramLabel = "LIMIT", order = 4, description = "Slurm's --time, for each task.")
    String time;

    @Option(names = "--memory", paramLabel = "SIZE", order = 5, description = "Slurm's --mem, for each task.")
    String memory;

    @Option(
            names = "--sbatch",
            paramLabel = "NAME[=VALUE]",
            order = 6,
            description = "Any other long option of sbatch, without its dashes, such as account=fish.")
    List<String> others = new ArrayList<>();

    @Option(
            names = "--max-running",
            paramLabel = "N",
            order = 7,
            description = "The most shards that run at once. Default: as many as Slurm allows.")
    Integer maxRunning;

    @Option(
            names = "--status",
            order = 10,
            description = "Show how each shard stands. The exit status is 1 if something failed.")
    boolean status;

    @Option(
            names = "--retry",
            order = 11,
            description = "Send again the shards that failed, and a new merge. Earlier options hold unless given anew.")
    boolean retry;

    @Option(names = "--dry-run", order = 12, description = "Print the scripts and the commands, and send nothing.")
    boolean dryRun;

    private ProjectFile file;
    private Plan plan;
    private Step step;
    private ResultStore store;

    @Override
    int execute() {
        checkUsage();
        file = project.open();
        Analysis analysis = Edits.find(
                project.stocks(file).stream()
                        .flatMap(stock -> stock.getAnalyses().stream())
                        .toList(),
                name,
                "analysis");
        if (project.stocks(file).stream()
                        .flatMap(stock -> stock.getAnalyses().stream())
                        .filter(other -> other.getName().equals(name))
                        .count()
                > 1) {
            throw wrongUsage("Several stocks have an analysis named \"" + name + "\". Choose one with --stock.");
        }
        plan = ProjectArgument.plan((Stock) analysis.eContainer(), registry());
        step = plan.chainOf(List.of(analysis.getId())).getLast();
        store = new ResultStore(file.resultsFolder());
        Path folder = store.folder(plan.stock().id(), step.id())
                .toAbsolutePath()
                .normalize()
                .resolveSibling(step.id() + ".slurm");
        Optional<Submission> earlier = Submission.read(folder);
        if ((status || retry) && earlier.isEmpty()) {
            throw new Refusal(Place.WHOLE, "\"" + name + "\" was never submitted.", "Submit it first.");
        }
        // The queue is read first: a job that ends meanwhile then shows as running, never as failed.
        List<Slurm.Active> active =
                earlier.map(sent -> Slurm.active(sent.jobs())).orElse(List.of());
        if (state().status() == Status.FRESH) {
            out().println(name + ": done, and its result is fresh.");
            return DONE;
        }
        if (status) {
            return show(earlier.get(), active);
        }
        if (!retry && !active.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "\"" + name + "\" is still in the queue.",
                    "See --status, or cancel it with: "
                            + active.stream()
                                    .map(one -> Slurm.line(one.job().cancellation()))
                                    .distinct()
                                    .collect(Collectors.joining("; ")));
        }
        Submission before = retry
                ? earlier.get()
                : new Submission(folder, shards == null ? SHARDS : shards, 1, 0, List.of(), List.of());
        return send(
                new Submission(
                        folder,
                        before.shards(),
                        threads == null ? before.threads() : threads,
                        maxRunning == null ? before.maxRunning() : maxRunning,
                        options(before.options()),
                        before.jobs()),
                active);
    }

    private void checkUsage() {
        if (status
                && (retry
                        || dryRun
                        || threads != null
                        || maxRunning != null
                        || !options(List.of()).isEmpty())) {
            throw wrongUsage("--status sends nothing, so it takes no option for the jobs.");
        } else if (shards != null && (status || retry)) {
            throw wrongUsage("--shards was fixed by the first submission.");
        } else if (shards != null && (shards < 1 || shards > Shard.MOST) || threads != null && threads < 1) {
            throw wrongUsage("--shards must be from 1 to " + Shard.MOST + ", and --threads at least 1.");
        } else if (maxRunning != null && maxRunning < 1) {
            throw wrongUsage("--max-running must be at least 1.");
        }
        for (String option : others) {
            if (!option.matches("(?s)[a-z][a-z-]+(=.*)?")
                    || option.matches("(?s)(array|dependency|wrap|cpus-per-task|ntasks)(=.*)?")) {
                throw wrongUsage("--sbatch " + option
                        + ": write NAME or NAME=VALUE, with no dashes. Chalut sets the array, the tasks and the dependency itself."
                        + " To throttle the array, give --max-running.");
            }
        }
    }

    /** The options of sbatch: those given now, and the earlier ones that they do not replace. */
    private List<String> options(List<String> earlier) {
        List<String> given = new ArrayList<>();
        Optional.ofNullable(partition).ifPresent(value -> given.add("--partition=" + value));
        Optional.ofNullable(time).ifPresent(value -> given.add("--time=" + value));
        Optional.ofNullable(memory).ifPresent(value -> given.add("--mem=" + value));
        others.forEach(option -> given.add("--" + option));
        Set<String> names = given.stream().map(option -> option.split("=")[0]).collect(Collectors.toSet());
        return Stream.concat(earlier.stream().filter(option -> !names.contains(option.split("=")[0])), given.stream())
                .toList();
    }

    private AnalysisState state() {
        return StockState.of(plan, store).analysis(step.id()).orElseThrow();
    }

    private Journal.Contents finished() {
        return Runner.journal(plan, step, store)
                .map(Journal::survey)
                .orElse(new Journal.Contents(new BitSet(), 0, 0, List.of()));
    }

    private static Optional<Slurm.Active> task(List<Slurm.Active> active, int number) {
        return active.stream().filter(one -> one.task() == number).findFirst();
    }

    private int show(Submission sent, List<Slurm.Active> active) {
        Journal.Contents contents = finished();
        TextTable table = new TextTable();
        table.add("Shard", "State", "Replicates");
        List<String> failed = new ArrayList<>();
        for (int number = 1; number <= sent.shards(); number++) {
            Shard shard = new Shard(number, sent.shards());
            String state = contents.has(shard)
                    ? "done"
                    : task(active, number).map(Slurm.Active::state).orElse("FAILED");
            table.add(
                    shard.toString(),
                    state,
                    contents.count() == 0
                            ? "0"
                            : contents.finished(shard) + " of "
                                    + shard.replicates(contents.count()).count());
            if (state.equals("FAILED")) {
                failed.add("shard-" + number + ".log");
            }
        }
        Optional<Slurm.Active> merge = task(active, 0);
        if (merge.isEmpty()) {
            failed.add("merge.log");
        }
        table.add("Merge", merge.map(Slurm.Active::state).orElse("FAILED"), "");
        table.print(out(), "");
        report(name, contents.strays());
        if (!failed.isEmpty()) {
            out().println("See " + String.join(", ", failed) + " in " + sent.folder()
                    + ". --retry sends only what failed.");
        }
        return failed.isEmpty() ? DONE : FAILED;
    }

    private int send(Submission submission, List<Slurm.Active> active) {
        requireRunnable();
        String launcher = System.getProperty("chalut.launcher");
        if (launcher == null || submission.folder().toString().contains("\\")) {
            throw new Refusal(
                    Place.WHOLE,
                    "Slurm needs the start script for Linux, and a project whose path holds no backslash.",
                    "Submit from a node of the cluster.");
        }
        Journal.Contents contents = finished();
        List<Integer> wanted = IntStream.rangeClosed(1, submission.shards())
                .filter(number -> !contents.has(new Shard(number, submission.shards()))
                        && task(active, number).isEmpty())
                .boxed()
                .toList();
        Optional<Slurm.Active> oldMerge = task(active, 0);
        if (wanted.isEmpty() && oldMerge.isPresent()) {
            out().println(name + ": nothing has failed.");
            return DONE;
        }
        for (boolean merge : List.of(false, true)) {
            String script = submission.script(
                    merge,
                    launcher,
                    file.path().toAbsolutePath(),
                    plan.stock().id(),
                    step.analysis().name());
            if (dryRun) {
                out().println("# " + Submission.scriptName(merge) + "\n" + script);
            } else {
                submission.write(
                        Submission.scriptName(merge), out -> out.write(script.getBytes(StandardCharsets.UTF_8)));
            }
        }
        String job = "chalut-" + step.id();
        Set<Slurm.Job> arrays = active.stream()
                .filter(one -> one.task() > 0)
                .map(Slurm.Active::job)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Submission sent = submission;
        if (!wanted.isEmpty()) {
            sent = start(
                    sent,
                    sent.array(job, wanted, arrays),
                    wanted.size() == sent.shards()
                            ? sent.shards() + " shards"
                            : "shards " + wanted + " of " + sent.shards());
            arrays.add(dryRun ? Submission.NOT_SENT : sent.jobs().getLast());
        }
        start(sent, sent.merge(job, arrays), "the merge");
        oldMerge.filter(old -> !dryRun).ifPresent(old -> Slurm.cancel(old.job()));
        return DONE;
    }

    /** What the study is built on is run here and once, so that faults show now and not in every task. */
    private void requireRunnable() {
        if (step.method().isPresent() && !step.method().get().isStudy()) {
            throw new Refusal(
                    Place.WHOLE,
                    "\"" + name + "\" is no study, so it has no replicates to share out.",
                    "Use \"chalut run\".");
        }
        List<String> stale = StockState.of(plan, store).analyses().stream()
                .filter(state -> plan.upstreamOf(step).contains(state.id()) && state.status() != Status.FRESH)
                .map(AnalysisState::name)
                .toList();
        if (!stale.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "\"" + name
                            + "\" is built on an analysis with no fresh result, which every task would have to repeat.",
                    "First: "
                            + Slurm.line(
                                    Stream.concat(Stream.of("chalut", "run", project.path.toString()), stale.stream())
                                            .toList()));
        }
        List<Finding> findings = state().findings();
        if (findings.stream().anyMatch(Finding::isError)) {
            throw new Refusal(findings);
        }
    }

    private Submission start(Submission sent, List<String> command, String what) {
        if (dryRun) {
            out().println(Slurm.line(command));
            return sent;
        }
        Slurm.Job job = Slurm.submit(command);
        out().println(name + ": sent " + what + " as job " + job);
        return sent.with(job);
    }
}
