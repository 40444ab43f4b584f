package org.chalut.plugins;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/** Fetches bundles from p2 repositories. The p2 agent lives in a scratch folder, and so remembers nothing. */
final class Repositories {
    /** That of Declarative Services in the product, which p2 needs and the command line starts without. */
    private static final int SERVICES_LEVEL = 5;

    private final Product product;
    private final Path scratch;

    Repositories(Product product, Path scratch) {
        this.product = product;
        this.scratch = scratch;
    }

    /**
     * The address of a source that names a repository; empty for any other file.
     *
     * @throws Refusal if there is nothing of that name
     */
    static Optional<URI> address(String source) {
        try {
            if (source.matches("(?i)(https?|file|jar):.+")) {
                return Optional.of(new URI(source));
            }
            Path path = Path.of(source).toAbsolutePath().normalize();
            if (!Files.exists(path)) {
                throw new Refusal(
                        Place.file(Path.of(source)),
                        "There is no such file or folder.",
                        "Give a jar or a p2 repository.");
            }
            if (Files.isDirectory(path)) {
                return Optional.of(path.toFile().toURI());
            }
            return source.toLowerCase(Locale.ROOT).endsWith(".zip")
                    ? Optional.of(new URI("jar:" + path.toFile().toURI() + "!/"))
                    : Optional.empty();
        } catch (URISyntaxException | InvalidPathException e) {
            throw new Refusal(
                    Place.WHOLE,
                    "\"" + source + "\" is neither a path nor an address.",
                    "Write a space in an address as %20.");
        }
    }

    /** The jars of the chosen plug-ins, and of all that they need and Chalut lacks. */
    List<Path> fetch(List<URI> addresses, List<String> ids) throws IOException {
        // Nothing is fetched from any place but those that the user named.
        System.setProperty("eclipse.p2.mirrors", "false");
        IProvisioningAgent agent = agent();
        try {
            List<IInstallableUnit> units = new ArrayList<>();
            List<IArtifactRepository> stores = new ArrayList<>();
            for (URI address : addresses) {
                try {
                    agent.getService(IMetadataRepositoryManager.class)
                            .loadRepository(address, null)
                            .query(QueryUtil.ALL_UNITS, null)
                            .forEach(units::add);
                    stores.add(
                            agent.getService(IArtifactRepositoryManager.class).loadRepository(address, null));
                } catch (ProvisionException e) {
                    throw new Refusal(
                            Place.WHOLE,
                            address + " cannot be read as a p2 repository: " + reason(e.getStatus()),
                            "Give a jar, or the folder, zip file or https address that holds content.xml or content.jar.");
                }
            }
            List<Path> jars = new ArrayList<>();
            for (IArtifactKey key : new Selection(product, units).bundles(ids)) {
                jars.add(download(key, stores));
            }
            return jars;
        } finally {
            agent.stop();
        }
    }

    private IProvisioningAgent agent() throws IOException {
        BundleContext context = Product.context();
        FrameworkStartLevel levels =
                context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkStartLevel.class);
        if (levels.getStartLevel() < SERVICES_LEVEL) {
            Semaphore reached = new Semaphore(0);
            levels.setStartLevel(SERVICES_LEVEL, event -> reached.release());
            reached.acquireUninterruptibly();
        }
        ServiceReference<IProvisioningAgentProvider> provider =
                context.getServiceReference(IProvisioningAgentProvider.class);
        try {
            return context.getService(provider)
                    .createAgent(scratch.resolve("p2").toUri());
        } catch (ProvisionException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Copies one bundle. p2 compares it with the checksums that the repository states. */
    private Path download(IArtifactKey key, List<IArtifactRepository> stores) throws IOException {
        Path jar =
                Files.createTempDirectory(scratch, "bundle").resolve(key.getId().replaceAll("[^\\w.-]", "_") + ".jar");
        String reason = "the repository lists it but does not hold it.";
        for (IArtifactRepository store : stores) {
            for (IArtifactDescriptor descriptor : store.getArtifactDescriptors(key)) {
                try (OutputStream out = Files.newOutputStream(jar)) {
                    IStatus status = store.getArtifact(descriptor, out, null);
                    if (!status.matches(IStatus.ERROR | IStatus.CANCEL)) {
                        return jar;
                    }
                    reason = reason(status);
                }
            }
        }
        throw new Refusal(
                Place.WHOLE,
                "The plug-in " + key.getId() + " " + key.getVersion() + " cannot be fetched: " + reason,
                "Try again, or tell those who keep the repository.");
    }

    /** The innermost message of a failure. */
    private static String reason(IStatus status) {
        return Stream.of(status.getChildren())
                .filter(child -> child.matches(IStatus.ERROR))
                .findFirst()
                .map(Repositories::reason)
                .orElse(status.getMessage().replaceFirst("\\.?\\s*$", "."));
    }
}
