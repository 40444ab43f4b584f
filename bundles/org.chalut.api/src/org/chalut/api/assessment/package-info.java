/** Assessments by age, by length and of biomass alone, as they pass between models, and the data that such models read. */
package org.chalut.api.assessment;
