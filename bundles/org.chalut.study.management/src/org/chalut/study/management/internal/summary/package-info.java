/** The criteria, tables and charts of a closed loop. */
package org.chalut.study.management.internal.summary;
