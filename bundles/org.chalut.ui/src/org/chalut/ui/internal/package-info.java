/** The workbench. */
package org.chalut.ui.internal;
