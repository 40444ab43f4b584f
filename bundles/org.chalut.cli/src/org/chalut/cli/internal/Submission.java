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
 * @param options those of sbatch, for every job
 * @param jobs the ids of all that were sent, the last being the merge once that is sent
 */
record Submission(Path folder, int shards, int threads, List<String> options, List<String> jobs) {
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
                    list.apply("option."),
                    list.apply("job.")));
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(
                    Place.file(file),
                    "It cannot be read: " + e.getMessage() + ".",
                    "Delete it, and submit again. No finished replicate is lost.");
        }
    }

    /** Saves a copy with one more job. */
    Submission with(String job) {
        Submission more = new Submission(
                folder,
                shards,
                threads,
                options,
                Stream.concat(jobs.stream(), Stream.of(job)).toList());
        Properties saved = new Properties();
        saved.setProperty("shards", Integer.toString(shards));
        saved.setProperty("threads", Integer.toString(threads));
        Map.of("option.", options, "job.", more.jobs)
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

    /** The command that sends some shards as an array. */
    List<String> array(String name, List<Integer> numbers) {
        String list = numbers.size() == shards
                ? "1-" + shards
                : numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
        return sbatch(false, name, "--array=" + list);
    }

    /** The command that sends the merge. It runs however the arrays end, so that it names what is missing. */
    List<String> merge(String name, Collection<String> arrays) {
        return arrays.isEmpty()
                ? sbatch(true, name)
                : sbatch(true, name, "--dependency=afterany:" + String.join(":", arrays));
    }

    private List<String> sbatch(boolean merge, String name, String... own) {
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
        command.addAll(List.of(own));
        command.add(folder.resolve(scriptName(merge)).toString());
        return command;
    }
}
