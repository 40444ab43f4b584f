/** The simulation experiment of Robert (2008). */
package org.chalut.stock.scenarios.internal;
