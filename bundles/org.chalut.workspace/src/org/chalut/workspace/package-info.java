/** Loads, saves and migrates the EMF model of a project. */
package org.chalut.workspace;
