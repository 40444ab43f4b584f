package org.chalut.api.finding;

/** How much a finding matters, gravest first. */
public enum Severity {
    /** The work cannot go on. */
    ERROR,
    /** The work went on, but its result may mislead. */
    WARNING,
    /** A choice made for the user, or something left out. */
    NOTE
}
