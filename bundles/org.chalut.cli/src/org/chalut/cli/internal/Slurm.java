package org.chalut.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;

/** Slurm's own commands. Their arguments pass through no shell. */
final class Slurm {
    private static final int MOST_SECONDS = 120;
    private static final Pattern JOB = Pattern.compile("^(\\d+)(?:;(\\S*))?$", Pattern.MULTILINE);

    private Slurm() {}

    /**
     * A job. Each cluster numbers its own.
     *
     * @param cluster empty for the one that Slurm's commands use unless told otherwise
     */
    record Job(String id, String cluster) {
        /** Reads "ID" or "ID;CLUSTER", as "sbatch --parsable" prints it. */
        static Optional<Job> parse(String text) {
            return JOB.matcher(text)
                    .results()
                    .findFirst()
                    .map(match -> new Job(match.group(1), Objects.requireNonNullElse(match.group(2), "")));
        }

        String parsable() {
            return cluster.isEmpty() ? id : id + ";" + cluster;
        }

        List<String> cancellation() {
            return on(cluster, "scancel", id);
        }

        @Override
        public String toString() {
            return cluster.isEmpty() ? id : id + " on cluster " + cluster;
        }
    }

    /** A command that is addressed to a cluster. */
    private static List<String> on(String cluster, String... words) {
        List<String> command = new ArrayList<>(List.of(words));
        if (!cluster.isEmpty()) {
            command.add(1, "--clusters=" + cluster);
        }
        return command;
    }

    /**
     * A job, or one task of an array, that has not ended.
     *
     * @param task its number within the array, or 0
     * @param state such as "running"
     */
    record Active(Job job, int task, String state) {}

    /** A word as a POSIX shell reads it back, whatever it holds. */
    static String quoted(String word) {
        return word.matches("[\\w./:,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    static String line(List<String> words) {
        return words.stream().map(Slurm::quoted).collect(Collectors.joining(" "));
    }

    /** Runs an sbatch command, and gives its job. */
    static Job submit(List<String> command) {
        String answer = run(command);
        return Job.parse(answer)
                .orElseThrow(() -> new Refusal(
                        Place.WHOLE,
                        "sbatch gave no job id, but: " + answer.strip(),
                        "See whether the job is in the queue, with squeue."));
    }

    static void cancel(Job job) {
        run(job.cancellation());
    }

    /** What is left of some of the user's jobs. Slurm may have forgotten a finished one, so none is asked for by id. */
    static List<Active> active(Collection<Job> jobs) {
        return jobs.stream()
                .map(Job::cluster)
                .distinct()
                .flatMap(cluster -> queue(cluster).stream())
                .filter(active -> jobs.contains(active.job()))
                .toList();
    }

    private static List<Active> queue(String cluster) {
        return run(on(
                        cluster,
                        "squeue",
                        "--noheader",
                        "--array",
                        "--all",
                        "--user=" + System.getProperty("user.name"),
                        "--format=%F %K %T"))
                .lines()
                .map(line -> line.strip().split(" +"))
                .filter(words -> words.length == 3)
                .map(words -> new Active(
                        new Job(words[0], cluster),
                        words[1].matches("\\d{1,9}") ? Integer.parseInt(words[1]) : 0,
                        words[2].toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static String run(List<String> command) {
        String name = command.getFirst();
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // These would filter the queue, and a running task would then seem to have failed.
        builder.environment().keySet().removeIf(variable -> variable.startsWith("SQUEUE_"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            CompletableFuture.delayedExecutor(MOST_SECONDS, TimeUnit.SECONDS)
                    .execute(process.toHandle()::destroyForcibly);
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new Refusal(
                        Place.WHOLE,
                        name + " failed: " + (output.isBlank() ? "it gave no answer" : output.strip()) + ".",
                        remedyFor(output));
            }
            return output;
        } catch (IOException e) {
            throw new Refusal(
                    Place.WHOLE,
                    "Slurm's command " + name + " cannot be run: " + e.getMessage() + ".",
                    "Submit from a node that has Slurm on its PATH, or split the work yourself with \"chalut run --shard\".");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The wait for " + name + " was interrupted.");
        }
    }

    private static String remedyFor(String complaint) {
        if (complaint.contains("Invalid job array specification")) {
            return "The cluster's MaxArraySize must be above the number of shards. It is 1001 by default, and \"scontrol show config\" gives it. Submit with fewer --shards.";
        }
        return complaint.contains("MaxSubmitJob")
                ? "The cluster limits the jobs that you may have in the queue, and each shard is one. Submit with fewer --shards."
                : "Check the options, and that the cluster is up.";
    }
}
