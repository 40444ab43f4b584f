/** Depletion of short-lived stocks within a season (Robert 2008). */
package org.chalut.model.depletion.internal;
