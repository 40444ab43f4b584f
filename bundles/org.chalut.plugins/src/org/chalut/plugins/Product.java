package org.chalut.plugins;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;

/**
 * The running Chalut.
 *
 * @param ids the symbolic names of its own bundles
 * @param offers their capabilities
 * @param extensions what they contribute
 * @param loaded the symbolic names of the user's plug-ins that are in use
 */
record Product(Set<String> ids, List<Offer> offers, List<Extension> extensions, Set<String> loaded) {
    static Product running() {
        Product product = new Product(new HashSet<>(), new ArrayList<>(), new ArrayList<>(), new HashSet<>());
        for (Bundle bundle : context().getBundles()) {
            // The launcher keeps its copies of the user's plug-ins in a folder of this name.
            if (!bundle.getLocation().matches(".*/user-plugins/[^/]*")) {
                product.ids.add(bundle.getSymbolicName());
                bundle.adapt(BundleRevision.class)
                        .getDeclaredCapabilities(null)
                        .forEach(one -> product.offers.add(new Offer(one.getNamespace(), one.getAttributes())));
            } else if (bundle.getState() != Bundle.INSTALLED) {
                product.loaded.add(bundle.getSymbolicName());
            }
        }
        for (PluginKind kind : PluginKind.values()) {
            for (IConfigurationElement element :
                    RegistryFactory.getRegistry().getConfigurationElementsFor(kind.point())) {
                if (product.ids.contains(element.getContributor().getName())) {
                    product.extensions.add(new Extension(kind, String.valueOf(element.getAttribute("id"))));
                }
            }
        }
        return product;
    }

    /** That of a bundle which is always started, as this one never is. */
    static BundleContext context() {
        return FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext();
    }
}
