/** Studies that rerun an analysis under other settings, and weigh the outcomes against each other. */
package org.chalut.study.experiment.internal;
