package org.chalut.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** A copy of the built product under a path with spaces, which its one ordinary user cannot write to. */
final class SharedInstallation {
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    final Path product;
    /** Where the user works. */
    final Path work;

    private final List<String> prefix;
    private final boolean ordinary;

    SharedInstallation(Path folder) throws IOException, InterruptedException {
        product = Files.createDirectory(folder.resolve("shared tools")).resolve("Chalut à tous");
        work = Files.createDirectory(folder.resolve("my work, année 2"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(work, PosixFilePermissions.fromString("rwxrwxrwx"));
        shell(
                        "cp -R \"$0\" \"$1\" && rm -rf \"$1\"/configuration/classes-* && chmod -R a+rX,a-w \"$1\"",
                        Path.of(Installation.script()).getParent().toString(),
                        product.toString())
                .expect(0);
        // Permissions do not bind root, who therefore gives way to nobody, provided that nobody can run this Java.
        boolean root = shell("[ $(id -u) = 0 ]").status() == 0;
        boolean yields = root
                && shell(
                                        String.join(" ", AS_NOBODY) + " test -x \"$0/bin/java\" -a -w \"$1\"",
                                        System.getProperty("java.home"),
                                        work.toString())
                                .status()
                        == 0;
        prefix = yields ? AS_NOBODY : List.of();
        ordinary = yields || !root;
    }

    /** Whether permissions bind its user. */
    boolean hasOrdinaryUser() {
        return ordinary;
    }

    /** The folder of the user's plug-ins. */
    Path plugins() {
        return work.resolve(".chalut/plugins");
    }

    Installation.Exit shell(String script, String... arguments) throws IOException, InterruptedException {
        return Installation.run(Installation.process(
                work,
                Stream.concat(Stream.of("sh", "-c", script), Stream.of(arguments))
                        .toList()));
    }

    ProcessBuilder command(String... arguments) {
        List<String> words = new ArrayList<>(prefix);
        words.add(product.resolve("chalut").toString());
        words.addAll(List.of(arguments));
        ProcessBuilder builder = Installation.process(work, words);
        builder.environment().remove("CHALUT_HOME");
        builder.environment().put("HOME", work.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // These runs are too short for the optimising compiler to pay.
        builder.environment().merge("CHALUT_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        return builder;
    }

    /** Runs a command whose words hold no space. */
    Installation.Exit run(String line) throws IOException, InterruptedException {
        return Installation.run(command(line.split(" ")));
    }

    /** Runs commands at the same time. */
    List<Installation.Exit> together(String... lines) throws InterruptedException, ExecutionException {
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            List<Installation.Exit> exits = new ArrayList<>();
            for (Future<Installation.Exit> one : threads.invokeAll(Stream.of(lines)
                    .<Callable<Installation.Exit>>map(line -> () -> run(line))
                    .toList())) {
                exits.add(one.get());
            }
            return exits;
        }
    }
}
