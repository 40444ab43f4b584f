/** What the installed bundles contribute. */
package org.chalut.engine.registry;
