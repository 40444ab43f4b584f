/** Results on disk: CSV tables beside a record of their provenance. */
package org.chalut.engine.store;
