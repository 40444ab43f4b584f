package org.chalut.api.table;

/**
 * The part of a dataset that belongs to one fleet or survey.
 *
 * @param fleet its name; empty if the dataset names no fleet
 * @param origin the whole dataset, to which findings should point
 * @param table its values, with no fleet axis
 */
public record FleetTable(String fleet, Dataset origin, Table table) {}
