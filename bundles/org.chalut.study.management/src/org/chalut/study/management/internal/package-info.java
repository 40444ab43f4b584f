/** The methods that run strategies: real advice, and the closed loops. */
package org.chalut.study.management.internal;
