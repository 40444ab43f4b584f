package org.chalut.cli.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.engine.store.Shard;
import org.chalut.workspace.SafeFiles;

/**
 * The jobs of one study on a cluster, as its folder remembers them.
 *
 * @param maxRunning the most shards that run at once, or 0 for no limit
 * @param options those of sbatch, for every job
 * @param jobs all that were sent, the last being the merge once that is sent
 */
record Submission(Path folder, int shards, int threads, int maxRunning, List<String> options, List<Slurm.Job> jobs) {
    /** Stands for the array in a dry run. */
    static final Slurm.Job NOT_SENT = new Slurm.Job("ARRAY", "");

    private static final String FILE = "submission.properties";

    /** What was last sent from a folder, if anything. */
    static Optional<Submission> read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (Reader reader = Files.newBufferedReader(file)) {
            Properties saved = new Properties();
            saved.load(reader);
            Function<String, List<String>> list =
                    name -> IntStream.iterate(1, i -> saved.containsKey(name + i), i -> i + 1)
                            .mapToObj(i -> saved.getProperty(name + i))
                            .toList();
            return Optional.of(new Submission(
                    folder,
                    new Shard(1, Integer.parseInt(saved.getProperty("shards"))).of(),
                    Integer.parseInt(saved.getProperty("threads")),
                    Integer.parseInt(saved.getProperty("max-running", "0")),
                    list.apply("option."),
                    list.apply("job.").stream()
                            .map(job -> Slurm.Job.parse(job)
                                    .orElseThrow(() -> new IllegalArgumentException(job + " is no job")))
                            .toList()));
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(
                    Place.file(file),
                    "It cannot be read: " + e.getMessage() + ".",
                    "Delete it, and submit again. No finished replicate is lost.");
        }
    }

    /** Saves a copy with one more job. */
    Submission with(Slurm.Job job) {
        Submission more = new Submission(
                folder,
                shards,
                threads,
                maxRunning,
                options,
                Stream.concat(jobs.stream(), Stream.of(job)).toList());
        Properties saved = new Properties();
        saved.setProperty("shards", Integer.toString(shards));
        saved.setProperty("threads", Integer.toString(threads));
        saved.setProperty("max-running", Integer.toString(maxRunning));
        Map.of(
                        "option.",
                        options,
                        "job.",
                        more.jobs.stream().map(Slurm.Job::parsable).toList())
                .forEach((name, values) -> IntStream.range(0, values.size())
                        .forEach(i -> saved.setProperty(name + (i + 1), values.get(i))));
        write(FILE, out -> saved.store(out, "Jobs sent by chalut submit"));
        return more;
    }

    void write(String name, SafeFiles.Content content) {
        try {
            SafeFiles.replace(folder.resolve(name), content);
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(folder.resolve(name), e);
        }
    }

    /** The batch script of the array or of the merge. It holds no #SBATCH line, as those cannot be quoted safely. */
    String script(boolean merge, String launcher, Path project, String stockId, String analysis) {
        return "#!/bin/sh\nexec " + Slurm.quoted(launcher)
                + (merge ? " merge" : " run --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"") + " "
                + Slurm.line(List.of(
                        "--threads", Integer.toString(threads), "--stock", stockId, "--", project.toString(), analysis))
                + "\n";
    }

    static String scriptName(boolean merge) {
        return merge ? "merge.sh" : "shard.sh";
    }

    /** The command that sends some shards as an array, beside the arrays that are still in the queue. */
    List<String> array(String name, List<Integer> numbers, Collection<Slurm.Job> arrays) {
        String list = numbers.size() == shards
                ? "1-" + shards
                : numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
        return sbatch(false, name, arrays, "--array=" + list + (maxRunning == 0 ? "" : "%" + maxRunning));
    }

    /** The command that sends the merge. It runs however the arrays end, so that it names what is missing. */
    List<String> merge(String name, Collection<Slurm.Job> arrays) {
        return arrays.isEmpty()
                ? sbatch(true, name, arrays)
                : sbatch(
                        true,
                        name,
                        arrays,
                        arrays.stream()
                                .map(Slurm.Job::id)
                                .collect(Collectors.joining(":", "--dependency=afterany:", "")));
    }

    private List<String> sbatch(boolean merge, String name, Collection<Slurm.Job> arrays, String... own) {
        List<String> command = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + name + (merge ? "-merge" : ""),
                "--ntasks=1",
                "--cpus-per-task=" + threads,
                "--chdir=" + folder,
                "--open-mode=append",
                "--output=" + folder.toString().replace("%", "%%") + (merge ? "/merge.log" : "/shard-%a.log")));
        command.addAll(options);
        // A job can wait only for jobs of its own cluster, so all go where the first array went.
        arrays.stream().findFirst().filter(array -> !array.equals(NOT_SENT)).ifPresent(array -> {
            command.removeIf(option -> option.matches("--clusters?=.*"));
            if (!array.cluster().isEmpty()) {
                command.add("--clusters=" + array.cluster());
            }
        });
        command.addAll(List.of(own));
        command.add(folder.resolve(scriptName(merge)).toString());
        return command;
    }
}
