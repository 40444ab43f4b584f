package org.chalut.api.statistics;

import org.chalut.numerics.Expr;

/**
 * A number that a fit reports: a parameter, or something derived from them.
 *
 * @param listed whether it has a row in the table of parameters. Others are for the model's own tables and charts
 */
public record Quantity(String name, Expr value, boolean listed) {}
