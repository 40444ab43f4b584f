package org.chalut.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;

/** Slurm's own commands. Their arguments pass through no shell. */
final class Slurm {
    private static final int MOST_SECONDS = 120;
    private static final Pattern JOB = Pattern.compile("^(\\d+)(?:;\\S*)?$", Pattern.MULTILINE);

    private Slurm() {}

    /**
     * A job, or one task of an array, that has not ended.
     *
     * @param task its number within the array, or 0
     * @param state such as "running"
     */
    record Active(String job, int task, String state) {}

    /** A word as a POSIX shell reads it back, whatever it holds. */
    static String quoted(String word) {
        return word.matches("[\\w./:,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    static String line(List<String> words) {
        return words.stream().map(Slurm::quoted).collect(Collectors.joining(" "));
    }

    /** Runs an sbatch command, and gives the id of its job. */
    static String submit(List<String> command) {
        String answer = run(command);
        Matcher matcher = JOB.matcher(answer);
        if (!matcher.find()) {
            throw new Refusal(
                    Place.WHOLE,
                    "sbatch gave no job id, but: " + answer.strip(),
                    "See whether the job is in the queue, with squeue.");
        }
        return matcher.group(1);
    }

    static void cancel(String job) {
        run(List.of("scancel", job));
    }

    /** What is left of some of the user's jobs. Slurm may have forgotten a finished one, so none is asked for by id. */
    static List<Active> active(Collection<String> jobs) {
        return run(List.of(
                        "squeue",
                        "--noheader",
                        "--array",
                        "--all",
                        "--user=" + System.getProperty("user.name"),
                        "--format=%F %K %T"))
                .lines()
                .map(line -> line.strip().split(" +"))
                .filter(words -> words.length == 3 && jobs.contains(words[0]))
                .map(words -> new Active(
                        words[0],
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
                        "Check the options, and that the cluster is up.");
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
}
