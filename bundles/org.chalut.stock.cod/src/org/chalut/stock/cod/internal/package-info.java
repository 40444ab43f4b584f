/** The two cod stocks of Pelletier (1991). */
package org.chalut.stock.cod.internal;
