/** The open projects: their edits, their states, their runs and their files. It is used on the UI thread. */
package org.chalut.ui.internal.session;
