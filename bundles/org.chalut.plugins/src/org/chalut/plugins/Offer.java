package org.chalut.plugins;

import java.util.Map;
import org.osgi.framework.Version;

/** A capability of a bundle, such as a package that it exports. */
record Offer(String namespace, Map<String, Object> attributes) {
    static final String PACKAGE = "osgi.wiring.package";
    static final String BUNDLE = "osgi.wiring.bundle";

    String name() {
        return String.valueOf(attributes.get(namespace));
    }

    Version version() {
        return attributes.get(namespace.equals(PACKAGE) ? "version" : "bundle-version") instanceof Version version
                ? version
                : Version.emptyVersion;
    }
}
