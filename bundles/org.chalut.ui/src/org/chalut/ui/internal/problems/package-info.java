/** The findings on all open projects, in one list. */
package org.chalut.ui.internal.problems;
