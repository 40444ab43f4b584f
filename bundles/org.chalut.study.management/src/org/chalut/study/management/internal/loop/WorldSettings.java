package org.chalut.study.management.internal.loop;

/**
 * What the settings of every kind of world have.
 *
 * @param <W> their own record
 */
public interface WorldSettings<W> {
    Implementation implementation();

    /** The same world with exact data, and a shortcut with no error. */
    W exact();
}
