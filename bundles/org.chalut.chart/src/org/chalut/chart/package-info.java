/**
 * Lays out and paints chart descriptions, with no toolkit. Start at {@link org.chalut.chart.Plot}. The workbench and
 * the reports differ only in their {@link org.chalut.chart.Canvas}.
 */
package org.chalut.chart;
