/** Runs before Equinox: gives it the installation and the user's plug-ins, and a place to write. */
package org.chalut.launcher;
