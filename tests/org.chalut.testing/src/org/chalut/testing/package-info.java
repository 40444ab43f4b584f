/** What the tests of several bundles share. */
package org.chalut.testing;
