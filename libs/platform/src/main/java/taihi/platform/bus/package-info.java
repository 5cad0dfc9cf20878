/**
 * Carries the channels within one process, in place of Kafka.
 * The way in is {@code LocalBus}, the connector named local.
 * It stores nothing.
 */
package taihi.platform.bus;
