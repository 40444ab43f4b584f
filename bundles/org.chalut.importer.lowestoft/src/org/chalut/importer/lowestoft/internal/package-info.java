/** Reads the Lowestoft VPA file suite. */
package org.chalut.importer.lowestoft.internal;
