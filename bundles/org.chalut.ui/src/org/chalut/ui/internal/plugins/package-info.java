/** The dialogs that list, install, remove and start the user's plug-ins. */
package org.chalut.ui.internal.plugins;
