/**
 * The trains of one service day, as planned and as worked.
 * The way in is {@code ServiceDay} and {@code Working}.
 * It uses no other part of the engine.
 */
package taihi.scheduling.engine.day;
