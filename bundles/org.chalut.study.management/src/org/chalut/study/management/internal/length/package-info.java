/** The length-structured spatial stock, month by month, with its fleets and their technical measures. */
package org.chalut.study.management.internal.length;
