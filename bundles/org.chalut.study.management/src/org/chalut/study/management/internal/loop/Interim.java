package org.chalut.study.management.internal.loop;

/** What a forecast assumes of a year between the assessment and the decision. */
public enum Interim {
    STATUS_QUO,
    TAC
}
