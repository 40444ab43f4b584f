/** Past abundance of several species from old catch records. */
package org.chalut.model.historical.internal;
