/** Reports from stored results. */
package org.chalut.report;
