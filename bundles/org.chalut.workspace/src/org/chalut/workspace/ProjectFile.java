package org.chalut.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.workspace.model.Project;

/** A project and the file that it lives in. It remembers what the file held, and never overwrites anything else. */
public final class ProjectFile {
    /** The ending of a project file's name. */
    public static final String EXTENSION = ".chalut";

    private static final int MAX_MEGABYTES = 100;
    private static final int MOST_BYTES_READ_BACK = 2 << 20;
    private static final String ABSENT = "";

    private final Path path;
    private final Project project;
    private volatile String digestOnDisk;

    private ProjectFile(Path path, Project project, String digestOnDisk) {
        this.path = path;
        this.project = project;
        this.digestOnDisk = digestOnDisk;
    }

    /** A project that {@link #save} will write to a file that does not exist yet. */
    public static ProjectFile create(Path path, Project project) {
        return new ProjectFile(path, project, ABSENT);
    }

    /**
     * Reads a project.
     *
     * @throws Refusal if the file is absent, damaged or too new. It is never changed
     */
    public static ProjectFile open(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new Refusal(
                    Place.file(path),
                    Files.exists(path) ? "This is not a file." : "There is no such project.",
                    "Name a " + EXTENSION + " file, or make one with \"chalut new\".");
        }
        try {
            if (Files.size(path) > (long) MAX_MEGABYTES << 20) {
                throw new Refusal(
                        Place.file(path),
                        "The file is larger than the limit of " + MAX_MEGABYTES + " MB for a project.",
                        "Check that it is the right file.");
            }
            byte[] bytes = Files.readAllBytes(path);
            return new ProjectFile(path, ProjectFormat.read(bytes, path), Digests.of(bytes));
        } catch (IOException e) {
            throw new Refusal(
                    Place.file(path), "It cannot be read: " + SafeFiles.reason(e) + ".", "Check your permissions.");
        }
    }

    public Path path() {
        return path;
    }

    public Project project() {
        return project;
    }

    /** The name of the file without its ending. */
    public String baseName() {
        return baseName(path);
    }

    /** The name of a project file without its ending. */
    public static String baseName(Path path) {
        String name = path.getFileName().toString();
        return name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
    }

    /** Where results are stored: NAME.results beside NAME.chalut. */
    public Path resultsFolder() {
        return path.resolveSibling(baseName() + ".results");
    }

    /** Whether someone else has changed, created or deleted the file since it was opened or saved. Any thread. */
    public boolean changedOnDisk() {
        try {
            return !currentDigest().equals(digestOnDisk);
        } catch (IOException e) {
            return true;
        }
    }

    private String currentDigest() throws IOException {
        return Files.exists(path) ? Digests.of(Files.readAllBytes(path)) : ABSENT;
    }

    /**
     * Writes the project in one step.
     *
     * @throws Refusal if the file cannot be written, or holds someone else's changes
     */
    public void save() {
        write(false);
    }

    /** Writes the project over whatever the file holds. For use after the user has agreed to that. */
    public void overwrite() {
        write(true);
    }

    private void write(boolean evenIfChanged) {
        try {
            byte[] bytes = ProjectFormat.write(project);
            if (bytes.length > (long) MAX_MEGABYTES << 20) {
                throw new Refusal(
                        Place.file(path),
                        "The project would be larger than the limit of " + MAX_MEGABYTES + " MB, and was not saved.",
                        "Put some of its stocks in another project.");
            }
            if (bytes.length <= MOST_BYTES_READ_BACK) {
                requireReadable(bytes);
            }
            Path target = Files.exists(path) ? path.toRealPath() : path;
            SafeFiles.locked(target, () -> {
                String current = currentDigest();
                if (!evenIfChanged && !current.equals(ABSENT) && !current.equals(digestOnDisk)) {
                    throw conflict();
                }
                SafeFiles.removeDrafts(target);
                SafeFiles.replace(target, out -> out.write(bytes));
                digestOnDisk = Digests.of(bytes);
            });
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(path, e);
        }
    }

    /**
     * The writer checks every rule and limit of the reader. This guards against a fault in that, wherever it is quick:
     * for a large project it would double the time of a save.
     */
    private void requireReadable(byte[] bytes) {
        try {
            ProjectFormat.read(bytes, path);
        } catch (Refusal unreadable) {
            throw new Refusal(
                    Place.file(path),
                    "The project was not saved, because it could not have been opened again. "
                            + unreadable.findings().getFirst().cause(),
                    "What was there is unchanged. Undo your last change, and please report this.");
        }
    }

    private Refusal conflict() {
        return digestOnDisk.equals(ABSENT)
                ? new Refusal(
                        Place.file(path), "The file already exists, and is left as it is.", "Choose another name.")
                : new Refusal(
                        Place.file(path),
                        "Another program changed the file after it was opened here, so nothing was saved.",
                        "Open it again and repeat your change, or save under another name.");
    }
}
