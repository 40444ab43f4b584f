/** The result viewer, for one result or for several overlaid. */
package org.chalut.ui.internal.result;
