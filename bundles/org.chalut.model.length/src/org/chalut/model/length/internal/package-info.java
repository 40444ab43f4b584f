/** The length-structured spatial model of Drouineau (2008), and the fit of growth to length frequencies. */
package org.chalut.model.length.internal;
