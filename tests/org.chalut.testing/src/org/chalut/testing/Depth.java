package org.chalut.testing;

/** How far the statistical tests go. The Maven profile "long" gives them more replicates, and so tighter limits. */
public final class Depth {
    /** Whether that profile is on. */
    public static final boolean LONG = Boolean.getBoolean("chalut.long");

    private Depth() {}
}
