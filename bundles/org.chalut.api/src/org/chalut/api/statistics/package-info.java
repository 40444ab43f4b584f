/** Statistical models, and the {@code org.chalut.api.estimators} extension point that fits them. */
package org.chalut.api.statistics;
