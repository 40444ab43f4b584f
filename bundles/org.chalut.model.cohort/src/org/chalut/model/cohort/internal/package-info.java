/** VPA, Laurec-Shepherd tuning and XSA. */
package org.chalut.model.cohort.internal;
