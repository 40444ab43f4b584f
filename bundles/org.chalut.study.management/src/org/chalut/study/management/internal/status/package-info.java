/** Forecasts from the status of a stock that has neither ages nor lengths. */
package org.chalut.study.management.internal.status;
