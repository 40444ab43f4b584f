/** The inputs of a cohort analysis from samples, each with its uncertainty (Pelletier 1991, chapters 3 and 4). */
package org.chalut.model.sampling.internal;
