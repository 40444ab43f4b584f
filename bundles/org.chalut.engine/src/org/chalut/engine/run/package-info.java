/** Works out what each analysis reads and whether its result is fresh, and runs what is not. */
package org.chalut.engine.run;
