/** Reports and data for other programs. */
package org.chalut.ui.internal.export;
