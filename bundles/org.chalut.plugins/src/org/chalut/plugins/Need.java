package org.chalut.plugins;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Filter;

/** A requirement that must be met for a bundle to load. */
record Need(String namespace, Filter filter) {
    private static final Pattern LOWEST = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");

    boolean isMetBy(Offer offer) {
        return namespace.equals(offer.namespace()) && filter.matches(offer.attributes());
    }

    /** The package or bundle that it asks for; failing that, the whole requirement. */
    String name() {
        Matcher name = Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)")
                .matcher(filter.toString());
        return name.find() ? name.group(1) : namespace + " " + filter;
    }

    /** The lowest version that it accepts. */
    Optional<String> lowest() {
        return LOWEST.matcher(filter.toString())
                .results()
                .map(match -> match.group(1))
                .findFirst();
    }
}
