package org.chalut.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;

/**
 * The configuration area of Equinox for one installation, one Java and one set of plug-ins. Each such set has an area of
 * its own, with its own copies of the plug-ins, and its bundles never change. So the caches in it are never stale, and a
 * process that is running is not disturbed when a plug-in is installed or removed.
 */
final class Configuration {
    private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);

    private final Path installation;
    private final List<Path> plugins;

    Configuration(Path installation, List<Path> plugins) {
        this.installation = installation;
        this.plugins = plugins;
    }

    /** The area in a cache, made if need be. If the cache cannot be used, it is one for this process alone. */
    Path in(Path cache) throws IOException {
        // Equinox makes URLs of this path without escaping it.
        if (cache.toString().matches(".*[%#?].*")) {
            return temporary();
        }
        Path area = cache.resolve("configuration-" + key());
        try {
            if (!Files.exists(area.resolve(BUNDLES))) {
                make(area);
                prune(cache);
            }
            Files.setLastModifiedTime(area, FileTime.from(Instant.now()));
            return Files.isWritable(area) && hasLocks(area) ? area : temporary();
        } catch (IOException unwritable) {
            return temporary();
        }
    }

    private Path temporary() throws IOException {
        Path area = Files.createTempDirectory("chalut-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(area)));
        fill(area, area);
        if (!hasLocks(area)) {
            // No other process uses this area, so Equinox needs no lock on it.
            System.setProperty("osgi.locking", "none");
        }
        return area;
    }

    /** Some network file systems have no locks, without which processes cannot share an area. */
    private static boolean hasLocks(Path area) {
        try (FileChannel channel = FileChannel.open(area.resolve("config.ini"))) {
            channel.tryLock(0, 1, true);
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    private String key() throws IOException {
        StringBuilder facts = new StringBuilder(System.getProperty("java.runtime.version"));
        List<Path> files = entries(installation.resolve("plugins"));
        files.add(installation.resolve("configuration/config.ini"));
        files.addAll(plugins);
        for (Path file : files) {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            facts.append('\n').append(file).append(' ').append(attributes.size());
            facts.append(' ').append(attributes.lastModifiedTime().toMillis());
        }
        CRC32 sum = new CRC32();
        sum.update(facts.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(
                sum.getValue() << 32 | Integer.toUnsignedLong(facts.toString().hashCode()));
    }

    private void make(Path area) throws IOException {
        Path draft = Files.createTempDirectory(Files.createDirectories(area.getParent()), "draft-");
        try {
            fill(draft, area);
            Files.move(draft, area, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            discard(draft);
            // Another process may have been faster, and has then made the same.
            if (!Files.exists(area.resolve(BUNDLES))) {
                throw e;
            }
        }
    }

    /** Writes into a folder the files of the area that it will become. */
    private void fill(Path folder, Path area) throws IOException {
        Path shipped = installation.resolve("configuration");
        Files.writeString(
                folder.resolve("config.ini"),
                Files.readString(shipped.resolve("config.ini"), StandardCharsets.ISO_8859_1)
                        + "\nosgi.configuration.cascaded=false\neclipse.p2.data.area=@config.dir/p2\n",
                StandardCharsets.ISO_8859_1);
        List<String> lines = new ArrayList<>(Files.readAllLines(shipped.resolve(BUNDLES)));
        Set<String> taken = new HashSet<>();
        lines.forEach(line -> taken.add(line.split(",")[0]));
        Path copies = Files.createDirectory(folder.resolve("user-plugins"));
        for (Path jar : plugins) {
            Attributes headers = headersOf(jar);
            String id = first(headers, "Bundle-SymbolicName", "");
            String version = first(headers, "Bundle-Version", "0.0.0");
            // What is passed over here is named once Chalut has started.
            if (id.matches("[\\w-]+(\\.[\\w-]+)*")
                    && version.matches("\\d{1,9}(\\.\\d{1,9}(\\.\\d{1,9}(\\.[\\w-]+)?)?)?")
                    && taken.add(id)) {
                Path copy = Files.copy(jar, copies.resolve(id + ".jar"));
                String location =
                        area.resolve(folder.relativize(copy)).toFile().toURI().toString();
                lines.add(String.join(",", id, version, location.replace(",", "%2C"), "4", "false"));
            }
        }
        Files.createDirectories(folder.resolve(BUNDLES).getParent());
        Files.write(folder.resolve(BUNDLES), lines);
    }

    private static Attributes headersOf(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            return Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes();
        } catch (IOException damaged) {
            return new Attributes();
        }
    }

    /** A header without its directives. */
    private static String first(Attributes headers, String name, String otherwise) {
        return Objects.requireNonNullElse(headers.getValue(name), otherwise)
                .split(";", -1)[0]
                .strip();
    }

    /** Deletes from the cache what has long been unused. */
    private static void prune(Path cache) throws IOException {
        Instant limit = Instant.now().minus(KEPT_UNUSED);
        for (Path entry : entries(cache)) {
            if (entry.getFileName().toString().matches("(configuration|classes|draft)-\\p{XDigit}+")
                    && Instant.ofEpochMilli(entry.toFile().lastModified()).isBefore(limit)) {
                // Renamed first, so that no process finds half of it.
                Path doomed = cache.resolve("draft-" + Long.toHexString(System.nanoTime()));
                if (entry.toFile().renameTo(doomed.toFile())) {
                    discard(doomed);
                }
            }
        }
    }

    /** Deletes as much of a folder as can be. Links are removed, not followed. */
    private static void discard(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        for (File child : children == null ? new File[0] : children) {
            discard(child.toPath());
        }
        path.toFile().delete();
    }

    /** What a folder holds, sorted. */
    static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                entries.add(entry);
            }
        }
        Collections.sort(entries);
        return entries;
    }
}
