/** Writes datasets and results as CSV, XLSX and Lowestoft files. */
package org.chalut.export;
