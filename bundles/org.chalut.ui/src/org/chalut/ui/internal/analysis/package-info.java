/** The analysis editor, whose form is made from what a method declares. */
package org.chalut.ui.internal.analysis;
