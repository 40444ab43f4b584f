/** Reference points and the short-term forecast. */
package org.chalut.model.advice.internal;
