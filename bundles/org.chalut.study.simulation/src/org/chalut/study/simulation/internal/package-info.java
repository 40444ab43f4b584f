/** Studies that rerun an analysis under other settings, or on simulated data. */
package org.chalut.study.simulation.internal;
