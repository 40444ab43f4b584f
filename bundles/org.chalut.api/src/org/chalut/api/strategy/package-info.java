/** Management strategies: from what is known of a stock to a decision. */
package org.chalut.api.strategy;
