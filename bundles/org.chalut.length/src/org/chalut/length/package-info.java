/** What length-structured models, their importers and their simulators share. Lengths are in cm. */
package org.chalut.length;
