/** Opening and making projects, and the welcome page that offers both. */
package org.chalut.ui.internal.project;
