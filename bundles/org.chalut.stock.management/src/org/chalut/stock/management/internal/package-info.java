/** Examples that try management strategies on other ready stocks. */
package org.chalut.stock.management.internal;
