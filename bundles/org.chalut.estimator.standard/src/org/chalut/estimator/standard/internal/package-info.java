/** Maximum likelihood, NUTS and adaptive Metropolis. */
package org.chalut.estimator.standard.internal;
