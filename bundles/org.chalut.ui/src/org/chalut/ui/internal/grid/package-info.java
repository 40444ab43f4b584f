/** A table as a grid of rows and columns, with block copy and paste. */
package org.chalut.ui.internal.grid;
