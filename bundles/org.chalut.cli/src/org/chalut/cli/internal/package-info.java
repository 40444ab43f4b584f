/** The command line. */
package org.chalut.cli.internal;
