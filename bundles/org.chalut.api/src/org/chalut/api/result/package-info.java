/** What a method gives: statements, named tables, charts and findings. */
package org.chalut.api.result;
