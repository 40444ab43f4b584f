package org.chalut.api.statistics;

/** What the problems of a statistical model may have, and an estimator may need. More may be added. */
public enum Capability {
    /** A density whose expressions all have derivatives. */
    GRADIENT,
    /** Parameters of the kind {@link Parameter.Kind#LATENT}. */
    RANDOM_EFFECTS,
    /** A {@link StepForm}. */
    STEPS
}
