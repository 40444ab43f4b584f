/** The {@code org.chalut.api.stocks} extension point: ready stocks, with their data and analyses. */
package org.chalut.api.stock;
