/**
 * Works out what a typhoon plan means for travellers and staff.
 * The way in is {@code LastWays}, {@code Stoppages}, {@code SpareVehicles} and {@code Caught}.
 * It knows no solver.
 */
package taihi.scheduling.engine.typhoon.report;
