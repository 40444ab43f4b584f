/** The import wizard, and files that are dropped on the window. */
package org.chalut.ui.internal.importing;
