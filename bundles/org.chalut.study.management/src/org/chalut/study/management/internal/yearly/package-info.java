/** The closed loop that joins any truth to any assessment: a stock by age, or one that a model offers. */
package org.chalut.study.management.internal.yearly;
