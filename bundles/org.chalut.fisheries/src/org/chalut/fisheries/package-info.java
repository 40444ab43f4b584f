/** Science that several models share. */
package org.chalut.fisheries;
