/** Imports files through the installed importers, and checks datasets alone and against each other. */
package org.chalut.engine.data;
