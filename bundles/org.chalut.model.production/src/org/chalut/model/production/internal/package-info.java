/** Surplus production models, in equilibrium and dynamic. */
package org.chalut.model.production.internal;
