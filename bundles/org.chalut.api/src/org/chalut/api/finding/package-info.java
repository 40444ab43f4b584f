/** Errors, warnings and notes, each with its place, its cause and a remedy. */
package org.chalut.api.finding;
