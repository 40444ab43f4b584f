/** Charts on screen. They are laid out by the same code as those of reports. */
package org.chalut.ui.internal.chart;
