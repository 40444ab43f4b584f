/** A simulated stock with the structure of the northern hake model of Drouineau (2008). */
package org.chalut.stock.hake.internal;
