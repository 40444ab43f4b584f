/** The {@code org.chalut.api.importers} extension point: files in, datasets and findings out. */
package org.chalut.api.importer;
