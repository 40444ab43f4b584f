/** The dataset editor: a grid, a plot that follows it, and the dialogs that make and reshape datasets. */
package org.chalut.ui.internal.dataset;
