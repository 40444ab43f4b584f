package org.chalut.workspace;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Comparator;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;

/** Writes files so that a kill, a full disk or a second writer leaves either the old content or the new. */
public final class SafeFiles {
    private static final Object IN_THIS_PROCESS = new Object();

    private SafeFiles() {}

    /** Writes the content of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Work on files. */
    public interface Work {
        void run() throws IOException;
    }

    /** Replaces a file, or creates it and its folder, in one step. A link is followed, and permissions are kept. */
    public static void replace(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Files.createDirectories(target.getParent());
        Path draft = draftOf(target);
        try {
            write(draft, content);
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A new hidden name beside a file or folder, under which its next content can be prepared. */
    public static Path draftOf(Path target) {
        return target.resolveSibling(draftPrefix(target)
                + Integer.toHexString(ThreadLocalRandom.current().nextInt()));
    }

    private static String draftPrefix(Path target) {
        return "." + target.getFileName() + ".draft-";
    }

    /** Removes the drafts that killed writers left beside a target. Call it with the target locked. */
    public static void removeDrafts(Path target) throws IOException {
        try (Stream<Path> siblings = Files.list(target.toAbsolutePath().getParent())) {
            for (Path sibling : siblings.toList()) {
                if (sibling.getFileName().toString().startsWith(draftPrefix(target))) {
                    deleteTree(sibling);
                }
            }
        }
    }

    /** Writes a new file and waits until it is on the disk. */
    public static void write(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                    @Override
                    public void close() throws IOException {
                        // Writers may close their stream, but the channel must stay open until it is forced.
                        flush();
                    }
                }) {
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    /** Deletes a file, or a folder with all that it holds. Links are removed, not followed. */
    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /**
     * Does work on a target while no other thread or process does. The system frees the lock of a killed process. Where
     * the file system has no locks, a {@link Lease} takes their place.
     */
    public static void locked(Path target, Work work) throws IOException {
        Path lock = target.toAbsolutePath().resolveSibling("." + target.getFileName() + ".lock");
        Files.createDirectories(lock.getParent());
        synchronized (IN_THIS_PROCESS) {
            boolean done = false;
            while (!done) {
                done = tryLocked(lock, work);
            }
        }
    }

    private static boolean tryLocked(Path lock, Work work) throws IOException {
        try (FileChannel channel = FileChannel.open(
                lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            try {
                channel.lock();
            } catch (IOException noLocks) {
                if (!channel.isOpen()) {
                    // The wait was interrupted, and another process still holds the lock.
                    throw noLocks;
                }
                Files.deleteIfExists(lock);
                return tryLeased(lock.resolveSibling(lock.getFileName() + "-lease"), work);
            }
            // A holder deletes the lock file and then marks it, so that whoever waited on it starts again.
            if (channel.size() > 0 && !(Files.exists(lock) && Files.size(lock) > 0)) {
                return false;
            }
            try {
                work.run();
            } finally {
                Files.deleteIfExists(lock);
                channel.write(ByteBuffer.allocate(1));
            }
            return true;
        }
    }

    private static boolean tryLeased(Path file, Work work) throws IOException {
        try (Lease lease = Lease.tryTake(file).orElse(null)) {
            if (lease != null) {
                work.run();
            }
            return lease != null;
        }
    }

    /** Why a file operation failed, in words that follow a colon. */
    public static String reason(IOException failure) {
        return switch (failure) {
            case NoSuchFileException missing -> missing.getFile() + " does not exist";
            case AccessDeniedException denied -> "permission to use " + denied.getFile() + " is denied";
            case FileAlreadyExistsException taken -> taken.getFile() + " is a file where a folder is needed";
            case NotDirectoryException taken -> taken.getFile() + " is a file where a folder is needed";
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> String.valueOf(failure.getMessage());
        };
    }

    /** The refusal for a file that could not be written. */
    public static Refusal cannotWrite(Path file, IOException failure) {
        return new Refusal(
                Place.file(file),
                "It cannot be written: " + reason(failure) + ". What was there is unchanged.",
                "Check the free space and your permissions, or choose another place.");
    }
}
