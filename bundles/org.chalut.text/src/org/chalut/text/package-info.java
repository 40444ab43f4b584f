/** Decodes text files and the numbers in them, for all importers. */
package org.chalut.text;
