/**
 * The command hazards, and the forecast files and flags of every command.
 * The way in is {@code HazardsCommand}, {@code ForecastFiles} and {@code WeatherFlags}.
 * It starts no server and touches no database.
 */
package taihi.cli.internal.hazards;
