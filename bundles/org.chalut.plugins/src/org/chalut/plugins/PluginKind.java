package org.chalut.plugins;

import java.util.Locale;

/** What a plug-in can contribute: one constant for each extension point. */
public enum PluginKind {
    IMPORTER("importers", "LandingsImporter"),
    MODEL("models", "MeanCatch"),
    ESTIMATOR("estimators", "CompassSearch"),
    STUDY("studies", "ScaledData"),
    STRATEGY("strategies", "FollowBiomass"),
    STOCK("stocks", "SimulatedStock");

    private final String point;
    private final String example;

    PluginKind(String point, String example) {
        this.point = point;
        this.example = example;
    }

    /** The full id of its extension point. */
    String point() {
        return "org.chalut.api." + point;
    }

    /** The class of its template. */
    String example() {
        return example;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
