/** Texts, icons, colours, dialogs and small controls that all parts of the workbench share. */
package org.chalut.ui.internal.widgets;
