/** The tree of open projects, and what can be done to the items in it. */
package org.chalut.ui.internal.navigator;
