/** Descriptions of charts, free of any toolkit. The workbench and the reports draw the same ones. */
package org.chalut.api.chart;
