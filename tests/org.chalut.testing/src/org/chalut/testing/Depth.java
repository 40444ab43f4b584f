package org.chalut.testing;

/** How far the statistical tests go. The Maven profile "long" gives them more replicates, and so tighter limits. */
public final class Depth {
    /** Whether that profile is on. */
    public static final boolean LONG = Boolean.getBoolean("chalut.long");

    /** The tag of the long reproductions of published experiments, which run in that profile alone. */
    public static final String LONG_ONLY = "long";

    private Depth() {}
}
