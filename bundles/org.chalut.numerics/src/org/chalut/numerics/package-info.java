/** Exact derivatives, distributions and random streams, for the authors of statistical models. */
package org.chalut.numerics;
