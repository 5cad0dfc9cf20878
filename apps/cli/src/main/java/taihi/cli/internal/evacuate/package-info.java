/**
 * The evacuate commands: walks, trainloads, ready routes and inspections.
 * The way in is {@code EvacuateCommand}, and {@code TownFlags} for other commands.
 * It starts no server and touches no database.
 */
package taihi.cli.internal.evacuate;
