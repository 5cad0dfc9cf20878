/**
 * Takes messages from channels and sends stored ones to topics, in order.
 * The way in is {@code Intake} and {@code Relay}.
 * It knows no service.
 */
package taihi.store.bus;
