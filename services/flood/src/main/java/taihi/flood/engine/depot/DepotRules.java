package taihi.flood.engine.depot;

/**
 * What limits a depot's retreat, beside its tables.
 *
 * @param headwaySeconds between any two trains out of the depot; at least 1
 * @param availableSeconds from the earliest decision until the last train must be clear
 */
public record DepotRules(int headwaySeconds, int drivers, int availableSeconds) {}
