/** Reads tables from CSV, text and XLSX files. */
package org.chalut.importer.table.internal;
