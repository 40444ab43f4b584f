/** Changes to the EMF model that all faces share, and immutable snapshots of it. */
package org.chalut.engine.project;
