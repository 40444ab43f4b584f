/** The user's own plug-ins: starting one from a template, and checking, installing and removing them. */
package org.chalut.plugins;
