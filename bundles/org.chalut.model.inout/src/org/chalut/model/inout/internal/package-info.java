/** A local stock inside a wider one: the In/Out model of Ulrich, Gascuel and Bellail. */
package org.chalut.model.inout.internal;
