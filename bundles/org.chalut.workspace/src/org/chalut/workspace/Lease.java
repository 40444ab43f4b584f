package org.chalut.workspace;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/**
 * A lock for file systems that have none, such as Lustre mounted without flock. It is a file that only one process can
 * create. The holder keeps changing its content, so one that stays unchanged was left by a killed process. No clocks of
 * different machines are compared.
 */
public final class Lease implements Closeable {
    private static final Duration ABANDONED_AFTER = Duration.ofSeconds(15);
    private static final Duration RENEWED_EVERY = Duration.ofMillis(500);
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final Path file;
    private final RandomAccessFile content;
    private final Thread renewal = Thread.ofPlatform().daemon().unstarted(this::renew);

    private Lease(Path file) throws IOException {
        this.file = file;
        content = new RandomAccessFile(file.toFile(), "rws");
        renewal.start();
    }

    /** Takes the lease, unless a living process holds it. Finding that out may take some seconds. */
    public static Optional<Lease> tryTake(Path file) throws IOException {
        return tryTake(file, ABANDONED_AFTER);
    }

    static Optional<Lease> tryTake(Path file, Duration abandonedAfter) throws IOException {
        while (true) {
            try {
                return Optional.of(new Lease(Files.createFile(file)));
            } catch (FileAlreadyExistsException held) {
                if (isRenewed(file, abandonedAfter)) {
                    return Optional.empty();
                }
            }
        }
    }

    /** Watches a lease until it is renewed or given up. An abandoned one is deleted. */
    private static boolean isRenewed(Path file, Duration abandonedAfter) throws IOException {
        try {
            byte[] first = read(file);
            long start = System.nanoTime();
            while (System.nanoTime() - start < abandonedAfter.toNanos()) {
                Thread.sleep(PAUSE);
                if (!Arrays.equals(first, read(file))) {
                    return true;
                }
            }
            Files.delete(file);
            return false;
        } catch (NoSuchFileException givenUp) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the wait for " + file + " was interrupted", e);
        }
    }

    private static byte[] read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
            return in.readNBytes(Long.BYTES);
        }
    }

    private void renew() {
        try (content) {
            while (true) {
                content.seek(0);
                content.write(ByteBuffer.allocate(Long.BYTES)
                        .putLong(System.nanoTime())
                        .array());
                Thread.sleep(RENEWED_EVERY);
            }
        } catch (IOException | InterruptedException ended) {
            // It was closed, or the disk has failed, which the holder's own work then reports.
        }
    }

    @Override
    public void close() throws IOException {
        renewal.interrupt();
        try {
            renewal.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Files.deleteIfExists(file);
    }
}
