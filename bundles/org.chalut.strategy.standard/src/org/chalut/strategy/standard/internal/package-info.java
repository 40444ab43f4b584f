/** The built-in harvest rules and technical measures. */
package org.chalut.strategy.standard.internal;
