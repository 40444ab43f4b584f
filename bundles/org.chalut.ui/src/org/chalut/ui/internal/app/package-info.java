/** The application: its start and end, its window, menus and status line. */
package org.chalut.ui.internal.app;
