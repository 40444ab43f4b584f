/** The overview of a stock: its chain from data to advice. */
package org.chalut.ui.internal.stock;
