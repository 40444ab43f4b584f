/** The {@code org.chalut.api.studies} extension point: reruns of any chain of analyses. */
package org.chalut.api.study;
