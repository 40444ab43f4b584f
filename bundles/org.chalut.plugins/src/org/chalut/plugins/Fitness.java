package org.chalut.plugins;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.osgi.framework.Version;

/** Judges whether some plug-ins can work together in a product. */
final class Fitness {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]*");

    private final Product product;
    private final List<PluginJar> plugins;
    private final Map<PluginJar, Finding> unloadable = new HashMap<>();

    Fitness(Product product, List<PluginJar> plugins) {
        this.product = product;
        this.plugins = plugins;
        // One that cannot load takes with it those that need it.
        int known;
        do {
            known = unloadable.size();
            for (PluginJar plugin : plugins) {
                if (!unloadable.containsKey(plugin)) {
                    obstacle(plugin).ifPresent(finding -> unloadable.put(plugin, finding));
                }
            }
        } while (unloadable.size() > known);
    }

    /** Why a plug-in cannot be used as it is. */
    List<Finding> faultsOf(PluginJar plugin) {
        return Stream.concat(
                        bundleFaultOf(plugin).stream(),
                        plugin.extensions().stream().flatMap(one -> clash(plugin, one).stream()))
                .distinct()
                .toList();
    }

    /** The same, but for the faults of its ids. */
    Optional<Finding> bundleFaultOf(PluginJar plugin) {
        return Optional.ofNullable(unloadable.get(plugin));
    }

    private Optional<Finding> obstacle(PluginJar plugin) {
        if (product.ids().contains(plugin.id())) {
            return fault(plugin, "has the name of a part of Chalut.", "It cannot replace that part.");
        }
        PluginJar first = plugins.stream()
                .filter(one -> one.id().equals(plugin.id()))
                .findFirst()
                .orElseThrow();
        if (first != plugin) {
            return fault(
                    plugin,
                    "is there twice: in " + first.file().getFileName() + " and in "
                            + plugin.file().getFileName() + ".",
                    "Keep one of them.");
        }
        // Chalut's own methods could be wired to the other copy, and give other numbers.
        for (Offer offer : plugin.offers()) {
            if (offer.namespace().equals(Offer.PACKAGE)
                    && shipped(Offer.PACKAGE, offer.name()).isPresent()) {
                return fault(
                        plugin,
                        "exports the package " + offer.name() + ", which Chalut has too.",
                        "Its authors must import that package, or keep their copy private.");
            }
        }
        List<Offer> offers = Stream.concat(
                        product.offers().stream(),
                        plugins.stream()
                                .filter(one -> !unloadable.containsKey(one))
                                .flatMap(one -> one.offers().stream()))
                .toList();
        return plugin.needs().stream()
                .filter(need -> offers.stream().noneMatch(need::isMetBy))
                .findFirst()
                .flatMap(need -> unmet(plugin, need));
    }

    private Optional<Version> shipped(String namespace, String name) {
        return product.offers().stream()
                .filter(offer ->
                        offer.namespace().equals(namespace) && offer.name().equals(name))
                .map(Offer::version)
                .max(Comparator.naturalOrder());
    }

    private Optional<Finding> unmet(PluginJar plugin, Need need) {
        String lowest = need.lowest().orElse("");
        if (need.namespace().equals("osgi.ee")) {
            return fault(
                    plugin,
                    "needs Java " + lowest.replaceFirst("(\\.0)+$", "") + ", and this is Java "
                            + Runtime.version().feature() + ".",
                    "Set JAVA_HOME to such a Java.");
        }
        String wanted = (need.name() + " " + lowest).strip();
        Optional<Version> has = shipped(need.namespace(), need.name());
        if (has.isEmpty() && !need.name().startsWith("org.chalut.api.")) {
            return fault(
                    plugin,
                    "needs " + wanted + ", which nothing provides.",
                    "It works only together with what provides that.");
        }
        if (has.isEmpty() || (!lowest.isEmpty() && has.get().compareTo(Version.parseVersion(lowest)) < 0)) {
            return fault(
                    plugin,
                    "needs a newer Chalut: it asks for " + wanted + ", and this one has "
                            + has.map(Version::toString).orElse("none") + ".",
                    "Upgrade Chalut, or get a build of the plug-in for this one.");
        }
        return fault(
                plugin,
                "asks for " + wanted + ", and does not accept the " + has.get() + " of this Chalut.",
                "Get a build of the plug-in for this Chalut.");
    }

    private Optional<Finding> clash(PluginJar plugin, Extension extension) {
        String subject = "the " + extension.kind() + " id \"" + extension.id() + "\"";
        if (!ID.matcher(extension.id()).matches()) {
            return fault(
                    plugin,
                    "has " + subject + ", which is malformed.",
                    "An id is made of lower-case letters, digits, dots and hyphens.");
        }
        Stream<String> rivals = plugins.stream()
                .filter(other -> other == plugin || !unloadable.containsKey(other))
                .filter(other -> other.extensions().stream()
                                .filter(extension::clashesWith)
                                .count()
                        > (other == plugin ? 1 : 0))
                .map(PluginJar::id);
        return (product.extensions().stream().anyMatch(extension::clashesWith)
                        ? Optional.of("Chalut itself")
                        : rivals.findFirst())
                .flatMap(rival -> fault(
                        plugin, "repeats " + subject + " of " + rival + ".", "Its authors must choose another id."));
    }

    private static Optional<Finding> fault(PluginJar plugin, String predicate, String remedy) {
        return Optional.of(new Finding(Severity.ERROR, Place.WHOLE, "The plug-in " + plugin + " " + predicate, remedy));
    }
}
