/** Lays out and draws chart descriptions, free of any toolkit. */
package org.chalut.chart;
