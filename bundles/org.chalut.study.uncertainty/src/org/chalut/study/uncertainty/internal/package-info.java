/** Studies of how the outputs of any chain depend on its inputs (Pelletier 1991, chapters 2, 4 and 5). */
package org.chalut.study.uncertainty.internal;
