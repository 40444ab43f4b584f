/** What the editors have in common, and how they are opened. */
package org.chalut.ui.internal.parts;
