/** Numerical tools that the built-in estimators, models and studies share. */
package org.chalut.numerics.support;
