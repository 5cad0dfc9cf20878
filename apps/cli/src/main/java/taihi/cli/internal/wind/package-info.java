/**
 * The wind commands: calibrate, replay and backtest.
 * The way in is {@code WindCommand}.
 * It starts no server and touches no database.
 */
package taihi.cli.internal.wind;
