/** The age-structured stock: its truth, its observation, its assessment and its forecasts. */
package org.chalut.study.management.internal.age;
