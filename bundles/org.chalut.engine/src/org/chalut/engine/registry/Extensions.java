package org.chalut.engine.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Reads the extension registry of Equinox. */
final class Extensions {
    private Extensions() {}

    /** The extensions of one of the API's points. The cast turns an instance into the point's interface. */
    static <T> List<Contribution<T>> of(String point, Function<Object, T> cast) {
        List<Contribution<T>> contributions = new ArrayList<>();
        for (IConfigurationElement element :
                RegistryFactory.getRegistry().getConfigurationElementsFor("org.chalut.api", point)) {
            String id = Objects.requireNonNullElse(element.getAttribute("id"), "");
            contributions.add(new Contribution<>(
                    id,
                    Objects.requireNonNullElse(element.getAttribute("name"), id),
                    Objects.requireNonNullElse(element.getAttribute("summary"), ""),
                    MethodGroup.of(element.getAttribute("group")),
                    element.getContributor().getName(),
                    versionOf(ContributorFactoryOSGi.resolve(element.getContributor())),
                    () -> cast.apply(create(element))));
        }
        return contributions;
    }

    private static Object create(IConfigurationElement element) {
        try {
            return element.createExecutableExtension("class");
        } catch (CoreException e) {
            Throwable first = e;
            while (first.getCause() != null) {
                first = first.getCause();
            }
            throw new IllegalStateException(
                    "its class " + element.getAttribute("class") + " cannot be made: " + first, e);
        }
    }

    /** The version of the engine. */
    static String platformVersion() {
        return versionOf(FrameworkUtil.getBundle(Extensions.class));
    }

    private static String versionOf(Bundle bundle) {
        Version version = bundle == null ? Version.emptyVersion : bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
