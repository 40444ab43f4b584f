/** Immutable tables with named axes and units, and the datasets made of them. */
package org.chalut.api.table;
