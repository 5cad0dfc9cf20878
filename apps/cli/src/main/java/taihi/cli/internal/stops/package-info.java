/**
 * The command stops, and a stop plan as text.
 * The way in is {@code StopsCommand} and {@code PlanText}.
 * It starts no server and touches no database.
 */
package taihi.cli.internal.stops;
