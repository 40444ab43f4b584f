package org.chalut.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.MetadataFactory.InstallableUnitDescription;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.metadata.expression.IMatchExpression;

/** Chooses from the units of p2 repositories: some plug-ins, and what they need. */
final class Selection {
    private static final String BUNDLE = "osgi.bundle";

    private final IInstallableUnit chalut;
    private final List<IInstallableUnit> units;
    private final Map<String, IInstallableUnit> chosen = new TreeMap<>();

    Selection(Product product, List<IInstallableUnit> all) {
        chalut = unitOf(product);
        // The first that matches is taken: the newest of those that this Chalut can run.
        units = all.stream()
                .filter(unit -> !product.ids().contains(unit.getId()) && applies(unit.getFilter()))
                .sorted(Comparator.comparing(this::suitsChalut)
                        .thenComparing(IInstallableUnit::getVersion)
                        .reversed())
                .toList();
    }

    /** The product as one unit, which provides its bundles and packages and describes this machine. */
    private static IInstallableUnit unitOf(Product product) {
        List<IProvidedCapability> provided = new ArrayList<>();
        for (Offer offer : product.offers()) {
            if (offer.namespace().equals(Offer.PACKAGE) || offer.namespace().equals(Offer.BUNDLE)) {
                provided.add(MetadataFactory.createProvidedCapability(
                        offer.namespace().equals(Offer.PACKAGE) ? "java.package" : BUNDLE,
                        offer.name(),
                        Version.create(offer.version().toString())));
            }
        }
        InstallableUnitDescription description = new InstallableUnitDescription();
        description.setId("chalut");
        description.setCapabilities(provided.toArray(IProvidedCapability[]::new));
        for (String property : List.of("osgi.os", "osgi.ws", "osgi.arch")) {
            description.setProperty(property, Product.context().getProperty(property));
        }
        return MetadataFactory.createInstallableUnit(description);
    }

    private boolean applies(IMatchExpression<IInstallableUnit> filter) {
        return filter == null || filter.isMatch(chalut);
    }

    private Stream<IRequirement> needs(IInstallableUnit unit) {
        return unit.getRequirements().stream().filter(need -> need.getMin() > 0 && applies(need.getFilter()));
    }

    private Stream<IRequirement> needsOfChalut(IInstallableUnit unit) {
        return needs(unit).filter(need -> need.toString().contains("org.chalut."));
    }

    private boolean suitsChalut(IInstallableUnit unit) {
        return needsOfChalut(unit).allMatch(chalut::satisfies);
    }

    private static Stream<IArtifactKey> jarsOf(IInstallableUnit unit) {
        return unit.getArtifacts().stream().filter(key -> key.getClassifier().equals(BUNDLE));
    }

    /** The bundles to fetch for the plug-ins or features of some ids; with none, for all that extend Chalut. */
    List<IArtifactKey> bundles(List<String> ids) {
        List<String> plugins = units.stream()
                .filter(unit -> jarsOf(unit).findAny().isPresent()
                        && needsOfChalut(unit).findAny().isPresent())
                .map(IInstallableUnit::getId)
                .distinct()
                .sorted()
                .toList();
        if (plugins.isEmpty() && ids.isEmpty()) {
            throw new Refusal(Place.WHOLE, "The repository holds no plug-in for Chalut.", "Check its address.");
        }
        for (String id : ids.isEmpty() ? plugins : ids) {
            take(units.stream()
                    .filter(unit -> unit.getId().equals(id) || unit.getId().equals(id + ".feature.group"))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(
                            Place.WHOLE,
                            "The repository holds no plug-in or feature \"" + id + "\".",
                            plugins.isEmpty()
                                    ? "Check its address."
                                    : "Choose among: " + String.join(", ", plugins) + ".")));
        }
        return chosen.values().stream().flatMap(Selection::jarsOf).toList();
    }

    /** A need that nothing meets is passed over here, and named when the jars are checked. */
    private void take(IInstallableUnit unit) {
        if (chosen.putIfAbsent(unit.getId(), unit) == null) {
            for (IRequirement need : needs(unit).toList()) {
                if (!chalut.satisfies(need) && chosen.values().stream().noneMatch(need::isMatch)) {
                    units.stream().filter(need::isMatch).findFirst().ifPresent(this::take);
                }
            }
        }
    }
}
