package org.chalut.model.production.internal;

/** The shape of the production curve. */
public enum Form {
    SCHAEFER("Schaefer", 2),
    FOX("Fox", 1),
    PELLA_TOMLINSON("Pella-Tomlinson", 2);

    final String title;
    /** The exponent of Pella and Tomlinson (1969); where it is estimated, the value to start from. */
    final double shape;

    Form(String title, double shape) {
        this.title = title;
        this.shape = shape;
    }
}
