/** The {@code org.chalut.api.models} extension point: inputs and settings in, a result out. */
package org.chalut.api.model;
