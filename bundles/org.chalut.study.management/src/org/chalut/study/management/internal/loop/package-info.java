/** The closed loop, whatever the stock: strategies in a row, the yearly cycle, and what is kept of it. */
package org.chalut.study.management.internal.loop;
