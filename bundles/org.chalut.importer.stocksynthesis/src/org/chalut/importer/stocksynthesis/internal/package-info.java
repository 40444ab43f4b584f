/** Reads the data files of Stock Synthesis (Methot and Wetzel 2013), versions 3.24 and 3.30. */
package org.chalut.importer.stocksynthesis.internal;
